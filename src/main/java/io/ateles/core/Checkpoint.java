package io.ateles.core;

import io.ateles.table.Messages;
import java.io.DataInput;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a run: a marker, a version, named byte fields and a checksum. It holds no Java
 * objects, so no class name is stored and reading it runs no foreign code.
 */
final class Checkpoint {
  static final int VERSION = 1;
  private static final String MARKER = "ateles-checkpoint";
  private static final String REFUSED = "cannot resume from this checkpoint: ";

  private Checkpoint() {}

  static void write(Map<String, byte[]> fields, ObjectOutputStream out) throws IOException {
    out.writeUTF(MARKER);
    out.writeInt(VERSION);
    out.writeInt(fields.size());
    for (Map.Entry<String, byte[]> field : fields.entrySet()) {
      out.writeUTF(field.getKey());
      out.writeInt(field.getValue().length);
      out.write(field.getValue());
    }
    out.writeLong(checksum(fields));
  }

  static Map<String, byte[]> read(ObjectInputStream in) {
    if (!hasMarker(in)) {
      throw refusal("it was not written by an Ateles algorithm", null);
    }
    try {
      int version = in.readInt();
      if (version != VERSION) {
        throw refusal(
            "it has format version %s, and this release reads version %s"
                .formatted(version, VERSION),
            null);
      }
      Map<String, byte[]> fields = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        fields.put(in.readUTF(), in.readNBytes(Math.max(0, in.readInt())));
      }
      if (in.readLong() != checksum(fields)) {
        throw refusal("it is damaged (wrong checksum)", null);
      }
      return fields;
    } catch (IOException e) {
      throw refusal("it is damaged or cut short", e);
    }
  }

  /**
   * Unchecked on purpose: the framework answers an {@code IOException} by starting afresh and
   * overwriting the file.
   */
  static IllegalArgumentException refusal(String reason, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        Messages.fit(
            REFUSED + reason + ". The file is unchanged; name another one to start afresh"),
        cause);
  }

  /** A sound checksum does not rule out values that make no sense, as after an edit. */
  static RuntimeException asRefusal(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.startsWith(REFUSED)) {
      return failure;
    }
    return refusal(
        failure instanceof UncheckedIOException ? message : "it holds values that do not fit",
        failure);
  }

  private static boolean hasMarker(DataInput in) {
    try {
      return in.readUTF().equals(MARKER);
    } catch (IOException e) {
      return false;
    }
  }

  private static long checksum(Map<String, byte[]> fields) {
    CRC32 crc = new CRC32();
    fields.forEach(
        (name, bytes) -> {
          crc.update(name.getBytes(StandardCharsets.UTF_8));
          crc.update(bytes);
        });
    return crc.getValue();
  }
}
