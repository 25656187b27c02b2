package io.ateles.core;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * The named fields of a checkpoint. One piece of code both saves and restores a field, so the two
 * cannot drift apart: {@code step = state.real("step", step)} stores and returns its argument when
 * saving, and returns the stored value when restoring.
 *
 * <p>The names are part of the stored format. Restored points are equal to the saved ones but are
 * new objects, so an algorithm must not compare points by identity.
 */
public final class State {
  private interface Writer<T> {
    void write(DataOutputStream out, T value) throws IOException;
  }

  private interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  private final Map<String, byte[]> fields;
  private final boolean restoring;
  private final String prefix;
  private final SearchSpace space;

  State(Map<String, byte[]> fields, boolean restoring, String prefix, SearchSpace space) {
    this.fields = fields;
    this.restoring = restoring;
    this.prefix = prefix;
    this.space = space;
  }

  public boolean isRestoring() {
    return restoring;
  }

  /** A view whose names cannot clash with those of other parts. */
  public State section(String name) {
    return new State(fields, restoring, prefix + name + ".", space);
  }

  /** Whether a field was stored; one that a later release adds is absent from older files. */
  public boolean has(String name) {
    return fields.containsKey(prefix + name);
  }

  public boolean flag(String name, boolean value) {
    return exchange(name, value, DataOutputStream::writeBoolean, DataInputStream::readBoolean);
  }

  public int integer(String name, int value) {
    return exchange(name, value, DataOutputStream::writeInt, DataInputStream::readInt);
  }

  public long wide(String name, long value) {
    return exchange(name, value, DataOutputStream::writeLong, DataInputStream::readLong);
  }

  public double real(String name, double value) {
    return exchange(name, value, DataOutputStream::writeDouble, DataInputStream::readDouble);
  }

  public String text(String name, String value) {
    return exchange(
        name,
        value,
        (out, text) -> out.write(text.getBytes(StandardCharsets.UTF_8)),
        in -> new String(in.readAllBytes(), StandardCharsets.UTF_8));
  }

  /** Stores the constant's name. */
  public <E extends Enum<E>> E choice(String name, E value) {
    return Enum.valueOf(value.getDeclaringClass(), text(name, value.name()));
  }

  public int[] integers(String name, int[] values) {
    return exchange(name, values, State::writeInts, State::readInts);
  }

  public int[][] integers(String name, int[][] rows) {
    return list(name, List.of(rows), State::writeInts, State::readInts).toArray(int[][]::new);
  }

  public double[] reals(String name, double[] values) {
    return exchange(name, values, State::writeDoubles, State::readDoubles);
  }

  public double[][] reals(String name, double[][] rows) {
    return list(name, List.of(rows), State::writeDoubles, State::readDoubles)
        .toArray(double[][]::new);
  }

  public @Nullable Point optionalPoint(String name, @Nullable Point point) {
    List<Point> points = points(name, point == null ? List.of() : List.of(point));
    return points.isEmpty() ? null : points.get(0);
  }

  public Point[] points(String name, Point[] points) {
    return points(name, List.of(points)).toArray(Point[]::new);
  }

  /** A restored list can be changed. */
  public List<Point> points(String name, List<Point> points) {
    return list(name, points, State::writePoint, this::readPoint);
  }

  private <T> List<T> list(String name, List<T> values, Writer<T> writer, Reader<T> reader) {
    return exchange(
        name,
        values,
        (out, items) -> {
          for (T item : items) {
            writer.write(out, item);
          }
        },
        in -> {
          List<T> items = new ArrayList<>();
          while (in.available() > 0) {
            items.add(reader.read(in));
          }
          return items;
        });
  }

  private <T> T exchange(String name, T value, Writer<T> writer, Reader<T> reader) {
    String key = prefix + name;
    try {
      if (restoring) {
        byte[] stored = fields.get(key);
        if (stored == null) {
          throw new IOException("it is missing");
        }
        return reader.read(new DataInputStream(new ByteArrayInputStream(stored)));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writer.write(new DataOutputStream(bytes), value);
      if (fields.put(key, bytes.toByteArray()) != null) {
        throw new IllegalStateException("two fields of a checkpoint are named " + key);
      }
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException("its field " + key + " cannot be read", e);
    }
  }

  private static void writePoint(DataOutputStream out, Point point) throws IOException {
    writeDoubles(out, point.x());
    writeDoubles(out, point.solution().getObjectives());
    writeDoubles(out, point.solution().getConstraints());
    SignedValues signed = point.signed();
    out.writeBoolean(signed != null);
    if (signed != null) {
      writeDoubles(out, signed.inequalities());
      writeDoubles(out, signed.equalities());
      out.writeDouble(signed.tolerance());
    }
  }

  private Point readPoint(DataInputStream in) throws IOException {
    double[] x = readDoubles(in);
    Solution solution = space.toSolution(x);
    solution.setObjectives(readDoubles(in));
    double[] constraints = readDoubles(in);
    if (in.readBoolean()) {
      new SignedValues(readDoubles(in), readDoubles(in), in.readDouble()).storeIn(solution);
    }
    solution.setConstraints(constraints);
    return new Point(x, solution);
  }

  private static void writeInts(DataOutputStream out, int[] values) throws IOException {
    out.writeInt(values.length);
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static int[] readInts(DataInputStream in) throws IOException {
    int[] values = new int[readLength(in, Integer.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readInt();
    }
    return values;
  }

  private static void writeDoubles(DataOutputStream out, double[] values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static double[] readDoubles(DataInputStream in) throws IOException {
    double[] values = new double[readLength(in, Double.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }

  private static int readLength(DataInputStream in, int itemBytes) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available() / itemBytes) {
      throw new IOException("an array is longer than its field");
    }
    return length;
  }
}
