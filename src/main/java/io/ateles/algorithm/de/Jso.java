package io.ateles.algorithm.de;

import org.moeaframework.core.Problem;

/**
 * jSO, for one objective over real and integer variables: J. Brest, M. S. Maucec and B. Boskovic,
 * "Single objective real-parameter optimization: algorithm jSO", CEC 2017. It is L-SHADE with
 * schedules that keep early steps short and early crossover high. The constants are those of the
 * authors' competition code.
 *
 * <p>Differences from the paper: it has no constraints, so the feasibility rule is our default. The
 * first population, 25 ln(n) sqrt(n) points for n variables, is capped as in {@link LShade}, and
 * one variable counts as two.
 */
public final class Jso extends ShrinkingShade {
  /** The last slot holds this scale and rate throughout. */
  private static final double FIXED_SLOT = 0.9;

  public Jso(Problem problem) {
    super(problem, "jSO", 5, 1, 0.25);
  }

  @Override
  double paperSize(int variables) {
    int size = Math.max(2, variables);
    return 25 * Math.log(size) * Math.sqrt(size);
  }

  @Override
  SuccessMemory firstMemory(int size) {
    SuccessMemory memory = new SuccessMemory(size, 0.3, 0.8);
    memory.store(size - 1, FIXED_SLOT, FIXED_SLOT);
    return memory;
  }

  @Override
  void learn(SuccessMemory memory, int slot) {
    if (slot < memory.size() - 1) {
      memory.store(
          slot,
          (memory.scale(slot) + memory.lehmerScale()) / 2,
          (memory.rate(slot) + memory.lehmerRate()) / 2);
    }
  }

  @Override
  double limitScale(double scale, double progress) {
    return progress < 0.6 ? Math.min(scale, 0.7) : scale;
  }

  @Override
  double limitRate(double rate, double progress) {
    return Math.max(rate, progress < 0.25 ? 0.7 : progress < 0.5 ? 0.6 : 0);
  }

  @Override
  double pull(double scale, double progress) {
    return scale * (progress < 0.2 ? 0.7 : progress < 0.4 ? 0.8 : 1.2);
  }

  @Override
  double guideShare(double progress) {
    return getEliteShare() * (1 - progress / 2);
  }

  @Override
  int drawGuide(int parent, int elite, double progress) {
    return progress < 0.5 && parent < elite
        ? random.nextIntExcept(elite, parent)
        : random.nextInt(elite);
  }
}
