package io.ateles.core;

import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.configuration.ConfigurationUtils;
import org.moeaframework.util.TypedProperties;

/** Applies, checks and stores an algorithm's properties. */
final class Settings {
  /** These may change between saving and resuming. */
  private static final Set<String> PER_RUN =
      Set.of("maxEvaluations", "maxTime", "seed", "initialSolutions");

  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private Settings() {}

  /** The framework's own errors bury the reason, and often do not name the property. */
  static void apply(TypedProperties properties, AtelesAlgorithm algorithm) {
    try {
      ConfigurationUtils.applyConfiguration(properties, algorithm);
    } catch (FrameworkException | IllegalArgumentException failure) {
      for (String key : properties.keySet()) {
        applyOne(key, properties.getString(key), algorithm);
      }
      throw failure;
    }
  }

  private static void applyOne(String key, String value, AtelesAlgorithm algorithm) {
    try {
      ConfigurationUtils.applyConfiguration(TypedProperties.of(key, value), algorithm);
    } catch (FrameworkException | IllegalArgumentException e) {
      Throwable thrown =
          e instanceof FrameworkException
              ? ExceptionUtils.throwableOfType(e, IllegalArgumentException.class)
              : e;
      String reason =
          thrown instanceof NumberFormatException
              ? "it needs a number, such as " + algorithm.getConfiguration().getString(key, "1")
              : (thrown == null ? ExceptionUtils.getRootCause(e) : thrown).getMessage();
      throw new IllegalArgumentException(
          "%s cannot take %s=%s: %s".formatted(algorithm.getName(), key, value, reason), e);
    }
  }

  /** Range checks let NaN through, so all properties are checked for it here. */
  static void requireFinite(AtelesAlgorithm algorithm) {
    TypedProperties properties = algorithm.getConfiguration();
    for (String key : properties.keySet()) {
      if (NOT_FINITE.contains(properties.getString(key))) {
        throw new IllegalArgumentException(
            "%s cannot take %s=%s: it needs a finite number"
                .formatted(algorithm.getName(), key, properties.getString(key)));
      }
    }
  }

  /** Saves the properties, or refuses to resume a run that had other ones. */
  static void exchange(State state, AtelesAlgorithm algorithm) {
    TypedProperties properties = algorithm.getConfiguration();
    for (String key : properties.keySet()) {
      if (PER_RUN.contains(key) || (state.isRestoring() && !state.has(key))) {
        continue;
      }
      String value = properties.getString(key);
      String saved = state.text(key, value);
      if (!saved.equals(value) && !sameNumber(saved, value)) {
        throw Checkpoint.refusal(
            "it was made with %s=%s, and this run has %s".formatted(key, saved, value), null);
      }
    }
  }

  /** Java versions print a few doubles with different digits. */
  private static boolean sameNumber(String first, String second) {
    try {
      return Double.parseDouble(first) == Double.parseDouble(second);
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
