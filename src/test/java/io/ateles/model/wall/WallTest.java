package io.ateles.model.wall;

import static io.ateles.model.wall.WallModel.CORRECTED;
import static io.ateles.model.wall.WallModel.PUBLISHED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Described;
import io.ateles.table.Source;
import io.ateles.testing.NamedRun;
import io.ateles.testing.ReferenceData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WallTest {
  private static final Map<String, Objective> OBJECTIVES =
      Map.of("C", Objective.COST, "E", Objective.CO2, "C+E", Objective.SUM);

  private static Wall smallest(WallModel model) {
    return Site.paper(3)
        .wall(model, Site.CONCRETES.get(0), Site.STEELS.get(0), 0.15, 0.3, 0.45, 1.6);
  }

  private static List<String[]> rows(Path file) {
    return Source.of(file).lines().stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  @ParameterizedTest
  @EnumSource
  void bothModelsShareTheirStatics(WallModel model) {
    Wall wall = smallest(model);
    Statics statics = wall.statics;

    assertThat(
            new double[] {
              wall.concreteVolume(),
              statics.stemMoment(),
              statics.weight,
              statics.resistingMoment,
              statics.overturningMoment,
              Check.SEISMIC_SLIDING.value(wall),
              Check.STATIC_SLIDING.value(wall),
              Check.SEISMIC_OVERTURNING.value(wall),
              Check.STATIC_OVERTURNING.value(wall),
              wall.neededArea(2),
              wall.neededArea(3)
            })
        .containsExactly(
            new double[] {
              2.205, 7.4829, 18.1845, 33.5522, 6.7430, 2.4695, 3.9100, 4.9759, 10.7811, 26.73, 8.10
            },
            within(1e-4));
  }

  @Test
  void theCorrectedStemHasAHundredTimesTheSteel() {
    assertThat(steel(smallest(PUBLISHED)))
        .containsExactly(new double[] {0.1097, 0.2443, 22.7185, 41.6788}, within(1e-4));
    assertThat(steel(smallest(CORRECTED)))
        .containsExactly(new double[] {10.9724, 6.1206, 6.6182, 94.8056}, within(1e-4));
    assertThat(smallest(CORRECTED).cost()).isCloseTo(194395.726, within(1e-3));
    assertThat(smallest(CORRECTED).co2()).isCloseTo(762.022, within(1e-3));
  }

  private static double[] steel(Wall wall) {
    return new double[] {
      wall.neededArea(0), wall.neededArea(1), wall.statics.heelMoment(), wall.steelMass()
    };
  }

  @Test
  void soilStressAndShearFollowTheirFormulas() {
    Wall wall = smallest(CORRECTED);
    double moment = 6.7430 - 33.5522 + 18.1845 * 3.3 / 2;

    assertThat(wall.statics.soilStress())
        .isCloseTo(18.1845 / 3.3 + 6 * moment / (3.3 * 3.3), within(1e-3));
    assertThat(Check.FOOTING_SHEAR.value(wall)).isCloseTo((1.05 - 0.4) * 2.52 / 3.3, within(1e-9));
    assertThat(Check.FOOTING_SHEAR.limit(wall))
        .isCloseTo(0.75 * 0.53 * Math.sqrt(250) * 100 * 40 / 1000, within(1e-9));
  }

  @Test
  void correctedBarsRoundUpAndPublishedOnesMayRoundDown() {
    assertThat(Bars.choose(0.29, PUBLISHED, true)).isEqualTo(new Bars(1, 6));
    assertThat(Bars.choose(0.29, CORRECTED, true)).isEqualTo(new Bars(1, 8));
    assertThat(Bars.choose(1.13 + 1e-12, CORRECTED, true)).isEqualTo(new Bars(4, 6));
    assertThat(Bars.choose(1.13, CORRECTED, false)).isEqualTo(new Bars(1, 12));
  }

  @Test
  void theSearchFindsAll66Optima() {
    Map<String, WallFront> fronts = new HashMap<>();
    List<String[]> rows = rows(Path.of("src/test/resources/wall/optima.csv"));
    for (String[] row : rows) {
      WallModel model = WallModel.valueOf(row[0].toUpperCase(Locale.ROOT));
      WallFront front =
          fronts.computeIfAbsent(
              row[0] + row[1], key -> WallFront.of(Site.paper(Double.parseDouble(row[1])), model));
      Objective objective = OBJECTIVES.get(row[2]);

      assertThat(objective.of(front.best(objective)))
          .as(String.join(",", row))
          .isCloseTo(Double.parseDouble(row[3]), within(0.002));
    }
    assertThat(rows).hasSize(66);
  }

  @Test
  void thePapersDesignsHaveThePapersValues() {
    List<String[]> rows =
        rows(ReferenceData.file("wall/table13.csv")).stream()
            .filter(row -> !row[8].isEmpty())
            .toList();
    for (String[] row : rows) {
      Wall wall =
          Site.paper(Double.parseDouble(row[0]))
              .wall(
                  PUBLISHED,
                  Site.CONCRETES.get(Integer.parseInt(row[3]) / 5 - 5),
                  Site.STEELS.get(row[4].equals("2.8") ? 0 : 1),
                  Double.parseDouble(row[5]),
                  Double.parseDouble(row[6]),
                  Double.parseDouble(row[7]),
                  Double.parseDouble(row[8]));

      assertThat(OBJECTIVES.get(row[1]).of(wall))
          .as(String.join(",", row))
          .isCloseTo(Double.parseDouble(row[2]), within(0.01));
      assertThat(wall.feasible()).isTrue();
    }
    assertThat(rows).hasSize(29);
  }

  @ParameterizedTest
  @EnumSource
  void pruningLosesNoPointOfTheFront(WallModel model) {
    String text =
        """
        height = 6
        soil.density = 1.7 to 1.8
        soil.allowable_stress = 150 kPa
        soil.friction = 0.26
        concrete.25.co2 = 400
        crown = 0.28 to 0.32
        base = 0.3 to 0.9
        footing = 0.4 to 0.6
        """;
    Site site = WallFile.read(Source.ofText("site", text), OptionalDouble.empty());
    List<Wall> all = new ArrayList<>();
    for (int design = 0; design < site.designs(); design++) {
      int size = design / 16;
      all.add(
          site.wall(
              model,
              site.concretes[design % 4],
              site.steels[design / 4 % 2],
              (28 + size % 5) / 100.0,
              (30 + size / 5 % 61) / 100.0,
              (40 + size / 305) / 100.0,
              site.densities[design / 8 % 2]));
    }
    all.removeIf(wall -> !wall.feasible());
    all.sort(Comparator.comparingDouble(Wall::cost).thenComparingDouble(Wall::co2));
    List<Double> expected = new ArrayList<>();
    double cleanest = Double.POSITIVE_INFINITY;
    for (Wall wall : all) {
      if (wall.co2() < cleanest) {
        cleanest = wall.co2();
        expected.add(wall.cost());
      }
    }

    assertThat(WallFront.of(site, model).walls())
        .extracting(Wall::cost)
        .hasSizeGreaterThan(1)
        .isEqualTo(expected);
  }

  @Test
  void namesSelectModelHeightAndObjective() {
    assertThat(NamedRun.valueAt("RW300-E", 0, 0, 15, 30, 45, 0)).isCloseTo(612.204, within(1e-3));
    assertThat(NamedRun.valueAt("rw300-c+e", 0, 0, 15, 30, 45, 0))
        .isCloseTo(164604.53, within(1e-2));
    assertThat(NamedRun.valueAt("Wall300", 0, 0, 15, 30, 45, 0))
        .isCloseTo(194395.726, within(1e-3));
    assertThat(Described.of(NamedRun.problem("RW550-Front")).referenceFront())
        .hasSizeGreaterThan(1);
    assertThat(Site.paper(3).designs()).isEqualTo(61_158_240);
  }
}
