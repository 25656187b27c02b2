package io.ateles.covering;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.util.weights.WeightGenerator;

/** Weights that are already known. Each caller gets its own copies. */
record FixedWeights(List<double[]> weights) implements WeightGenerator {
  @Override
  public int size() {
    return weights.size();
  }

  @Override
  public List<double[]> generate() {
    return new ArrayList<>(weights.stream().map(double[]::clone).toList());
  }
}
