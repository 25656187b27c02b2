package io.ateles.model.flowshop;

import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON object with {@code processing[job][machine]} and, if wanted, {@code
 * initialSetup[machine][job]}, {@code setup[machine][from][to]}, jobs, machines, factories, name
 * and comment. The shape is fixed, so the plugin needs no JSON library.
 */
final class JsonShop {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][+-]?\\d++)?");
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.){0,200}+)\"");

  private final Source source;
  private final String text;
  private final Matcher matcher;
  private final Set<String> keys = new HashSet<>();
  private int at;
  private int jobs;
  private int machines;
  private int factories = 1;
  private double[][] processing = {};
  private double @Nullable [][] initialSetup;
  private double @Nullable [][][] setup;

  JsonShop(Source source, String text) {
    this.source = source;
    this.text = text;
    matcher = NUMBER.matcher(text);
    list('{', '}', this::member);
    if (skipSpace() < text.length()) {
      throw error("expected the end of the file");
    }
  }

  int factories() {
    return factories;
  }

  FlowShop shop() {
    if (processing.length == 0) {
      throw source.error("\"processing\" must list each job's times, as in [[11, 25], [3, 3]]");
    }
    int width = processing[0].length;
    if ((jobs != 0 && jobs != processing.length) || (machines != 0 && machines != width)) {
      throw source.error(
          "\"processing\" has %s jobs and %s machines; correct \"jobs\" and \"machines\", or leave them out"
              .formatted(processing.length, width));
    }
    double[][] first = initialSetup;
    double[][][] between = setup;
    if (first != null && between == null) {
      throw source.error("\"initialSetup\" needs \"setup\" too");
    }
    return FlowShopFiles.within(
        source,
        () -> {
          FlowShop.requireSize(processing.length, width);
          return between == null
              ? FlowShop.of(processing)
              : FlowShop.of(
                  processing,
                  first == null ? new double[width][processing.length] : first,
                  between);
        });
  }

  private String member() {
    String key = string();
    if (!keys.add(key)) {
      throw error("\"" + key + "\" is given twice");
    }
    expect(':');
    switch (key) {
      case "jobs" -> jobs = count(FlowShop.MAX_JOBS);
      case "machines" -> machines = count(FlowShop.MAX_MACHINES);
      case "factories" -> factories = count(FlowShopProblem.MAX_FACTORIES);
      case "processing" -> processing = matrix();
      case "initialSetup" -> initialSetup = matrix();
      case "setup" -> setup = list('[', ']', this::matrix).toArray(double[][][]::new);
      case "name", "comment" -> string();
      default ->
          throw error(
              "\"%.40s\" is none of jobs, machines, factories, processing, initialSetup, setup, name and comment"
                  .formatted(key));
    }
    return key;
  }

  private double[][] matrix() {
    return list('[', ']', this::row).toArray(double[][]::new);
  }

  private double[] row() {
    return list('[', ']', this::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private <T> List<T> list(char open, char close, Supplier<T> element) {
    expect(open);
    List<T> elements = new ArrayList<>();
    while (!accept(close)) {
      if (!elements.isEmpty() && !accept(',')) {
        throw error("expected ',' or '" + close + "'");
      }
      elements.add(element.get());
    }
    return elements;
  }

  private int count(int limit) {
    double value = number();
    if (value < 1 || value > limit || value != Math.rint(value)) {
      throw error("expected a whole number from 1 to " + limit);
    }
    return (int) value;
  }

  private double number() {
    return Double.parseDouble(match(NUMBER, "a number").group());
  }

  private String string() {
    return match(STRING, "text in double quotes").group(1);
  }

  private Matcher match(Pattern pattern, String what) {
    if (!matcher.usePattern(pattern).region(skipSpace(), text.length()).lookingAt()) {
      throw error("expected " + what);
    }
    at = matcher.end();
    return matcher;
  }

  private void expect(char symbol) {
    if (!accept(symbol)) {
      throw error("expected '" + symbol + "'");
    }
  }

  private boolean accept(char symbol) {
    boolean found = skipSpace() < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private int skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private IllegalArgumentException error(String problem) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return source.error(
        line, "%s, at character %s".formatted(problem, at - text.lastIndexOf('\n', at - 1)));
  }
}
