package io.ateles.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessagesTest {
  private final Source source = Source.ofText("items.csv", "");

  @Test
  void anOrdinaryMessageIsUnchanged() {
    String message = "C:\\data\\items.csv: '$1' is not a number;\n  correct it";
    assertThat(Messages.fit(message)).isEqualTo(message);
  }

  @Test
  void aLongNameLeavesThePlaceAndTheFix() {
    for (String name : new String[] {"x".repeat(100_000), "x ".repeat(100_000)}) {
      assertThat(source.error(3, name + " is unknown; remove it").getMessage())
          .startsWith("items.csv, line 3: x")
          .endsWith("is unknown; remove it")
          .hasSizeLessThan(1000);
    }
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(source.error("a\u001b[2J")).hasMessage("items.csv: a?[2J");
  }
}
