package io.ateles.model.digraph;

import java.util.Arrays;
import java.util.Optional;

/**
 * Goes through the cycles of a kernel, each from its lowest vertex. A path is given up when the
 * vertices that it can still reach would not make it longer than the best cycle.
 */
final class CycleEnumeration {
  private final Kernel kernel;
  private final Incidence out;
  private final boolean[] onPath;
  private final int[] path;
  private final int[] slot;
  private final int[] queue;
  private int root;
  private int depth;
  private int length;
  private long work;

  CycleEnumeration(Kernel kernel) {
    this.kernel = kernel;
    out = kernel.graph.out;
    onPath = new boolean[out.vertices()];
    path = new int[onPath.length + 1];
    slot = out.start.clone();
    queue = new int[onPath.length];
  }

  boolean isFinished() {
    return root == onPath.length;
  }

  /**
   * Goes on for one turn, and returns the arcs of the longest cycle met that beats the given
   * length.
   */
  Optional<int[]> advance(int toBeat) {
    Optional<int[]> found = Optional.empty();
    int best = toBeat;
    for (long end = work + Solver.TURN; work < end && !isFinished(); work++) {
      int tip = depth == 0 ? root : out.far[path[depth - 1]];
      if (slot[tip] == out.start[tip + 1]) {
        retreat(tip);
        continue;
      }
      int arc = out.arcs[slot[tip]++];
      int head = out.far[arc];
      int total = length + kernel.length(arc);
      path[depth] = arc;
      if (head == root && total > best) {
        best = total;
        found = Optional.of(Arrays.copyOf(path, depth + 1));
      } else if (head > root && !onPath[head] && (long) total + mostFrom(head) > best) {
        onPath[head] = true;
        slot[head] = out.start[head];
        length = total;
        depth++;
      }
    }
    return found;
  }

  private void retreat(int tip) {
    onPath[tip] = false;
    if (depth > 0) {
      length -= kernel.length(path[--depth]);
    } else {
      root++;
      slot[root] = out.start[root];
    }
  }

  /** A bound on any path from here back to the root; very low if there is none. */
  private int mostFrom(int start) {
    int size = 0;
    int total = 0;
    boolean closes = false;
    queue[size++] = start;
    // The vertices reached are marked as if on the path, and freed again below.
    onPath[start] = true;
    for (int i = 0; i < size; i++) {
      int longest = 0;
      for (int at = out.start[queue[i]]; at < out.start[queue[i] + 1]; at++) {
        int head = out.neighbour(at);
        closes |= head == root;
        if (head > root && !onPath[head]) {
          onPath[head] = true;
          queue[size++] = head;
        }
        longest = head < root ? longest : Math.max(longest, kernel.length(out.arcs[at]));
      }
      total += longest;
      work += out.degree(queue[i]);
    }
    for (int i = 0; i < size; i++) {
      onPath[queue[i]] = false;
    }
    return closes ? total : Integer.MIN_VALUE;
  }
}
