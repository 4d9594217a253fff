package org.risdesigner.optimize.refine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.CellModel;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;

/**
 * Minimises ln P over all N phases by L-BFGS.
 *
 * <p>At a minimum, the second derivative of ln P with respect to the phase of element n is 2|z_n|,
 * with z as in {@link PowerFunction}. Elements on a far or hidden panel have a far smaller z than
 * others, so L-BFGS starts from that diagonal. A varactor's coefficient follows its curve as its
 * phase turns.
 */
public final class PhaseRefinement {
  /** The iteration limit of a refinement. */
  public static final int MAX_ITERATIONS = 1000;

  /** The number of vectors of N real numbers that a refinement holds. */
  public static final int VECTORS = 2 * LbfgsHistory.MAX_PAIRS + 13;

  /**
   * The number of channel coefficients from which the descent runs in single precision. At this
   * size, 8 MB, they begin to fall out of the cache.
   */
  private static final double SINGLE_PRECISION_THRESHOLD = 1 << 19;

  /**
   * The largest relative difference between the single-precision and the exact power at the end of
   * the descent. Beyond it, as happens where channels are nearly alike, the descent continues in
   * double precision.
   */
  private static final double MAX_PRECISION_ERROR = 1e-6;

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
   */
  private record DescentSettings(int iterations, double remainingDb, int fitEvery) {}

  private static final DescentSettings DOUBLE_PRECISION =
      new DescentSettings(MAX_ITERATIONS, 2e-5, 1);

  /**
   * The settings for single precision. Fitting α would push the channels out of the cache, so it is
   * done rarely. The last point is recorded again with its own fit.
   */
  private static final DescentSettings SINGLE_PRECISION =
      new DescentSettings(MAX_ITERATIONS, DOUBLE_PRECISION.remainingDb(), 8);

  private static final double WARM_START_TOLERANCE_DB = 0.02;

  /** Varactors' jumps end after this many, or once one gains less than this share of the power. */
  private static final int MAX_JUMPS = 12;

  private static final double MIN_JUMP_GAIN = 5e-4;

  private final SolverRun run;
  private final PowerFunction power;
  private final SolverStage stage;
  private final List<ElementModel.Span> heldSpans;
  private final List<ElementModel.Span> varactorSpans;
  private final ComplexVector z;
  private final double[] diagonal;
  private final double[] direction;
  private final double[] phaseStep;
  private final LbfgsHistory lbfgs = new LbfgsHistory();

  /** The last point that was reached. */
  private PowerFunction.@Nullable Point lastPoint;

  private PhaseRefinement(SolverRun run, PowerFunction power) {
    this(run, power, SolverStage.REFINE);
  }

  /** In the stage that chooses states, the elements that have states stay as they are. */
  private PhaseRefinement(SolverRun run, PowerFunction power, SolverStage stage) {
    this.stage = stage;
    Predicate<CellModel> held = cell -> stage == SolverStage.QUANTISE && cell.isDiscrete();
    heldSpans = run.elements().spans(held);
    varactorSpans = run.elements().spans(held.negate().and(CellModel::isVaractor));
    this.run = run;
    this.power = power;
    int elements = run.problem().channels().elements();
    z = new ComplexVector(elements);
    diagonal = new double[elements];
    direction = new double[elements];
    phaseStep = new double[elements];
  }

  /** Returns the method that runs another and then refines its best point. */
  public static Optimizer after(Optimizer first) {
    return run -> {
      Termination termination = first.optimize(run);
      if (run.best().isEmpty() || run.beams().blocks().total() == 0) {
        return termination;
      }
      PowerFunction exact = new PowerFunction(run.problem());
      return exact
          .at(run.best().get(), null)
          .map(start -> refineWithJumps(run, exact, start))
          .orElse(termination);
    };
  }

  /** Refines the cells that take any phase, once the others have their states. */
  static void refineContinuousCells(SolverRun run, PowerFunction.Point start) {
    new PhaseRefinement(run, new PowerFunction(run.problem()), SolverStage.QUANTISE)
        .descend(start, DOUBLE_PRECISION);
  }

  /**
   * A varactor is weak at some phases, and a descent cannot carry it across them. So after each
   * descent, varactors may jump to a better part of their curve.
   */
  private static Termination refineWithJumps(
      SolverRun run, PowerFunction exact, PowerFunction.Point start) {
    Termination termination = refine(run, exact, start);
    List<ElementModel.Span> varactors =
        run.elements().spans(cell -> cell.isVaractor() && !cell.isDiscrete());
    double beforeW = Double.POSITIVE_INFINITY;
    for (int jump = 0; jump < MAX_JUMPS && !varactors.isEmpty(); jump++) {
      Optional<PowerFunction.Point> reached = run.best().flatMap(b -> exact.at(b, null));
      if (reached.isEmpty() || reached.get().powerW() > (1 - MIN_JUMP_GAIN) * beforeW) {
        break;
      }
      beforeW = reached.get().powerW();
      Optional<PowerFunction.Point> jumped =
          new ChoiceSearch(run, exact, varactors).improve(reached.get());
      if (jumped.isPresent()) {
        run.record(SolverStage.REFINE, jumped.get().toRunPoint());
        termination = refine(run, exact, jumped.get());
      }
    }
    return termination;
  }

  private static Termination refine(SolverRun run, PowerFunction exact, PowerFunction.Point start) {
    Channels channels = run.problem().channels();
    Optional<ProductSums> singlePrecisionSums =
        (double) channels.elements() * (channels.users() + channels.antennas())
                < SINGLE_PRECISION_THRESHOLD
            ? Optional.empty()
            : Kernels.loops().inSinglePrecision(channels.reflected(), channels.incident());
    PowerFunction.Point exactPoint = start;
    if (singlePrecisionSums.isPresent()) {
      PhaseRefinement approximate =
          new PhaseRefinement(run, new PowerFunction(run.problem(), singlePrecisionSums.get()));
      Termination termination;
      try {
        termination = approximate.descend(start, SINGLE_PRECISION);
      } finally {
        // Only a double-precision precoder meets the targets, so a cancelled run needs one too.
        exactPoint =
            Optional.ofNullable(approximate.lastPoint)
                .flatMap(last -> exact.at(last.b(), last))
                .filter(last -> last.powerW() <= start.powerW())
                .orElse(start);
        run.discardBest();
        run.record(SolverStage.REFINE, exactPoint.toRunPoint());
      }
      if (approximate.lastPoint != null
          && Math.abs(approximate.lastPoint.powerW() / exactPoint.powerW() - 1)
              < MAX_PRECISION_ERROR) {
        return termination;
      }
    }
    return new PhaseRefinement(run, exact).descend(exactPoint, DOUBLE_PRECISION);
  }

  /**
   * Returns the method that takes a few steps from the solution of a problem much like this one,
   * with as many users, antennas and elements.
   *
   * <p>Moving a device by a wavelength makes the old phases useless as they are. But at a minimum,
   * b_n = −conj(z_n)/|z_n|; taking z with the old precoder and the new channels gives phases that
   * follow the move. The descent starts from the better of the old and the predicted phases.
   *
   * @param fallback the method to run if neither start meets the targets
   */
  public static Optimizer from(
      PowerProblem previousProblem, ComplexVector previous, int iterations, Optimizer fallback) {
    return run -> {
      ComplexVector b = run.elements().project(previous.copy());
      PowerFunction power = new PowerFunction(run.problem());
      Optional<PowerFunction.Point> old = new PowerFunction(previousProblem).at(b, null);
      Optional<PowerFunction.Point> predicted =
          old.flatMap(
              point -> {
                ComplexVector aligned = new ComplexVector(b.length());
                power.derivative(point, aligned);
                run.elements().project(aligned.conjugate().scale(-1));
                return power.at(aligned, point);
              });
      Optional<PowerFunction.Point> start =
          Stream.concat(predicted.stream(), power.at(b, old.orElse(null)).stream())
              .min(Comparator.comparingDouble(PowerFunction.Point::powerW));
      if (start.isEmpty()) {
        return fallback.optimize(run);
      }
      run.record(SolverStage.REFINE, start.get().toRunPoint());
      return new PhaseRefinement(run, power)
          .descend(start.get(), new DescentSettings(iterations, WARM_START_TOLERANCE_DB, 1));
    };
  }

  private Termination descend(PowerFunction.Point start, DescentSettings settings) {
    PowerFunction.Point point = start;
    double[] gradient = new double[phaseStep.length];
    double[] previousGradient = new double[phaseStep.length];
    double[] powerHistoryDb = new double[settings.iterations() + 1];
    double length = 0;
    BeamWeights weights = null;
    for (int iteration = 0; iteration < settings.iterations(); iteration++) {
      powerHistoryDb[iteration] = 10 * Math.log10(point.powerW());
      if (remainingDb(powerHistoryDb, iteration) < settings.remainingDb()) {
        return new Termination(SolverStatus.CONVERGED);
      }
      System.arraycopy(gradient, 0, previousGradient, 0, gradient.length);
      differentiate(point, gradient);
      if (iteration > 0) {
        lbfgs.update(length, direction, previousGradient, gradient);
      }
      Optional<Step> step = lineSearch(point, gradient);
      if (step.isEmpty() && !lbfgs.isEmpty()) {
        lbfgs.clear();
        step = lineSearch(point, gradient);
      }
      if (step.isEmpty()) {
        return new Termination(SolverStatus.CONVERGED);
      }
      point = step.get().point();
      length = step.get().length();
      lastPoint = point;
      if (weights == null || iteration % settings.fitEvery() == 0) {
        weights = run.beams().weightsOf(point.b());
      }
      run.record(stage, point.toRunPoint(), null, weights, null);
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
  private void differentiate(PowerFunction.Point point, double[] gradient) {
    power.derivative(point, z);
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

  private record Step(PowerFunction.Point point, double length) {}

  /** Backtracks along the quasi-Newton direction until the power falls enough. */
  private Optional<Step> lineSearch(PowerFunction.Point from, double[] gradient) {
    lbfgs.direction(gradient, diagonal, direction);
    double slope = Kernels.inner(gradient, direction);
    double length = 1;
    for (int tries = 0; tries < MAX_HALVINGS && length * slope < -1e-13; tries++) {
      run.checkpoint();
      for (int n = 0; n < phaseStep.length; n++) {
        phaseStep[n] = length * direction[n];
      }
      ComplexVector b = new ComplexVector(phaseStep.length);
      Kernels.loops().phasors(phaseStep, b, 0, phaseStep.length);
      Kernels.multiply(b, from.b(), b, 0, phaseStep.length);
      varactorSpans.forEach(span -> span.cell().shape(b, span.from(), span.to()));
      Optional<PowerFunction.Point> trial = power.at(b, from);
      double rise =
          trial
              .map(point -> Math.log(point.powerW() / from.powerW()))
              .orElse(Double.POSITIVE_INFINITY);
      if (rise <= ARMIJO_CONSTANT * length * slope) {
        return Optional.of(new Step(trial.orElseThrow(), length));
      }
      // Try the minimum of the interpolating parabola, within 0.1 to 0.5 of the last length.
      length *= Math.max(0.1, Math.min(0.5, -0.5 * length * slope / (rise - length * slope)));
    }
    return Optional.empty();
  }
}
