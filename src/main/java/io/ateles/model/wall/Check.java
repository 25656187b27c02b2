package io.ateles.model.wall;

import java.util.List;

/** The conditions that a wall must meet (Eqs. 33 to 39). Each model makes the first so many. */
public enum Check {
  STATIC_SLIDING("sliding, static", "", true),
  SEISMIC_SLIDING("sliding, seismic", "", true),
  STATIC_OVERTURNING("overturning, static", "", true),
  SEISMIC_OVERTURNING("overturning, seismic", "", true),
  SUPPORT("supported share of the footing", "", true),
  STEM_BENDING("stem bending (mu)", "", false),
  HEEL_BENDING("heel bending (mu)", "", false),
  FOOTING_SHEAR("footing shear", "t", false),
  STEEL_AREA("largest steel area", "cm2", false),
  CROWN_WIDTH("crown within base", "m", false),
  SOIL_STRESS("soil stress", "kPa", false);

  private static final List<Check> ALL = List.of(values());
  private static final List<Check> PUBLISHED = before(FOOTING_SHEAR);
  private static final List<Check> WITHOUT_STRESS = before(SOIL_STRESS);

  private final String label;
  private final String unit;
  private final boolean minimum;

  Check(String label, String unit, boolean minimum) {
    this.label = label;
    this.unit = unit;
    this.minimum = minimum;
  }

  private static List<Check> before(Check first) {
    return List.copyOf(ALL.subList(0, ALL.indexOf(first)));
  }

  static List<Check> madeBy(WallModel model, Soil soil) {
    if (model == WallModel.PUBLISHED) {
      return PUBLISHED;
    }
    return soil.limitsStress() ? ALL : WITHOUT_STRESS;
  }

  public String label() {
    return label;
  }

  /** Of value and limit; empty for a ratio. */
  public String unit() {
    return unit;
  }

  /** Whether the limit is the least that the value may be, not the most. */
  public boolean isMinimum() {
    return minimum;
  }

  /** Whether no choice of grades can change the outcome. */
  boolean ignoresGrades() {
    return minimum || this == CROWN_WIDTH || this == SOIL_STRESS;
  }

  public double value(Wall wall) {
    Statics statics = wall.statics;
    return switch (this) {
      case STATIC_SLIDING -> statics.sliding(false);
      case SEISMIC_SLIDING -> statics.sliding(true);
      case STATIC_OVERTURNING -> statics.resistingMoment / statics.staticMoment;
      case SEISMIC_OVERTURNING -> statics.resistingMoment / statics.overturningMoment;
      case SUPPORT -> statics.support();
      case STEM_BENDING -> wall.stemRatio();
      case HEEL_BENDING -> wall.heelRatio();
      case FOOTING_SHEAR -> statics.footingShear();
      case STEEL_AREA -> wall.largestNeededArea();
      case CROWN_WIDTH -> statics.crown;
      case SOIL_STRESS -> statics.soilStress() * Soil.KPA_PER_TONNE;
    };
  }

  public double limit(Wall wall) {
    Statics statics = wall.statics;
    boolean corrected = statics.model == WallModel.CORRECTED;
    return switch (this) {
      case STATIC_SLIDING, STATIC_OVERTURNING -> 1.5;
      case SEISMIC_SLIDING -> 1.1;
      case SEISMIC_OVERTURNING -> 1.15 * (corrected ? statics.sliding(true) : 1);
      case SUPPORT -> 0.8;
      case STEM_BENDING, HEEL_BENDING -> corrected ? 0.3047 : 0.5;
      case FOOTING_SHEAR -> wall.shearStrength();
      case STEEL_AREA -> Bars.MAX_AREA;
      case CROWN_WIDTH -> statics.base;
      case SOIL_STRESS -> statics.site.soil.allowableStress() * Soil.KPA_PER_TONNE;
    };
  }

  /** How far inside its limit the wall is, as a share of the limit; negative if it fails. */
  public double margin(Wall wall) {
    double used = value(wall) / limit(wall);
    return minimum ? used - 1 : 1 - used;
  }
}
