package io.ateles.study.cluster;

import io.ateles.study.Fingerprints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.ignite.Ignite;
import org.apache.ignite.lang.IgniteCallable;
import org.apache.ignite.resources.IgniteInstanceResource;
import org.jspecify.annotations.Nullable;

/** A file, or the files of a folder, on the way to a node. */
final class FileJob implements IgniteCallable<String> {
  private static final long serialVersionUID = 1L;
  private static final long MAX_BYTES = 256L << 20;

  private final String name;
  private final boolean folder;
  private final String[] fileNames;
  private final byte[][] contents;

  @IgniteInstanceResource private transient @Nullable Ignite ignite;

  FileJob(Path path, String name) throws IOException {
    this.name = name;
    folder = Files.isDirectory(path);
    List<Path> files = Fingerprints.filesOf(path);
    if (files.stream().mapToLong(file -> file.toFile().length()).sum() > MAX_BYTES) {
      throw new IllegalArgumentException(
          path + " is larger than the 256 MB that can be sent to a node; run this study locally");
    }
    fileNames = files.stream().map(file -> file.getFileName().toString()).toArray(String[]::new);
    contents = new byte[files.size()][];
    for (int i = 0; i < contents.length; i++) {
      contents[i] = Files.readAllBytes(files.get(i));
    }
  }

  /** A name for the content that any system can store, and that keeps the file's ending. */
  static String nameFor(Path path) {
    String own = String.valueOf(path.getFileName()).replaceAll("[^A-Za-z0-9.]", "_");
    return Fingerprints.digest(path) + "-" + own.substring(Math.max(0, own.length() - 60));
  }

  /** Answers with the path on the node. */
  @Override
  public String call() throws IOException {
    Node node = Node.of(ignite);
    Path target = node.received(name);
    // Two studies may send the same content at once, and neither may see half of it.
    synchronized (node) {
      if (!Files.exists(target)) {
        Path draft = node.received(UUID.randomUUID().toString());
        if (folder) {
          Files.createDirectory(draft);
        }
        for (int i = 0; i < contents.length; i++) {
          Files.write(folder ? Node.child(draft, fileNames[i]) : draft, contents[i]);
        }
        Files.move(draft, target);
      }
    }
    return target.toString();
  }
}
