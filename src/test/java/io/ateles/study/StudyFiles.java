package io.ateles.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shorthands for the tests of studies. */
public final class StudyFiles {
  private StudyFiles() {}

  /** A study from lines of a study file, which may also end at semicolons. */
  static Study study(String text) {
    return StudyFile.parse(text.replace(';', '\n'), "test.study", null).build();
  }

  /** The lines of runs.csv without their last column, the timing. */
  public static List<String> untimedRuns(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv")).stream()
        .map(line -> line.replaceFirst(",[^,]*$", ""))
        .toList();
  }
}
