package io.ateles.model.flowshop;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The jobs, machines and times of one factory. Every job visits the machines in order, and with no
 * buffer between them it blocks a machine until the next one is free and set up. Jobs and machines
 * are numbered from 0.
 *
 * <p>Times are held as whole ticks, a power of ten of the user's unit, so that fast and full
 * evaluation agree exactly.
 */
public final class FlowShop {
  static final int MAX_JOBS = 20_000;
  static final int MAX_MACHINES = 200;
  private static final int MAX_DECIMALS = 6;

  /** Half the range of an int, so that a head and a tail can be added. */
  private static final int MAX_TICKS = 1_000_000_000;

  private final String[] jobNames;
  private final String[] machineNames;
  private final int machines;
  private final int decimals;
  private final boolean rounded;
  private final int[] processing;
  private final int[] setups;
  private final int[] setupRow;
  private final int[] setupColumn;

  FlowShop(List<String> jobNames, List<String> machineNames, double[][] times, Setups given) {
    this.jobNames = jobNames.toArray(String[]::new);
    this.machineNames = machineNames.toArray(String[]::new);
    machines = machineNames.size();
    double[] flat = Arrays.stream(times).flatMapToDouble(Arrays::stream).toArray();
    int needed = Math.max(decimalsOf(flat), decimalsOf(given.times));
    decimals = Math.min(needed, affordableDecimals(flat, given.times));
    rounded = decimals < needed;
    processing = ticks(flat);
    setups = ticks(given.times);
    setupColumn =
        IntStream.of(given.familyOf).map(to -> given.index(Setups.START, to, 0)).toArray();
    setupRow = new int[times.length + 1];
    for (int job = 0; job < times.length; job++) {
      setupRow[job + 1] = given.index(given.familyOf[job], 0, 0);
    }
  }

  /** A shop without setups, from {@code processing[job][machine]}. */
  public static FlowShop of(double[][] processing) {
    return of(processing, Setups.none(processing.length, machinesOf(processing)));
  }

  /**
   * A shop from {@code processing[job][machine]}, {@code initialSetup[machine][job]} before a
   * factory's first job, and {@code setup[machine][from][to]}.
   */
  public static FlowShop of(double[][] processing, double[][] initialSetup, double[][][] setup) {
    int jobs = processing.length;
    int machines = machinesOf(processing);
    requireLength("initialSetup", initialSetup.length, machines, "machine");
    requireLength("setup", setup.length, machines, "machine");
    Setups setups = Setups.betweenJobs(jobs, machines);
    for (int m = 0; m < machines; m++) {
      requireLength("setup[" + m + "]", setup[m].length, jobs, "job");
      for (int from = Setups.START; from < jobs; from++) {
        boolean first = from == Setups.START;
        double[] row = first ? initialSetup[m] : setup[m][from];
        String place = first ? "initialSetup[" + m + "]" : "setup[" + m + "][" + from + "]";
        requireTimes(place, row, jobs, "job");
        for (int to = 0; to < jobs; to++) {
          setups.set(from, to, m, row[to]);
        }
      }
    }
    return of(processing, setups);
  }

  static FlowShop of(double[][] processing, Setups setups) {
    return new FlowShop(
        numbers(processing.length), numbers(processing[0].length), processing, setups);
  }

  private static int machinesOf(double[][] processing) {
    int machines = processing.length == 0 ? 0 : processing[0].length;
    requireSize(processing.length, machines);
    for (int job = 0; job < processing.length; job++) {
      requireTimes("processing[" + job + "]", processing[job], machines, "machine");
    }
    return machines;
  }

  static void requireSize(long jobs, long machines) {
    if (jobs < 1 || jobs > MAX_JOBS || machines < 1 || machines > MAX_MACHINES) {
      throw new IllegalArgumentException(
          "a flow shop has 1 to %s jobs and 1 to %s machines, not %s and %s"
              .formatted(MAX_JOBS, MAX_MACHINES, jobs, machines));
    }
  }

  private static void requireLength(String place, int length, int expected, String each) {
    if (length != expected) {
      throw new IllegalArgumentException(
          "%s has %s entries; it needs %s, one per %s".formatted(place, length, expected, each));
    }
  }

  private static void requireTimes(String place, double[] times, int expected, String each) {
    requireLength(place, times.length, expected, each);
    for (int i = 0; i < times.length; i++) {
      if (!(times[i] >= 0) || Double.isInfinite(times[i])) {
        throw new IllegalArgumentException(
            "%s[%s] is %s; a time must be a number from 0 upwards".formatted(place, i, times[i]));
      }
    }
  }

  static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** One more than {@link #MAX_DECIMALS} if that many are too few. */
  private static int decimalsOf(double[] times) {
    int decimals = 0;
    double scale = 1;
    for (double time : times) {
      while (decimals <= MAX_DECIMALS && Math.rint(time * scale) / scale != time) {
        decimals++;
        scale *= 10;
      }
    }
    return decimals;
  }

  /** No schedule lasts longer than all the work plus the longest setup before each job. */
  private int affordableDecimals(double[] work, double[] setupTimes) {
    double longestSetup = Arrays.stream(setupTimes).max().orElse(0);
    double horizon = Arrays.stream(work).sum() + jobNames.length * longestSetup;
    if (horizon > MAX_TICKS) {
      throw new IllegalArgumentException(
          "the times add up to more than %s; give them in a larger unit".formatted(MAX_TICKS));
    }
    return (int) Math.min(MAX_DECIMALS, Math.log10(MAX_TICKS / horizon));
  }

  private int[] ticks(double[] times) {
    double scale = Math.pow(10, decimals);
    return Arrays.stream(times).mapToInt(time -> (int) Math.round(time * scale)).toArray();
  }

  public int jobs() {
    return jobNames.length;
  }

  public int machines() {
    return machines;
  }

  /** The name from the file, or else the number counted from 1. */
  public String jobName(int job) {
    return jobNames[job];
  }

  /** The name from the file, or else the number counted from 1. */
  public String machineName(int machine) {
    return machineNames[machine];
  }

  /** The decimal places to which times are held, at most six. */
  public int decimals() {
    return decimals;
  }

  /** Whether some time had more than {@link #decimals} places. */
  public boolean isRounded() {
    return rounded;
  }

  /** Ticks in the user's unit. */
  double time(int ticks) {
    return ticks / Math.pow(10, decimals);
  }

  int processing(int job, int machine) {
    return processing[job * machines + machine];
  }

  /** The previous job may be {@link Setups#START}. */
  int setup(int previous, int job, int machine) {
    return setups[setupAt(previous, job) + machine];
  }

  /** For each job and machine, the shortest setup that can come before the job. */
  int[][] shortestSetups() {
    int[] rows = IntStream.of(setupRow).distinct().toArray();
    Map<Integer, Long> members =
        IntStream.of(setupRow).boxed().collect(groupingBy(row -> row, counting()));
    Map<Integer, int[]> ofFamily = new HashMap<>();
    int[][] shortest = new int[jobs()][];
    for (int job = 0; job < jobs(); job++) {
      int own = setupRow[job + 1];
      int impossible = members.getOrDefault(own, 0L) == 1 ? own : -1;
      shortest[job] =
          ofFamily.computeIfAbsent(setupColumn[job], to -> shortestInto(to, rows, impossible));
    }
    return shortest;
  }

  private int[] shortestInto(int column, int[] rows, int impossibleRow) {
    int[] shortest = Arrays.copyOfRange(setups, column, column + machines);
    for (int row : rows) {
      for (int m = 0; m < machines && row != impossibleRow; m++) {
        shortest[m] = Math.min(shortest[m], setups[row + column + m]);
      }
    }
    return shortest;
  }

  private int setupAt(int previous, int job) {
    return setupRow[previous + 1] + setupColumn[job];
  }

  /** The makespan of one factory that runs these jobs. */
  int span(int[] order) {
    int[] departures = new int[machines];
    for (int i = 0; i < order.length; i++) {
      forward(i == 0 ? Setups.START : order[i - 1], order[i], departures, 0, departures, 0);
    }
    return departures[machines - 1];
  }

  /**
   * Eqs. 12-14: the job's departures from those of the previous job. A job leaves a machine when it
   * starts on the next. Source and target may be the same row.
   */
  void forward(int previous, int job, int[] source, int sourceAt, int[] target, int targetAt) {
    int setup = setupAt(previous, job);
    int work = job * machines;
    int end = source[sourceAt] + setups[setup] + processing[work];
    for (int m = 1; m < machines; m++) {
      int start = Math.max(end, source[sourceAt + m] + setups[setup + m]);
      target[targetAt + m - 1] = start;
      end = start + processing[work + m];
    }
    target[targetAt + machines - 1] = end;
  }

  /**
   * Eqs. 15-17, the mirror of {@link #forward}: the time from the job's start on each machine to
   * the end of the schedule. The row before {@code at} holds those of the next job.
   */
  void backward(int job, int next, int[] tails, int at) {
    int setup = setupAt(job, next);
    int work = job * machines;
    int after = at - machines;
    int last = machines - 1;
    int rest = tails[after + last] + setups[setup + last] + processing[work + last];
    for (int m = last - 1; m >= 0; m--) {
      int leaving = Math.max(rest, tails[after + m] + setups[setup + m]);
      tails[at + m + 1] = leaving;
      rest = leaving + processing[work + m];
    }
    tails[at] = rest;
  }

  /** {@link #backward} for a factory's last job, into the first row. */
  void backwardLast(int job, int[] tails) {
    int rest = 0;
    for (int m = machines - 1; m > 0; m--) {
      rest += processing(job, m);
      tails[m] = rest;
    }
    tails[0] = rest + processing(job, 0);
  }

  /** Eq. 20: the makespan from one job's departures and the next job's tails. */
  int join(int job, int[] heads, int headAt, int next, int[] tails, int tailAt) {
    int setup = setupAt(job, next);
    int span = 0;
    for (int m = 0; m < machines; m++) {
      span = Math.max(span, heads[headAt + m] + setups[setup + m] + tails[tailAt + m]);
    }
    return span;
  }

  /**
   * {@link #forward} and {@link #join} in one pass, which stops at the limit. This is the paper's
   * fast insertion with departure times in Eq. 19, where the paper has completion times.
   */
  int between(
      int previous,
      int job,
      int next,
      int[] heads,
      int headAt,
      int[] tails,
      int tailAt,
      int limit) {
    int in = setupAt(previous, job);
    int out = setupAt(job, next);
    int work = job * machines;
    int end = heads[headAt] + setups[in] + processing[work];
    int span = 0;
    for (int m = 1; m < machines; m++) {
      int start = Math.max(end, heads[headAt + m] + setups[in + m]);
      span = Math.max(span, start + setups[out + m - 1] + tails[tailAt + m - 1]);
      if (span >= limit) {
        return span;
      }
      end = start + processing[work + m];
    }
    return Math.max(span, end + setups[out + machines - 1] + tails[tailAt + machines - 1]);
  }
}
