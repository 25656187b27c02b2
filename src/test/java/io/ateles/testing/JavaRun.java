package io.ateles.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of a new JVM, with its two output streams merged. */
public record JavaRun(int status, String output) {
  private static final int HANG_MINUTES = 5;

  /** Runs a class of the test class path. */
  public static JavaRun ofClass(Path folder, Class<?> mainClass, Object... args)
      throws IOException, InterruptedException {
    List<Object> words =
        new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), mainClass.getName()));
    words.addAll(List.of(args));
    return of(folder, words.toArray());
  }

  /** Runs {@code java} with these arguments, in the given folder. */
  public static JavaRun of(Path folder, Object... args) throws IOException, InterruptedException {
    List<Object> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    words.addAll(List.of(args));
    return ofProgram(folder, words);
  }

  /** Runs any program; the first word names it. */
  public static JavaRun ofProgram(Path folder, List<?> words)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("ateles-run", ".log");
    Process process =
        new ProcessBuilder(words.stream().map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(HANG_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      if (!ended) {
        throw new AssertionError("the process hangs; it printed:\n" + output);
      }
      return new JavaRun(process.exitValue(), output);
    } finally {
      process.destroyForcibly();
      Files.deleteIfExists(log);
    }
  }
}
