package io.ateles.study;

import java.util.List;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/** Picks algorithms or problems by patterns over their labels. */
final class Labels {
  private Labels() {}

  /** A star stands for any text. Case is ignored. */
  static boolean matches(String pattern, String label) {
    return FilenameUtils.wildcardMatch(label, pattern, IOCase.INSENSITIVE);
  }

  /** Refuses a pattern that picks nothing, which is nearly always a slip. */
  static void requireMatch(String pattern, List<String> labels, String kind) {
    if (labels.stream().noneMatch(label -> matches(pattern, label))) {
      throw new IllegalArgumentException(
          "'%s' matches no %s of the study; it has: %s%s"
              .formatted(
                  pattern,
                  kind,
                  String.join(", ", labels.subList(0, Math.min(30, labels.size()))),
                  labels.size() > 30 ? ", ..." : ""));
    }
  }
}
