package io.ateles.algorithm.sequence;

import io.ateles.core.Rng;
import io.ateles.core.Sequencing;
import io.ateles.core.Sequencing.Line;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Jobs on lines, and the jobs that wait to be placed. Every position it tests is paid for. */
final class Plan {
  /** A position on a line, and the line's span with the job there. */
  record Slot(int line, int position, int span) {}

  private final Sequencing shop;
  private final IntConsumer pay;
  private final boolean fast;
  private final Line[] lines;
  private final int[] lineOf;
  private final JobQueue waiting;

  /**
   * An empty plan whose jobs all wait, the longest first.
   *
   * @param fast whether to score a position by the fast formulas or by evaluating its line in full
   */
  Plan(Sequencing shop, IntConsumer pay, boolean fast) {
    this.shop = shop;
    this.pay = pay;
    this.fast = fast;
    lines = new Line[shop.lines()];
    Arrays.setAll(lines, line -> shop.newLine());
    lineOf = new int[shop.jobs()];
    waiting = new JobQueue(shop.jobs());
    int[] workload = IntStream.range(0, shop.jobs()).map(shop::workload).toArray();
    IntStream.range(0, shop.jobs())
        .boxed()
        .sorted(Comparator.comparingInt(job -> -workload[job]))
        .forEach(waiting::add);
  }

  int jobs() {
    return lineOf.length;
  }

  int lines() {
    return lines.length;
  }

  Line line(int index) {
    return lines[index];
  }

  int lineOf(int job) {
    return lineOf[job];
  }

  int positionOf(int job) {
    Line line = lines[lineOf[job]];
    int position = 0;
    while (line.job(position) != job) {
      position++;
    }
    return position;
  }

  JobQueue waiting() {
    return waiting;
  }

  int makespan() {
    int makespan = 0;
    for (Line line : lines) {
      makespan = Math.max(makespan, line.span());
    }
    return makespan;
  }

  int lowerBound() {
    return shop.lowerBound();
  }

  /** A line with jobs and the longest span, drawn at random among equals. */
  int critical(Rng random) {
    int makespan = makespan();
    int chosen = 0;
    int equals = 0;
    for (int f = 0; f < lines.length; f++) {
      if (lines[f].size() > 0
          && lines[f].span() == makespan
          && (++equals == 1 || random.nextInt(equals) == 0)) {
        chosen = f;
      }
    }
    return chosen;
  }

  /** Moves a job from its line to the waiting jobs. */
  void withdraw(int line, int position) {
    waiting.add(lines[line].remove(position));
  }

  /** Places the first waiting job. */
  void placeNext(Slot slot) {
    insert(waiting.remove(), slot);
  }

  void insert(int job, Slot slot) {
    lines[slot.line()].insert(job, slot.position());
    lineOf[job] = slot.line();
  }

  /** Exchanges two jobs, on one line or on two. */
  void swap(int line, int position, int otherLine, int otherPosition) {
    int job = lines[line].job(position);
    int other = lines[otherLine].replace(job, otherPosition);
    lines[line].replace(other, position);
    lineOf[job] = otherLine;
    lineOf[other] = line;
  }

  /** The first of a line's best positions for the job. The caller pays for size + 1 tests. */
  Slot bestOn(int line, int job) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int position = 0, last = lines[line].size(); position <= last; position++) {
      int span = spanWith(line, job, position, least);
      if (span < least) {
        least = span;
        best = position;
      }
    }
    return new Slot(line, best, least);
  }

  /** Like {@link #bestOn}, but the stride grows by one after each failure (Algorithm 5). */
  Slot bestByJumps(int line, int job) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    int stride = 1;
    for (int position = 0; position <= lines[line].size(); position += stride) {
      pay.accept(1);
      int span = spanWith(line, job, position, least);
      stride = span < least ? 1 : stride + 1;
      if (span < least) {
        least = span;
        best = position;
      }
    }
    return new Slot(line, best, least);
  }

  /** The place for the first waiting job where its line then ends earliest. */
  Slot earliestForNext(boolean jumps) {
    Slot best = forNext(0, jumps);
    for (int line = 1; line < lines.length; line++) {
      Slot slot = forNext(line, jumps);
      best = slot.span() < best.span() ? slot : best;
    }
    return best;
  }

  /** A line's best position for the first waiting job. */
  Slot forNext(int line, boolean jumps) {
    if (jumps) {
      return bestByJumps(line, waiting.first());
    }
    pay.accept(lines[line].size() + 1);
    return bestOn(line, waiting.first());
  }

  /** Moves a job to the best position on its own line. */
  void reinsert(int line, int position) {
    pay.accept(lines[line].size());
    int job = lines[line].remove(position);
    insert(job, bestOn(line, job));
  }

  private int spanWith(int line, int job, int position, int limit) {
    if (fast) {
      return lines[line].spanWith(job, position, limit);
    }
    int[] jobs = Arrays.copyOf(lines[line].jobs(), lines[line].size() + 1);
    System.arraycopy(jobs, position, jobs, position + 1, jobs.length - 1 - position);
    jobs[position] = job;
    return shop.span(jobs);
  }

  /** The problem's permutation. Jobs that still wait are dealt out to the ends of the lines. */
  int[] encode() {
    int[] permutation = new int[jobs() + lines.length - 1];
    int filled = 0;
    for (int f = 0; f < lines.length; f++) {
      for (int position = 0; position < lines[f].size(); position++) {
        permutation[filled++] = lines[f].job(position);
      }
      for (int i = f; i < waiting.size(); i += lines.length) {
        permutation[filled++] = waiting.get(i);
      }
      if (f + 1 < lines.length) {
        permutation[filled++] = jobs() + f;
      }
    }
    return permutation;
  }

  /** Becomes the complete plan of this permutation. */
  void decode(int[] permutation) {
    assign(shop.split(permutation));
    waiting.clear();
  }

  void decodeIfShorter(int[] permutation) {
    int makespan = makespan();
    if (Arrays.stream(shop.split(permutation)).allMatch(jobs -> shop.span(jobs) < makespan)) {
      decode(permutation);
    }
  }

  private void assign(int[][] jobs) {
    for (int f = 0; f < lines.length; f++) {
      lines[f].assign(jobs[f]);
      for (int job : jobs[f]) {
        lineOf[job] = f;
      }
    }
  }

  void exchange(State state) {
    assign(state.integers("lines", Arrays.stream(lines).map(Line::jobs).toArray(int[][]::new)));
    waiting.exchange(state, "waiting");
  }
}
