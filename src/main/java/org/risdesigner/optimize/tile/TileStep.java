package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/**
 * Algorithm 2: solves the tile problem by maximising its dual function.
 *
 * @param x the optimal coordinates, within every tile's global constraint
 * @param multipliers λ and μ at the optimum
 */
record TileStep(ComplexVector x, double[] multipliers, DualTrace trace) {
  private static final int MAX_HALVINGS = 40;
  private static final int USUAL_NEWTON_STEPS = 8;

  /**
   * The tolerance for a tile step that starts from the previous step's multipliers. It can be
   * loose, because the next step corrects the error.
   */
  private static final double WARM_START_TOLERANCE = 1e-5;

  /** The relative rounding error of the dual function's value. */
  private static final double ROUNDING_ERROR = 1e-14;

  /**
   * Solves the problem, starting from the previous step's multipliers, which are usually close, or
   * else from the current coordinates. The result is empty if rounding leaves the dual function
   * undefined at the start.
   */
  static Optional<TileStep> solve(
      TileProblem problem,
      ComplexVector current,
      @Nullable TileStep previous,
      OptimizerSettings.Dual choice,
      Progress progress) {
    DualFunction dual = new DualFunction(problem, progress);
    Supplier<AscentRule> rule =
        choice == OptimizerSettings.Dual.NEWTON ? NewtonRule::new : GradientRule::new;
    return Optional.ofNullable(previous)
        .flatMap(step -> dual.at(dual.bounded(step.multipliers)))
        .map(start -> maximise(problem, dual, rule.get(), start, WARM_START_TOLERANCE))
        .filter(TileStep::hasSmallDualityGap)
        .or(
            () ->
                dual.at(dual.startAt(current))
                    .map(start -> maximise(problem, dual, rule.get(), start, 0)));
  }

  /**
   * Estimates the multiply-adds of one tile step, whose Newton steps each factorise the ridge
   * regression and the dual's Hessian.
   */
  static double operations(int users, Tiling blocks) {
    double shortSide = Math.min((double) users * users, blocks.total());
    double longSide = Math.max((double) users * users, blocks.total());
    return USUAL_NEWTON_STEPS
        * (2 * shortSide * shortSide * longSide + Math.pow(users + blocks.count(), 3) / 3);
  }

  private boolean hasSmallDualityGap() {
    return Math.abs(trace.sumMse() - trace.values()[trace.values().length - 1])
        < 1e-5 * trace.sumMse();
  }

  private static TileStep maximise(
      TileProblem problem,
      DualFunction dual,
      AscentRule rule,
      DualFunction.Point start,
      double tolerance) {
    DoubleStream.Builder values = DoubleStream.builder().add(start.value());
    DualFunction.Point point = start;
    for (int step = 0;
        step < rule.maxSteps() && dual.violation(point) > Math.max(tolerance, rule.tolerance());
        step++) {
      Optional<DualFunction.Point> higher = lineSearch(dual, point, rule.step(dual, point));
      if (higher.isEmpty()) {
        break;
      }
      point = higher.get();
      values.add(point.value());
    }
    ComplexVector x = point.x();
    Tiling blocks = problem.blocks();
    for (int k = 0; k < blocks.count(); k++) {
      x.scale(
          1 / Math.sqrt(Math.max(1, x.norm2(blocks.from(k), blocks.to(k)))),
          blocks.from(k),
          blocks.to(k));
    }
    return new TileStep(
        x,
        point.y(),
        new DualTrace(
            values.build().toArray(), Arrays.stream(problem.mse(problem.residual(x))).sum()));
  }

  /** Halves the step until the value rises or, where rounding hides that, the violation falls. */
  private static Optional<DualFunction.Point> lineSearch(
      DualFunction dual, DualFunction.Point from, double[] step) {
    double roundingError = ROUNDING_ERROR * Math.abs(from.value());
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      Optional<DualFunction.Point> trial =
          dual.at(dual.moved(from.y(), step, Math.scalb(1.0, -halvings)));
      if (trial.isPresent()) {
        double rise = trial.get().value() - from.value();
        if (rise > roundingError
            || (rise >= -roundingError && dual.violation(trial.get()) < dual.violation(from))) {
          return trial;
        }
      }
    }
    return Optional.empty();
  }
}
