package org.risdesigner.optimize.refine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.CascadedChannel;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;

/**
 * The methods that improve every element's phase by descents, from the best point so far or from an
 * earlier solution.
 */
public final class PhaseRefinement {
  /** The iteration limit of a refinement. */
  public static final int MAX_ITERATIONS = 1000;

  /** The number of vectors of N real numbers that a refinement holds. */
  public static final int VECTORS = 2 * LbfgsHistory.MAX_PAIRS + 13;

  /** The number of channel coefficients from which they begin to fall out of the cache. */
  private static final double LARGE_CHANNELS = 1 << 19;

  /**
   * With large channels, fitting α would push them out of the cache, so it is done only this often.
   */
  private static final int LARGE_FIT_EVERY = 8;

  /**
   * The largest relative difference between the single-precision and the exact power at the end of
   * the descent. Beyond it, as happens where channels are nearly alike, the descent continues in
   * double precision.
   */
  private static final double MAX_PRECISION_ERROR = 1e-6;

  private static final PhaseDescent.Settings DOUBLE_PRECISION =
      new PhaseDescent.Settings(MAX_ITERATIONS, 2e-5);

  /**
   * The settings for a mean over draws. Further steps would only fit those particular draws better.
   */
  private static final PhaseDescent.Settings OVER_DRAWS = new PhaseDescent.Settings(60, 0.03);

  private static final double WARM_START_TOLERANCE_DB = 0.02;

  /** Varactors' jumps end after this many, or once one gains less than this share of the power. */
  private static final int MAX_JUMPS = 12;

  private static final double MIN_JUMP_GAIN = 5e-4;

  private PhaseRefinement() {}

  /** Returns the method that runs another and then refines its best point. */
  public static Optimizer after(Optimizer first) {
    return run -> {
      Termination termination = run.untilCancelled(first);
      if (termination.status() == SolverStatus.CANCELLED) {
        run.precodeBestExactly();
        return termination;
      }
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

  /**
   * Returns the method that refines given coefficients in full, or runs {@code fallback} if they
   * cannot meet the targets.
   */
  public static Optimizer continuing(ComplexVector b, Optimizer fallback) {
    return run -> {
      PowerFunction exact = new PowerFunction(run.problem());
      Optional<PowerFunction.Point> start = exact.at(run.elements().project(b.copy()), null);
      if (start.isEmpty()) {
        return fallback.optimize(run);
      }
      run.record(SolverStage.REFINE, start.get().toRunPoint());
      return refineWithJumps(run, exact, start.get());
    };
  }

  /** Tells whether the channels outgrow the cache, which makes each pass over them slow. */
  static boolean isLarge(Channels channels) {
    return (double) channels.elements() * (channels.users() + channels.antennas())
        >= LARGE_CHANNELS;
  }

  /** Refines the cells that take any phase, once the others have their states. */
  static void refineContinuousCells(SolverRun run, PowerFunction.Point start) {
    new PhaseDescent(run, new PowerFunction(run.problem()), SolverStage.QUANTISE)
        .descend(start, run.problem().draws().isEmpty() ? DOUBLE_PRECISION : OVER_DRAWS);
  }

  /**
   * A varactor is weak at some phases, and a descent cannot carry it across them. So after each
   * descent, varactors may jump to a better part of their curve.
   */
  private static Termination refineWithJumps(
      SolverRun run, PowerFunction exact, PowerFunction.Point start) {
    if (!run.problem().draws().isEmpty()) {
      new PhaseDescent(run, exact, SolverStage.REFINE).descend(start, OVER_DRAWS);
      return new Termination(SolverStatus.CONVERGED);
    }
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
    PowerFunction.Point exactPoint = start;
    if (!(run.fastSums() instanceof CascadedChannel) || SampledDescent.suits(run)) {

      PowerFunction fast = new PowerFunction(run.problem(), run.fastSums());
      SampledDescent sampled = new SampledDescent(run, fast);
      PhaseDescent approximate = new PhaseDescent(run, fast, SolverStage.REFINE);
      Termination termination;
      try {
        termination =
            approximate.descend(
                sampled.descend(start),
                new PhaseDescent.Settings(
                    MAX_ITERATIONS,
                    DOUBLE_PRECISION.remainingDb(),
                    isLarge(run.problem().channels()) ? LARGE_FIT_EVERY : 1,
                    MAX_PRECISION_ERROR));
      } finally {
        // Only a double-precision precoder meets the targets, so a cancelled run needs one too.
        exactPoint =
            approximate
                .lastPoint()
                .or(sampled::lastPoint)
                .flatMap(last -> exact.at(last.b(), last))
                .filter(last -> last.powerW() <= start.powerW())
                .orElse(start);
        run.discardBest();
        run.record(SolverStage.REFINE, exactPoint.toRunPoint());
      }
      double exactW = exactPoint.powerW();
      if (approximate
          .lastPoint()
          .filter(last -> Math.abs(last.powerW() / exactW - 1) < MAX_PRECISION_ERROR)
          .isPresent()) {
        return termination;
      }
    }
    return new PhaseDescent(run, exact, SolverStage.REFINE).descend(exactPoint, DOUBLE_PRECISION);
  }

  /**
   * Returns the method that takes a few steps from the solution of a problem much like this one,
   * with as many users, antennas and elements.
   *
   * <p>Moving a device by a wavelength makes the old phases useless as they are. But aligning the
   * phases to the old precoder in the new channels makes them follow the move. The descent starts
   * from the better of the old and the predicted phases.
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
          old.flatMap(point -> power.alignedTo(point, run.elements()));
      Optional<PowerFunction.Point> start =
          Stream.concat(predicted.stream(), power.at(b, old.orElse(null)).stream())
              .min(Comparator.comparingDouble(PowerFunction.Point::powerW));
      if (start.isEmpty()) {
        return fallback.optimize(run);
      }
      run.record(SolverStage.REFINE, start.get().toRunPoint());
      return new PhaseDescent(run, power, SolverStage.REFINE)
          .descend(start.get(), new PhaseDescent.Settings(iterations, WARM_START_TOLERANCE_DB));
    };
  }
}
