package io.ateles.core;

import java.util.Arrays;

/**
 * The structure of a problem that shares jobs among identical lines, orders each line's jobs, and
 * minimizes the longest span. Its permutation lists the lines one after another; the values from
 * {@link #jobs} upwards separate them.
 */
public interface Sequencing {
  int jobs();

  int lines();

  /** The job's processing time over all machines. */
  int workload(int job);

  /** The mean time of one job on one machine. */
  double meanOperationTime();

  /** No schedule has a smaller makespan. */
  int lowerBound();

  /** The span of one line that runs these jobs, computed in full. */
  int span(int[] jobs);

  /** Each line's jobs, from a permutation of the problem. */
  default int[][] split(int[] permutation) {
    int[][] lines = new int[lines()][];
    int line = 0;
    int from = 0;
    for (int i = 0; i <= permutation.length; i++) {
      if (i == permutation.length || permutation[i] >= jobs()) {
        lines[line++] = Arrays.copyOfRange(permutation, from, i);
        from = i + 1;
      }
    }
    return lines;
  }

  /** An empty line. */
  Line newLine();

  /**
   * One line's jobs, which scores changes without making them. It is not thread-safe. A method with
   * a limit may stop early and return any value from the limit upwards once it is reached.
   */
  interface Line {
    int size();

    int job(int position);

    int[] jobs();

    int span();

    /** The span with the job inserted before this position, which may be {@link #size}. */
    int spanWith(int job, int position, int limit);

    /** The span with the job in place of the one at this position. */
    int spanReplacing(int job, int position, int limit);

    /** The span with the jobs at two different positions exchanged. */
    int spanSwapping(int first, int second);

    void insert(int job, int position);

    /** Returns the job that was removed. */
    int remove(int position);

    /** Returns the job that was replaced. */
    int replace(int job, int position);

    /** Runs these jobs instead. */
    void assign(int[] jobs);
  }
}
