package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Guesses zones from the names of coils. Snack machines number their coils by tray, as in A1 or
 * 140, and a tray is built for one kind of pack, so a bottle is not sent to a coil for bars.
 */
final class Trays {
  static final String PREFIX = "tray ";

  private static final Pattern NAME = Pattern.compile("(\\p{L}+)[- ]?\\d+|(\\d+)\\d");

  private Trays() {}

  /** Coils by zone: one zone if the names show no trays. Trays that share a product are joined. */
  static Map<String, List<Coil>> zones(List<Coil> coils) {
    Map<String, List<Coil>> trays = new LinkedHashMap<>();
    for (Coil coil : coils) {
      Matcher name = NAME.matcher(Names.columnKey(coil.name()));
      if (!name.matches()) {
        return Map.of(Headings.ONLY_ZONE, coils);
      }
      String tray =
          name.group(1) == null ? name.group(2) + "x" : name.group(1).toUpperCase(Locale.ROOT);
      trays.computeIfAbsent(tray, key -> new ArrayList<>()).add(coil);
    }
    if (trays.size() == 1 || trays.size() == coils.size()) {
      return Map.of(Headings.ONLY_ZONE, coils);
    }
    Map<String, List<Coil>> zones = new LinkedHashMap<>();
    while (!trays.isEmpty()) {
      List<String> joined = joinedToFirst(trays);
      zones.put(
          PREFIX + String.join("+", joined),
          joined.stream()
              .flatMap(tray -> Objects.requireNonNull(trays.remove(tray)).stream())
              .toList());
    }
    return zones;
  }

  private static List<String> joinedToFirst(Map<String, List<Coil>> trays) {
    List<String> joined = new ArrayList<>(List.of(trays.keySet().iterator().next()));
    for (int next = 0; next < joined.size(); next++) {
      Set<String> products = products(trays.getOrDefault(joined.get(next), List.of()));
      trays.forEach(
          (tray, coils) -> {
            if (!joined.contains(tray) && !Collections.disjoint(products, products(coils))) {
              joined.add(tray);
            }
          });
    }
    joined.sort(Names.NATURAL_ORDER);
    return joined;
  }

  private static Set<String> products(List<Coil> coils) {
    return coils.stream()
        .map(Coil::today)
        .filter(product -> !product.isEmpty())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
