package io.ateles.model.flowshop;

import io.ateles.report.Numbers;
import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads setup times from the columns machine, from, to and time. From and to are families if the
 * jobs have them, and otherwise jobs. An empty machine means all machines, an empty from (or
 * "start") the setup before a factory's first job, and a pair that is not listed needs no setup.
 */
final class SetupTable {
  private static final Column FROM = Column.required("from", "from_job", "from_family", "previous");
  private static final Column TO = Column.required("to", "to_job", "to_family", "next");
  private static final int SHOWN = 5;

  private final ShopData shop;
  private final boolean betweenJobs;
  private final Map<String, Integer> families = new HashMap<>();
  private final BitSet named = new BitSet();

  private SetupTable(ShopData shop) {
    this.shop = shop;
    betweenJobs = shop.families().equals(shop.jobs());
  }

  static Setups read(Source source, ShopData shop, Consumer<String> notes) {
    SetupTable reader = new SetupTable(shop);
    Setups setups = reader.times(source);
    reader.noteUnnamed(setups, notes);
    return setups;
  }

  private Setups times(Source source) {
    int[] familyOf =
        shop.families().stream()
            .mapToInt(name -> families.computeIfAbsent(key(name), unused -> families.size()))
            .toArray();
    List<String> machines = shop.machines();
    Setups setups = FlowShopFiles.within(source, () -> new Setups(familyOf, machines.size()));
    BitSet given = new BitSet();
    try (Table table = Table.open(source, JobTable.MACHINE, FROM, TO, JobTable.TIME).allowEmpty()) {
      for (Row row : table) {
        String previous = row.text(FROM, "");
        boolean first =
            (previous.isEmpty() || previous.equalsIgnoreCase("start"))
                && !families.containsKey(key(previous));
        int from = first ? Setups.START : family(row, FROM);
        int to = family(row, TO);
        double time = row.nonNegative(JobTable.TIME);
        boolean everywhere = row.isEmpty(JobTable.MACHINE);
        int machine = everywhere ? 0 : machine(row, machines);
        for (int m = machine; m < (everywhere ? machines.size() : machine + 1); m++) {
          if (given.get(setups.index(from, to, m))) {
            throw row.error("this setup is given twice for machine " + machines.get(m));
          }
          given.set(setups.index(from, to, m));
          setups.set(from, to, m, time);
        }
      }
    }
    return setups;
  }

  /** Each job has its own name, but a family's is typed many times. */
  private String key(String name) {
    return betweenJobs ? name : NameKey.of(name);
  }

  private int family(Row row, Column column) {
    Integer family = families.get(key(row.text(column)));
    if (family == null) {
      String kind = betweenJobs ? "job" : "job's family";
      throw row.error(column, "is no " + kind + "; correct it or remove the row");
    }
    named.set(family);
    return family;
  }

  /** A mistyped family would otherwise lose its setups in silence. */
  private void noteUnnamed(Setups setups, Consumer<String> notes) {
    List<String> unnamed =
        IntStream.range(0, setups.familyOf.length)
            .filter(job -> !named.get(setups.familyOf[job]))
            .mapToObj(job -> "'" + shop.families().get(job) + "'")
            .distinct()
            .toList();
    if (!unnamed.isEmpty()) {
      notes.accept(
          "The table of setups never names %s, so no setup is planned before or after such a job."
              .formatted(Numbers.firstOf(unnamed, SHOWN)));
    }
  }

  private static int machine(Row row, List<String> machines) {
    String name = row.text(JobTable.MACHINE);
    int exact = machines.indexOf(name);
    for (int m = 0; m < machines.size(); m++) {
      if (m == exact || (exact < 0 && machines.get(m).equalsIgnoreCase(name))) {
        return m;
      }
    }
    throw row.error(JobTable.MACHINE, "is none of the machines " + String.join(", ", machines));
  }
}
