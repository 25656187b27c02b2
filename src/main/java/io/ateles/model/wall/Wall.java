package io.ateles.model.wall;

import java.util.List;

/** One metre of one design, analysed: its bars, quantities, cost and emissions. */
public final class Wall {
  /** The names of the four sets of bars. */
  static final List<String> BAR_SETS = List.of("stem", "heel", "footing along", "footing across");

  private static final double FLEXURE_FACTOR = 0.83;
  private static final double BLOCK_FACTOR = 0.85;

  /** 0.0018 of the section, in cm2 per m2 (Eq. 30). */
  private static final double MINIMUM_STEEL = 18;

  final Statics statics;
  private final Grade concrete;
  private final Grade steel;
  private final double[] needed;
  private final Bars[] bars;
  private final double steelMass;

  Wall(Statics statics, Grade concrete, Grade steel) {
    this.statics = statics;
    this.concrete = concrete;
    this.steel = steel;
    double overhang = statics.heel - statics.base;
    // Eqs. 26 to 29: the steel for a moment equal to the axial load times one metre.
    double unitArea = statics.axialLoad() / (0.9 * 0.9 * statics.footingDepth() * yieldStress());
    needed =
        new double[] {
          flexuralSteel(stemRatio(), statics.stemDepth()),
          flexuralSteel(heelRatio(), statics.footingDepth()),
          Math.max(
              MINIMUM_STEEL * statics.length * statics.footing,
              unitArea * overhang * overhang / (8 * statics.length)),
          Math.max(MINIMUM_STEEL * statics.footing, unitArea / 2)
        };
    bars = new Bars[needed.length];
    double mass = 0;
    for (int set = 0; set < bars.length; set++) {
      bars[set] = Bars.choose(needed[set], statics.model, set < 2);
      mass += bars[set].kilogramsPerMetre() * barLength(set);
    }
    steelMass = mass;
  }

  /** In t/cm2. */
  private double yieldStress() {
    return steel.strength() / 100.0;
  }

  /** The force of a fully compressed section. */
  private double capacity(double depth) {
    return FLEXURE_FACTOR * BLOCK_FACTOR * 100 * concrete.strength() * depth;
  }

  /** The dimensionless moment mu of Eq. 8. */
  double stemRatio() {
    return statics.stemMoment() / (capacity(statics.stemDepth()) * statics.stemDepth());
  }

  double heelRatio() {
    return statics.heelMoment() / (capacity(statics.footingDepth()) * statics.footingDepth());
  }

  /**
   * Eqs. 9 to 11, in cm2. The published model leaves the strength in MPa, a hundred times too
   * small.
   */
  private double flexuralSteel(double ratio, double depth) {
    double share =
        1 - Math.sqrt(Math.max(0, 1 - 2 * ratio)) - statics.axialLoad() / capacity(depth);
    double strength = concrete.strength() * (statics.model == WallModel.CORRECTED ? 100.0 : 1.0);
    return Math.max(0, BLOCK_FACTOR * share * strength * depth / yieldStress());
  }

  /** Eq. 32, which holds in kgf and cm, times the factor 0.75 of Eq. 39. */
  double shearStrength() {
    return 0.75 * 0.53 * Math.sqrt(10.0 * concrete.strength()) * 10 * statics.footingDepth();
  }

  double barLength(int set) {
    double batter = statics.base - statics.crown;
    double rise = statics.stem - Statics.STEM_COVER;
    return switch (set) {
      case 0 ->
          0.05 * statics.stem
              + (statics.crown - 2 * Statics.STEM_COVER)
              + Math.sqrt(rise * rise + batter * batter)
              + statics.footingDepth()
              + statics.stemDepth();
      case 1 -> 0.1 * statics.footing + statics.length - 2 * Statics.FOOTING_COVER;
      case 2 -> 1 - Statics.FOOTING_COVER;
      default -> statics.length - 2 * Statics.FOOTING_COVER;
    };
  }

  /**
   * No feasible wall that differs from this one only by a thicker footing or a denser fill has less
   * steel. It counts the stem's steel and the footing's minimum, and neither falls as those grow.
   */
  double steelMassBound() {
    if (statics.model == WallModel.PUBLISHED) {
      return 0;
    }
    double minimum =
        MINIMUM_STEEL * statics.footing * (statics.length * barLength(2) + barLength(3));
    return Bars.LEAST_MASS_PER_AREA * (needed[0] * barLength(0) + minimum);
  }

  /** In cm2. */
  double neededArea(int set) {
    return needed[set];
  }

  double largestNeededArea() {
    return Math.max(Math.max(needed[0], needed[1]), Math.max(needed[2], needed[3]));
  }

  /** The bars of the stem, of the heel, and of the footing along and across the wall. */
  public List<Bars> bars() {
    return List.of(bars);
  }

  /** The checks that its model makes. */
  public List<Check> checks() {
    return Check.madeBy(statics.model, statics.site.soil);
  }

  public boolean feasible() {
    for (Check check : checks()) {
      if (check.margin(this) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The same dimensions and grades, with the bars and checks of the given model. */
  public Wall under(WallModel model) {
    return statics.site.wall(model, concrete, steel, crown(), base(), footing(), density());
  }

  public double cost() {
    return concrete.price() * concreteVolume() + steel.price() * steelMass;
  }

  /** In kilograms. */
  public double co2() {
    return concrete.co2() * concreteVolume() + steel.co2() * steelMass;
  }

  public double concreteVolume() {
    return statics.volume();
  }

  /** In kilograms. */
  public double steelMass() {
    return steelMass;
  }

  public Grade concrete() {
    return concrete;
  }

  public Grade steel() {
    return steel;
  }

  /** The stem's width at its top. */
  public double crown() {
    return statics.crown;
  }

  /** The stem's width at its foot. */
  public double base() {
    return statics.base;
  }

  /** The footing's thickness. */
  public double footing() {
    return statics.footing;
  }

  /** Of the fill, in t/m3. */
  public double density() {
    return statics.density;
  }
}
