package io.ateles.study;

import io.ateles.plugin.Catalogue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * One algorithm on one problem: all that a run depends on but its seed. It is plain text
 * throughout, so that it can be stored and sent. Internal.
 *
 * @param fileProperties the keys of the properties whose values are paths
 * @param settings checked values by the keys of {@link Setting}
 */
public record Pairing(
    String algorithm,
    Map<String, String> properties,
    Set<String> fileProperties,
    String problem,
    Map<String, String> settings) {

  /** What the framework's Executor spends when it is given no limit. */
  private static final int DEFAULT_EVALUATIONS = 25_000;

  /** The same pairing with each of its files and folders at another path. */
  public Pairing withFiles(UnaryOperator<Path> move) {
    String movedProblem =
        Catalogue.file(problem).map(file -> file.nameAt(move.apply(file.path()))).orElse(problem);
    Map<String, String> moved = new TreeMap<>(properties);
    moved.replaceAll(
        (key, value) ->
            fileProperties.contains(key) ? move.apply(Path.of(value)).toString() : value);
    return new Pairing(algorithm, moved, fileProperties, movedProblem, settings);
  }

  /** The problem's file or folder, and the files that properties name. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    Catalogue.file(problem).ifPresent(file -> files.add(file.path()));
    fileProperties.forEach(key -> files.add(Path.of(properties.get(key))));
    return files;
  }

  /** The algorithm with its properties and limits, for a reader. */
  String describe() {
    List<String> words = new ArrayList<>(List.of(algorithm));
    properties.forEach(
        (key, value) ->
            words.add(
                key + "=" + (fileProperties.contains(key) ? Path.of(value).getFileName() : value)));
    explicitSettings().forEach((key, value) -> words.add(key + "=" + value));
    return String.join(" ", words);
  }

  /** The settings that shape a result, in order, with the budget even where it is the default. */
  Map<String, String> explicitSettings() {
    Map<String, String> all = new TreeMap<>(settings);
    all.remove(Setting.TIMEOUT.key);
    if (evaluations() > 0) {
      all.put(Setting.EVALUATIONS.key, Integer.toString(evaluations()));
    }
    return all;
  }

  /** The budget, or -1 if only time limits the run. */
  int evaluations() {
    return (int)
        number(Setting.EVALUATIONS)
            .orElse(number(Setting.SECONDS).isPresent() ? -1 : DEFAULT_EVALUATIONS);
  }

  OptionalDouble number(Setting setting) {
    String text = settings.get(setting.key);
    return text == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }

  boolean flag(Setting setting, boolean otherwise) {
    String text = settings.get(setting.key);
    return text == null ? otherwise : Boolean.parseBoolean(text);
  }

  FrontIndicator indicator() {
    return FrontIndicator.named(
        settings.getOrDefault(Setting.INDICATOR.key, FrontIndicator.IGD.key));
  }

  /** The problem and its scoring alone, which all algorithms on it share. */
  Pairing problemOnly() {
    Map<String, String> scoring = new LinkedHashMap<>(settings);
    scoring.keySet().removeIf(key -> Setting.named(key).perAlgorithm);
    return new Pairing("", Map.of(), Set.of(), problem, scoring);
  }
}
