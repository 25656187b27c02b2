package io.ateles.model.slotting;

import static io.ateles.model.slotting.Warehouse.NOWHERE;

import io.ateles.model.slotting.Slotting.Move;
import java.util.ArrayList;
import java.util.List;

/**
 * Orders the moves between two slottings. A move into an empty location frees another, which starts
 * a chain. What is left are cycles, and each is opened by parking one item.
 */
final class Relocation {
  private final Slotting target;
  private final int[] at;
  private final int[] holder;
  private final int[] awaited;
  private final List<Move> moves = new ArrayList<>();

  Relocation(Slotting today, Slotting target) {
    this.target = target;
    at = today.locations.clone();
    holder = today.holders();
    awaited = target.holders();
  }

  List<Move> moves() {
    for (int item = 0; item < at.length; item++) {
      int to = target.locations[item];
      if (at[item] != to && (to == NOWHERE || holder[to] == NOWHERE)) {
        fill(move(item, to, false));
      }
    }
    for (int item = 0; item < at.length; item++) {
      if (at[item] != target.locations[item]) {
        fill(move(item, nearestEmpty(at[item]), true));
      }
    }
    return moves;
  }

  private void fill(int freed) {
    int location = freed;
    while (location != NOWHERE && awaited[location] != NOWHERE) {
      location = move(awaited[location], location, false);
    }
  }

  /** Returns the location that it frees. */
  private int move(int item, int to, boolean temporary) {
    int from = at[item];
    moves.add(
        new Move(
            target.warehouse.demand.name(item), target.idOf(from), target.idOf(to), temporary));
    if (from != NOWHERE) {
      holder[from] = NOWHERE;
    }
    if (to != NOWHERE) {
      holder[to] = item;
    }
    at[item] = to;
    return from;
  }

  /** A buffer or other empty location; with none, the item waits off the racks. */
  private int nearestEmpty(int location) {
    Layout layout = target.warehouse.layout;
    int nearest = NOWHERE;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < holder.length; other++) {
      if (holder[other] == NOWHERE) {
        double distance = layout.between(layout.spotOf(location), layout.spotOf(other));
        if (distance < least) {
          least = distance;
          nearest = other;
        }
      }
    }
    return nearest;
  }
}
