package io.ateles.model.wall;

/** The weights, moments and stability of one cross-section. None depends on the grades. */
final class Statics {
  static final double EMBEDMENT = 0.2;
  static final double STEM_COVER = 0.025;
  static final double FOOTING_COVER = 0.05;

  private static final double HEEL_SHARE = 0.8;
  private static final double TOE_SHARE = 0.2;
  private static final double CONCRETE_DENSITY = 2.5;
  private static final double LOAD_FACTOR = 1.4;

  final Site site;
  final WallModel model;
  final double crown;
  final double base;
  final double footing;
  final double density;

  /** The height of the stem above the footing. */
  final double stem;

  final double heel;
  final double toe;
  final double length;

  /** Of the wall and the fill on it. */
  final double weight;

  /** About the toe. */
  final double resistingMoment;

  final double staticMoment;

  /** Of the static and the seismic thrust. */
  final double overturningMoment;

  /** Of all forces about the middle of the footing. */
  private final double centreMoment;

  /** Of the stem's upright part, and of its wedge. */
  private final double prismWeight;

  private final double wedgeWeight;

  Statics(Site site, WallModel model, double crown, double base, double footing, double density) {
    this.site = site;
    this.model = model;
    this.crown = crown;
    this.base = base;
    this.footing = footing;
    this.density = density;
    stem = site.height + EMBEDMENT;
    heel = HEEL_SHARE * site.height;
    toe = TOE_SHARE * site.height;
    length = site.height + base;
    double batter = base - crown;
    prismWeight = CONCRETE_DENSITY * crown * stem;
    wedgeWeight = CONCRETE_DENSITY * stem * batter / 2;
    double fill = heel * stem * density;
    double wedgeAndFill = batter * stem * (density + CONCRETE_DENSITY) / 2;
    double slab = CONCRETE_DENSITY * length * footing;
    weight = fill + wedgeAndFill + prismWeight + slab;
    resistingMoment =
        fill * (length - heel / 2)
            + wedgeAndFill * (toe + crown + batter / 2)
            + prismWeight * (toe + crown / 2)
            + slab * length / 2;
    double cube = density * (stem + footing) * (stem + footing) * (stem + footing);
    staticMoment = site.soil.staticThrust() * cube / 6;
    overturningMoment = staticMoment + site.soil.seismicThrust() * cube / 3;
    centreMoment =
        model == WallModel.CORRECTED
            ? overturningMoment - resistingMoment + weight * length / 2
            : overturningMoment
                - fill * Math.abs(length / 2 - heel / 2)
                + wedgeAndFill * Math.abs(length / 2 - heel - batter / 3)
                + prismWeight * Math.abs(length / 2 - heel - base + crown / 2);
  }

  /** Of concrete. */
  double volume() {
    return length * footing + stem * (crown + base) / 2;
  }

  /** The factor of safety against sliding, under the static thrust or under both. */
  double sliding(boolean seismic) {
    double thrust = site.soil.staticThrust() + (seismic ? site.soil.seismicThrust() : 0);
    return site.soil.friction()
        * weight
        / (thrust * density * (stem + footing) * (stem + footing) / 2);
  }

  /** The share of the footing that bears on the ground (Eqs. 21, 22 and 24). */
  double support() {
    return Math.min(1, 3 * (length / 2 - centreMoment / weight) / length);
  }

  /** The greatest stress on the ground: Eq. 20, or Eq. 23 once the heel lifts. */
  double soilStress() {
    double support = support();
    // A wall that topples has no support; the floor keeps its stress finite.
    return support < 1
        ? 2 * weight / (Math.max(support, 0.01) * length)
        : weight / length + Math.abs(stressSwing());
  }

  private double stressSwing() {
    return (model == WallModel.CORRECTED ? 6 * centreMoment : centreMoment / 6) / (length * length);
  }

  /** The factored weight of the stem (Eq. 7). */
  double axialLoad() {
    return LOAD_FACTOR * (prismWeight + wedgeWeight);
  }

  /** Eqs. 3 to 6. */
  double stemMoment() {
    double seismic = site.soil.seismicThrust() * density * stem * stem * (footing / 2 + stem / 3);
    double active = site.soil.staticThrust() * density * stem * stem * stem / 6;
    double own =
        prismWeight * (base - crown / 2 - STEM_COVER)
            + wedgeWeight * (2 * (base - crown) / 3 - STEM_COVER);
    return LOAD_FACTOR * (seismic + active + own);
  }

  /** Eq. 25. The published model takes the heel's length for its thickness. */
  double heelMoment() {
    double load =
        density * stem + CONCRETE_DENSITY * (model == WallModel.CORRECTED ? footing : heel);
    double swing = stressSwing();
    return LOAD_FACTOR
        * heel
        * heel
        * ((load - weight / length + swing) / 2 - swing * heel / (3 * length));
  }

  /** Eq. 31. */
  double footingShear() {
    return Math.max(0, (heel - base) / 2 - footingDepth()) * axialLoad() / length;
  }

  double stemDepth() {
    return base - STEM_COVER;
  }

  double footingDepth() {
    return footing - FOOTING_COVER;
  }
}
