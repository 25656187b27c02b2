package io.ateles.model.flowshop;

import io.ateles.core.Sequencing;
import java.util.Arrays;

/**
 * One factory's jobs with the forward and backward times that score a change in O(machines).
 *
 * <p>Row k of the heads holds the departures after the first k jobs; row k of the tails belongs to
 * the job that has k jobs after it. A change leaves the rows on either side of it valid, and the
 * others are recomputed only when they are needed.
 */
final class Factory implements Sequencing.Line {
  private static final int UNKNOWN = -1;

  private final FlowShop shop;
  private final int machines;
  private final int[] scratch;
  private int[] jobs = new int[0];
  private int[] heads;
  private int[] tails = new int[0];
  private int size;
  private int jobsWithHeads;
  private int jobsWithTails;
  private int span;

  Factory(FlowShop shop) {
    this.shop = shop;
    machines = shop.machines();
    scratch = new int[machines];
    heads = new int[machines];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int job(int position) {
    return jobs[position];
  }

  @Override
  public int[] jobs() {
    return Arrays.copyOf(jobs, size);
  }

  @Override
  public int span() {
    if (span == UNKNOWN) {
      int cut = size - jobsWithTails;
      int headAt = headsBefore(cut);
      span = finish(before(cut), heads, headAt, cut);
    }
    return span;
  }

  @Override
  public int spanWith(int job, int position, int limit) {
    return spanBetween(job, position, position, limit);
  }

  @Override
  public int spanReplacing(int job, int position, int limit) {
    return spanBetween(job, position, position + 1, limit);
  }

  /** The span of the jobs before {@code from}, then this job, then those from {@code to} on. */
  private int spanBetween(int job, int from, int to, int limit) {
    int headAt = headsBefore(from);
    if (to < size) {
      return shop.between(before(from), job, jobs[to], heads, headAt, tails, tailsFrom(to), limit);
    }
    shop.forward(before(from), job, heads, headAt, scratch, 0);
    return scratch[machines - 1];
  }

  @Override
  public int spanSwapping(int first, int second) {
    int from = Math.min(first, second);
    int to = Math.max(first, second);
    int previous = jobs[to];
    shop.forward(before(from), previous, heads, headsBefore(from), scratch, 0);
    for (int position = from + 1; position <= to; position++) {
      int job = jobs[position == to ? from : position];
      shop.forward(previous, job, scratch, 0, scratch, 0);
      previous = job;
    }
    return finish(previous, scratch, 0, to + 1);
  }

  /** The span when the jobs from this position on follow a job with these departures. */
  private int finish(int job, int[] departures, int at, int position) {
    return position == size
        ? departures[at + machines - 1]
        : shop.join(job, departures, at, jobs[position], tails, tailsFrom(position));
  }

  private int before(int position) {
    return position == 0 ? Setups.START : jobs[position - 1];
  }

  private int headsBefore(int position) {
    for (; jobsWithHeads < position; jobsWithHeads++) {
      int at = jobsWithHeads * machines;
      shop.forward(before(jobsWithHeads), jobs[jobsWithHeads], heads, at, heads, at + machines);
    }
    return position * machines;
  }

  private int tailsFrom(int position) {
    for (; jobsWithTails < size - position; jobsWithTails++) {
      int last = size - 1 - jobsWithTails;
      if (jobsWithTails == 0) {
        shop.backwardLast(jobs[last], tails);
      } else {
        shop.backward(jobs[last], jobs[last + 1], tails, jobsWithTails * machines);
      }
    }
    return (size - 1 - position) * machines;
  }

  @Override
  public void insert(int job, int position) {
    reserve(size + 1);
    keep(position, size - position);
    System.arraycopy(jobs, position, jobs, position + 1, size - position);
    jobs[position] = job;
    size++;
  }

  @Override
  public int remove(int position) {
    int job = jobs[position];
    size--;
    keep(position, size - position);
    System.arraycopy(jobs, position + 1, jobs, position, size - position);
    return job;
  }

  @Override
  public int replace(int job, int position) {
    int replaced = jobs[position];
    keep(position, size - position - 1);
    jobs[position] = job;
    return replaced;
  }

  @Override
  public void assign(int[] order) {
    int prefix = Arrays.mismatch(jobs, 0, size, order, 0, order.length);
    if (prefix < 0) {
      return;
    }
    int suffix = 0;
    while (suffix < Math.min(size, order.length)
        && jobs[size - 1 - suffix] == order[order.length - 1 - suffix]) {
      suffix++;
    }
    reserve(order.length);
    keep(prefix, suffix);
    size = order.length;
    System.arraycopy(order, 0, jobs, 0, size);
  }

  /** Forgets all but the rows of this many first and last jobs. */
  private void keep(int firstJobs, int lastJobs) {
    jobsWithHeads = Math.min(jobsWithHeads, firstJobs);
    jobsWithTails = Math.min(jobsWithTails, lastJobs);
    span = UNKNOWN;
  }

  private void reserve(int count) {
    if (count > jobs.length) {
      int capacity = Math.min(2 * count, shop.jobs());
      jobs = Arrays.copyOf(jobs, capacity);
      heads = Arrays.copyOf(heads, (capacity + 1) * machines);
      tails = Arrays.copyOf(tails, capacity * machines);
    }
  }
}
