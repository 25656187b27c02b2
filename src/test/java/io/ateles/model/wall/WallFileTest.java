package io.ateles.model.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.table.Source;
import io.ateles.testing.Typos;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallFileTest {
  private static Site read(String lines) {
    return WallFile.read(Source.ofText("site", lines.replace(';', '\n')), OptionalDouble.empty());
  }

  @Test
  void unitsAndSpellingsAreUnderstood() {
    Site site =
        read(
            "HEIGHT: 4,5;Soil Density = 19.6133 kN/m³ # wet;soil.allowable-stress=2 kg/cm2;base = 40-60 cm;concrete = '30 MPa'");

    assertThat(site.height).isEqualTo(4.5);
    assertThat(site.densities).containsExactly(2);
    assertThat(site.soil.allowableStress()).isCloseTo(20, within(1e-12));
    assertThat(site.bases).hasToString("0.4 to 0.6 m");
    assertThat(site.concretes).extracting(Grade::price).containsExactly(69228.54);
  }

  @Test
  void onlyPricedGradesAreOnOffer() {
    Site site = read("height=3;concrete.30.price=1,250.5;steel.500.price=2;steel.500.co2=0.9");

    assertThat(site.concretes).extracting(Grade::price).containsExactly(1250.5);
    assertThat(site.concretes[0].co2()).isEqualTo(224.94);
    assertThat(site.steels).extracting(Grade::strength).containsExactly(500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          crown=0.2 | the height is missing
          height=450 | line 1: height: '450' must be from 1 to 15 m
          height=4;height=5 | line 2: height: it is given twice
          height=4;hight=5 | line 2: hight: there is no such key
          height 4 | line 1: expected a key and a value
          height=12 ft | one of the units m, cm or mm
          height=4;soil.allowable_stress=150 | one of the units kPa
          height=4;soil.density=18 | must be from 1 to 2.5 t/m3
          height=4;base=0.6 to 0.4 | lower end
          height=4;base=0.305 | whole centimetres
          height=4;concrete.25.price=130 | no steel has a price
          height=4;currency=EUR | prices are in CLP
          height=4;concrete.25.price=1,300;steel.420.price=1 | write 1.3 or 1300
          height=4;concrete.25.price=130;steel.500.price=1 | add 'steel.500.co2
          height=4;concrete=28 | the grades are 25, 30, 35, 40
          height=4;steel.500.co2=1 | no steel of 500 MPa has a price
          height=4;crown=0.1 to 3;base=0.1 to 3 | the limit is 250,000,000
          """)
  void aFaultIsNamed(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(lines))
        .withMessageStartingWith("site")
        .withMessageContaining(message);
  }

  @Test
  void typosGiveASiteOrAMessage() {
    Typos.survive(
        Source.bundled("wall/site.properties").text(),
        400,
        source -> WallFile.read(source, OptionalDouble.empty()));
  }
}
