package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * SMO3, for one objective over real and integer variables: Section 3 of W. Liao, X. Xia, X. Jia, S.
 * Shen, H. Zhuang and X. Zhang, "A spider monkey optimization algorithm combining opposition-based
 * learning and orthogonal experimental design" (2023).
 *
 * <p>Differences from the paper: those of {@link SMO}. The paper gives no values for the swarm
 * weights, cr, the length of the history or its "certain probability"; each is a property here. Eq.
 * 13 divides by the levels less one, as the paper's Table 1 does. The best of the design's nine
 * points is taken. An opposed coordinate is redrawn when it leaves the dynamic domain, as the text
 * says; Algorithm 3 tests the bounds instead. A redrawn group forgets its best points.
 */
public final class SMO3 extends SwarmingSmo {
  private int historyLength = 100;
  private double historyRate = 0.1;
  private double redrawRate = 0.5;

  /** The latest global leaders, oldest first. */
  private List<Point> history = new ArrayList<>();

  private @Nullable Hull domain;

  public SMO3(Problem problem) {
    super(problem, "SMO3");
  }

  @Override
  protected void start() {
    super.start();
    remember(troop.globalLeader());
  }

  @Override
  void electLeaders() {
    super.electLeaders();
    if (!Arrays.equals(troop.globalLeader().x(), history.get(history.size() - 1).x())) {
      remember(troop.globalLeader());
    }
  }

  private void remember(Point leader) {
    history.add(leader);
    if (history.size() > historyLength) {
      history.remove(0);
    }
    domain = null;
  }

  private Hull domain() {
    if (domain == null) {
      domain = new Hull(history);
    }
    return domain;
  }

  /** Eq. 4. */
  @Override
  double unmoved(int j, double value) {
    return random.chance(historyRate) ? domain().draw(j, random) : value;
  }

  @Override
  boolean flies() {
    return true;
  }

  @Override
  double bringBack(int j, double value) {
    return random.chance(redrawRate) ? space.random(j, random) : domain().draw(j, random);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    history = state.points("history", history);
  }

  public int getHistoryLength() {
    return historyLength;
  }

  /** How many of the latest global leaders span the historical domain. Default 100; 1 or more. */
  @Property
  public void setHistoryLength(int historyLength) {
    Validate.that("historyLength", historyLength).isBetween(1, MAX_POPULATION);
    this.historyLength = historyLength;
  }

  public double getHistoryRate() {
    return historyRate;
  }

  /**
   * The chance that a coordinate which does not follow the leader is drawn from the historical
   * domain, the paper's 1 - cr. Default 0.1; 0 to 1.
   */
  @Property
  public void setHistoryRate(double historyRate) {
    Validate.that("historyRate", historyRate).isProbability();
    this.historyRate = historyRate;
  }

  public double getRedrawRate() {
    return redrawRate;
  }

  /**
   * The chance that a coordinate which flew out of bounds is drawn from its whole range instead of
   * the historical domain. Default 0.5; 0 to 1.
   */
  @Property
  public void setRedrawRate(double redrawRate) {
    Validate.that("redrawRate", redrawRate).isProbability();
    this.redrawRate = redrawRate;
  }
}
