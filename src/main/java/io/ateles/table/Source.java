package io.ateles.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A file, folder or bundled example, with the options to read it by. Whatever goes wrong in reading
 * is an {@link IllegalArgumentException} that names the file.
 */
public final class Source {
  /** The most that is held in memory: characters of a plain text, or bytes from a pipe. */
  static final int MAX_WHOLE = 64 << 20;

  // Bytes of heap, with room for a parser's copies: a small gzip file can unpack to any size.
  private static final int HEAP_PER_CHARACTER = 16;
  private static final int HEAP_PER_LINE = 256;

  private static final String BUNDLE = "/io/ateles/resources/";
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final @Nullable Path path;
  private final ReadOptions options;
  private final List<Source> children = new CopyOnWriteArrayList<>();
  private byte @Nullable [] content;

  private Source(String name, @Nullable Path path, ReadOptions options) {
    this.name = name;
    this.path = path;
    this.options = options;
  }

  /** A file or folder, with everything left to detection. */
  public static Source of(Path path) {
    return of(path, ReadOptions.detect());
  }

  public static Source of(Path path, ReadOptions options) {
    return new Source(path.toString(), path, options);
  }

  /** A file or folder of the examples in the jar, such as {@code inventory/retail-10.csv}. */
  public static Source bundled(String resource) {
    return new Source(resource, null, ReadOptions.detect());
  }

  /** Text in memory, under a name for messages. */
  public static Source ofText(String name, String text) {
    return ofBytes(name, text.getBytes(StandardCharsets.UTF_8), ReadOptions.detect());
  }

  /** A file's bytes in memory, under a name for messages. */
  public static Source ofBytes(String name, byte[] bytes, ReadOptions options) {
    Source source = new Source(name, null, options);
    source.content = bytes.clone();
    return source;
  }

  /** A file in this folder. Failing the exact name, another case, .tsv, .txt or .gz will do. */
  public Source child(String fileName) {
    Source child = find(fileName);
    children.add(child);
    return child;
  }

  private Source find(String fileName) {
    if (path == null) {
      return new Source(name + "/" + fileName, null, options);
    }
    if (!Files.isDirectory(path)) {
      throw error(
          Files.exists(path) ? "expected a folder that holds " + fileName : "no such folder");
    }
    Path exact = path.resolve(fileName);
    if (Files.exists(exact)) {
      return of(exact, options);
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> alike =
          files
              .filter(
                  file -> stem(String.valueOf(file.getFileName())).equalsIgnoreCase(stem(fileName)))
              .sorted()
              .toList();
      if (alike.size() > 1) {
        throw error("any of " + alike + " could be " + fileName + "; keep one of them");
      }
      return of(alike.isEmpty() ? exact : alike.get(0), options);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("(?i)(\\.(csv|tsv|txt))*(\\.gz)?$", "");
  }

  /** The name that messages use. */
  public String name() {
    return name;
  }

  /** Empty unless this is on a file system. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public boolean exists() {
    return path == null
        ? content != null || Source.class.getResource(BUNDLE + name) != null
        : Files.exists(path);
  }

  /** The whole text, unzipped and decoded, without a byte-order mark and with LF line ends. */
  public String text() {
    return text(MAX_WHOLE);
  }

  /** The same for a format with a limit of its own, on the characters after unzipping. */
  public String text(int limit) {
    return text(limit, Runtime.getRuntime().maxMemory());
  }

  String text(int limit, long heap) {
    int most = (int) Math.min(Math.min(limit, MAX_WHOLE), heap / HEAP_PER_CHARACTER);
    String stored = start(most + 1);
    if (stored.length() > most) {
      throw most < Math.min(limit, MAX_WHOLE)
          ? beyondHeap(most + " characters")
          : error("the text is longer than the limit of " + most + " characters");
    }
    String text = stored.replace("\r\n", "\n").replace('\r', '\n');
    if (StringUtils.countMatches(text, '\n') > heap / HEAP_PER_LINE) {
      throw beyondHeap(heap / HEAP_PER_LINE + " lines");
    }
    return text;
  }

  private IllegalArgumentException beyondHeap(String size) {
    return error(
        "the text has more than the %s that fit in memory; start Java with more, as in java -Xmx4g"
            .formatted(size));
  }

  /** The lines of {@link #text}, blank ones too: line n is at index n - 1. */
  public List<String> lines() {
    return text().lines().toList();
  }

  /** An error about the whole file, to be thrown. */
  public IllegalArgumentException error(String problem) {
    return Messages.refusal(name + ": " + problem);
  }

  /** An error about a line, counted from 1, to be thrown. */
  public IllegalArgumentException error(long line, String problem) {
    return Messages.refusal(name + ", line " + line + ": " + problem);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Whether an existing file is this one, or one taken from this folder. */
  boolean includes(Path file) {
    try {
      return (path != null && Files.exists(path) && Files.isSameFile(path, file))
          || children.stream().anyMatch(child -> child.includes(file));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  ReadOptions options() {
    return options;
  }

  /** At most so many characters from the start. */
  String start(int length) {
    try (Reader reader = reader()) {
      StringWriter text = new StringWriter();
      IOUtils.copyLarge(reader, text, 0, length);
      return text.toString();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Opens the text from its start. This can be done any number of times, even for a pipe. */
  Reader reader() throws IOException {
    InputStream in = new BufferedInputStream(bytes(), BUFFER);
    try {
      in.mark(2);
      boolean zipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return new DecodingReader(this, zipped ? new GZIPInputStream(in, BUFFER) : in);
    } catch (IOException | IllegalArgumentException e) {
      in.close();
      throw e;
    }
  }

  IllegalArgumentException failure(IOException cause) {
    String problem = "cannot be read: " + cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      problem = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      problem = "permission denied";
    } else if (cause instanceof EOFException || cause instanceof ZipException) {
      problem = "the gzip data is damaged or cut short; copy or compress the file again";
    }
    // No cause: the framework reports only the root of a chain, which would lose the file's name.
    IllegalArgumentException error = error(problem);
    error.addSuppressed(cause);
    return error;
  }

  private InputStream bytes() throws IOException {
    if (content != null) {
      return new ByteArrayInputStream(content);
    }
    if (path == null) {
      InputStream resource = Source.class.getResourceAsStream(BUNDLE + name);
      if (resource == null) {
        throw new NoSuchFileException(name);
      }
      return resource;
    }
    if (Files.isDirectory(path)) {
      throw error("this is a folder; name a file");
    }
    if (Files.isRegularFile(path)) {
      return Files.newInputStream(path);
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      byte[] piped =
          IOUtils.toByteArray(
              BoundedInputStream.builder().setInputStream(pipe).setMaxCount(MAX_WHOLE + 1L).get());
      if (piped.length > MAX_WHOLE) {
        throw error("a pipe may bring at most " + MAX_WHOLE + " bytes; save the data as a file");
      }
      content = piped;
      return new ByteArrayInputStream(piped);
    }
  }
}
