package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Maximizes the {@link Score} by branch and bound on the cycle.
 *
 * <p>Once the cycle is fixed the zones are independent. No plan whose cycle lies in a span scores
 * more than the span's longest cycle together with the value possible at its shortest. The search
 * halves the most promising span until none can beat the best plan. A zone that needs more work
 * than it was given leaves a gap, and the search then starts over with more.
 */
final class ScoreSearch {
  static final double TOLERANCE = 1e-9;

  private final Route route;
  private final Score score;
  private final List<ZoneCurve> curves;

  /** The zones likeliest to rule a cycle out come first. */
  private final List<ZoneCurve> tightestFirst;

  private double bestCycle;
  private double bestScore = Double.NEGATIVE_INFINITY;
  private double bound = 1;

  private record Span(double shortest, double longest, double bound) {}

  ScoreSearch(Route route, Score score) {
    this.route = route;
    this.score = score;
    curves = route.zones().stream().map(ZoneCurve::new).toList();
    tightestFirst =
        curves.stream().sorted(Comparator.comparingDouble(ZoneCurve::longestFound)).toList();
  }

  /** Searches until the best plan is proved or time is up. */
  Plan solve(Effort firstEffort) {
    consider(0);
    consider(tightestFirst.get(0).longestFound());
    Effort effort = firstEffort;
    while (true) {
      bound = Math.min(bound, searchSpans(effort));
      if (bound <= bestScore + TOLERANCE || effort.isLate()) {
        // With all weight on the cycle, the value has not been looked at yet.
        probe(bestCycle, effort);
        return plan(bestCycle);
      }
      effort = effort.raised();
    }
  }

  /** No plan scores more. */
  double bound() {
    return Math.max(bound, bestScore);
  }

  /** The zones that are proved unable to last longer than the cycle, whatever their layout. */
  List<Zone> bottlenecks(double cycle, Effort effort) {
    double longer = Math.nextUp(cycle);
    List<Zone> zones = new ArrayList<>();
    for (ZoneCurve curve : curves) {
      if (curve.longestFound() < longer && !effort.isLate()) {
        curve.refine(longer, effort);
        if (curve.bound(longer) == Double.NEGATIVE_INFINITY) {
          zones.add(curve.zone());
        }
      }
    }
    return zones;
  }

  /** Every plan that no other beats in both cycle and value, by rising cycle. */
  List<Plan> front() {
    List<Plan> front = new ArrayList<>();
    double cycle = 0;
    while (cycle < Double.POSITIVE_INFINITY && probe(cycle, Effort.unlimited())) {
      Plan plan = plan(cycle);
      front.removeIf(shorter -> shorter.value() <= plan.value() * (1 + 1e-12));
      front.add(plan);
      cycle = Math.nextUp(plan.cycle());
    }
    return front;
  }

  /** One pass over all cycles, which returns a bound on the score. */
  private double searchSpans(Effort effort) {
    if (Double.isInfinite(score.longestCycle())) {
      return bestScore;
    }
    PriorityQueue<Span> open = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.bound));
    List<Span> closed = new ArrayList<>();
    // Z is a rounded quotient, so a cycle may exceed it in the last digits.
    open.add(span(0, score.longestCycle() * (1 + 1e-12)));
    while (!open.isEmpty() && open.element().bound > bestScore + TOLERANCE && !effort.isLate()) {
      Span span = open.remove();
      double middle = (span.shortest + span.longest) / 2;
      boolean reached = probe(middle, effort);
      double start = curves.stream().mapToDouble(c -> c.stepStart(middle)).max().orElseThrow();
      double end = curves.stream().mapToDouble(c -> c.stepEnd(middle)).min().orElseThrow();
      if (start > span.shortest) {
        open.add(span(span.shortest, Math.nextDown(start)));
      }
      closed.add(span(start, reached ? Math.min(end, span.longest) : span.longest));
      if (reached && end < span.longest) {
        open.add(span(Math.nextUp(end), span.longest));
      }
    }
    closed.addAll(open);
    return closed.stream()
        .mapToDouble(span -> span(span.shortest, span.longest).bound)
        .reduce(bestScore, Math::max);
  }

  private Span span(double shortest, double longest) {
    double value = 0;
    for (ZoneCurve curve : curves) {
      value += curve.bound(shortest);
    }
    return new Span(shortest, longest, Double.isInfinite(value) ? value : score.of(longest, value));
  }

  /** Solves the zones at a cycle, and says whether each has a layout that lasts it. */
  private boolean probe(double cycle, Effort effort) {
    for (ZoneCurve curve : tightestFirst) {
      if (!effort.isLate()) {
        curve.refine(cycle, effort);
      }
      if (curve.longestFound() < cycle) {
        return false;
      }
    }
    consider(cycle);
    return true;
  }

  private void consider(double atLeast) {
    double cycle = Double.POSITIVE_INFINITY;
    double value = 0;
    for (ZoneCurve curve : curves) {
      ZoneCurve.Layout layout = curve.best(atLeast).orElseThrow();
      cycle = Math.min(cycle, layout.cycle);
      value += layout.value;
    }
    if (score.of(cycle, value) > bestScore) {
      bestScore = score.of(cycle, value);
      bestCycle = cycle;
    }
  }

  private Plan plan(double cycle) {
    return new Plan(route, curves.stream().map(c -> c.best(cycle).orElseThrow().products).toList());
  }
}
