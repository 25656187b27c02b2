package io.ateles.algorithm.sequence;

import io.ateles.core.State;
import java.util.stream.IntStream;

/** Jobs in the order they were added, each at most once. */
final class JobQueue {
  private final int[] ring;
  private final boolean[] held;
  private int head;
  private int size;

  JobQueue(int jobs) {
    ring = new int[jobs];
    held = new boolean[jobs];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int job) {
    return held[job];
  }

  int get(int index) {
    return ring[(head + index) % ring.length];
  }

  int first() {
    return ring[head];
  }

  void add(int job) {
    if (!held[job]) {
      held[job] = true;
      ring[(head + size++) % ring.length] = job;
    }
  }

  int remove() {
    int job = ring[head];
    held[job] = false;
    head = (head + 1) % ring.length;
    size--;
    return job;
  }

  void clear() {
    while (size > 0) {
      remove();
    }
  }

  void exchange(State state, String name) {
    int[] jobs = state.integers(name, IntStream.range(0, size).map(this::get).toArray());
    clear();
    IntStream.of(jobs).forEach(this::add);
  }
}
