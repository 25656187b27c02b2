package io.ateles.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @Test
  void theCataloguePageMatchesTheCode() throws IOException {
    Path page = Path.of("docs", "catalogue.md");
    if (Boolean.getBoolean("ateles.rewrite")) {
      Files.writeString(page, CataloguePage.text());
    }

    assertThat(Files.readString(page))
        .as("rewrite it with: mvn test -Dtest=ManualTest -Dateles.rewrite")
        .isEqualTo(CataloguePage.text());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theReadmeListsThePageAndItsLinksLeadSomewhere(Path page) throws IOException {
    assertThat(Files.readString(Path.of("README.md")) + "README.md")
        .contains(page.getFileName().toString());
    for (MatchResult link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
