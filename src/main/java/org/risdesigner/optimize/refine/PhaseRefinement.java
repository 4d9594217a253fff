package org.risdesigner.optimize.refine;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;

/**
 * Minimises ln P over all N phases by L-BFGS.
 *
 * <p>At a minimum, turning element n alone bends ln P by 2|z_n|. Elements on a far or hidden panel
 * have a far smaller z than others, so that is the diagonal from which L-BFGS starts.
 */
public final class PhaseRefinement {
  /** A run that has not settled by then ends at its iteration limit. */
  public static final int MAX_ITERATIONS = 1000;

  /** The number of vectors of N real numbers that a refinement holds. */
  public static final int VECTORS = 2 * LbfgsHistory.MEMORY + 13;

  /**
   * So many coefficients, 8 MB, begin to fall out of the cache. From there on the descent runs in
   * single precision.
   */
  private static final double LARGE = 1 << 19;

  /**
   * If its end is further than this share from the exact power, as where channels are nearly alike,
   * the descent goes on exactly.
   */
  private static final double AGREEMENT = 1e-6;

  private static final int MAX_HALVINGS = 30;
  private static final double SUFFICIENT_SHARE = 1e-4;

  /** Progress is judged over so many iterations, since a single one may be short by chance. */
  private static final int WINDOW = 3;

  /**
   * When to stop.
   *
   * @param remainingDb less than this seems left to gain
   * @param fitEvery α, which only the charts need, is fitted anew after so many iterations
   */
  private record Patience(int iterations, double remainingDb, int fitEvery) {}

  private static final Patience THOROUGH = new Patience(MAX_ITERATIONS, 2e-5, 1);

  /**
   * The fit would push the channels out of the cache. The last point is recorded again, with its
   * own.
   */
  private static final Patience SINGLE = new Patience(MAX_ITERATIONS, THOROUGH.remainingDb(), 8);

  private static final double ROUGH_DB = 0.02;

  private final SolverRun run;
  private final PowerFunction power;
  private final ComplexVector z;
  private final double[] diagonal;
  private final double[] direction;
  private final double[] turn;
  private final LbfgsHistory curvature = new LbfgsHistory();

  /** The last point that was reached. */
  private PowerFunction.@Nullable Point reached;

  private PhaseRefinement(SolverRun run, PowerFunction power) {
    this.run = run;
    this.power = power;
    int elements = run.problem().channels().elements();
    z = new ComplexVector(elements);
    diagonal = new double[elements];
    direction = new double[elements];
    turn = new double[elements];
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
          .map(start -> refine(run, exact, start))
          .orElse(termination);
    };
  }

  private static Termination refine(SolverRun run, PowerFunction exact, PowerFunction.Point start) {
    Channels channels = run.problem().channels();
    Optional<ProductSums> single =
        (double) channels.elements() * (channels.users() + channels.antennas()) < LARGE
            ? Optional.empty()
            : Kernels.loops().inSinglePrecision(channels.reflected(), channels.incident());
    PowerFunction.Point settled = start;
    if (single.isPresent()) {
      PhaseRefinement rough =
          new PhaseRefinement(run, new PowerFunction(run.problem(), single.get()));
      Termination termination;
      try {
        termination = rough.descend(start, SINGLE);
      } finally {
        // Only an exact precoder meets the targets, so a cancelled run needs one too.
        settled =
            Optional.ofNullable(rough.reached)
                .flatMap(last -> exact.at(last.b(), last))
                .filter(last -> last.powerW() <= start.powerW())
                .orElse(start);
        run.discardBest();
        run.record(SolverStage.REFINE, settled.forRun());
      }
      if (rough.reached != null
          && Math.abs(rough.reached.powerW() / settled.powerW() - 1) < AGREEMENT) {
        return termination;
      }
    }
    return new PhaseRefinement(run, exact).descend(settled, THOROUGH);
  }

  /**
   * Returns the method that takes a few steps from the answer to a problem much like this one, with
   * as many users, antennas and elements.
   *
   * <p>Moving a device by a wavelength makes the old phases useless as they are. But at a minimum,
   * b_n = −conj(z_n)/|z_n|; taking z with the old precoder and the new channels carries them along.
   * The better of the two is the start.
   *
   * @param otherwise runs if neither meets the targets
   */
  public static Optimizer from(
      PowerProblem before, ComplexVector b, int iterations, Optimizer otherwise) {
    return run -> {
      PowerFunction power = new PowerFunction(run.problem());
      Optional<PowerFunction.Point> old = new PowerFunction(before).at(b, null);
      Optional<PowerFunction.Point> carried =
          old.flatMap(
              point -> {
                ComplexVector aligned = new ComplexVector(b.length());
                power.derivative(point, aligned);
                run.elements().project(aligned.conjugate().scale(-1));
                return power.at(aligned, point);
              });
      Optional<PowerFunction.Point> start =
          Stream.concat(carried.stream(), power.at(b, old.orElse(null)).stream())
              .min(Comparator.comparingDouble(PowerFunction.Point::powerW));
      if (start.isEmpty()) {
        return otherwise.optimize(run);
      }
      run.record(SolverStage.REFINE, start.get().forRun());
      return new PhaseRefinement(run, power)
          .descend(start.get(), new Patience(iterations, ROUGH_DB, 1));
    };
  }

  private Termination descend(PowerFunction.Point start, Patience patience) {
    PowerFunction.Point point = start;
    double[] gradient = new double[turn.length];
    double[] previous = new double[turn.length];
    double[] history = new double[patience.iterations() + 1];
    double length = 0;
    BeamWeights weights = null;
    for (int done = 0; done < patience.iterations(); done++) {
      history[done] = 10 * Math.log10(point.powerW());
      if (remainingDb(history, done) < patience.remainingDb()) {
        return new Termination(SolverStatus.CONVERGED);
      }
      System.arraycopy(gradient, 0, previous, 0, gradient.length);
      differentiate(point, gradient);
      if (done > 0) {
        curvature.learn(length, direction, previous, gradient);
      }
      Optional<Step> step = step(point, gradient);
      if (step.isEmpty() && !curvature.isEmpty()) {
        curvature.forget();
        step = step(point, gradient);
      }
      if (step.isEmpty()) {
        return new Termination(SolverStatus.CONVERGED);
      }
      point = step.get().point();
      length = step.get().length();
      reached = point;
      if (weights == null || done % patience.fitEvery() == 0) {
        weights = run.beams().weightsOf(point.b());
      }
      run.record(SolverStage.REFINE, point.forRun(), null, weights, null);
    }
    return new Termination(SolverStatus.ITERATION_LIMIT);
  }

  /**
   * Estimates what is left to gain, by continuing the last two windows' gains as a geometric series
   * of moderate ratio.
   */
  private static double remainingDb(double[] history, int last) {
    if (last < WINDOW) {
      return Double.POSITIVE_INFINITY;
    }
    double gain = history[last - WINDOW] - history[last];
    double ratio =
        last < 2 * WINDOW ? 0.5 : gain / (history[last - 2 * WINDOW] - history[last - WINDOW]);
    double bounded = Math.max(0.2, Math.min(0.97, ratio));
    return gain * bounded / (1 - bounded);
  }

  /** Overwrites the gradient, {@code 2·Re(j·b_n·z_n)}, and the diagonal. */
  private void differentiate(PowerFunction.Point point, double[] gradient) {
    power.derivative(point, z);
    Kernels.multiply(z, point.b(), z, 0, z.length());
    double[] re = z.re();
    double[] im = z.im();
    // The floor keeps an element whose z happens to pass near zero from leaping.
    double floor = 0.01 * z.norm2() / z.length() + Double.MIN_NORMAL;
    for (int n = 0; n < gradient.length; n++) {
      gradient[n] = -2 * im[n];
      diagonal[n] = 0.5 / Math.sqrt(re[n] * re[n] + im[n] * im[n] + floor);
    }
  }

  private record Step(PowerFunction.Point point, double length) {}

  /** Backtracks along the quasi-Newton direction until the power falls enough. */
  private Optional<Step> step(PowerFunction.Point from, double[] gradient) {
    curvature.direction(gradient, diagonal, direction);
    double slope = Kernels.inner(gradient, direction);
    double length = 1;
    for (int tries = 0; tries < MAX_HALVINGS && length * slope < -1e-13; tries++) {
      run.checkpoint();
      for (int n = 0; n < turn.length; n++) {
        turn[n] = length * direction[n];
      }
      ComplexVector b = new ComplexVector(turn.length);
      Kernels.loops().phasors(turn, b, 0, turn.length);
      Kernels.multiply(b, from.b(), b, 0, turn.length);
      Optional<PowerFunction.Point> trial = power.at(b, from);
      double rise =
          trial
              .map(point -> Math.log(point.powerW() / from.powerW()))
              .orElse(Double.POSITIVE_INFINITY);
      if (rise <= SUFFICIENT_SHARE * length * slope) {
        return Optional.of(new Step(trial.orElseThrow(), length));
      }
      // The minimum of the parabola through what is known, but not so short that it learns nothing.
      length *= Math.max(0.1, Math.min(0.5, -0.5 * length * slope / (rise - length * slope)));
    }
    return Optional.empty();
  }
}
