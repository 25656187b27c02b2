package io.ateles.study;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Range;
import io.ateles.testing.ToyProblem;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.moeaframework.problem.ProblemWrapper;

/** Problems that studies find by their class names. */
public final class TestProblems {
  private TestProblems() {}

  /** Whatever it is asked, its n-th answer is {@code 1000 - n}; the first nine are infeasible. */
  public static class Countdown extends ConstrainedProblem {
    private int calls;

    public Countdown() {
      super(Range.real(0, 1).times(2), 1, 0);
    }

    @Override
    protected double evaluate(double[] x, double[] g, double[] h) {
      calls++;
      g[0] = 10 - calls;
      return 1000 - calls;
    }

    @Override
    public OptionalDouble knownOptimum() {
      return OptionalDouble.of(800);
    }
  }

  /** The countdown as a profit, which rises from -999. */
  public static final class Profit extends Countdown {
    @Override
    public boolean isMaximized(int objective) {
      return true;
    }
  }

  /** Breaks off a run that ever comes near one corner. */
  public static final class Brittle extends ConstrainedProblem {
    public Brittle() {
      super(Range.real(0, 1).times(2), 0, 0);
    }

    @Override
    protected double evaluate(double[] x, double[] g, double[] h) {
      if (x[0] > 0.97) {
        throw new ArithmeticException("the mesh\tcollapsed\nat 100%25");
      }
      return x[1] < 0.2 ? Double.NaN : x[0] + x[1];
    }
  }

  /** Two objectives and no known front. */
  public static final class TwoAims extends ProblemWrapper {
    public TwoAims() {
      super(new ToyProblem(ToyProblem::reals, 2, true));
    }
  }

  /** Says so and hangs after as many calls in one JVM as a system property allows. */
  public static final class Stalling extends ConstrainedProblem {
    public static final String PROPERTY = "stallAfter";
    public static final String SIGNAL = "stalled";

    private static final AtomicLong LEFT = new AtomicLong(Long.getLong(PROPERTY, Long.MAX_VALUE));

    public Stalling() {
      super(Range.real(-1, 1).times(3), 0, 0);
    }

    @Override
    protected double evaluate(double[] x, double[] g, double[] h) {
      while (LEFT.decrementAndGet() < 0) {
        System.out.println(SIGNAL);
        LockSupport.park();
      }
      return x[0] * x[0] + x[1] * x[1] + x[2] * x[2];
    }
  }
}
