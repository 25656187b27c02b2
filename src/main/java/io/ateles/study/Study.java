package io.ateles.study;

import static java.util.stream.Collectors.joining;

import io.ateles.report.Numbers;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A plan: every algorithm on every problem, each with the same seeds.
 *
 * <pre>{@code
 * Study study = Study.builder()
 *     .algorithm("L-SHADE")
 *     .algorithm("DE", Map.of("populationSize", "50"))
 *     .problem("CEC2006_G06")
 *     .runs(25)
 *     .setting("evaluations", 20_000)
 *     .build();
 * try (Results results = new StudyRunner(study, Path.of("out")).run()) {
 *   double median = results.summary("L-SHADE", "CEC2006_G06").median();
 * }
 * }</pre>
 */
public final class Study {
  static final int MAX_RUNS = 1_000_000;
  static final int MAX_ALGORITHMS = 200;
  static final int MAX_PROBLEMS = 2000;

  private final String title;
  private final int runs;
  private final long firstSeed;
  private final List<String> algorithms;
  private final List<String> problems;
  private final Map<List<String>, Pairing> pairings = new LinkedHashMap<>();

  private Study(Builder builder) {
    title = builder.title;
    runs = builder.runs;
    firstSeed = builder.firstSeed;
    algorithms = Builder.labels(builder.algorithms);
    problems = Builder.labels(builder.problems);
    for (Entry problem : builder.problems) {
      for (Entry algorithm : builder.algorithms) {
        if (builder.skips.stream().noneMatch(rule -> rule.covers(algorithm, problem))) {
          pairings.put(
              List.of(algorithm.label, problem.label), builder.pairing(algorithm, problem));
        }
      }
    }
    if (pairings.isEmpty()) {
      throw new IllegalArgumentException("the study skips every algorithm on every problem");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  public String title() {
    return title;
  }

  /** The algorithms' labels, in the study's order. */
  public List<String> algorithms() {
    return algorithms;
  }

  /** The problems' labels, in the study's order. */
  public List<String> problems() {
    return problems;
  }

  /** The number of seeds: {@link #firstSeed} and those that follow it. */
  public int runs() {
    return runs;
  }

  public long firstSeed() {
    return firstSeed;
  }

  public int totalRuns() {
    return pairings.size() * runs;
  }

  /** In words, such as "220 runs of 4 algorithms on 5 problems". */
  public String size() {
    return "%s of %s on %s"
        .formatted(
            Numbers.count(totalRuns(), "run"),
            Numbers.count(algorithms.size(), "algorithm"),
            Numbers.count(problems.size(), "problem"));
  }

  /** The algorithms that are not skipped on the problem. */
  public List<String> algorithmsOn(String problem) {
    return algorithms.stream().filter(label -> find(label, problem).isPresent()).toList();
  }

  Optional<Pairing> find(String algorithm, String problem) {
    return Optional.ofNullable(pairings.get(List.of(algorithm, problem)));
  }

  Pairing pairing(String algorithm, String problem) {
    return find(algorithm, problem).orElseThrow();
  }

  private record Entry(
      String label, String name, Map<String, String> settings, Map<String, String> properties) {}

  private record Rule(String algorithms, String problems, Entry values) {
    boolean covers(Entry algorithm, Entry problem) {
      return Labels.matches(algorithms, algorithm.label) && Labels.matches(problems, problem.label);
    }
  }

  /** Collects a study. Each method refuses what it can already tell is wrong. */
  public static final class Builder {
    private static final String LABEL = "label";
    private static final long MAX_SEED = 1_000_000_000_000_000_000L;

    private final List<Entry> algorithms = new ArrayList<>();
    private final List<Entry> problems = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Rule> skips = new ArrayList<>();
    private final Map<String, String> defaults = new TreeMap<>();
    private final Map<String, String> overrides = new TreeMap<>();
    private String title = "Study";
    private int runs = 30;
    private long firstSeed = 1;
    private Path folder = Path.of("");

    private Builder() {}

    public Builder title(String title) {
      this.title = title;
      return this;
    }

    /** The number of seeds; 30 by default. */
    public Builder runs(int runs) {
      if (runs < 1 || runs > MAX_RUNS) {
        throw new IllegalArgumentException(
            "runs must be from 1 to %s, not %s".formatted(MAX_RUNS, runs));
      }
      this.runs = runs;
      return this;
    }

    /** The first seed; 1 by default. */
    public Builder seed(long firstSeed) {
      if (firstSeed < -MAX_SEED || firstSeed > MAX_SEED) {
        throw new IllegalArgumentException("the seed must be within ±1e18, not " + firstSeed);
      }
      this.firstSeed = firstSeed;
      return this;
    }

    /** Where relative paths start; the working folder by default. */
    public Builder folder(Path folder) {
      this.folder = folder;
      return this;
    }

    /** A setting, such as {@code evaluations}, for all runs that are given no other value. */
    public Builder setting(String key, Object value) {
      put(defaults, Setting.named(key), value.toString());
      return this;
    }

    /** A setting for all runs, whatever else they are given. */
    public Builder override(String key, Object value) {
      put(overrides, Setting.named(key), value.toString());
      return this;
    }

    public Builder algorithm(String name) {
      return algorithm(name, Map.of());
    }

    /**
     * Adds an algorithm by any name that the framework resolves.
     *
     * @param values its properties, a {@code label}, and settings such as {@code evaluations}
     */
    public Builder algorithm(String name, Map<String, String> values) {
      Map<String, String> rest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      rest.putAll(values);
      String label = rest.remove(LABEL);
      if (label == null) {
        label =
            rest.entrySet().stream().map(pair -> " " + pair).collect(joining("", name, "")).strip();
      }
      add(algorithms, variant(label, name, rest), "algorithm", MAX_ALGORITHMS);
      return this;
    }

    public Builder problem(String name) {
      return problem(name, Map.of());
    }

    /**
     * Adds a problem by any name that the framework resolves.
     *
     * @param values a {@code label}, and settings such as {@code evaluations} or {@code optimum}
     */
    public Builder problem(String name, Map<String, String> values) {
      Map<String, String> settings = new TreeMap<>();
      String label = name;
      for (Map.Entry<String, String> pair : values.entrySet()) {
        if (pair.getKey().equalsIgnoreCase(LABEL)) {
          label = pair.getValue();
        } else {
          put(settings, Setting.named(pair.getKey()), pair.getValue());
        }
      }
      add(problems, new Entry(label, name, settings, Map.of()), "problem", MAX_PROBLEMS);
      return this;
    }

    /**
     * Gives properties or settings to some algorithms on some problems, all added before. The
     * patterns match labels, with {@code *} for any text.
     */
    public Builder set(String algorithms, String problems, Map<String, String> values) {
      rules.add(rule(algorithms, problems, values));
      return this;
    }

    /** Leaves out some algorithms on some problems; the patterns are those of {@link #set}. */
    public Builder skip(String algorithms, String problems) {
      skips.add(rule(algorithms, problems, Map.of()));
      return this;
    }

    /** Keeps only the algorithms whose labels match one of the patterns. */
    public Builder onlyAlgorithms(List<String> patterns) {
      keep(algorithms, patterns, "algorithm");
      return this;
    }

    /** Keeps only the problems whose labels match one of the patterns. */
    public Builder onlyProblems(List<String> patterns) {
      keep(problems, patterns, "problem");
      return this;
    }

    public Study build() {
      if (algorithms.isEmpty() || problems.isEmpty()) {
        throw new IllegalArgumentException("a study needs at least one algorithm and one problem");
      }
      long total = (long) algorithms.size() * problems.size() * runs;
      if (total > MAX_RUNS) {
        throw new IllegalArgumentException(
            "the study has %s runs, and the limit is %s; split it".formatted(total, MAX_RUNS));
      }
      return new Study(this);
    }

    private static List<String> labels(List<Entry> entries) {
      return entries.stream().map(Entry::label).toList();
    }

    private static void put(Map<String, String> settings, Setting setting, String value) {
      settings.put(setting.key, setting.check(value));
    }

    private static void add(List<Entry> entries, Entry entry, String kind, int most) {
      if (entry.name.isBlank() || entry.label.isBlank()) {
        throw new IllegalArgumentException("the name or label of one " + kind + " is empty");
      }
      if (entries.stream().anyMatch(other -> other.label.equalsIgnoreCase(entry.label))) {
        throw new IllegalArgumentException(
            "the %s %s is listed twice; give one another label, as in label=other"
                .formatted(kind, entry.label));
      }
      if (entries.size() == most) {
        throw new IllegalArgumentException("a study has at most %s %ss".formatted(most, kind));
      }
      entries.add(entry);
    }

    private static void keep(List<Entry> entries, List<String> patterns, String kind) {
      patterns.forEach(pattern -> Labels.requireMatch(pattern, labels(entries), kind));
      entries.removeIf(
          entry -> patterns.stream().noneMatch(pattern -> Labels.matches(pattern, entry.label)));
    }

    private Rule rule(String algorithmPattern, String problemPattern, Map<String, String> values) {
      Labels.requireMatch(algorithmPattern, labels(algorithms), "algorithm");
      Labels.requireMatch(problemPattern, labels(problems), "problem");
      return new Rule(algorithmPattern, problemPattern, variant("", "", values));
    }

    private static Entry variant(String label, String name, Map<String, String> values) {
      Entry entry = new Entry(label, name, new TreeMap<>(), new TreeMap<>());
      values.forEach(
          (key, value) -> {
            refuseReserved(key);
            Setting.find(key)
                .filter(setting -> setting.perAlgorithm)
                .ifPresentOrElse(
                    setting -> put(entry.settings, setting, value),
                    () -> entry.properties.put(key, value));
          });
      return entry;
    }

    private static void refuseReserved(String key) {
      String instead =
          switch (key.toLowerCase(Locale.ROOT)) {
            case "maxevaluations" -> "write evaluations=N";
            case "maxtime" -> "write seconds=S";
            case "seed" -> "all algorithms share the study's seeds";
            default -> "";
          };
      if (!instead.isEmpty()) {
        throw new IllegalArgumentException("the study sets " + key + " itself; " + instead);
      }
    }

    private Pairing pairing(Entry algorithm, Entry problem) {
      List<Entry> layers = new ArrayList<>(List.of(problem, algorithm));
      rules.stream()
          .filter(rule -> rule.covers(algorithm, problem))
          .forEach(rule -> layers.add(rule.values));
      Map<String, String> settings = new TreeMap<>(defaults);
      Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (Entry layer : layers) {
        settings.putAll(layer.settings);
        properties.putAll(layer.properties);
      }
      settings.putAll(overrides);
      Set<String> files = new TreeSet<>();
      properties.forEach(
          (key, value) -> {
            if (namesFile(value)) {
              files.add(key);
            }
          });
      return new Pairing(algorithm.name, properties, files, problem.name, settings)
          .withFiles(folder::resolve);
    }

    /** A bare word is never a file, or a stray file called "random" would change a study. */
    private boolean namesFile(String value) {
      try {
        return value.matches(".*[./\\\\].*") && Files.isRegularFile(folder.resolve(value));
      } catch (InvalidPathException e) {
        return false;
      }
    }
  }
}
