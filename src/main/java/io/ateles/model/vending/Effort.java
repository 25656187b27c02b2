package io.ateles.model.vending;

import java.time.Duration;
import java.util.function.LongConsumer;

/**
 * What a search may spend: a deadline, and an amount of work counted in steps of inner loops. Work
 * is the same on every computer, so a search that ends before its deadline is repeatable.
 */
final class Effort {
  private static final long FIRST_WORK = 3_000_000;
  private static final long CLOCK_INTERVAL = 100_000;

  private final long startNanos;
  private final long nanos;
  private final long work;
  private final LongConsumer progress;
  private long spent;
  private long nextLook;
  private boolean late;

  private Effort(long startNanos, long nanos, long work, LongConsumer progress) {
    this.progress = progress;
    this.startNanos = startNanos;
    this.nanos = nanos;
    this.work = work;
  }

  /** Enough work for nearly any real zone, with a deadline that starts now. */
  static Effort within(Duration time, LongConsumer elapsedMillis) {
    return new Effort(System.nanoTime(), time.toNanos(), FIRST_WORK, elapsedMillis);
  }

  static Effort unlimited() {
    return limitedTo(Long.MAX_VALUE);
  }

  /** So much work, and no deadline. */
  static Effort limitedTo(long work) {
    return new Effort(System.nanoTime(), Long.MAX_VALUE, work, millis -> {});
  }

  /** The same deadline and the same work, none of it spent. */
  Effort renewed() {
    return new Effort(startNanos, nanos, work, progress);
  }

  /** The same deadline and more work. */
  Effort raised() {
    return new Effort(
        startNanos, nanos, Math.max(work, Math.min(work, Long.MAX_VALUE / 4) * 4), progress);
  }

  long work() {
    return work;
  }

  void spend(long steps) {
    spent += steps;
  }

  boolean isSpent() {
    if (spent >= nextLook) {
      nextLook = spent + CLOCK_INTERVAL;
      late = isLate();
    }
    return late || spent > work;
  }

  boolean isLate() {
    long elapsed = System.nanoTime() - startNanos;
    progress.accept(elapsed / 1_000_000);
    return elapsed >= nanos;
  }
}
