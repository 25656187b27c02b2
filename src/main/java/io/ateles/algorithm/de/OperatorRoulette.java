package io.ateles.algorithm.de;

import io.ateles.core.Rng;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.List;

/** AMODE's choice among its three mutations, by their successes in the last generation. */
final class OperatorRoulette {
  /** Eqs. 3.7 to 3.9. */
  enum Operator {
    RAND,
    BEST,
    CURRENT_TO_BEST
  }

  private double[] probabilities = {1.0 / 3, 1.0 / 3, 1.0 / 3};

  Operator spin(Rng random) {
    double draw = random.nextDouble();
    if (draw < probabilities[0]) {
      return Operator.RAND;
    }
    return draw < probabilities[0] + probabilities[1] ? Operator.BEST : Operator.CURRENT_TO_BEST;
  }

  /** Eq. 3.10, given the operator of each successful trial. */
  void update(List<Operator> successes, double epsilon) {
    Arrays.fill(probabilities, epsilon);
    for (Operator operator : successes) {
      int index =
          switch (operator) {
            case RAND -> 0;
            case BEST -> 1;
            case CURRENT_TO_BEST -> 2;
          };
      probabilities[index]++;
    }
    double total = successes.size() + probabilities.length * epsilon;
    Arrays.setAll(probabilities, k -> probabilities[k] / total);
  }

  void exchange(State state) {
    probabilities = state.reals("operatorProbabilities", probabilities);
  }
}
