package org.risdesigner.optimize.refine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.LbfgsHistory;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/**
 * Minimises ln P over the phases by L-BFGS, and records each step.
 *
 * <p>At a minimum, the second derivative of ln P with respect to the phase of element n is 2|z_n|,
 * with z as in {@link PowerProblem#derivative}. Elements on a far or hidden panel have a far
 * smaller z than others, so L-BFGS starts from that diagonal. A varactor's coefficient follows its
 * curve as its phase turns.
 */
final class PhaseDescent {
  private static final int MAX_HALVINGS = 30;

  private static final double ARMIJO_CONSTANT = 1e-4;

  /**
   * The number of iterations over which progress is measured, since a single step may be short by
   * chance.
   */
  private static final int PROGRESS_WINDOW = 3;

  /**
   * The iteration limit and the stopping rule of one descent.
   *
   * @param remainingDb the descent stops when the estimated remaining gain is below this
   * @param fitEvery the number of iterations between fits of α, which only the charts need
   * @param roundingError the relative error of the power. If it is above zero, a point is recorded
   *     only once the next has beaten it by more than that, and the caller records the last point
   *     with its exact power. So the recorded powers never rise.
   */
  record Settings(int iterations, double remainingDb, int fitEvery, double roundingError) {
    /** Creates the settings of a descent in double precision. */
    Settings(int iterations, double remainingDb) {
      this(iterations, remainingDb, 1, 0);
    }
  }

  private final SolverRun run;
  private final PowerProblem problem;

  /** The stage under which the steps are recorded, or null if they are not. */
  private final @Nullable SolverStage stage;

  private final List<ElementModel.Span> heldSpans;
  private final List<ElementModel.Span> varactorSpans;
  private final ComplexVector z;
  private final double[] diagonal;
  private final double[] direction;
  private final double[] phaseStep;
  private final LbfgsHistory lbfgs = new LbfgsHistory();
  private @Nullable OperatingPoint lastPoint;

  /**
   * Sets up a descent. In the stage that chooses states, the elements that have states stay as they
   * are.
   */
  PhaseDescent(SolverRun run, PowerProblem problem, SolverStage stage) {
    this(
        run,
        problem,
        stage,
        run.elements().spans(cell -> isHeld(cell, stage)),
        run.elements().spans(cell -> cell.isVaractor() && !isHeld(cell, stage)));
  }

  private PhaseDescent(
      SolverRun run,
      PowerProblem problem,
      @Nullable SolverStage stage,
      List<ElementModel.Span> heldSpans,
      List<ElementModel.Span> varactorSpans) {
    this.run = run;
    this.problem = problem;
    this.stage = stage;
    this.heldSpans = heldSpans;
    this.varactorSpans = varactorSpans;
    int elements = problem.channels().elements();
    z = new ComplexVector(elements);
    diagonal = new double[elements];
    direction = new double[elements];
    phaseStep = new double[elements];
  }

  /** Sets up a descent over ideal cells that are not the run's own, so it records nothing. */
  static PhaseDescent unrecorded(SolverRun run, PowerProblem problem) {
    return new PhaseDescent(run, problem, null, List.of(), List.of());
  }

  /** Sets up a descent over the run's cells that records nothing, since it may be given up. */
  static PhaseDescent onTrial(SolverRun run, PowerProblem problem) {
    return new PhaseDescent(
        run, problem, null, List.of(), run.elements().spans(CellModel::isVaractor));
  }

  private static boolean isHeld(CellModel cell, SolverStage stage) {
    return stage == SolverStage.QUANTISE && cell.isDiscrete();
  }

  /** Returns the last point that was reached, if any step was taken. */
  Optional<OperatingPoint> lastPoint() {
    return Optional.ofNullable(lastPoint);
  }

  Termination descend(OperatingPoint start, Settings settings) {
    OperatingPoint point = start;
    double[] gradient = new double[phaseStep.length];
    double[] previousGradient = new double[phaseStep.length];
    double[] powerHistoryDb = new double[settings.iterations() + 1];
    double length = 0;
    double mostRemainingDb = 2 * settings.remainingDb();
    BeamWeights weights = null;
    for (int iteration = 0; iteration < settings.iterations(); iteration++) {
      powerHistoryDb[iteration] = 10 * Math.log10(point.costW());
      double remainingDb = remainingDb(powerHistoryDb, iteration);
      if (remainingDb < settings.remainingDb()) {
        return new Termination(SolverStatus.CONVERGED);
      }
      if (stage != null && Double.isFinite(remainingDb)) {
        // The remaining gain falls by about the same factor in each step.
        mostRemainingDb = Math.max(mostRemainingDb, remainingDb);
        run.progress()
            .report(
                "refining the phases",
                Math.log(mostRemainingDb / remainingDb)
                    / Math.log(mostRemainingDb / settings.remainingDb()));
      }
      double[] spare = previousGradient;
      previousGradient = gradient;
      gradient = spare;
      differentiate(point, gradient);
      if (iteration > 0) {
        lbfgs.update(length, direction, previousGradient, gradient);
      }
      Optional<Step> step = lineSearch(point, gradient, settings);
      if (step.isEmpty() && !lbfgs.isEmpty()) {
        lbfgs.clear();
        step = lineSearch(point, gradient, settings);
      }
      if (step.isEmpty()) {
        return new Termination(SolverStatus.CONVERGED);
      }
      OperatingPoint previous = point;
      point = step.get().point();
      length = step.get().length();
      lastPoint = point;
      boolean exact = settings.roundingError() == 0;
      boolean clearlyLower =
          iteration > 0 && point.costW() < previous.costW() * (1 - settings.roundingError());
      if (stage != null && (exact || clearlyLower)) {
        OperatingPoint recorded = exact ? point : previous;
        if (weights == null || iteration % settings.fitEvery() == 0) {
          weights = run.beams().weightsOf(recorded.b());
        }
        run.record(stage, recorded, weights);
      }
    }
    return new Termination(SolverStatus.ITERATION_LIMIT);
  }

  /**
   * Estimates the remaining gain, by continuing the gains of the last two windows as a geometric
   * series whose ratio is clamped.
   */
  private static double remainingDb(double[] powerHistoryDb, int last) {
    if (last < PROGRESS_WINDOW) {
      return Double.POSITIVE_INFINITY;
    }
    double gain = powerHistoryDb[last - PROGRESS_WINDOW] - powerHistoryDb[last];
    double ratio =
        last < 2 * PROGRESS_WINDOW
            ? 0.5
            : gain
                / (powerHistoryDb[last - 2 * PROGRESS_WINDOW]
                    - powerHistoryDb[last - PROGRESS_WINDOW]);
    double bounded = Math.max(0.2, Math.min(0.97, ratio));
    return gain * bounded / (1 - bounded);
  }

  /** Overwrites the gradient, {@code 2·Re(z_n·b′(θ_n))}, and the diagonal. */
  private void differentiate(OperatingPoint point, double[] gradient) {
    problem.derivative(point, z);
    Kernels.multiply(z, point.b(), z, 0, z.length());
    double[] re = z.re();
    double[] im = z.im();
    // The floor prevents a huge step for an element whose z happens to be near zero.
    double floor = 0.01 * z.norm2() / z.length() + Double.MIN_NORMAL;
    for (int n = 0; n < gradient.length; n++) {
      gradient[n] = -2 * im[n];
      diagonal[n] = 0.5 / Math.sqrt(re[n] * re[n] + im[n] * im[n] + floor);
    }
    for (ElementModel.Span span : varactorSpans) {
      for (int n = span.from(); n < span.to(); n++) {
        gradient[n] += 2 * re[n] * span.cell().relativeSlope(point.b(), n);
      }
    }
    heldSpans.forEach(span -> Arrays.fill(gradient, span.from(), span.to(), 0));
  }

  private record Step(OperatingPoint point, double length) {}

  /** Backtracks along the quasi-Newton direction until the power falls enough. */
  private Optional<Step> lineSearch(OperatingPoint from, double[] gradient, Settings settings) {
    double leastGain = Math.max(1e-13, settings.roundingError() / 100);
    lbfgs.direction(gradient, diagonal, direction);
    double slope = Kernels.inner(gradient, direction);
    double length = 1;
    for (int tries = 0; tries < MAX_HALVINGS && length * slope < -leastGain; tries++) {
      run.progress().checkpoint();
      ComplexVector b = new ComplexVector(direction.length);
      Kernels.loops().phasors(phaseStep(length), b, 0, b.length());
      Kernels.multiply(b, from.b(), b, 0, b.length());
      varactorSpans.forEach(span -> span.cell().shape(b, span.from(), span.to()));
      Optional<OperatingPoint> trial = problem.at(b, from);
      double rise =
          trial
              .map(point -> Math.log(point.costW() / from.costW()))
              .orElse(Double.POSITIVE_INFINITY);
      if (rise <= ARMIJO_CONSTANT * length * slope) {
        return Optional.of(new Step(trial.orElseThrow(), length));
      }
      // Try the minimum of the interpolating parabola, within 0.1 to 0.5 of the last length.
      length *= Math.max(0.1, Math.min(0.5, -0.5 * length * slope / (rise - length * slope)));
    }
    return Optional.empty();
  }

  /** Returns the direction times a length. Most steps are full ones, which need no copy. */
  private double[] phaseStep(double length) {
    if (length == 1) {
      return direction;
    }
    for (int n = 0; n < phaseStep.length; n++) {
      phaseStep[n] = length * direction[n];
    }
    return phaseStep;
  }
}
