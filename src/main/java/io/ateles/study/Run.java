package io.ateles.study;

/**
 * One finished run. A number that does not apply is NaN.
 *
 * @param value the objective with its own sign, or with several objectives the indicator
 * @param violation the sum of the constraint violations; 0 if the run ended feasible
 * @param gap how much worse a feasible value is than the known optimum
 * @param success whether it reached the target, or came within the tolerance of the optimum
 * @param evaluationsToSuccess the evaluations up to and with the first successful point
 * @param failure why the run broke off; empty if it did not
 */
public record Run(
    long seed,
    double value,
    double violation,
    double gap,
    boolean success,
    long evaluations,
    double evaluationsToSuccess,
    double seconds,
    String failure) {

  public boolean feasible() {
    return violation == 0;
  }

  public boolean failed() {
    return !failure.isEmpty();
  }
}
