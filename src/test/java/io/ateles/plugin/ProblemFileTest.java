package io.ateles.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.spi.ProblemFactory;

class ProblemFileTest {
  @Test
  void keepsThePathAsWrittenAndReadsOptionsInAnyCase() {
    ProblemFile file = ProblemFile.parse("Shop:My Files/a&b.csv?Budget=2.5e3&count=4");

    assertThat(file.path()).isEqualTo(Path.of("My Files/a&b.csv"));
    assertThat(file.number("budget")).hasValue(2500);
    assertThat(file.integer("count")).hasValue(4);
    assertThat(file.nameAt(Path.of("copy.csv"))).isEqualTo("Shop:copy.csv?Budget=2.5e3&count=4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vending: | a file or folder must follow the colon",
        "vending:resources/vending/one-machine?alpha | write the option 'alpha' as key=value",
        "vending:resources/vending/one-machine?alpha=half | alpha needs a number",
        "vending:resources/vending/one-machine?alpha=1&ALPHA=0 | given twice",
        "vending:resources/vending/one-machine?objectives=1.5 | needs a whole number",
        "vending:resources/vending/one-machine?alfa=1 | there is no option 'alfa'",
        "ShiftedSphere_0 | the size must be from 1",
        "ShiftedSphere_99999999999999999999 | the size must be from 1"
      })
  void aBadNameIsRefusedWithItsCause(String name, String cause) {
    assertThatThrownBy(() -> ProblemFactory.getInstance().getProblem(name))
        .hasMessageContaining(cause);
  }
}
