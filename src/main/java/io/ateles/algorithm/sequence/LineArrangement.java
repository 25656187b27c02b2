package io.ateles.algorithm.sequence;

import io.ateles.algorithm.sequence.Plan.Slot;
import io.ateles.core.Sequencing;
import io.ateles.core.Sequencing.Line;
import io.ateles.core.State;

/**
 * Jobs on one or several lines, scored by the model's fast formulas.
 *
 * <p>The makespan ignores all lines but one, so the search minimizes a soft maximum of the spans, s
 * log(sum of exp(span / s)). It rewards shortening any line, the longer ones more. With one line it
 * is the makespan.
 */
final class LineArrangement implements Arrangement {
  /** Keeps rounding from passing for an improvement. */
  private static final double TOLERANCE = 1e-12;

  private final MoveSearch search;
  private final Plan plan;
  private final JobQueue unsettled;
  private final double operationTime;
  private final double softness;

  /**
   * All jobs wait at first.
   *
   * @param unsettled receives the jobs beside every change
   * @param softness s, as a share of a machine's mean load
   */
  LineArrangement(MoveSearch search, Sequencing shop, JobQueue unsettled, double softness) {
    this.search = search;
    this.unsettled = unsettled;
    plan = new Plan(shop, search::pay, true);
    operationTime = shop.meanOperationTime();
    this.softness = Math.max(softness * operationTime * shop.jobs() / shop.lines(), 0.1);
  }

  Plan plan() {
    return plan;
  }

  @Override
  public boolean isComplete() {
    return plan.waiting().isEmpty();
  }

  @Override
  public void withdraw(int job, int length) {
    if (plan.waiting().contains(job)) {
      return;
    }
    int line = plan.lineOf(job);
    int position = plan.positionOf(job);
    for (int i = 0; i < length && position < plan.line(line).size(); i++) {
      plan.withdraw(line, position);
    }
    disturb(line, position - 1, position);
  }

  @Override
  public void placeNext() {
    search.pay(plan.jobs() - plan.waiting().size() + plan.lines());
    Slot slot = cheapest(plan.waiting().first());
    plan.placeNext(slot);
    disturb(slot.line(), slot.position() - 1, slot.position() + 1);
    if (isComplete()) {
      search.report(plan);
    }
  }

  /** The best position on the line where the job adds least to the soft maximum. */
  private Slot cheapest(int job) {
    Slot best = plan.bestOn(0, job);
    if (plan.lines() == 1) {
      return best;
    }
    int makespan = plan.makespan();
    double least = rise(plan.line(0).span(), best.span(), makespan);
    for (int line = 1; line < plan.lines(); line++) {
      Slot slot = plan.bestOn(line, job);
      double rise = rise(plan.line(line).span(), slot.span(), makespan);
      if (rise < least || (rise == least && slot.span() < best.span())) {
        least = rise;
        best = slot;
      }
    }
    return best;
  }

  @Override
  public boolean improve(int job) {
    boolean improved = relocate(job) || trade(job);
    if (improved) {
      search.report(plan);
    }
    return improved;
  }

  private boolean relocate(int job) {
    search.pay(plan.jobs() - 1 + plan.lines());
    int makespan = plan.makespan();
    int home = plan.lineOf(job);
    Line line = plan.line(home);
    Slot old = new Slot(home, plan.positionOf(job), line.span());
    line.remove(old.position());
    Slot slot = cheapest(job);
    boolean improved =
        slot.line() == home
            ? slot.span() < old.span()
            : rise(plan.line(slot.line()).span(), slot.span(), makespan) + TOLERANCE
                < rise(line.span(), old.span(), makespan);
    if (improved) {
      disturb(home, old.position() - 1, old.position());
      plan.insert(job, slot);
      disturb(slot.line(), slot.position() - 1, slot.position() + 1);
    } else {
      plan.insert(job, slot.line() == home ? slot : old);
    }
    return improved;
  }

  /** Exchanges the job with the first job of another line for which that pays. */
  private boolean trade(int job) {
    int home = plan.lineOf(job);
    int position = plan.positionOf(job);
    Line line = plan.line(home);
    int makespan = plan.makespan();
    for (int f = 0; f < plan.lines(); f++) {
      if (f == home) {
        continue;
      }
      Line other = plan.line(f);
      search.pay(other.size());
      long total = (long) line.span() + other.span();
      int longer = Math.max(line.span(), other.span());
      for (int i = 0; i < other.size(); i++) {
        int here = line.spanReplacing(other.job(i), position, Integer.MAX_VALUE);
        // The soft maximum can fall only if the longer span or the sum of the two does.
        int limit = (int) Math.max(total - here, here < longer ? longer : 0);
        int there = other.spanReplacing(job, i, limit);
        if (there < limit
            && rise(line.span(), here, makespan) + rise(other.span(), there, makespan)
                < -TOLERANCE) {
          plan.swap(home, position, f, i);
          disturb(home, position - 1, position + 1);
          disturb(f, i - 1, i + 1);
          return true;
        }
      }
    }
    return false;
  }

  /** The change in one line's term of the sum, relative to that of the longest line. */
  private double rise(int from, int to, int makespan) {
    return weight(to, makespan) - weight(from, makespan);
  }

  private double weight(int span, int makespan) {
    return Math.exp((span - makespan) / softness);
  }

  private void disturb(int line, int from, int to) {
    Line jobs = plan.line(line);
    for (int i = Math.max(0, from); i <= to && i < jobs.size(); i++) {
      unsettled.add(jobs.job(i));
    }
  }

  @Override
  public Score score() {
    int makespan = plan.makespan();
    double sum = 0;
    for (int line = 0; line < plan.lines(); line++) {
      sum += weight(plan.line(line).span(), makespan);
    }
    return new Score(0, makespan + softness * Math.log(sum));
  }

  @Override
  public double costScale() {
    return operationTime / plan.lines();
  }

  @Override
  public int[] encode() {
    return plan.encode();
  }

  @Override
  public void decode(int[] permutation, Score score) {
    plan.decode(permutation);
  }

  @Override
  public void exchange(State state) {
    plan.exchange(state);
  }
}
