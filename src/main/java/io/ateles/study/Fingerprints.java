package io.ateles.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Says what a run depends on. Files count by their content, wherever they lie. Internal. */
public final class Fingerprints {
  private final Map<Path, Path> digests = new HashMap<>();
  private final Map<Path, List<Long>> stamps = new HashMap<>();

  /** The version of Ateles. */
  public static String version() {
    return Objects.requireNonNullElse(
        Fingerprints.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /**
   * The file itself, or the files directly in the folder, in name order. No problem reads deeper,
   * and a study's output may lie there.
   */
  public static List<Path> filesOf(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }

  /** A digest of the content of a file or folder. */
  public static String digest(Path path) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : filesOf(path)) {
        if (!file.equals(path)) {
          digest.update((file.getFileName() + "/" + Files.size(file) + "/").getBytes(UTF_8));
        }
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** One fact a line, so that a change can be named. */
  String of(Pairing original) {
    original.files().forEach(path -> stamps.computeIfAbsent(path, Fingerprints::stamp));
    Pairing pairing =
        original.withFiles(
            path -> digests.computeIfAbsent(path, file -> Path.of("content-" + digest(file))));
    List<String> facts = new ArrayList<>();
    facts.add("Ateles " + version());
    facts.add(pairing.algorithm().toUpperCase(Locale.ROOT));
    facts.add(pairing.problem());
    pairing.explicitSettings().forEach((key, value) -> facts.add(key + " " + value));
    new TreeMap<>(pairing.properties()).forEach((key, value) -> facts.add(key + "=" + value));
    return String.join("\n", facts);
  }

  /** Each run reads its files anew, so one that was edited meanwhile must not be stored. */
  void requireUnchanged(Pairing pairing) {
    for (Path path : pairing.files()) {
      if (!stamp(path).equals(stamps.get(path))) {
        throw new IllegalArgumentException(
            path + " changed while the study ran. The earlier runs are stored; start it again");
      }
    }
  }

  private static List<Long> stamp(Path path) {
    try {
      return filesOf(path).stream()
          .map(Path::toFile)
          .flatMap(file -> Stream.of(file.length(), file.lastModified()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The release that began the runs. It is no part of the study, which outlives an upgrade. */
  static String release(String facts) {
    return StringUtils.substringBefore(facts, "\n");
  }

  static boolean sameStudy(String stored, String wanted) {
    return ofStudy(stored).equals(ofStudy(wanted));
  }

  private static String ofStudy(String facts) {
    return StringUtils.substringAfter(facts, "\n");
  }

  static String difference(String stored, String wanted) {
    return "they had %s, and the study now has %s"
        .formatted(onlyIn(stored, wanted), onlyIn(wanted, stored));
  }

  private static String onlyIn(String facts, String others) {
    List<String> own = new ArrayList<>(ofStudy(facts).lines().toList());
    own.removeAll(others.lines().toList());
    return own.isEmpty() ? "the default" : String.join(", ", own);
  }
}
