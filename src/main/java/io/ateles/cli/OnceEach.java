package io.ateles.cli;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints a repeated line once: some of the framework's problems warn at each of a study's runs. */
final class OnceEach extends PrintStream {
  private static final int MAX_REMEMBERED = 1000;

  private final PrintStream target;
  private final Set<String> seen = new HashSet<>();

  OnceEach(PrintStream target) {
    super(target, true);
    this.target = target;
  }

  @Override
  public synchronized void println(@Nullable String line) {
    String text = String.valueOf(line);
    if (!seen.contains(text)) {
      target.println(text);
    }
    if (seen.size() < MAX_REMEMBERED) {
      seen.add(text);
    }
  }
}
