package io.ateles.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Clocks and memory readings that the benchmarks share. */
final class Measure {
  private static final double MEGABYTE = 1 << 20;

  private Measure() {}

  /** Work that may fail; a benchmark has no use for checked exceptions. */
  interface Task {
    void run() throws Exception;
  }

  /** The wall-clock seconds of one run. */
  static double seconds(Task task) {
    long start = System.nanoTime();
    try {
      task.run();
    } catch (Exception e) {
      throw new IllegalStateException("the benchmark failed", e);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Each task's median seconds. They take turns after one warm-up, so that drift hits all alike.
   */
  static double[] medianSeconds(int rounds, Task... tasks) {
    double[][] times = new double[tasks.length][rounds];
    Arrays.stream(tasks).forEach(Measure::seconds);
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < tasks.length; i++) {
        times[i][round] = seconds(tasks[i]);
      }
    }
    return Arrays.stream(times)
        .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** The heap in use after a collection. */
  static double liveMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE;
  }

  /** An upper bound on the heap that the task used: the pools' peaks, garbage included. */
  static double peakMegabytes(Task task) {
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    seconds(task);
    return pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / MEGABYTE;
  }

  /** The cap that {@code -Xmx} sets. */
  static double heapLimitMegabytes() {
    return Runtime.getRuntime().maxMemory() / MEGABYTE;
  }

  /** Prints one line, whatever the locale. */
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
