package io.ateles.algorithm.sequence;

import io.ateles.core.Capabilities;
import io.ateles.core.Sequencing;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The multi-factory collaborative iterated greedy algorithm, for the distributed blocking flow shop
 * with setup times. One tested position or swap counts as one evaluation.
 *
 * <p>Reference: C. Zhang, Y. Han, Y. Wang, J. Li and K. Gao, "A Distributed Blocking Flowshop
 * Scheduling with Setup Times Using Multi-Factory Collaboration Iterated Greedy Algorithm",
 * Mathematics 11, 581, 2023.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The fast insertion uses departure times in Eq. 19; as printed it underestimates.
 *   <li>An accepted candidate becomes the working solution, which Algorithm 1 never updates. The
 *       paper gives no temperature; ours is that of Ruiz and Stützle (2007).
 *   <li>Algorithm 5 inserts a job once, where its factory then ends earliest.
 *   <li>Algorithm 6 takes its operators from the adaptive list, which as printed is never read.
 *   <li>A swap is kept only if both factories end before the old makespan.
 *   <li>The run ends early if it reaches the problem's lower bound.
 * </ul>
 */
public final class MIG extends MoveSearch {
  private static final int OPERATORS = 4;

  private double rho = 0.1;
  private double omega = 0.7;
  private int listLength = 60;
  private int minRemovals = 2;
  private int maxRemovals = 6;
  private double temperature = 0.4;
  private double cooling = 1;
  private boolean skipPositions = true;
  private boolean fastInsertion = true;
  private boolean descent = true;
  private boolean constructionOnly;

  private @Nullable FactoryMoves moves;
  private int[] current = new int[0];
  private int currentMakespan;
  private int[] operators = new int[0];
  private double heat;

  public MIG(Problem problem) {
    super(
        problem,
        "MIG",
        Capabilities.of(VariableKind.PERMUTATION)
            .withoutConstraints()
            .needing(Sequencing.class, "a flow shop, such as FlowShop or flowshop:FILE"));
  }

  @Override
  protected void checkSettings() {
    if (minRemovals > maxRemovals) {
      throw new IllegalArgumentException(
          "MIG cannot take minRemovals=%s: it must not exceed maxRemovals=%s"
              .formatted(minRemovals, maxRemovals));
    }
  }

  @Override
  protected void start() {
    Plan plan = prepare();
    heat = temperature * shop().meanOperationTime() / 10;
    operators = new int[listLength];
    Arrays.setAll(operators, i -> random.nextInt(OPERATORS));
    begin(plan);
  }

  private Sequencing shop() {
    return space.structure(Sequencing.class).orElseThrow();
  }

  private Plan prepare() {
    Plan plan = new Plan(shop(), this::pay, fastInsertion);
    moves = new FactoryMoves(plan, random, this::pay);
    return plan;
  }

  @Override
  void search() {
    FactoryMoves moves = Objects.requireNonNull(this.moves);
    Plan plan = moves.plan();
    if (current.length == 0) {
      construct(moves);
      return;
    }
    plan.decode(current);
    if (random.chance(rho)) {
      processTwo(moves);
    } else {
      processOne(moves);
    }
    int loss = plan.makespan() - currentMakespan;
    if (loss <= 0 || random.chance(Math.exp(-loss / heat))) {
      adopt(plan);
    }
    heat *= cooling;
  }

  /** Lines 1 and 2 of Algorithm 1, over as many steps as it takes. */
  private void construct(FactoryMoves moves) {
    Plan plan = moves.plan();
    long end = spent() + stepLength();
    while (!plan.waiting().isEmpty() && spent() < end) {
      moves.constructNext();
    }
    if (!plan.waiting().isEmpty()) {
      call(List.of(plan.encode()));
      return;
    }
    adopt(plan);
    if (constructionOnly) {
      finish("the construction is complete");
    } else if (descent) {
      variableNeighbourhoodDescent(moves);
      adopt(plan);
    }
  }

  /** Algorithm 3. */
  private void variableNeighbourhoodDescent(FactoryMoves moves) {
    for (int neighbourhood = 1; neighbourhood <= 2; ) {
      int before = moves.plan().makespan();
      if (neighbourhood == 1) {
        moves.crossSwap();
      } else {
        moves.innerInsert();
      }
      neighbourhood = report(moves.plan()) < before ? 1 : neighbourhood + 1;
    }
  }

  /** Algorithm 4. */
  private void processOne(FactoryMoves moves) {
    rebuild(moves);
    for (int i = 0; i < moves.plan().jobs() / 2; i++) {
      if (moves.crossSwap()) {
        report(moves.plan());
      }
    }
  }

  /** Algorithm 6. */
  private void processTwo(FactoryMoves moves) {
    Plan plan = moves.plan();
    int[] next = new int[listLength];
    int kept = 0;
    int[] best = current;
    int makespan = currentMakespan;
    for (int operator : operators) {
      boolean changed =
          switch (operator) {
            case 0 -> rebuild(moves);
            case 1 -> moves.minSwap();
            case 2 -> moves.crossSwap();
            default -> moves.crossSwapTwice();
          };
      if (changed && report(plan) < makespan) {
        makespan = plan.makespan();
        best = plan.encode();
        next[kept++] = operator;
      } else if (changed) {
        plan.decode(best);
      }
    }
    for (int i = Math.min(kept, (int) (omega * listLength + 1e-9)); i < listLength; i++) {
      next[i] = random.nextInt(OPERATORS);
    }
    operators = next;
    for (int i = 0; i < plan.jobs() / 2; i++) {
      if (moves.innerSwap()) {
        report(plan);
      }
    }
  }

  /** Algorithm 5; it counts as a change even if every job returns to its place. */
  private boolean rebuild(FactoryMoves moves) {
    moves.destroy(minRemovals + random.nextInt(maxRemovals - minRemovals + 1));
    Plan plan = moves.plan();
    while (!plan.waiting().isEmpty()) {
      plan.placeNext(plan.earliestForNext(skipPositions));
    }
    report(plan);
    return true;
  }

  private void adopt(Plan plan) {
    currentMakespan = report(plan);
    current = plan.encode();
  }

  @Override
  void exchangeSearch(State state) {
    Plan plan = moves == null ? prepare() : moves.plan();
    plan.exchange(state);
    current = state.integers("current", current);
    currentMakespan = state.integer("currentMakespan", currentMakespan);
    operators = state.integers("operators", operators);
    heat = state.real("heat", heat);
  }

  public double getRho() {
    return rho;
  }

  /** The probability of process II in an iteration, from 0 to 1; 0.1 by default. */
  @Property
  public void setRho(double rho) {
    Validate.that("rho", rho).isProbability();
    this.rho = rho;
  }

  public double getOmega() {
    return omega;
  }

  /** The share of the operator list that successes may fill, from 0 to 1; 0.7 by default. */
  @Property
  public void setOmega(double omega) {
    Validate.that("omega", omega).isProbability();
    this.omega = omega;
  }

  public int getListLength() {
    return listLength;
  }

  /** The operators that process II applies, from 1 to 100,000; 60 by default. */
  @Property
  public void setListLength(int listLength) {
    Validate.that("listLength", listLength).isBetween(1, 100_000);
    this.listLength = listLength;
  }

  public int getMinRemovals() {
    return minRemovals;
  }

  /** The fewest jobs that a destruction removes, from 1 upwards; 2 by default. */
  @Property
  public void setMinRemovals(int minRemovals) {
    Validate.that("minRemovals", minRemovals).isGreaterThanOrEqualTo(1);
    this.minRemovals = minRemovals;
  }

  public int getMaxRemovals() {
    return maxRemovals;
  }

  /** The most jobs that a destruction removes, from minRemovals upwards; 6 by default. */
  @Property
  public void setMaxRemovals(int maxRemovals) {
    Validate.that("maxRemovals", maxRemovals).isGreaterThanOrEqualTo(1);
    this.maxRemovals = maxRemovals;
  }

  public double getTemperature() {
    return temperature;
  }

  /**
   * The first temperature, in tenths of the mean operation time, from 0 upwards; 0.4 by default.
   */
  @Property
  public void setTemperature(double temperature) {
    Validate.that("temperature", temperature).isGreaterThanOrEqualTo(0.0);
    this.temperature = temperature;
  }

  public double getCooling() {
    return cooling;
  }

  /** Lambda, which multiplies the temperature after each iteration, from 0 to 1; 1 by default. */
  @Property
  public void setCooling(double cooling) {
    Validate.that("cooling", cooling).isProbability();
    this.cooling = cooling;
  }

  public boolean isSkipPositions() {
    return skipPositions;
  }

  /** Whether reconstruction jumps over positions, as in the paper; true by default. */
  @Property
  public void setSkipPositions(boolean skipPositions) {
    this.skipPositions = skipPositions;
  }

  public boolean isFastInsertion() {
    return fastInsertion;
  }

  /**
   * Whether positions are scored by the fast formulas; true by default, false for the paper's mIG0.
   */
  @Property
  public void setFastInsertion(boolean fastInsertion) {
    this.fastInsertion = fastInsertion;
  }

  public boolean isDescent() {
    return descent;
  }

  /** Whether mVND follows the construction; true by default, false for the paper's mIG_NV. */
  @Property
  public void setDescent(boolean descent) {
    this.descent = descent;
  }

  public boolean isConstructionOnly() {
    return constructionOnly;
  }

  /** Whether to stop after Refresh_NEH_en; false by default. */
  @Property
  public void setConstructionOnly(boolean constructionOnly) {
    this.constructionOnly = constructionOnly;
  }
}
