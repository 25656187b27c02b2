package io.ateles.packaged;

import io.ateles.testing.JavaRun;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The two jars that the build has just packaged. */
final class Jars {
  static final String VERSION = System.getProperty("ateles.version");
  static final Path PLUGIN = Path.of("target", "ateles-" + VERSION + ".jar").toAbsolutePath();
  static final Path RUNNABLE = Path.of("target", "ateles.jar").toAbsolutePath();

  /** The jars of the framework's own distribution. */
  static final String FRAMEWORK_JAR =
      "(moeaframework|commons-(cli|io|text|lang3|math3)|jcommon|jfreechart|jna|rsyntaxtextarea)-[\\d.]+jar";

  private Jars() {}

  /** Runs a class with the framework's jars and, after them, only the plugin jar and our probes. */
  static JavaRun besideFramework(Path folder, Class<?> mainClass, Object... args)
      throws IOException, InterruptedException {
    List<String> path = new ArrayList<>();
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> new File(entry).getName().matches(FRAMEWORK_JAR))
        .forEach(path::add);
    path.add(PLUGIN.toString());
    if (mainClass.getPackage().equals(Jars.class.getPackage())) {
      path.add(Path.of("target", "test-classes").toAbsolutePath().toString());
    }
    List<Object> words =
        new ArrayList<>(List.of("-cp", String.join(File.pathSeparator, path), mainClass.getName()));
    words.addAll(List.of(args));
    return JavaRun.of(folder, words.toArray());
  }
}
