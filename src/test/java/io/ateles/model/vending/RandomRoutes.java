package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Seeded synthetic routes for tests and benchmarks. */
public final class RandomRoutes {
  private static final int[] CAPACITIES = {12, 15, 18, 22, 25, 30, 34};
  private static final int[] COLUMNS = {25, 30, 36, 42};
  private static final int[] PRICES = {110, 120, 130, 140, 150, 160, 180, 210};

  private RandomRoutes() {}

  /** Machines like the bundled ones: a cold and a hot zone, and seven sizes of column. */
  public static Route drinks(int machines, long seed) {
    Random random = new Random(seed);
    List<Zone> zones = new ArrayList<>();
    for (int m = 1; m <= machines; m++) {
      int columns = COLUMNS[random.nextInt(COLUMNS.length)];
      int hot = (int) (columns * random.nextDouble(0.2, 0.4));
      IntSupplier capacity = () -> CAPACITIES[random.nextInt(CAPACITIES.length)];
      zones.add(zone("M" + m, "cold", columns - hot, (columns - hot) * 11 / 20, capacity, random));
      zones.add(zone("M" + m, "hot", hot, hot * 11 / 20, capacity, random));
    }
    return new Route(zones, List.of());
  }

  /** Machines of one zone whose columns hold anything from 10 to 200, so that few are alike. */
  public static Route uneven(int machines, int columns, long seed) {
    Random random = new Random(seed);
    IntSupplier capacity = () -> random.nextInt(10, 201);
    return new Route(
        IntStream.rangeClosed(1, machines)
            .mapToObj(m -> zone("M" + m, "all", columns, columns * 2 / 5, capacity, random))
            .toList(),
        List.of());
  }

  /** Two zones small enough to try every plan, with ties, zeros and a layout for today. */
  static Route tiny(long seed) {
    Random random = new Random(seed);
    List<Zone> zones = new ArrayList<>();
    for (String machine : List.of("A", "B")) {
      int count = random.nextInt(1, 4);
      List<Product> products = new ArrayList<>();
      for (int p = 0; p < count; p++) {
        double price = random.nextBoolean() ? random.nextInt(4) : random.nextDouble(3);
        products.add(new Product("P" + p, random.nextInt(8) * 0.3, price));
      }
      int unit = random.nextInt(1, 3);
      List<Coil> coils = new ArrayList<>();
      for (int c = random.nextInt(count, 5); c > 0; c--) {
        coils.add(
            new Coil("C" + c, c, unit * random.nextInt(1, 7), "P" + random.nextInt(count + 1)));
      }
      zones.add(new Zone(machine, "all", coils, products));
    }
    return new Route(zones, List.of());
  }

  /** The route as the text of {@code columns.csv} and {@code products.csv}. */
  public static List<String> files(Route route) {
    StringBuilder columns = new StringBuilder("machine,column,zone,capacity\n");
    StringBuilder products = new StringBuilder("machine,product,zone,demand,price\n");
    for (Zone zone : route.zones()) {
      for (Coil coil : zone.columns()) {
        columns.append(
            "%s,%s,%s,%s\n".formatted(zone.machine(), coil.name(), zone.name(), coil.capacity()));
      }
      for (Product p : zone.products()) {
        products.append(
            "%s,%s,%s,%s,%s\n"
                .formatted(zone.machine(), p.name(), zone.name(), p.demand(), p.price()));
      }
    }
    return List.of(columns.toString(), products.toString());
  }

  private static Zone zone(
      String machine, String name, int columns, int products, IntSupplier capacity, Random random) {
    return new Zone(
        machine,
        name,
        IntStream.range(0, columns)
            .mapToObj(c -> new Coil(name + c, c, capacity.getAsInt(), ""))
            .toList(),
        IntStream.range(0, products)
            .mapToObj(
                p ->
                    new Product(
                        name + " drink " + p,
                        Math.round(135 * Math.exp(0.5 * random.nextGaussian())) / 100.0,
                        PRICES[random.nextInt(PRICES.length)]))
            .toList());
  }
}
