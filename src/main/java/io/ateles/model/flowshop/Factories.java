package io.ateles.model.flowshop;

import io.ateles.core.Sequencing;
import java.util.stream.IntStream;

/** What the iterated greedy methods see of a flow shop problem; all times are in ticks. */
final class Factories implements Sequencing {
  private final FlowShop shop;
  private final int count;
  private final int lowerBound;

  Factories(FlowShop shop, int count) {
    this.shop = shop;
    this.count = count;
    lowerBound = MakespanBound.of(shop, count);
  }

  @Override
  public int jobs() {
    return shop.jobs();
  }

  @Override
  public int lines() {
    return count;
  }

  @Override
  public int workload(int job) {
    return IntStream.range(0, shop.machines()).map(m -> shop.processing(job, m)).sum();
  }

  @Override
  public double meanOperationTime() {
    return IntStream.range(0, jobs()).map(this::workload).average().orElse(0) / shop.machines();
  }

  @Override
  public int lowerBound() {
    return lowerBound;
  }

  @Override
  public int span(int[] jobs) {
    return shop.span(jobs);
  }

  @Override
  public Line newLine() {
    return new Factory(shop);
  }
}
