package io.ateles.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.Rng;
import io.ateles.table.Source;
import java.util.List;
import java.util.function.Consumer;

/** Damages a valid file at random, the same way on every run. */
public final class Typos {
  private static final List<String> PIECES =
      List.of("||0|7|-1|1e99|99999999999|0.5|x|,|;|\t| |\n|\"|[|]|-|.|/|e".split("\\|", -1));

  private Typos() {}

  /** A copy with one to three short stretches replaced, most by what means something in a file. */
  public static byte[] damage(byte[] bytes, long seed) {
    Rng random = new Rng(seed);
    StringBuilder damaged = new StringBuilder(new String(bytes, ISO_8859_1));
    for (int typos = 1 + random.nextInt(3); typos > 0; typos--) {
      int at = random.nextInt(damaged.length() + 1);
      damaged.replace(
          at,
          at + random.nextInt(random.chance(0.1) ? 40 : 3),
          random.chance(0.1)
              ? Character.toString(random.nextInt(256))
              : PIECES.get(random.nextInt(PIECES.size())));
    }
    return damaged.toString().getBytes(ISO_8859_1);
  }

  /** The reader must take each damaged copy, or refuse it in a message that names a file. */
  public static void survive(String text, int copies, Consumer<Source> reader) {
    for (int copy = 0; copy < copies; copy++) {
      String damaged = new String(damage(text.getBytes(UTF_8), copy), UTF_8);
      try {
        reader.accept(Source.ofText("damaged.csv", damaged));
      } catch (RuntimeException e) {
        assertThat(e)
            .as("for%n%s", damaged)
            .isExactlyInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining(".csv");
      }
    }
  }
}
