package io.ateles.model.vending;

import static io.ateles.model.vending.Headings.MACHINE;
import static io.ateles.model.vending.Headings.PRICE;
import static io.ateles.model.vending.Headings.PRODUCT;
import static io.ateles.model.vending.Headings.ZONE;

import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a route from a folder with {@code columns.csv} and {@code products.csv}. */
public final class RouteFiles {
  private static final Column DEMAND =
      Column.required("demand", "daily_demand", "demand_per_day", "units_per_day");

  private final Map<List<String>, Draft> drafts = new LinkedHashMap<>();

  /** A zone so far, with its products by {@link NameKey#of}. */
  private record Draft(
      String machine, String name, List<Coil> coils, Map<String, Product> products) {}

  private RouteFiles() {}

  /** Reads the folder's two files. */
  public static Route read(Source folder) {
    return read(folder.child("columns.csv"), folder.child("products.csv"));
  }

  /** Reads the two files, wherever they are. */
  public static Route read(Source columns, Source products) {
    RouteFiles files = new RouteFiles();
    for (ColumnsFile.Entry entry : ColumnsFile.read(columns).entries()) {
      files.draft(entry.machine(), entry.zone()).coils.add(entry.coil());
    }
    files.readProducts(products);
    return files.route();
  }

  private void readProducts(Source source) {
    try (Table table = Table.open(source, MACHINE, PRODUCT, ZONE, DEMAND, PRICE)) {
      for (Row row : table.limit(Route.MAX_COLUMNS).allowEmpty()) {
        String machine = table.has(MACHINE) ? row.text(MACHINE) : Headings.ONLY_MACHINE;
        String zone = table.has(ZONE) ? row.text(ZONE) : Headings.ONLY_ZONE;
        String place = Zone.place(machine, zone);
        Draft draft = drafts.get(key(machine, zone));
        if (draft == null) {
          throw row.error(
              PRODUCT,
              "is for %s, which has no columns; %s"
                  .formatted(place, "spell machine and zone as the columns file does"));
        }
        Product product =
            new Product(
                row.text(PRODUCT),
                Headings.amount(row, DEMAND, place),
                Headings.amount(row, PRICE, place));
        if (draft.products.put(NameKey.of(product.name()), product) != null) {
          throw row.error(PRODUCT, "is listed twice for " + place + "; keep one row");
        }
      }
    }
  }

  private Draft draft(String machine, String zone) {
    return drafts.computeIfAbsent(
        key(machine, zone),
        key -> new Draft(machine, zone, new ArrayList<>(), new LinkedHashMap<>()));
  }

  private Route route() {
    List<Zone> zones = new ArrayList<>();
    Map<String, String> machines = new LinkedHashMap<>();
    List<String> unlisted = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      String machine = machines.computeIfAbsent(NameKey.of(draft.machine), key -> draft.machine);
      List<Coil> coils = new ArrayList<>();
      for (Coil coil : draft.coils) {
        Product today = draft.products.get(NameKey.of(coil.today()));
        if (today == null && !coil.today().isEmpty()) {
          unlisted.add("'%s' (%s)".formatted(coil.today(), Zone.place(machine, draft.name)));
        }
        String name = today == null ? coil.today() : today.name();
        coils.add(new Coil(coil.name(), coil.position(), coil.capacity(), name));
      }
      zones.add(new Zone(machine, draft.name, coils, List.copyOf(draft.products.values())));
    }
    String note = "Not in the products file, so taken off sale and counted as selling nothing: ";
    return new Route(
        zones, unlisted.isEmpty() ? List.of() : List.of(note + Names.some(unlisted) + "."));
  }

  private static List<String> key(String machine, String zone) {
    return List.of(NameKey.of(machine), NameKey.of(zone));
  }
}
