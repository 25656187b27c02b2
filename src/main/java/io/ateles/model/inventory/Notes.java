package io.ateles.model.inventory;

import io.ateles.report.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * What a planner should know about how a plan came to be. The summary and the report both show it.
 *
 * @param method how demand was estimated
 * @param leftOut the rows and items that do not count, and why
 * @param assumed every value that no file gave
 * @param warnings reasons to doubt the plan
 */
public record Notes(
    List<String> method, List<String> leftOut, List<String> assumed, List<String> warnings) {
  private static final int SHOWN = 8;

  /** From here on the normal model puts about a third of its weight on negative demand. */
  private static final double ERRATIC = 2;

  /** Empty lists, to be added to. */
  public Notes() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Adds a warning if the normal distribution is a poor model of some items' demand. */
  public void warnOfErraticDemand(List<Item> items) {
    List<String> codes = items.stream().filter(Notes::isErratic).map(Item::code).toList();
    if (!codes.isEmpty()) {
      warnings.add(
          "The standard deviation is over twice the mean for %s, where the normal model is poor: %s."
              .formatted(Numbers.count(codes.size(), "item"), some(codes)));
    }
  }

  static boolean isErratic(Item item) {
    return item.sd() > ERRATIC * item.mean();
  }

  static String some(List<String> codes) {
    return Numbers.firstOf(codes, SHOWN);
  }
}
