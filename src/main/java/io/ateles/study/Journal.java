package io.ateles.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32;
import org.apache.commons.lang3.StringUtils;

/**
 * A file of records that only grows, one line each, for one process at a time. Every line starts
 * with its checksum, so a line that a crash cut short or a disk damaged is known and passed over.
 */
final class Journal implements Closeable {
  private static final String KIND = "ateles study journal, version ";
  private static final byte[] HEADER = (KIND + "1\n").getBytes(UTF_8);
  private static final int CHECKSUM_LENGTH = 8;
  private static final String[] PLAIN = {"%", "\t", "\n", "\r"};
  private static final String[] ESCAPED = {"%25", "%09", "%0A", "%0D"};

  private final Path file;
  private final FileChannel channel;
  private long end;

  Journal(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file, CREATE, READ, WRITE);
    try {
      lock();
      end = channel.size();
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private void lock() throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    }
    if (!locked) {
      throw new IllegalArgumentException(
          file + " is in use by another study; wait for it, or choose another folder");
    }
  }

  /** Shows each sound record with its position, and cuts off an unfinished last line. */
  synchronized void replay(ObjLongConsumer<List<String>> reader) throws IOException {
    byte[] header = lineAt(0);
    if (!Arrays.equals(header, HEADER)) {
      if (Arrays.mismatch(header, HEADER) < header.length) {
        throw new IllegalArgumentException(
            new String(header, UTF_8).startsWith(KIND)
                ? file + " is from another version of Ateles; use that one, or --redo all"
                : file + " is not a study's journal; choose another folder, or --redo all");
      }
      clear();
    }
    long position = HEADER.length;
    while (position < end) {
      byte[] line = lineAt(position);
      if (line[line.length - 1] != '\n') {
        channel.truncate(position);
        end = position;
        return;
      }
      long start = position;
      decode(line).ifPresent(fields -> reader.accept(fields, start));
      position += line.length;
    }
  }

  synchronized void clear() throws IOException {
    channel.truncate(0);
    end = 0;
    write(HEADER);
  }

  /** Hands the record to the operating system, where it outlives this process. */
  synchronized long append(List<String> fields) throws IOException {
    String text =
        String.join(
            "\t",
            fields.stream().map(raw -> StringUtils.replaceEach(raw, PLAIN, ESCAPED)).toList());
    long position = end;
    write((checksum(text) + "\t" + text + "\n").getBytes(UTF_8));
    return position;
  }

  List<String> read(long position) throws IOException {
    return decode(lineAt(position))
        .orElseThrow(() -> new IOException(file + " was changed while the study ran"));
  }

  private void write(byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer, end + buffer.position());
    }
    end += bytes.length;
  }

  /** The bytes up to and with the next line break, or up to the end of the file. */
  private byte[] lineAt(long position) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(2048);
    int scanned = 0;
    while (channel.read(buffer, position + buffer.position()) > 0) {
      for (; scanned < buffer.position(); scanned++) {
        if (buffer.get(scanned) == '\n') {
          return Arrays.copyOf(buffer.array(), scanned + 1);
        }
      }
      if (!buffer.hasRemaining()) {
        buffer = ByteBuffer.allocate(2 * buffer.capacity()).put(buffer.flip());
      }
    }
    return Arrays.copyOf(buffer.array(), scanned);
  }

  private static Optional<List<String>> decode(byte[] bytes) {
    String line = new String(bytes, UTF_8);
    String text = StringUtils.substring(line, CHECKSUM_LENGTH + 1, -1);
    if (text.isEmpty() || !line.startsWith(checksum(text))) {
      return Optional.empty();
    }
    return Optional.of(
        Arrays.stream(text.split("\t", -1))
            .map(field -> StringUtils.replaceEach(field, ESCAPED, PLAIN))
            .toList());
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
