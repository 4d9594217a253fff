package org.risdesigner.optimize.refine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.LbfgsHistory;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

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
  public static Optimizer after(Optimizer first, Effort effort) {
    return run -> {
      Termination termination = run.untilCancelled(first);
      if (termination.status() == SolverStatus.CANCELLED) {
        run.precodeBestExactly();
        return termination;
      }
      if (run.best().isEmpty()) {
        return termination;
      }
      PowerProblem exact = run.problem();
      if (run.beams().blocks().total() == 0) {
        if (!exact.isNarrowband()) {
          run.record(SolverStage.TILE, run.best().get());
        }
        return termination;
      }
      if (!exact.isNarrowband()) {
        return withJumps(
            run, exact, BandRefinement.fromStart(run, run.bestPoint().orElseThrow(), effort));
      }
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
      PowerProblem exact = run.problem();
      Optional<OperatingPoint> start = exact.at(run.elements().project(b.copy()), null);
      if (start.isEmpty()) {
        return fallback.optimize(run);
      }
      run.record(SolverStage.REFINE, start.get());
      return refineWithJumps(run, exact, start.get());
    };
  }

  /** Tells whether the channels outgrow the cache, which makes each pass over them slow. */
  static boolean isLarge(Channels channels) {
    return (double) channels.elements() * (channels.users() + channels.antennas())
        >= LARGE_CHANNELS;
  }

  /** Refines the cells that take any phase, once the others have their states. */
  static void refineContinuousCells(SolverRun run, OperatingPoint start) {
    new PhaseDescent(run, run.problem(), SolverStage.QUANTISE)
        .descend(start, run.problem().isOverDraws() ? OVER_DRAWS : DOUBLE_PRECISION);
  }

  private static Termination refineWithJumps(
      SolverRun run, PowerProblem exact, OperatingPoint start) {
    if (exact.isOverDraws()) {
      new PhaseDescent(run, exact, SolverStage.REFINE).descend(start, OVER_DRAWS);
      return new Termination(SolverStatus.CONVERGED);
    }
    return withJumps(run, exact, refine(run, exact, start));
  }

  /**
   * A varactor is weak at some phases, and a descent cannot carry it across them. So after each
   * descent, varactors may jump to a better part of their curve.
   */
  private static Termination withJumps(
      SolverRun run, PowerProblem exact, Termination afterDescent) {
    Termination termination = afterDescent;
    List<ElementModel.Span> varactors =
        run.elements().spans(cell -> cell.isVaractor() && !cell.isDiscrete());
    double beforeW = Double.POSITIVE_INFINITY;
    for (int jump = 0; jump < MAX_JUMPS && !varactors.isEmpty(); jump++) {
      Optional<OperatingPoint> reached =
          run.bestPoint()
              .flatMap(point -> exact.at(point.b(), exact.isNarrowband() ? null : point));
      if (reached.isEmpty() || reached.get().costW() > (1 - MIN_JUMP_GAIN) * beforeW) {
        break;
      }
      beforeW = reached.get().costW();
      Optional<OperatingPoint> jumped =
          new ChoiceSearch(run, exact, varactors).improve(reached.get());
      if (jumped.isPresent()) {
        run.record(SolverStage.REFINE, jumped.get());
        termination = refine(run, exact, jumped.get());
      }
    }
    return termination;
  }

  private static Termination refine(SolverRun run, PowerProblem exact, OperatingPoint start) {
    if (!exact.isNarrowband()) {
      return BandRefinement.from(run, start);
    }
    OperatingPoint exactPoint = start;
    if (!run.fastProblem().sets().equals(exact.sets()) || SampledDescent.suits(run)) {

      PowerProblem fast = run.fastProblem();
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
                .filter(last -> last.costW() <= start.costW())
                .orElse(start);
        run.discardBest();
        run.record(SolverStage.REFINE, exactPoint);
      }
      double exactW = exactPoint.costW();
      if (approximate
          .lastPoint()
          .filter(last -> Math.abs(last.costW() / exactW - 1) < MAX_PRECISION_ERROR)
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
      PowerProblem problem = run.problem();
      Optional<OperatingPoint> old = previousProblem.withProgress(run.progress()).at(b, null);
      Optional<OperatingPoint> predicted =
          old.flatMap(point -> problem.alignedTo(point, run.elements()));
      Optional<OperatingPoint> start =
          Stream.concat(predicted.stream(), problem.at(b, old.orElse(null)).stream())
              .min(Comparator.comparingDouble(OperatingPoint::costW));
      if (start.isEmpty()) {
        return fallback.optimize(run);
      }
      run.record(SolverStage.REFINE, start.get());
      return new PhaseDescent(run, problem, SolverStage.REFINE)
          .descend(start.get(), new PhaseDescent.Settings(iterations, WARM_START_TOLERANCE_DB));
    };
  }
}
