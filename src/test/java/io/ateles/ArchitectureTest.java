package io.ateles;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.ateles.plugin.Catalogue;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package imports only those of a lower level. */
  private static final Map<String, Integer> LEVELS =
      Map.of(
          "cli",
          5,
          "study",
          4,
          "plugin",
          3,
          "algorithm",
          2,
          "model",
          2,
          "benchmark",
          2,
          "core",
          1,
          "covering",
          0,
          "table",
          0,
          "report",
          0);

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Catalogue.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesImportOnlyThoseBelowThem() {
    assertThat(CLASSES).isNotEmpty();
    assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(ArchitectureTest::reachesUpOrAcross)
        .isEmpty();
  }

  @Test
  void onlyTheCommandsAndTheClusterUseOptionalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ateles.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ateles.study..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.ignite..")
        .check(CLASSES);
  }

  private static boolean reachesUpOrAcross(Dependency dependency) {
    JavaClass target = dependency.getTargetClass().getBaseComponentType();
    if (!target.getPackageName().startsWith("io.ateles.")) {
      return false;
    }
    String from = layer(dependency.getOriginClass());
    String to = layer(target);
    return !from.equals(to) && LEVELS.get(from) <= LEVELS.get(to);
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().split("\\.")[2];
  }
}
