package io.ateles.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A file's formulas as one straight list of operations on numbered cells. It has no jumps, so the
 * time of a run is bounded by the size of the file.
 */
final class Program {
  /** Each operation has a cell for its result and three for its arguments. */
  private static final int CELLS = 4;

  private final double[] constants;
  private final int[] inputs;
  private final Operation[] operations;
  private final int[] addresses;

  private Program(Builder builder) {
    constants = builder.cells.stream().mapToDouble(cell -> cell.orElse(0)).toArray();
    inputs = builder.inputs.stream().mapToInt(cell -> cell).toArray();
    operations = builder.operations.toArray(Operation[]::new);
    addresses = builder.addresses.stream().mapToInt(cell -> cell).toArray();
  }

  /** The value of every cell. Several threads may call it at once. */
  double[] run(double[] x) {
    double[] cells = constants.clone();
    for (int i = 0; i < inputs.length; i++) {
      cells[inputs[i]] = x[i];
    }
    for (int k = 0; k < operations.length; k++) {
      int at = CELLS * k;
      cells[addresses[at]] =
          operations[k].apply(
              cells[addresses[at + 1]], cells[addresses[at + 2]], cells[addresses[at + 3]]);
    }
    return cells;
  }

  /** Collects operations, and does at once those whose arguments are all constant. */
  static final class Builder {
    private final List<OptionalDouble> cells = new ArrayList<>();
    private final List<Integer> inputs = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final List<Integer> addresses = new ArrayList<>();

    int constant(double value) {
      return cell(OptionalDouble.of(value));
    }

    /** The cell of the next variable. */
    int input() {
      inputs.add(cells.size());
      return cell(OptionalDouble.empty());
    }

    private int cell(OptionalDouble value) {
      cells.add(value);
      return cells.size() - 1;
    }

    /** The cell's value, if it depends on no variable. */
    OptionalDouble valueOf(int cell) {
      return cells.get(cell);
    }

    /** The cell of the result. */
    int apply(Operation operation, int... arguments) {
      int a = arguments[0];
      int b = arguments.length > 1 ? arguments[1] : a;
      int c = arguments.length > 2 ? arguments[2] : a;
      if (valueOf(a).isPresent() && valueOf(b).isPresent() && valueOf(c).isPresent()) {
        return constant(
            operation.apply(
                valueOf(a).getAsDouble(), valueOf(b).getAsDouble(), valueOf(c).getAsDouble()));
      }
      operations.add(operation);
      addresses.addAll(List.of(cells.size(), a, b, c));
      return cell(OptionalDouble.empty());
    }

    Program build() {
      return new Program(this);
    }
  }
}
