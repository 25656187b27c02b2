package io.ateles.testing;

import io.ateles.model.flowshop.FlowShopFiles;
import io.ateles.model.flowshop.FlowShopFiles.Options;
import io.ateles.model.flowshop.FlowShopProblem;
import io.ateles.model.slotting.Demand;
import io.ateles.model.slotting.Layout;
import io.ateles.model.slotting.Layout.Location;
import io.ateles.model.slotting.SlottingProblem;
import io.ateles.model.slotting.Weights;
import io.ateles.table.Source;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;

/** Flow shops, warehouses and assignment problems whose answers are known. */
public final class Shops {
  private Shops() {}

  public static FlowShopProblem read(Source source, int factories) {
    return FlowShopFiles.read("shop", source, new Options(null, factories, null, null, List.of()));
  }

  /** Tables 1 and 2 of Zhang et al. (2023). */
  public static FlowShopProblem paperExample(int factories) {
    return read(Source.bundled("flowshop/example-5x2.json"), factories);
  }

  /** The reference copies have a row per job. */
  public static FlowShopProblem taillard(int number) {
    Path file =
        ReferenceData.file(String.format(Locale.ROOT, "flowshop/taillard/ta%03d.txt", number));
    return FlowShopFiles.read(
        "ta" + number, Source.of(file), new Options(null, 1, "jobs", null, List.of()));
  }

  /** The least of the published blocking makespans. */
  public static double bestKnown(int taillardNumber) {
    String row =
        Source.of(ReferenceData.file("flowshop/blocking_best_known.csv"))
            .lines()
            .get(taillardNumber);
    return Arrays.stream(row.split(",", -1), 3, 6)
        .mapToDouble(Double::parseDouble)
        .min()
        .orElseThrow();
  }

  /** Items A to F for five locations, with one group. */
  public static SlottingProblem smallWarehouse(Weights weights) {
    Demand.Builder demand = new Demand.Builder();
    List<String> orders = List.of("AB", "AB", "ABC", "AC", "AD", "BE", "A", "CD", "F", "AE");
    for (int order = 0; order < orders.size(); order++) {
      for (char item : orders.get(order).toCharArray()) {
        demand.line("order " + order, String.valueOf(item));
      }
    }
    List.of("B", "C", "E").forEach(item -> demand.group(item, "group"));
    List<Location> locations =
        List.of(
            new Location("1", "left", 0, 1, false),
            new Location("2", "left", 0, 2, false),
            new Location("3", "left", 0, 3, false),
            new Location("4", "right", 2, 1, false),
            new Location("5", "right", 2, 2, false));
    return new SlottingProblem(
        "small", demand.build(), Layout.walking(locations, 0, 0, 0, 4), weights);
  }

  /** A QAPLIB instance as a user would write it: a permutation and nothing else. */
  public static final class Qap extends AbstractProblem {
    public final int[][] first;
    public final int[][] second;
    public final int optimum;

    /** The optimal permutation as the solution file lists it, from 0. */
    public final int[] listed;

    public Qap(String name) {
      super(1, 1);
      int[] data = numbers(name + ".dat");
      int n = data[0];
      first = new int[n][];
      second = new int[n][];
      Arrays.setAll(first, i -> Arrays.copyOfRange(data, 1 + i * n, 1 + (i + 1) * n));
      Arrays.setAll(second, i -> Arrays.copyOfRange(data, 1 + (n + i) * n, 1 + (n + i + 1) * n));
      int[] solution = numbers(name + ".sln");
      optimum = solution[1];
      listed = Arrays.stream(solution).skip(2).map(value -> value - 1).toArray();
    }

    private static int[] numbers(String file) {
      String text = Source.of(ReferenceData.file("slap/qaplib/" + file)).text();
      return Arrays.stream(text.strip().split("[\\s,]+")).mapToInt(Integer::parseInt).toArray();
    }

    @Override
    public void evaluate(Solution solution) {
      int[] p = ((Permutation) solution.getVariable(0)).toArray();
      long cost = 0;
      for (int i = 0; i < p.length; i++) {
        for (int j = 0; j < p.length; j++) {
          cost += (long) first[i][j] * second[p[i]][p[j]];
        }
      }
      solution.setObjective(0, cost);
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(1, 1);
      solution.setVariable(0, new Permutation(first.length));
      return solution;
    }
  }
}
