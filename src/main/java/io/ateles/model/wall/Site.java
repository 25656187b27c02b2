package io.ateles.model.wall;

import io.ateles.table.Numbers;
import java.util.List;

/** What a wall must hold and what it may be made of. {@link WallFile} reads one. */
public final class Site {
  static final double MIN_HEIGHT = 1;
  static final double MAX_HEIGHT = 15;
  static final long MAX_DESIGNS = 250_000_000;

  // The ranges are the paper's Table 1; prices and emissions are those its authors computed with.
  static final Span CROWNS = new Span(15, 95);
  static final Span BASES = new Span(30, 150);
  static final Span FOOTINGS = new Span(45, 200);
  static final List<Double> DENSITIES = List.of(1.6, 1.7, 1.8, 1.9, 2.0);
  static final String PESOS = "CLP";
  static final List<Grade> CONCRETES =
      List.of(
          new Grade(25, 63555.73, 224.34),
          new Grade(30, 69228.54, 224.94),
          new Grade(35, 77218.84, 265.28),
          new Grade(40, 81081.35, 265.28));
  static final List<Grade> STEELS =
      List.of(new Grade(280, 572.28, 2.82), new Grade(420, 636.5, 3.02));

  final double height;
  final Soil soil;
  final double[] densities;
  final Grade[] concretes;
  final Grade[] steels;
  final String currency;
  final Span crowns;
  final Span bases;
  final Span footings;

  Site(
      double height,
      Soil soil,
      List<Double> densities,
      List<Grade> concretes,
      List<Grade> steels,
      String currency,
      List<Span> spans) {
    if (!(height >= MIN_HEIGHT && height <= MAX_HEIGHT)) {
      throw new IllegalArgumentException(
          "the height must be from %s to %s metres, not %s"
              .formatted(
                  Numbers.exact(MIN_HEIGHT), Numbers.exact(MAX_HEIGHT), Numbers.exact(height)));
    }
    this.height = height;
    this.soil = soil;
    this.densities = densities.stream().mapToDouble(Double::doubleValue).toArray();
    this.concretes = concretes.toArray(Grade[]::new);
    this.steels = steels.toArray(Grade[]::new);
    this.currency = currency;
    crowns = spans.get(0);
    bases = spans.get(1);
    footings = spans.get(2);
  }

  /** The paper's instance with this free height in metres, from 1 to 15. */
  public static Site paper(double height) {
    return new Site(
        height, Soil.PAPER, DENSITIES, CONCRETES, STEELS, PESOS, List.of(CROWNS, BASES, FOOTINGS));
  }

  /** The concretes on offer, weakest first. */
  public List<Grade> concretes() {
    return List.of(concretes);
  }

  /** The steels on offer, weakest first. */
  public List<Grade> steels() {
    return List.of(steels);
  }

  /** The size of the search space. */
  public long designs() {
    return (long) crowns.count()
        * bases.count()
        * footings.count()
        * densities.length
        * concretes.length
        * steels.length;
  }

  /**
   * Analyses one design, which need not be on the grid. Lengths are in metres, the density in t/m3.
   */
  public Wall wall(
      WallModel model,
      Grade concrete,
      Grade steel,
      double crown,
      double base,
      double footing,
      double density) {
    return new Wall(new Statics(this, model, crown, base, footing, density), concrete, steel);
  }
}
