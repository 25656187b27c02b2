package io.ateles.table;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Compares names as people read them. Internal. */
public final class NameKey {
  private NameKey() {}

  /** Equal for names that differ only in case, spacing or the width of their characters. */
  public static String of(String name) {
    return StringUtils.normalizeSpace(CellText.plain(name)).toLowerCase(Locale.ROOT);
  }

  public static boolean same(String one, String other) {
    return of(one).equals(of(other));
  }
}
