package io.ateles.model.wall;

import java.util.Locale;

/** The two sets of structural formulas. */
public enum WallModel {
  /**
   * The formulas behind the paper's optima. A benchmark only and unsafe to build: stem and heel get
   * a hundredth of the steel they need, and several checks are never made.
   */
  PUBLISHED,

  /** Those formulas with their faults mended and all of the paper's checks made. */
  CORRECTED;

  /** The words that every output carries. */
  String caveat() {
    return this == CORRECTED
        ? "Preliminary sizing only, by the corrected model. The published model is a benchmark and unsafe to build."
        : "UNSAFE TO BUILD: this is the published model, a benchmark. Even the corrected model is preliminary sizing only.";
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
