package io.ateles.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.testing.JavaRun;
import io.ateles.testing.Readme;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A user's Maven project with the README's dependency and example. It is built against a repository
 * of its own, filled from the local one, so that the test installs nothing and needs no network.
 */
class DependentProjectIT {
  @TempDir static Path project;
  private static Path jar;

  @BeforeAll
  static void installAndBuild() throws Exception {
    Path repository = project.resolve("repository");
    Path installed =
        Files.createDirectories(repository.resolve("io/ateles/ateles/" + Jars.VERSION));
    Files.copy(Jars.PLUGIN, installed.resolve(Jars.PLUGIN.getFileName()));
    Files.copy(Path.of("pom.xml"), installed.resolve("ateles-" + Jars.VERSION + ".pom"));

    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(sources.resolve("Example.java"), Readme.blocks("java").get(0));
    Files.copy(
        Path.of("src/test/java/io/ateles/packaged/EveryName.java"),
        sources.resolve("EveryName.java"));
    fill("pom.xml", "DEPENDENCY", Readme.blocks("xml").get(0));
    fill(
        "settings.xml",
        "LOCAL_REPOSITORY",
        Path.of(System.getProperty("maven.repository")).toUri().toString());

    Path maven =
        Path.of(
            System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
    Files.writeString(
        Files.createDirectories(project.resolve(".mvn")).resolve("jvm.config"),
        "-XX:TieredStopAtLevel=1");
    JavaRun build =
        JavaRun.ofProgram(
            project,
            List.of(
                maven,
                "-B",
                "-q",
                "-s",
                "settings.xml",
                "-Dmaven.repo.local=" + repository,
                "compiler:compile",
                "jar:jar"));
    assertThat(build.status()).as(build.output()).isZero();
    jar = project.resolve("target/dependent-1.jar");
  }

  @Test
  void runsTheReadmesExample() throws Exception {
    JavaRun run = JavaRun.of(project, "-cp", jar, "Example");

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(run.output()).contains("feasible: true");
  }

  @Test
  void findsEveryNameAndTheFrameworksOwn() throws Exception {
    assertThat(JavaRun.of(project, "-cp", jar, EveryName.class.getName()).output())
        .contains("every name ran");
  }

  @Test
  void inheritsNothingButTheFramework() throws IOException {
    try (JarFile built = new JarFile(jar.toFile())) {
      String path = built.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);

      assertThat(Stream.of(path.split(" ")).map(entry -> new File(entry).getName()))
          .filteredOn(name -> !name.matches(Jars.FRAMEWORK_JAR))
          .containsExactly(Jars.PLUGIN.getFileName().toString());
    }
  }

  private static void fill(String name, String blank, String text) throws IOException {
    try (InputStream template =
        DependentProjectIT.class.getResourceAsStream("/dependent/" + name)) {
      Files.writeString(
          project.resolve(name),
          new String(template.readAllBytes(), StandardCharsets.UTF_8).replace(blank, text));
    }
  }
}
