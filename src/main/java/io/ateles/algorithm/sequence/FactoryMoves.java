package io.ateles.algorithm.sequence;

import io.ateles.algorithm.sequence.Plan.Slot;
import io.ateles.core.Rng;
import io.ateles.core.Sequencing.Line;
import java.util.function.IntConsumer;

/** The operators of {@link MIG}. Each swap says whether it was kept. */
final class FactoryMoves {
  private final Plan plan;
  private final Rng random;
  private final IntConsumer pay;

  FactoryMoves(Plan plan, Rng random, IntConsumer pay) {
    this.plan = plan;
    this.random = random;
    this.pay = pay;
  }

  Plan plan() {
    return plan;
  }

  /** One job of Refresh_NEH_en (Algorithm 2). */
  void constructNext() {
    int placed = plan.jobs() - plan.waiting().size();
    if (placed < plan.lines()) {
      plan.placeNext(plan.forNext(placed, false));
      return;
    }
    Slot slot = plan.earliestForNext(false);
    plan.placeNext(slot);
    boolean atEnd = slot.position() == plan.line(slot.line()).size() - 1;
    boolean earlier = atEnd || (slot.position() > 0 && random.chance(0.5));
    plan.reinsert(slot.line(), slot.position() + (earlier ? -1 : 1));
  }

  /** Withdraws half the jobs from the critical factory and the rest from the others. */
  void destroy(int count) {
    int critical = plan.critical(random);
    int inCritical = plan.line(critical).size();
    int elsewhere = plan.jobs() - inCritical;
    int own = Math.min(inCritical, elsewhere == 0 ? count : Math.max(1, count / 2));
    for (int i = 0; i < own; i++) {
      plan.withdraw(critical, random.nextInt(inCritical - i));
    }
    for (int i = 0; i < Math.min(count - own, elsewhere); i++) {
      int position = random.nextInt(elsewhere - i);
      int line = 0;
      for (; line == critical || position >= plan.line(line).size(); line++) {
        position -= line == critical ? 0 : plan.line(line).size();
      }
      plan.withdraw(line, position);
    }
  }

  /** Critical_cross_swap1: with the factory that ends second. */
  boolean crossSwap() {
    int critical = plan.critical(random);
    return swap(critical, partner(critical, 1));
  }

  /** Critical_cross_swap2. */
  boolean crossSwapTwice() {
    boolean first = crossSwap();
    return crossSwap() || first;
  }

  /** Critical_min_swap: with the factory that ends first. */
  boolean minSwap() {
    int critical = plan.critical(random);
    return swap(critical, partner(critical, -1));
  }

  /** Critical_inner_swap. */
  boolean innerSwap() {
    int critical = plan.critical(random);
    return swap(critical, critical);
  }

  /** Critical_inner_insert. */
  void innerInsert() {
    int critical = plan.critical(random);
    plan.reinsert(critical, random.nextInt(plan.line(critical).size()));
  }

  /** The other factory with jobs whose span times the sign is greatest; else the critical one. */
  private int partner(int critical, int sign) {
    int partner = critical;
    for (int f = 0; f < plan.lines(); f++) {
      if (f != critical
          && plan.line(f).size() > 0
          && (partner == critical
              || sign * plan.line(f).span() > sign * plan.line(partner).span())) {
        partner = f;
      }
    }
    return partner;
  }

  private boolean swap(int critical, int partner) {
    Line line = plan.line(critical);
    Line other = plan.line(partner);
    if (partner == critical && line.size() < 2) {
      return false;
    }
    pay.accept(1);
    int limit = line.span();
    int a = random.nextInt(line.size());
    int b =
        partner == critical ? random.nextIntExcept(line.size(), a) : random.nextInt(other.size());
    boolean better =
        partner == critical
            ? line.spanSwapping(a, b) < limit
            : line.spanReplacing(other.job(b), a, limit) < limit
                && other.spanReplacing(line.job(a), b, limit) < limit;
    if (better) {
      plan.swap(critical, a, partner, b);
    }
    return better;
  }
}
