package io.ateles.algorithm.swarm;

import io.ateles.core.Rng;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Comparator;

/** Learns which transfer function pays while the swarm explores, and which while it exploits. */
final class TransferSelector {
  static final int EXPLORING = 0;
  static final int EXPLOITING = 1;

  private static final Transfer[] ACTIONS = Transfer.values();

  private double[][] values = new double[2][ACTIONS.length];
  private int phase = EXPLORING;
  private int action;
  private double maxDiversity;

  /**
   * The settings of the learner.
   *
   * @param candidates among how many of the best actions the next is drawn
   */
  record Rule(boolean sarsa, double rate, double discount, int candidates) {}

  void start(double[][] swarm, Rule rule, Rng random) {
    phase = phaseOf(swarm);
    action = choose(phase, rule, random);
  }

  Transfer current() {
    return ACTIONS[action];
  }

  double value(int inPhase, Transfer transfer) {
    return values[inPhase][Arrays.asList(ACTIONS).indexOf(transfer)];
  }

  /** Credits the current function with the reward, and chooses the next. */
  void learn(double reward, double[][] swarm, Rule rule, Rng random) {
    int next = phaseOf(swarm);
    if (rule.sarsa()) {
      int following = choose(next, rule, random);
      update(reward, values[next][following], rule);
      action = following;
    } else {
      update(reward, Arrays.stream(values[next]).max().orElseThrow(), rule);
      action = choose(next, rule, random);
    }
    phase = next;
  }

  private void update(double reward, double future, Rule rule) {
    values[phase][action] +=
        rule.rate() * (reward + rule.discount() * future - values[phase][action]);
  }

  /** The shuffle breaks ties, since the sort is stable. */
  private int choose(int inPhase, Rule rule, Rng random) {
    return Arrays.stream(random.permutation(ACTIONS.length))
        .boxed()
        .sorted(Comparator.comparingDouble(candidate -> -values[inPhase][candidate]))
        .toList()
        .get(random.nextInt(rule.candidates()));
  }

  /** Eqs. 49 to 51, which reduce to comparing the diversity with half its maximum. */
  private int phaseOf(double[][] swarm) {
    double diversity = diversity(swarm);
    maxDiversity = Math.max(maxDiversity, diversity);
    return diversity >= maxDiversity / 2 ? EXPLORING : EXPLOITING;
  }

  /** Eq. 48: the mean distance of a coordinate from its mean. */
  static double diversity(double[][] swarm) {
    double total = 0;
    for (int d = 0; d < swarm[0].length; d++) {
      double sum = 0;
      for (double[] x : swarm) {
        sum += x[d];
      }
      double mean = sum / swarm.length;
      for (double[] x : swarm) {
        total += Math.abs(mean - x[d]);
      }
    }
    return total / swarm.length / swarm[0].length;
  }

  void exchange(State state) {
    values = state.reals("values", values);
    phase = state.integer("phase", phase);
    action = state.integer("action", action);
    maxDiversity = state.real("maxDiversity", maxDiversity);
  }
}
