package io.ateles.model.vending;

import io.ateles.table.Messages;
import io.ateles.table.NameKey;
import io.ateles.table.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a sales log does not say about coils: their capacities, and perhaps their zones. */
public final class Capacities {
  private static final String EVERY_MACHINE = "";

  private final Map<String, Map<String, ColumnsFile.Entry>> byMachine = new HashMap<>();
  private final @Nullable Source source;
  private final @Nullable Integer fallback;
  private final boolean namesZones;

  /**
   * Takes capacities from a file, a number or both.
   *
   * @param source a columns file; without a machine column it describes every machine
   * @param fallback the capacity of coils that the file does not list
   */
  public Capacities(@Nullable Source source, @Nullable Integer fallback) {
    if (fallback != null && (fallback < 1 || fallback > ColumnsFile.MAX_CAPACITY)) {
      throw new IllegalArgumentException(
          "--capacity must be from 1 to " + ColumnsFile.MAX_CAPACITY + ", not " + fallback);
    }
    this.source = source;
    this.fallback = fallback;
    ColumnsFile file = source == null ? null : ColumnsFile.read(source);
    namesZones = file != null && file.namesZones();
    if (file != null) {
      for (ColumnsFile.Entry entry : file.entries()) {
        String machine = file.namesMachines() ? NameKey.of(entry.machine()) : EVERY_MACHINE;
        byMachine
            .computeIfAbsent(machine, key -> new LinkedHashMap<>())
            .put(Names.columnKey(entry.coil().name()), entry);
      }
    }
  }

  boolean namesZones() {
    return namesZones;
  }

  /** The file's rows for a machine, by {@link Names#columnKey}. */
  Map<String, ColumnsFile.Entry> listed(String machine) {
    return byMachine.getOrDefault(
        NameKey.of(machine), byMachine.getOrDefault(EVERY_MACHINE, Map.of()));
  }

  boolean coversUnlisted() {
    return fallback != null;
  }

  int ofUnlisted(String machine, String coil) {
    if (fallback == null) {
      throw Messages.refusal(
          "%s has no row for machine %s, column %s, which is in the log; add one, or give --capacity N"
              .formatted(source, machine, coil));
    }
    return fallback;
  }
}
