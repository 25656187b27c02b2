package io.ateles.model.wall;

import io.ateles.model.wall.Entries.Entry;
import io.ateles.table.Numbers;
import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a site from a properties file. Whatever it leaves out is as in the paper. */
public final class WallFile {
  private static final String KEYS =
      "height, soil.density, soil.static_thrust, soil.seismic_thrust, soil.friction, soil.allowable_stress, currency, concrete.MPA.price, concrete.MPA.co2, steel.MPA.price, steel.MPA.co2, concrete, steel, crown, base and footing";
  private static final double MAX_PRICE = 1e12;
  private static final double DENSITY_STEP = 0.1;
  private static final double ROUNDING = 1e-6;

  private WallFile() {}

  /** A height in metres, if given, takes the place of the file's. */
  public static Site read(Source source, OptionalDouble height) {
    Entries entries = new Entries(source);
    double written =
        entries.number("height", Quantity.LENGTH, Site.MIN_HEIGHT, Site.MAX_HEIGHT, Double.NaN);
    Soil soil =
        new Soil(
            entries.number(
                "soil.static_thrust", Quantity.PLAIN, 0.05, 1, Soil.PAPER.staticThrust()),
            entries.number("soil.seismic_thrust", Quantity.PLAIN, 0, 1, Soil.PAPER.seismicThrust()),
            entries.number("soil.friction", Quantity.PLAIN, 0.05, 1, Soil.PAPER.friction()),
            entries.number(
                "soil.allowable_stress", Quantity.STRESS, 1, 1000, Double.POSITIVE_INFINITY));
    List<Double> densities =
        entries.take("soil.density").map(WallFile::densities).orElse(Site.DENSITIES);
    List<Span> spans =
        List.of(
            entries.take("crown").map(WallFile::span).orElse(Site.CROWNS),
            entries.take("base").map(WallFile::span).orElse(Site.BASES),
            entries.take("footing").map(WallFile::span).orElse(Site.FOOTINGS));
    Material concrete = new Material(entries, "concrete", Site.CONCRETES, 15, 60);
    Material steel = new Material(entries, "steel", Site.STEELS, 200, 700);
    Optional<Entry> currency = entries.take("currency");
    entries.refuseUnread(KEYS);
    if (Double.isNaN(written) && height.isEmpty()) {
      throw source.error("the height is missing; add a line such as 'height = 4.5'");
    }
    boolean priced = !concrete.prices.isEmpty() || !steel.prices.isEmpty();
    if (!priced
        && currency.filter(entry -> !entry.value().equalsIgnoreCase(Site.PESOS)).isPresent()) {
      throw currency
          .orElseThrow()
          .error("the built-in prices are in CLP; add your own, such as 'concrete.25.price = 130'");
    }
    Site site =
        new Site(
            height.orElse(written),
            soil,
            densities,
            concrete.grades(source, priced),
            steel.grades(source, priced),
            currency.map(Entry::value).orElse(priced ? "" : Site.PESOS),
            spans);
    if (site.designs() > Site.MAX_DESIGNS) {
      throw source.error(
          "it allows %s designs, and the limit is %s; fix soil.density, or narrow crown, base or footing"
              .formatted(
                  Numbers.grouped((double) site.designs(), 0),
                  Numbers.grouped((double) Site.MAX_DESIGNS, 0)));
    }
    return site;
  }

  private static List<Double> densities(Entry entry) {
    double[] range = entry.range(Quantity.DENSITY, 1, 2.5);
    List<Double> densities = new ArrayList<>();
    for (int step = 0; range[0] + step * DENSITY_STEP <= range[1] + ROUNDING; step++) {
      densities.add(Math.rint((range[0] + step * DENSITY_STEP) * 1e4) / 1e4);
    }
    return densities;
  }

  private static Span span(Entry entry) {
    double[] range = entry.range(Quantity.LENGTH, 0.1, 3);
    for (double end : range) {
      if (Math.abs(100 * end - Math.rint(100 * end)) > ROUNDING) {
        throw entry.error("write '%s' in whole centimetres".formatted(entry.value()));
      }
    }
    return new Span((int) Math.round(100 * range[0]), (int) Math.round(100 * range[1]));
  }

  /** What the file says of concrete, or of steel. */
  private static final class Material {
    private final String name;
    private final List<Grade> usual;
    private final Map<Integer, Entry> prices = new TreeMap<>();
    private final Map<Integer, Entry> emissions = new TreeMap<>();
    private final Optional<Entry> fixed;

    Material(Entries entries, String name, List<Grade> usual, int weakest, int strongest) {
      this.name = name;
      this.usual = usual;
      fixed = entries.take(name);
      Pattern pattern = Pattern.compile(name + "\\.([1-9]\\d{0,5})\\.(price|co2)");
      for (String key : entries.keys()) {
        Matcher match = pattern.matcher(key);
        if (match.matches()) {
          Entry entry = entries.take(key).orElseThrow();
          int strength = Integer.parseInt(match.group(1));
          if (strength < weakest || strength > strongest) {
            throw entry.error(
                "the strength must be from %s to %s MPa".formatted(weakest, strongest));
          }
          (match.group(2).equals("price") ? prices : emissions).put(strength, entry);
        }
      }
    }

    /**
     * Once the file has any price, only its priced grades are on offer: currencies must not mix.
     */
    List<Grade> grades(Source source, boolean priced) {
      if (priced && prices.isEmpty()) {
        throw source.error(
            "no %s has a price, and the built-in ones are in CLP; add a line such as '%s.%s.price = ...'"
                .formatted(name, name, usual.get(0).strength()));
      }
      List<Grade> grades = new ArrayList<>();
      if (priced) {
        prices.forEach(
            (strength, entry) ->
                grades.add(
                    grade(strength, entry.number(Quantity.PLAIN, 1 / MAX_PRICE, MAX_PRICE))));
      } else {
        usual.forEach(grade -> grades.add(grade(grade.strength(), grade.price())));
      }
      emissions.forEach((strength, entry) -> find(grades, strength, entry));
      return fixed
          .map(entry -> List.of(find(grades, entry.number(Quantity.STRENGTH, 0, 1000), entry)))
          .orElse(grades);
    }

    private Grade grade(int strength, double price) {
      Entry given = emissions.get(strength);
      if (given != null) {
        return new Grade(strength, price, given.number(Quantity.PLAIN, 0, 10_000));
      }
      for (Grade grade : usual) {
        if (grade.strength() == strength) {
          return new Grade(strength, price, grade.co2());
        }
      }
      throw Optional.ofNullable(prices.get(strength))
          .orElseThrow()
          .error(
              "this grade has no built-in emissions; add '%s.%s.co2 = ...'"
                  .formatted(name, strength));
    }

    private Grade find(List<Grade> grades, double strength, Entry entry) {
      for (Grade grade : grades) {
        if (grade.strength() == strength) {
          return grade;
        }
      }
      String offered =
          grades.stream().map(grade -> "" + grade.strength()).collect(Collectors.joining(", "));
      throw entry.error(
          "no %s of %s MPa has a price; the grades are %s"
              .formatted(name, Numbers.exact(strength), offered));
    }
  }
}
