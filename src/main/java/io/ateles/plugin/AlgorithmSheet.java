package io.ateles.plugin;

import io.ateles.core.AtelesAlgorithm;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.util.TypedProperties;

/**
 * What an algorithm accepts and its own properties, read from the code for lists and the manual.
 *
 * @param properties by name; a default that depends on the problem is that of the entry's example
 */
public record AlgorithmSheet(String accepts, NavigableMap<String, Setting> properties) {
  /** The properties that every algorithm has. */
  public static final List<String> COMMON =
      List.of("maxEvaluations", "maxTime", "seed", "initialSolutions");

  /** A property's default, empty if it has none, and its choices if it is one of a list. */
  public record Setting(String defaultValue, List<String> choices) {}

  public static AlgorithmSheet of(AlgorithmEntry entry) {
    try (Problem example = ProblemFactory.getInstance().getProblem(entry.exampleProblem())) {
      AtelesAlgorithm algorithm = entry.create(example);
      TypedProperties defaults = algorithm.getConfiguration();
      NavigableMap<String, Setting> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      defaults
          .keySet()
          .forEach(key -> properties.put(key, new Setting(defaults.getString(key), List.of())));
      for (Method setter :
          MethodUtils.getMethodsWithAnnotation(algorithm.getClass(), Property.class)) {
        String key = setter.getAnnotation(Property.class).value();
        key = key.isEmpty() ? StringUtils.uncapitalize(setter.getName().substring(3)) : key;
        properties.put(key, new Setting(defaults.getString(key, ""), choices(setter)));
      }
      COMMON.forEach(properties::remove);
      return new AlgorithmSheet(algorithm.getCapabilities().describe(), properties);
    }
  }

  private static List<String> choices(Method setter) {
    Object[] constants = setter.getParameterTypes()[0].getEnumConstants();
    return constants == null
        ? List.of()
        : Arrays.stream(constants).map(constant -> ((Enum<?>) constant).name()).toList();
  }
}
