package io.ateles.model.vending;

import io.ateles.model.vending.BundleProgram.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price for one zone. It gives the claims their bundles one after another, trying first
 * those that the {@link Relaxation} favours, and drops a branch that cannot beat the best layout.
 */
final class ZoneSearch {
  private static final int MAX_REMEMBERED_CHARS = 10_000_000;

  private final ZoneTask task;
  private final Effort effort;
  private final List<Bundle> path = new ArrayList<>();

  /** The highest worth with which each state has been searched. */
  private final Map<String, Double> visited = new HashMap<>();

  private @Nullable List<Bundle> best;
  private double bestWorth;
  private double bound = Double.POSITIVE_INFINITY;

  /** Searches for a layout worth more than a known one; negative infinity if none is known. */
  ZoneSearch(ZoneTask task, double knownWorth, Effort effort) {
    this.task = task;
    this.effort = effort;
    bestWorth = knownWorth;
    branch(task.counts(), 0, List.of());
    if (effort.isSpent() && bound > cutOff()) {
      bound = task.roundDown(bound);
    } else {
      bound = bestWorth;
    }
  }

  /** A layout better than the known one, with columns that nothing needs left empty. */
  Optional<int[]> layout() {
    return Optional.ofNullable(best).map(task::layout);
  }

  /** No layout is worth more; negative infinity proves that the claims cannot be met. */
  double bound() {
    return bound;
  }

  private double cutOff() {
    return Math.max(-task.scale(), task.noBetterThan(bestWorth));
  }

  private void branch(int[] free, double worth, List<Share> hints) {
    int index = path.size();
    if (index == task.claims().size()) {
      consider(path, worth);
      return;
    }
    if (!isFirstVisit(index, free, worth)) {
      return;
    }
    Relaxation relaxation = new Relaxation(task, index, free, hints);
    relaxation.tighten(cutOff() - worth, effort);
    double reach = worth + relaxation.bound();
    bound = index == 0 ? reach : bound;
    if (reach <= cutOff()) {
      return;
    }
    List<Share> mixture = relaxation.mixture();
    double[] rents = relaxation.rents();
    roundOff(mixture, free, worth);
    for (Share share : mixture) {
      if (share.bundle().claim == index && reach > cutOff() && !effort.isSpent()) {
        descend(share.bundle(), free, worth, mixture);
      }
    }
    if (reach > cutOff() && !effort.isSpent()) {
      new BundleChoices(task, index, free, rents, effort)
          .forEach(() -> reach - cutOff(), bundle -> descend(bundle, free, worth, mixture));
    }
  }

  private void descend(Bundle bundle, int[] free, double worth, List<Share> hints) {
    path.add(bundle);
    branch(bundle.takenFrom(free), worth + bundle.worth, hints);
    path.remove(path.size() - 1);
  }

  /** Gives each open claim its heaviest bundle that still fits, which often ends the search. */
  private void roundOff(List<Share> mixture, int[] free, double worth) {
    List<Bundle> bundles = new ArrayList<>(path);
    boolean[] met = new boolean[task.claims().size()];
    int[] left = free;
    double total = worth;
    for (Share share : mixture) {
      Bundle bundle = share.bundle();
      if (!met[bundle.claim] && bundle.fits(left)) {
        met[bundle.claim] = true;
        bundles.add(bundle);
        left = bundle.takenFrom(left);
        total += bundle.worth;
      }
    }
    if (bundles.size() == met.length) {
      consider(bundles, total);
    }
  }

  private void consider(List<Bundle> bundles, double worth) {
    if (worth > bestWorth + task.tolerance() / 2) {
      best = List.copyOf(bundles);
      bestWorth = worth;
    }
  }

  private boolean isFirstVisit(int index, int[] free, double worth) {
    StringBuilder key = new StringBuilder(free.length + 1).append((char) index);
    for (int count : free) {
      key.append((char) count);
    }
    effort.spend(100 + key.length());
    String state = key.toString();
    if (visited.getOrDefault(state, Double.NEGATIVE_INFINITY) >= worth) {
      return false;
    }
    if (visited.size() < MAX_REMEMBERED_CHARS / (50 + state.length())) {
      visited.put(state, worth);
    }
    return true;
  }
}
