package io.ateles.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** Third-party data, which the project does not ship. */
public final class ReferenceData {
  private ReferenceData() {}

  /** A file under the folder that {@code -Dateles.data} names; without it the test is skipped. */
  public static Path file(String relativePath) {
    String folder = System.getProperty("ateles.data", "");
    assumeFalse(folder.isBlank(), "needs -Dateles.data=FOLDER, for " + relativePath);
    return Path.of(folder, relativePath);
  }
}
