package io.ateles.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.ateles.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundledStudiesTest {
  @ParameterizedTest
  @MethodSource("io.ateles.study.BundledStudies#names")
  void everyNameAndPropertyResolves(String name) throws IOException {
    Path file = BundledStudies.locate(name);
    // Parsed first, so that a study whose data is absent is still read.
    Study study = StudyFile.read(file, Path.of("absent")).build();
    assertThat(study.title()).isNotEqualTo("Study");
    boolean needsData = Files.readString(file).contains("$DATA");
    Study resolved = needsData ? StudyFile.read(file, ReferenceData.file("")).build() : study;
    assertThatNoException().isThrownBy(() -> StudyRunner.check(resolved));
  }

  @Test
  void aJarsStudiesAreUnpackedBesideTheirInputs(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("some.jar");
    try (FileSystem archive = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Path route = Files.createDirectories(archive.getPath("/io/ateles/resources/vending/route"));
      Files.writeString(route.resolve("columns.csv"), "machine");
    }
    assertThat(BundledStudies.unpack(jar).resolve("vending/route/columns.csv"))
        .hasContent("machine");
  }
}
