package io.ateles.model.slotting;

import io.ateles.table.NameKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/** Item codes across a warehouse's files. Case does not count, and the first spelling is kept. */
final class ItemCodes {
  private final List<String> excluded;
  private final Map<String, String> firstSpelling = new HashMap<>();
  private final Map<String, String> known = new HashMap<>();
  private final Map<String, Boolean> isExcluded = new HashMap<>();

  /** The excluded codes may hold the wildcards * and ?. */
  ItemCodes(List<String> excluded) {
    this.excluded = excluded;
  }

  String of(String written) {
    return known.computeIfAbsent(
        written, code -> firstSpelling.computeIfAbsent(NameKey.of(code), key -> code));
  }

  boolean isExcluded(String code) {
    return isExcluded.computeIfAbsent(
        code,
        key ->
            excluded.stream()
                .anyMatch(glob -> FilenameUtils.wildcardMatch(key, glob, IOCase.INSENSITIVE)));
  }

  /** The spellings that were taken for another. */
  int merged() {
    return known.size() - firstSpelling.size();
  }
}
