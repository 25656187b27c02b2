package io.ateles.study;

import io.ateles.study.stats.Ranks;
import io.ateles.study.stats.SignedRank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A rival against the study's first algorithm on one problem.
 *
 * @param test Wilcoxon's over the seeds, with the rival as its first sample
 * @param holm its p-value, corrected for the number of rivals
 * @param delta Cliff's; positive if the rival is better
 */
record Comparison(String rival, SignedRank test, double holm, double delta) {
  static final double LEVEL = 0.05;

  /** How the rival did. */
  enum Verdict {
    BETTER("+"),
    SIMILAR("="),
    WORSE("-");

    final String mark;

    Verdict(String mark) {
      this.mark = mark;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static List<Comparison> against(String first, ProblemRuns problem) {
    List<String> rivals = new ArrayList<>(problem.algorithms());
    if (!rivals.remove(first)) {
      return List.of();
    }
    List<Standing> own = problem.standings(first);
    List<Comparison> raw =
        rivals.stream().map(rival -> of(rival, problem.standings(rival), own)).toList();
    double[] holm = Ranks.holm(raw.stream().mapToDouble(Comparison::holm).toArray());
    List<Comparison> corrected = new ArrayList<>();
    for (Comparison one : raw) {
      corrected.add(new Comparison(one.rival, one.test, holm[corrected.size()], one.delta));
    }
    return corrected;
  }

  /** Runs of different kinds have no common unit, so their ranks stand in for their numbers. */
  static Comparison of(String rival, List<Standing> first, List<Standing> second) {
    List<Standing> both = new ArrayList<>(first);
    both.addAll(second);
    double[] numbers =
        both.stream().allMatch(run -> run.kind() == both.get(0).kind())
            ? both.stream().mapToDouble(Standing::number).toArray()
            : Ranks.of(both, Standing.ORDER);
    double[] own = Arrays.copyOfRange(numbers, 0, first.size());
    double[] theirs = Arrays.copyOfRange(numbers, first.size(), numbers.length);
    SignedRank test = SignedRank.of(own, theirs);
    return new Comparison(rival, test, test.p(), Ranks.cliffsDelta(own, theirs));
  }

  Verdict verdict() {
    if (holm >= LEVEL) {
      return Verdict.SIMILAR;
    }
    return test.less() > test.greater() ? Verdict.BETTER : Verdict.WORSE;
  }
}
