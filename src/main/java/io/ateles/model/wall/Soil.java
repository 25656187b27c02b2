package io.ateles.model.wall;

/** What the ground does to a wall, apart from the weight of the fill. */
public final class Soil {
  /** The coefficients behind the paper's optima, with no limit on the stress. */
  public static final Soil PAPER = new Soil(0.24, 0.14, 0.55, Double.POSITIVE_INFINITY);

  static final double KPA_PER_TONNE = 9.80665;

  private final double staticThrust;
  private final double seismicThrust;
  private final double friction;
  private final double allowableStress;

  /**
   * Takes the two coefficients of thrust and that of friction under the footing.
   *
   * @param allowableStress in t/m2; infinite for no check
   */
  public Soil(double staticThrust, double seismicThrust, double friction, double allowableStress) {
    if (!(staticThrust > 0 && seismicThrust >= 0 && friction > 0 && allowableStress > 0)
        || !Double.isFinite(staticThrust + seismicThrust + friction)) {
      throw new IllegalArgumentException(
          "a soil needs a static thrust, a friction and an allowable stress above 0 and a seismic thrust of 0 or more, not %s, %s, %s and %s"
              .formatted(staticThrust, friction, allowableStress, seismicThrust));
    }
    this.staticThrust = staticThrust;
    this.seismicThrust = seismicThrust;
    this.friction = friction;
    this.allowableStress = allowableStress;
  }

  public double staticThrust() {
    return staticThrust;
  }

  public double seismicThrust() {
    return seismicThrust;
  }

  public double friction() {
    return friction;
  }

  public double allowableStress() {
    return allowableStress;
  }

  boolean limitsStress() {
    return Double.isFinite(allowableStress);
  }
}
