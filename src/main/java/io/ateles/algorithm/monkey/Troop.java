package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import io.ateles.core.constraint.ConstraintHandler;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * SMO's population: groups of consecutive monkeys, their leaders, and how long each has stalled.
 */
final class Troop {
  private Point[] members = {};

  private Point[] localLeaders = {};
  private int[] localStalls = {};
  private @Nullable Point globalLeader;
  private int globalStall;

  /** Starts as one group. */
  void gather(Point[] points, ConstraintHandler handler) {
    members = points;

    globalLeader = handler.best(points);
    regroup(1, handler);
  }

  int size() {
    return members.length;
  }

  int groups() {
    return localLeaders.length;
  }

  /** The group's first monkey; one past the last group, the troop's size. */
  int firstOf(int group) {
    return (int) ((long) group * members.length / groups());
  }

  int groupOf(int monkey) {
    return (int) (((monkey + 1L) * groups() - 1) / members.length);
  }

  Point member(int monkey) {
    return members[monkey];
  }

  List<Point> members() {
    return List.of(members);
  }

  Point localLeader(int group) {
    return localLeaders[group];
  }

  Point globalLeader() {
    return Objects.requireNonNull(globalLeader);
  }

  /** The position of a random other monkey of the same group. */
  double[] companion(int monkey, Rng random) {
    int group = groupOf(monkey);
    int first = firstOf(group);
    return members[first + random.nextIntExcept(firstOf(group + 1) - first, monkey - first)].x();
  }

  int worstOf(int group, ConstraintHandler handler) {
    int worst = firstOf(group);
    for (int i = worst + 1; i < firstOf(group + 1); i++) {
      if (handler.prefers(members[worst], members[i])) {
        worst = i;
      }
    }
    return worst;
  }

  /** Moves a monkey only to a better point. */
  void offer(int monkey, Point point, ConstraintHandler handler) {
    if (handler.prefers(point, members[monkey])) {
      members[monkey] = point;
    }
  }

  /** Puts a group at new points, better or not, under a leader from among them. */
  void restart(int group, Point[] points, ConstraintHandler handler) {
    System.arraycopy(points, 0, members, firstOf(group), points.length);
    localLeaders[group] = bestOf(group, handler);
  }

  /** The two leader learning phases. */
  void electLeaders(ConstraintHandler handler) {
    Point best = handler.best(members);
    globalStall++;
    if (handler.prefers(best, globalLeader())) {
      globalLeader = best;
      globalStall = 0;
    }
    for (int group = 0; group < groups(); group++) {
      Point candidate = bestOf(group, handler);
      localStalls[group]++;
      if (handler.prefers(candidate, localLeaders[group])) {
        localLeaders[group] = candidate;
        localStalls[group] = 0;
      }
    }
  }

  /** Whether the group's leader has stalled past the limit; if so, its count starts again. */
  boolean takeLocalStall(int group, int limit) {
    boolean stalled = localStalls[group] > limit;
    if (stalled) {
      localStalls[group] = 0;
    }
    return stalled;
  }

  /** The global leader decision: a stalled troop adds a group, or merges if it has the most. */
  void splitIfStalled(int limit, int maxGroups, ConstraintHandler handler) {
    if (globalStall > limit) {
      globalStall = 0;
      regroup(groups() < maxGroups ? groups() + 1 : 1, handler);
    }
  }

  /** The stall counts outlive a regrouping, or none could reach its limit. */
  private void regroup(int groups, ConstraintHandler handler) {
    localLeaders = new Point[groups];
    localStalls = Arrays.copyOf(localStalls, Math.max(groups, localStalls.length));
    Arrays.setAll(localLeaders, group -> bestOf(group, handler));
  }

  private Point bestOf(int group, ConstraintHandler handler) {
    return members[handler.bestIndex(members, firstOf(group), firstOf(group + 1))];
  }

  /**
   * Each monkey's chance of a move in the global leader phase: 0.1 + 0.9 times its relative
   * fitness.
   */
  double[] moveChances(boolean byRank, ConstraintHandler handler) {
    double[] fitness = new double[members.length];
    if (byRank) {
      Integer[] order = new Integer[members.length];
      Arrays.setAll(order, i -> i);
      Arrays.sort(order, (a, b) -> handler.compare(members[a], members[b]));
      for (int rank = 0; rank < order.length; rank++) {
        fitness[order[rank]] = order.length - rank;
      }
    } else {
      Arrays.setAll(fitness, i -> fitnessOf(members[i].objective()));
    }
    double most = Math.max(Double.MIN_VALUE, StatUtils.max(fitness));
    Arrays.setAll(fitness, i -> 0.1 + 0.9 * (fitness[i] / most));
    return fitness;
  }

  private static double fitnessOf(double objective) {
    return objective >= 0 ? 1 / (1 + objective) : 1 - objective;
  }

  void exchange(State state) {
    members = state.points("members", members);

    localLeaders = state.points("localLeaders", localLeaders);
    localStalls = state.integers("localStalls", localStalls);
    globalLeader = state.optionalPoint("globalLeader", globalLeader);
    globalStall = state.integer("globalStall", globalStall);
  }
}
