package io.ateles.model.flowshop;

import java.util.List;

/**
 * What a file says about a shop.
 *
 * @param families each job's setup family; its own name if the file has no families
 * @param factories 1 unless the file names a number
 */
record ShopData(
    List<String> jobs,
    List<String> machines,
    List<double[]> processing,
    List<String> families,
    int factories) {

  /** Jobs and machines that are known by their numbers. */
  static ShopData numbered(double[][] processing, int factories) {
    List<String> jobs = FlowShop.numbers(processing.length);
    return new ShopData(
        jobs, FlowShop.numbers(processing[0].length), List.of(processing), jobs, factories);
  }

  FlowShop with(Setups setups) {
    return new FlowShop(jobs, machines, processing.toArray(double[][]::new), setups);
  }
}
