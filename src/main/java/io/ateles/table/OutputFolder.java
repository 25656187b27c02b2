package io.ateles.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/**
 * The files of one run. Nothing is written before {@link #commit}, which writes them all under
 * temporary names and only then renames them, so a failure leaves the previous run's files alone.
 */
public final class OutputFolder {
  private final Path folder;
  private final List<Source> inputs;
  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final List<Path> stale = new ArrayList<>();

  private OutputFolder(Path folder, List<Source> inputs) {
    this.folder = folder;
    this.inputs = inputs;
  }

  /**
   * Checks at once that the folder can be written, so open it before long work.
   *
   * @param inputs files that must not be overwritten; those of a folder count if they were read
   */
  public static OutputFolder at(Path folder, Source... inputs) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new IllegalArgumentException(
          "cannot write to %s: %s is %s; choose another folder with --out"
              .formatted(folder, existing, Files.isDirectory(existing) ? "read-only" : "a file"));
    }
    return new OutputFolder(folder, List.of(inputs));
  }

  public Path path() {
    return folder;
  }

  public OutputFolder add(String name, Csv table) {
    return add(name, table.bytes());
  }

  /** Adds a text file, in UTF-8. */
  public OutputFolder add(String name, String text) {
    return add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public OutputFolder add(String name, byte[] content) {
    Path target = folder.resolve(name);
    if (isInput(target) || Files.isDirectory(target)) {
      throw new IllegalArgumentException(
          "%s is %s and will not be overwritten; choose another folder with --out"
              .formatted(target, isInput(target) ? "an input" : "a folder"));
    }
    files.put(target, content);
    return this;
  }

  /** Has the commit delete a file that an earlier run may have left, unless it is an input. */
  public OutputFolder remove(String name) {
    Path target = folder.resolve(name);
    if (Files.isRegularFile(target) && !isInput(target)) {
      stale.add(target);
    }
    return this;
  }

  /** Writes the files added since the last commit, and returns their paths. */
  public List<Path> commit() {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Path draft = file.getKey().resolveSibling("." + UUID.randomUUID() + ".part");
        drafts.put(file.getKey(), draft);
        write(draft, file.getValue());
      }
      for (Path old : stale) {
        Files.deleteIfExists(old);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      drafts.values().forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
      String reason =
          e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
      throw new IllegalArgumentException(
          "cannot write to %s: %s; close any program that has its files open, or choose another folder with --out"
              .formatted(folder, reason == null ? "access is denied" : reason),
          e);
    }
    files.clear();
    stale.clear();
    return List.copyOf(drafts.keySet());
  }

  private static void write(Path draft, byte[] content) throws IOException {
    Path parent = draft.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(false);
    }
  }

  private boolean isInput(Path target) {
    return Files.exists(target) && inputs.stream().anyMatch(input -> input.includes(target));
  }
}
