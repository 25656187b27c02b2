package io.ateles.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.Rng;
import io.ateles.table.Source;
import java.util.List;
import java.util.function.Consumer;

/** Damages a valid text at random, the same way on every run. */
public final class Typos {
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          "0",
          "7",
          "-1",
          "1e99",
          "99999999999",
          "0.5",
          "x",
          ",",
          " ",
          "\n",
          "\"",
          "[",
          "]");

  private Typos() {}

  /** The reader must take each damaged copy, or refuse it in a message that names a file. */
  public static void survive(String text, int copies, Consumer<Source> reader) {
    Rng random = new Rng(text.length());
    for (int copy = 0; copy < copies; copy++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int typos = 1 + random.nextInt(3); typos > 0; typos--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at,
            at + random.nextInt(random.chance(0.1) ? 40 : 3),
            PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        reader.accept(Source.ofText("damaged.csv", damaged.toString()));
      } catch (RuntimeException e) {
        assertThat(e)
            .as("for%n%s", damaged)
            .isExactlyInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining(".csv");
      }
    }
  }
}
