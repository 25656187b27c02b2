package io.ateles.covering;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The last few results of a slow, repeatable computation, so that many runs pay for it once. */
final class Recent<T> {
  private static final int CAPACITY = 8;

  private final Map<String, T> results = new LinkedHashMap<>(CAPACITY, 1, true);

  synchronized T get(String key, Supplier<T> computation) {
    T result = results.computeIfAbsent(key, absent -> computation.get());
    if (results.size() > CAPACITY) {
      results.remove(results.keySet().iterator().next());
    }
    return result;
  }
}
