package io.ateles.model.flowshop;

import java.util.ArrayList;
import java.util.List;

/** Each factory's jobs in order, with every operation as early as it can be. */
public final class Schedule {
  /**
   * One job on one machine, both numbered from 0. The machine is set up as soon as the previous job
   * has left it, and is blocked from {@code completion} to {@code departure}.
   */
  public record Operation(
      int job,
      int machine,
      double setupStart,
      double setupEnd,
      double start,
      double completion,
      double departure) {}

  private final FlowShop shop;
  private final int[][] sequences;

  Schedule(FlowShop shop, int[][] sequences) {
    this.shop = shop;
    this.sequences = sequences;
  }

  public FlowShop shop() {
    return shop;
  }

  public int factories() {
    return sequences.length;
  }

  public int[] jobs(int factory) {
    return sequences[factory].clone();
  }

  /** When the factory's last job ends. */
  public double makespan(int factory) {
    return shop.time(shop.span(sequences[factory]));
  }

  public double makespan() {
    double makespan = 0;
    for (int factory = 0; factory < sequences.length; factory++) {
      makespan = Math.max(makespan, makespan(factory));
    }
    return makespan;
  }

  /** The factory's operations, job by job and machine by machine. */
  public List<Operation> operations(int factory) {
    List<Operation> operations = new ArrayList<>();
    int[] free = new int[shop.machines()];
    int previous = Setups.START;
    for (int job : sequences[factory]) {
      int[] departures = new int[free.length];
      shop.forward(previous, job, free, 0, departures, 0);
      for (int m = 0; m < free.length; m++) {
        int ready = free[m] + shop.setup(previous, job, m);
        int start = m == 0 ? ready : departures[m - 1];
        operations.add(
            new Operation(
                job,
                m,
                shop.time(free[m]),
                shop.time(ready),
                shop.time(start),
                shop.time(start + shop.processing(job, m)),
                shop.time(departures[m])));
      }
      free = departures;
      previous = job;
    }
    return operations;
  }
}
