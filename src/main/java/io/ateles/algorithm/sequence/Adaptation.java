package io.ateles.algorithm.sequence;

import io.ateles.core.State;
import java.util.ArrayList;
import java.util.List;

/**
 * The adaptive parameter module of {@link BMA} (Algorithm 6). It watches a window of generations,
 * applies its rules for the next ten, restores the settings and watches again.
 */
final class Adaptation {
  static final int WINDOW = 20;
  static final int SPELL = 10;
  private static final double LOW_GAIN = 0.001;
  private static final int MIN_CLONES = 2;
  private static final int MAX_DOUBLINGS = 2;
  private static final int MAX_LOG = 1000;

  private List<String> log = new ArrayList<>();
  private int age;
  private double mutationGain;
  private double searchGain;
  private double overallGain;
  private boolean weakMutation;
  private boolean weakSearch;
  private boolean slow;
  private int doublings;

  /** The gain relative to the earlier score; a lower violation counts as the whole. */
  static double gain(Score before, Score after) {
    if (!after.beats(before)) {
      return 0;
    }
    return before.violation() > after.violation()
        ? 1
        : (before.cost() - after.cost()) / Math.max(Math.abs(before.cost()), Double.MIN_NORMAL);
  }

  /** A weak mutation runs every second generation. */
  boolean mutates() {
    return !weakMutation || age % 2 == 0;
  }

  /** A weak mutation loses a clone per generation, and a weak local search gives it one. */
  int clones(int usual) {
    int change = ((weakSearch ? 1 : 0) - (weakMutation ? 1 : 0)) * (age - WINDOW + 1);
    return Math.max(Math.min(MIN_CLONES, usual), Math.min(2 * usual, usual + change));
  }

  /** Slow progress doubles the trials, and overrides the pause of a weak local search. */
  int swapTrials(int usual) {
    return slow ? usual << doublings : weakSearch ? 0 : usual;
  }

  /** Takes a generation's mean gain per bacterium from each operator, and that of the best. */
  void endGeneration(int generation, double byMutation, double bySearch, double overall) {
    mutationGain += byMutation;
    searchGain += bySearch;
    overallGain += overall;
    age++;
    if (age == WINDOW) {
      decide(generation);
    }
    boolean active = weakMutation || weakSearch || slow;
    if (age == WINDOW + (active ? SPELL : 0)) {
      note(active, generation, "the settings are restored");
      age = 0;
      mutationGain = 0;
      searchGain = 0;
      overallGain = 0;
      weakMutation = false;
      weakSearch = false;
      slow = false;
    }
  }

  private void decide(int generation) {
    weakMutation = mutationGain < LOW_GAIN;
    weakSearch = searchGain < LOW_GAIN;
    slow = overallGain < LOW_GAIN;
    doublings = slow ? Math.min(MAX_DOUBLINGS, doublings + 1) : 0;
    note(
        weakMutation,
        generation,
        "mutation gains little: half as often, one clone fewer each generation");
    note(
        weakSearch,
        generation,
        "local search gains little: "
            + (slow ? "" : "paused, ")
            + "one clone more each generation");
    note(slow, generation, "progress is slow: " + (1 << doublings) + " times the swap trials");
  }

  private void note(boolean applies, int generation, String change) {
    if (applies) {
      if (log.size() == MAX_LOG) {
        log.remove(0);
      }
      log.add("generation " + generation + ": " + change);
    }
  }

  List<String> log() {
    return List.copyOf(log);
  }

  void exchange(State state) {
    log = new ArrayList<>(state.text("log", String.join("\n", log)).lines().toList());
    age = state.integer("age", age);
    mutationGain = state.real("mutationGain", mutationGain);
    searchGain = state.real("searchGain", searchGain);
    overallGain = state.real("overallGain", overallGain);
    weakMutation = state.flag("weakMutation", weakMutation);
    weakSearch = state.flag("weakSearch", weakSearch);
    slow = state.flag("slow", slow);
    doublings = state.integer("doublings", doublings);
  }
}
