package io.ateles.model.regression;

import java.util.Arrays;
import java.util.List;

/** Turns a row's inputs into its terms, scaled so that one penalty suits them all. */
public interface Basis {
  /** The most terms; the work of a fit grows with their cube. */
  int MAX_TERMS = 500;

  List<String> terms();

  double[] row(double[] inputs);

  /** What was subtracted from a term before it was scaled. */
  double centre(int term);

  /** What a term was divided by. */
  double scale(int term);

  /** Whether a fit adds an intercept that bears no penalty. */
  boolean hasIntercept();

  default double[][] rows(double[][] inputs) {
    return Arrays.stream(inputs).map(this::row).toArray(double[][]::new);
  }
}
