package io.ateles.model.flowshop;

import io.ateles.table.Column;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads setup times from the columns machine, from, to and time. From and to are families if the
 * jobs have them, and otherwise jobs. An empty machine means all machines, an empty from (or
 * "start") the setup before a factory's first job, and a pair that is not listed needs no setup.
 */
final class SetupTable {
  private static final Column FROM = Column.required("from", "from_job", "from_family", "previous");
  private static final Column TO = Column.required("to", "to_job", "to_family", "next");

  private SetupTable() {}

  static Setups read(Source source, ShopData shop) {
    Map<String, Integer> families = new HashMap<>();
    int[] familyOf =
        shop.families().stream()
            .mapToInt(name -> families.computeIfAbsent(name, unused -> families.size()))
            .toArray();
    List<String> machines = shop.machines();
    Setups setups = FlowShopFiles.within(source, () -> new Setups(familyOf, machines.size()));
    String kind = shop.families().equals(shop.jobs()) ? "job" : "job's family";
    BitSet given = new BitSet();
    try (Table table = Table.open(source, JobTable.MACHINE, FROM, TO, JobTable.TIME).allowEmpty()) {
      for (Row row : table) {
        String previous = row.text(FROM, "");
        boolean first =
            !families.containsKey(previous)
                && (previous.isEmpty() || previous.equalsIgnoreCase("start"));
        int from = first ? Setups.START : family(row, FROM, families, kind);
        int to = family(row, TO, families, kind);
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

  private static int family(Row row, Column column, Map<String, Integer> families, String kind) {
    Integer family = families.get(row.text(column));
    if (family == null) {
      throw row.error(column, "is no " + kind + "; correct it or remove the row");
    }
    return family;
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
