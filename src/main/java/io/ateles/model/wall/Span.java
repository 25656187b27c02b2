package io.ateles.model.wall;

/** The whole centimetres that a dimension may have, both ends included. */
final class Span {
  final int least;
  final int most;

  Span(int least, int most) {
    this.least = least;
    this.most = most;
  }

  int count() {
    return most - least + 1;
  }

  /** Whether the value is at the upper end of a real choice. */
  boolean capsAt(double metres) {
    return least < most && Math.round(100 * metres) == most;
  }

  @Override
  public String toString() {
    return least / 100.0 + (least == most ? "" : " to " + most / 100.0) + " m";
  }
}
