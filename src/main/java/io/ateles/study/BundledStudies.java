package io.ateles.study;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The studies that ship with Ateles. Internal. */
public final class BundledStudies {
  private static final String RESOURCES = "/io/ateles/resources";
  private static final String EXTENSION = ".study";
  private static @Nullable Path folder;

  private BundledStudies() {}

  public static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(EXTENSION))
          .map(name -> StringUtils.removeEnd(name, EXTENSION))
          .sorted()
          .toList();
    }
  }

  /** The user's file if there is one at that path, or else the bundled study of that name. */
  public static Path locate(String pathOrName) throws IOException {
    Path path = Path.of(pathOrName);
    if (Files.isRegularFile(path)) {
      return path;
    }
    for (String name : names()) {
      if (name.equalsIgnoreCase(StringUtils.removeEnd(pathOrName, EXTENSION))) {
        return folder().resolve(name + EXTENSION);
      }
    }
    throw new IllegalArgumentException(
        "%s is neither a file nor a bundled study; those are: %s"
            .formatted(pathOrName, String.join(", ", names())));
  }

  private static synchronized Path folder() throws IOException {
    if (folder == null) {
      URL url = Objects.requireNonNull(Study.class.getResource(RESOURCES + "/studies/tour.study"));
      try {
        folder =
            url.openConnection() instanceof JarURLConnection jar
                ? unpack(Path.of(jar.getJarFileURL().toURI())).resolve("studies")
                : Path.of(url.toURI()).resolveSibling("");
      } catch (URISyntaxException e) {
        throw new IOException("cannot read the bundled studies at " + url, e);
      }
    }
    return folder;
  }

  /** A study may name the example inputs beside it, and problems read only real files. */
  static Path unpack(Path jar) throws IOException {
    Path target = Files.createTempDirectory("ateles-resources");
    target.toFile().deleteOnExit();
    try (FileSystem archive = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(archive.getPath(RESOURCES))) {
      for (Path entry : entries.skip(1).toList()) {
        Path copy = target.resolve(archive.getPath(RESOURCES).relativize(entry).toString());
        Files.copy(entry, copy).toFile().deleteOnExit();
      }
    }
    return target;
  }
}
