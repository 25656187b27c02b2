package io.ateles.core;

import java.util.List;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.algorithm.extension.PeriodicExtension;
import org.moeaframework.algorithm.extension.RuntimeCollectorExtension;
import org.moeaframework.analysis.collector.AttachPoint;
import org.moeaframework.analysis.collector.Collector;
import org.moeaframework.analysis.collector.InstrumentedExtension;
import org.moeaframework.analysis.collector.Observation;
import org.moeaframework.core.Algorithm;

/** Feeds the framework's Instrumenter, GUI and runtime files. */
final class Instrumentation {
  private Instrumentation() {}

  /** Adds two curves that need no reference set, if the run is instrumented. */
  static void addCurves(Algorithm algorithm, Evaluator evaluator) {
    InstrumentedExtension extension = algorithm.getExtensions().get(InstrumentedExtension.class);
    if (extension != null) {
      extension.addCollector(new Curves(evaluator, algorithm.getProblem().getNumberOfObjectives()));
    }
  }

  /** The framework records only at intervals, and so would lose the end of a run. */
  static void recordFinalState(Algorithm algorithm) {
    for (Extension extension : algorithm.getExtensions()) {
      if (extension instanceof InstrumentedExtension observer) {
        observer.doAction(algorithm);
      } else if (extension instanceof RuntimeCollectorExtension writer
          && lastRecord(writer) != algorithm.getNumberOfEvaluations()) {
        writer.doAction(algorithm);
      }
    }
  }

  private static int lastRecord(PeriodicExtension extension) {
    try {
      return (Integer) FieldUtils.readField(extension, "lastInvocation", true);
    } catch (IllegalAccessException e) {
      // A repeated last entry does less harm than a missing one.
      return -1;
    }
  }

  private record Curves(Evaluator evaluator, int objectives) implements Collector {
    @Override
    public AttachPoint getAttachPoint() {
      return AttachPoint.isSubclass(AtelesAlgorithm.class);
    }

    @Override
    public Collector attach(Object algorithm) {
      return this;
    }

    @Override
    public void collect(Observation observation) {
      Point best = evaluator.best();
      if (best != null && best.failed()) {
        best = null;
      }
      if (objectives == 1) {
        observation.set("Best Objective", best != null ? best.objective() : Double.NaN);
      }
      observation.set("Violation", best != null ? best.violation() : Double.NaN);
      if (inDiagnosticTool()) {
        blankInfinities(observation);
      }
    }

    private static boolean inDiagnosticTool() {
      String runner = Thread.currentThread().getClass().getPackageName();
      return runner.equals("org.moeaframework.analysis.diagnostics");
    }

    /** Indicators are infinite until a point is feasible, which breaks the tool's whole plot. */
    private static void blankInfinities(Observation observation) {
      for (String key : List.copyOf(observation.keys())) {
        if (observation.get(key) instanceof Double value && value.isInfinite()) {
          observation.set(key, Double.NaN);
        }
      }
    }
  }
}
