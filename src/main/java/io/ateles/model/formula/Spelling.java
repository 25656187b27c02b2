package io.ateles.model.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words for messages about a name that is not known. */
final class Spelling {
  private static final int LONGEST = 40;

  private Spelling() {}

  static String quoted(String name) {
    return "'" + StringUtils.abbreviate(name, LONGEST) + "'";
  }

  /** "; did you mean 'x'?" for the nearest known name, or nothing if none is known. */
  static String suggestion(String name, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .map(nearest -> "; did you mean " + quoted(nearest) + "?")
        .orElse("");
  }

  /** Edits, ignoring case. Letters that are only out of order count less. */
  static int distance(String first, String second) {
    String a = StringUtils.left(first, LONGEST).toLowerCase(Locale.ROOT);
    String b = StringUtils.left(second, LONGEST).toLowerCase(Locale.ROOT);
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return edits == 2 && a.length() == b.length() && StringUtils.containsOnly(a, b) ? 1 : edits;
  }
}
