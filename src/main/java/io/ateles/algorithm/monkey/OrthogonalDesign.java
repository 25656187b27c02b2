package io.ateles.algorithm.monkey;

/** The nine crossings of two points by the L9 array: Section 3.4 of the SMO3 paper. */
final class OrthogonalDesign {
  private static final int LEVELS = 3;
  private static final int FACTORS = 4;

  private OrthogonalDesign() {}

  /** A factor is a run of coordinates, and the last one takes those left over. */
  static double[][] between(double[] first, double[] second) {
    int size = first.length;
    int run = Math.max(1, size / FACTORS);
    double[][] rows = new double[LEVELS * LEVELS][size];
    for (int row = 0; row < rows.length; row++) {
      int a = row / LEVELS;
      int b = row % LEVELS;
      int[] levels = {a, b, (a + b) % LEVELS, (2 * a + b) % LEVELS};
      for (int j = 0; j < size; j++) {
        double share = levels[Math.min(j / run, FACTORS - 1)] / (LEVELS - 1.0);
        rows[row][j] = Math.min(first[j], second[j]) + share * Math.abs(first[j] - second[j]);
      }
    }
    return rows;
  }
}
