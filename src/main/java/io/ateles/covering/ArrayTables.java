package io.ateles.covering;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an array for any size: a shipped table, the next wider one, or one built on demand. */
public final class ArrayTables {
  private static final long SEED = 1;
  private static final int TABLE_EFFORT = 100;
  private static final int NARROWEST = 10;
  private static final ArrayBuilder ON_DEMAND = new ArrayBuilder(SEED, 1);
  private static final Recent<CoveringArray> RECENT = new Recent<>();

  private ArrayTables() {}

  /** One file of {@code aca-tables}. */
  public record Table(int columns, int strength, int alphabet) {
    /** Tables of strength 3 are not nested, and their names say so. */
    public String fileName() {
      return "%s-t%s-v%s-k%s.txt"
          .formatted(strength == 2 ? "aca" : "ca", strength, alphabet, columns);
    }

    /** Builds the table anew, exactly as it is shipped. */
    public CoveringArray rebuild() {
      return new ArrayBuilder(SEED, TABLE_EFFORT).augmented(columns, strength, alphabet);
    }

    private CoveringArray load() {
      String name = "/io/ateles/aca-tables/" + fileName();
      try (InputStream in = ArrayTables.class.getResourceAsStream(name)) {
        if (in == null) {
          throw new IllegalStateException("the jar lacks " + name);
        }
        return new CoveringArray(ArrayFile.parse(in), strength, alphabet);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The shipped tables, narrowest first. */
  public static List<Table> shipped() {
    return IntStream.of(NARROWEST, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100)
        .boxed()
        .flatMap(k -> Stream.of(new Table(k, 2, 9), new Table(k, 2, 17), new Table(k, 3, 9)))
        .toList();
  }

  /** The array that MOEAD-ACA uses: nested at strength 2, plain at strength 3. */
  public static CoveringArray augmented(int columns, int strength, int alphabet) {
    ArrayBuilder.requireBuildable(columns, strength, alphabet);
    Optional<Table> table =
        shipped().stream()
            .filter(t -> t.strength() == strength && t.alphabet() == alphabet)
            .filter(t -> columns >= NARROWEST && t.columns() >= columns)
            .findFirst();
    return RECENT.get(
        "augmented " + List.of(columns, strength, alphabet),
        () ->
            table.isPresent()
                ? table.get().load().firstColumns(columns)
                : ON_DEMAND.augmented(columns, strength, alphabet));
  }

  /** An array without nesting. */
  public static CoveringArray plain(int columns, int strength, int alphabet) {
    return strength == 3
        ? augmented(columns, strength, alphabet)
        : RECENT.get(
            "plain " + List.of(columns, strength, alphabet),
            () -> ON_DEMAND.plain(columns, strength, alphabet));
  }
}
