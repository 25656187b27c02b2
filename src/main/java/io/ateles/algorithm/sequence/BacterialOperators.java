package io.ateles.algorithm.sequence;

import io.ateles.algorithm.sequence.Individual.Change;
import io.ateles.core.Assigning;
import io.ateles.core.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The three operators of {@link BMA}. None makes a bacterium worse. */
final class BacterialOperators {
  private BacterialOperators() {}

  /** Algorithm 3: each segment in turn is shuffled in every clone, and the best clone is kept. */
  static void mutate(
      Individual bacterium, int clones, int segmentLength, boolean scattered, Rng random) {
    int size = bacterium.values().length;
    int[] genes = scattered ? random.permutation(size) : IntStream.range(0, size).toArray();
    for (int segment : random.permutation((size - 1) / segmentLength + 1)) {
      int from = segment * segmentLength;
      int[] own = Arrays.copyOfRange(genes, from, from + Math.min(segmentLength, size - from));
      List<Change> changes = new ArrayList<>();
      for (int clone = 0; clone < clones && own.length > 1; clone++) {
        int[] values = new int[own.length];
        Arrays.setAll(values, i -> bacterium.values()[own[i]]);
        random.shuffle(values);
        changes.add(new Change(own, values));
      }
      bacterium.improve(changes);
    }
  }

  /**
   * Algorithm 4: the best of some swaps between an important item far away and an unimportant one
   * nearby, or between any two genes where there are no such items.
   */
  static void searchLocally(
      Individual bacterium, int trials, @Nullable Assigning classes, Rng random) {
    int[] values = bacterium.values();
    int[] far = {};
    int[] near = {};
    if (classes != null) {
      far =
          IntStream.range(0, values.length)
              .filter(i -> classes.deservesBetter(i, values[i]))
              .toArray();
      near =
          IntStream.range(0, values.length)
              .filter(i -> classes.deservesWorse(i, values[i]))
              .toArray();
    }
    List<Change> swaps = new ArrayList<>();
    for (int trial = 0; trial < trials && values.length > 1; trial++) {
      if (far.length > 0 && near.length > 0) {
        swaps.add(
            bacterium.swap(far[random.nextInt(far.length)], near[random.nextInt(near.length)]));
      } else {
        int gene = random.nextInt(values.length);
        swaps.add(bacterium.swap(gene, random.nextIntExcept(values.length, gene)));
      }
    }
    bacterium.improve(swaps);
  }

  /** Algorithm 5: the target's values, less the segment's, with the segment put in its place. */
  static int[] transferByShifting(int[] source, int[] target, int from, int to) {
    boolean[] inSegment = new boolean[target.length];
    int[] child = new int[target.length];
    for (int gene = from; gene < to; gene++) {
      inSegment[source[gene]] = true;
      child[gene] = source[gene];
    }
    int gene = 0;
    for (int value : target) {
      if (!inSegment[value]) {
        gene = gene == from ? to : gene;
        child[gene++] = value;
      }
    }
    return child;
  }

  /** Brings in the segment by swaps, so that only the genes it displaces change as well. */
  static int[] transferBySwapping(int[] source, int[] target, int from, int to) {
    int[] child = target.clone();
    int[] geneOf = new int[child.length];
    for (int gene = 0; gene < child.length; gene++) {
      geneOf[child[gene]] = gene;
    }
    for (int gene = from; gene < to; gene++) {
      int holder = geneOf[source[gene]];
      child[holder] = child[gene];
      geneOf[child[holder]] = holder;
      child[gene] = source[gene];
    }
    return child;
  }

  /** Replaces the bacterium by the child if that is better. */
  static void infect(Individual bacterium, int[] child) {
    int[] genes =
        IntStream.range(0, child.length).filter(i -> child[i] != bacterium.values()[i]).toArray();
    if (genes.length > 0) {
      bacterium.improve(
          List.of(new Change(genes, IntStream.of(genes).map(i -> child[i]).toArray())));
    }
  }
}
