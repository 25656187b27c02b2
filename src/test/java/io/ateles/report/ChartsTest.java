package io.ateles.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChartsTest {
  static Stream<double[]> awkwardSeries() {
    return Stream.of(
        new double[] {},
        new double[] {0},
        new double[] {5, 5, 5},
        new double[] {Double.NaN, Double.POSITIVE_INFINITY},
        new double[] {-1, Double.NaN, 3},
        new double[] {1, Math.nextUp(1.0)},
        new double[] {Double.MIN_VALUE, 2 * Double.MIN_VALUE},
        new double[] {Double.MIN_VALUE, Double.MAX_VALUE},
        new double[] {-Double.MAX_VALUE, Double.MAX_VALUE});
  }

  @ParameterizedTest
  @MethodSource("awkwardSeries")
  void anySeriesGivesASmallValidDrawing(double[] v) {
    BarChart bars = new BarChart("x");
    Arrays.stream(v).forEach(value -> bars.bar("bar", value, Palette.BLUE, "text"));
    List<Figure> figures =
        List.of(
            new XyChart("x", "y").line("a", v, v).points("b", v, v).band("a", v, v, v),
            new XyChart(Axis.log("x").tight(), Axis.log("y")).steps("a", v, v),
            new ParallelCoordinates(Arrays.stream(v).mapToObj(value -> "f").toList())
                .add("a", List.of(v)),
            bars);

    for (Figure figure : figures) {
      assertThat(figure.draw().markup()).doesNotContain("NaN", "Infinity").hasSizeLessThan(10_000);
    }
  }

  @Test
  void ticksAreRoundAndDistinct() {
    assertThat(labels(Axis.linear("").include(0.02, 0.58)))
        .containsExactly("0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
    assertThat(labels(Axis.linear("").include(1, 3).whole())).containsExactly("1", "2", "3");
    assertThat(labels(Axis.log("").include(0, 2e-3, 7)))
        .containsExactly("0.001", "0.01", "0.1", "1", "10");
    assertThat(labels(Axis.linear("").include(1e6 + 1e-3, 1e6 + 2e-3)))
        .hasSizeGreaterThan(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void aScaleMapsValuesToPixelsAndZeroToTheFootOfALogAxis() {
    Scale scale = Axis.log("").include(1, 100).scale(300, 100);

    assertThat(Stream.of(0.0, 1.0, 10.0, 1e9).map(scale::pixel))
        .containsExactly(300.0, 300.0, 200.0, 100.0);
  }

  @Test
  void aHugeSeriesIsThinnedButKeepsItsSpikesAndGaps() {
    double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] y = new Random(1).doubles(x.length).toArray();
    y[54_321] = 9;
    y[777] = Double.NaN;

    assertThat(Thinning.line(y))
        .contains(0, 777, 54_321, 99_999)
        .hasSizeLessThanOrEqualTo(Thinning.MOST_POINTS);
    assertThat(new XyChart("x", "y").line("a", x, y).points("b", x, y).draw().markup().length())
        .isLessThan(400_000);
  }

  @Test
  void textIsCutAndWrappedToItsRoom() {
    assertThat(Svg.fit("short", 100, 12)).isEqualTo("short");
    assertThat(Svg.wrap("one two three four five six", 60, 12, 2))
        .containsExactly("one two", "three fo…");
  }

  @Test
  void aNarrowLogarithmicAxisStillHasTicks() {
    Scale scale = Axis.log("x").tight().include(220_000, 380_000).scale(0, 800);

    assertThat(scale.ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("250,000", "300,000", "350,000");
  }

  @Test
  void colourScalesKeepToTheirEnds() {
    ColourScale scale = ColourScale.sequential(-2, 2);

    assertThat(Stream.of(-9.0, 2.0, Double.NaN).map(scale::at))
        .containsExactly(new Colour(0xFBF5C4), new Colour(0x12275A), Palette.GRID);
    assertThat(Palette.BLUE.contrasting()).isEqualTo(Palette.WHITE);
    assertThat(Palette.YELLOW.contrasting()).isEqualTo(Palette.INK);
  }

  private static List<String> labels(Axis axis) {
    return axis.scale(0, 500).ticks().stream().map(Scale.Tick::label).toList();
  }
}
