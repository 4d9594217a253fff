package org.risdesigner.optimize.refine;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * Finds phases for B-bit hardware, the multiples of 360°/2^B. It rounds. For {@code refined} it
 * then keeps changing the elements whose linearised gain is greatest for as long as the true power
 * falls; for any other method that would replace it with a better one. Plain rounding is among its
 * points, so it never ends above that.
 */
public final class PhaseQuantiser {
  /**
   * Turning all elements alike before rounding changes every rounding error; so many such turns are
   * tried.
   */
  private static final int OFFSETS = 8;

  private static final int MAX_ROUNDS = 200;

  /** When even the best single change fails, so many of the next best are tried alone. */
  private static final int LAST_TRIES = 8;

  private final SolverRun run;
  private final PowerFunction power;
  private final ElementModel elements;
  private final ComplexVector states;

  private PhaseQuantiser(SolverRun run) {
    this.run = run;
    power = new PowerFunction(run.problem());
    elements = run.elements();
    states = elements.states();
  }

  /**
   * Returns the method that runs another and then quantises its best point. A cancelled run is
   * still rounded, since only that is valid.
   */
  public static Optimizer after(Optimizer first) {
    return run -> {
      Termination termination;
      try {
        termination = first.optimize(run);
      } catch (CancellationException e) {
        termination = new Termination(SolverStatus.CANCELLED);
      }
      Optional<ComplexVector> continuous = run.best();
      if (continuous.isEmpty() || continuous.get().length() == 0) {
        return termination;
      }
      run.discardBest();
      PhaseQuantiser quantiser = new PhaseQuantiser(run);
      OptimizerSettings.Method method = run.settings().method();
      // The best of several roundings would no longer be random.
      Optional<PowerFunction.Point> start =
          quantiser.round(
              continuous.get(),
              termination.status() == SolverStatus.CANCELLED
                      || method == OptimizerSettings.Method.RANDOM
                  ? 1
                  : OFFSETS);
      if (start.isEmpty()) {
        return termination.status() == SolverStatus.CANCELLED
            ? termination
            : new Termination(SolverStatus.INFEASIBLE, Termination.Reason.TOO_FEW_PHASE_BITS);
      }
      if (method == OptimizerSettings.Method.REFINED) {
        quantiser.improve(start.get());
      }
      return termination;
    };
  }

  private Optional<PowerFunction.Point> round(ComplexVector b, int offsets) {
    double[] steps = new double[b.length()];
    Arrays.setAll(steps, n -> elements.phaseInSteps(b.re()[n], b.im()[n]));
    PowerFunction.Point best = null;
    for (int offset = 0; offset < offsets; offset++) {
      ComplexVector rounded = new ComplexVector(b.length());
      // From 0, then ever further to either side, up to half a step.
      double shift = (offset % 2 == 0 ? -offset : offset + 1) / (2.0 * offsets);
      for (int n = 0; n < steps.length; n++) {
        set(rounded, n, elements.nearestState(steps[n] + shift));
      }
      Optional<PowerFunction.Point> point = power.at(rounded, best);
      if (point.isPresent() && (best == null || point.get().powerW() < best.powerW())) {
        best = point.get();
        run.record(SolverStage.QUANTISE, best.forRun());
      }
    }
    return Optional.ofNullable(best);
  }

  private void improve(PowerFunction.Point start) {
    PowerFunction.Point point = start;
    ComplexVector z = new ComplexVector(start.b().length());
    int[] wanted = new int[z.length()];
    int count = z.length();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      power.derivative(point, z);
      int[] order = promising(point.b(), z, wanted);
      Optional<PowerFunction.Point> lower = Optional.empty();
      for (count = Math.min(2 * count, order.length); count > 1; count /= 2) {
        lower = tried(point, order, wanted, 0, count);
        if (lower.isPresent()) {
          break;
        }
      }
      for (int single = 0;
          lower.isEmpty() && single < Math.min(LAST_TRIES, order.length);
          single++) {
        lower = tried(point, order, wanted, single, single + 1);
      }
      if (lower.isEmpty()) {
        return;
      }
      point = lower.get();
      run.record(SolverStage.QUANTISE, point.forRun());
    }
  }

  /**
   * Overwrites each element's best level, and returns the elements that it would help, the greatest
   * gain first.
   */
  private int[] promising(ComplexVector b, ComplexVector z, int[] wanted) {
    long[] ranked = new long[wanted.length];
    int count = 0;
    for (int n = 0; n < wanted.length; n++) {
      wanted[n] = elements.nearestState(elements.phaseInSteps(-z.re()[n], z.im()[n]));
      float gain =
          (float)
              (z.re()[n] * (b.re()[n] - states.re()[wanted[n]])
                  - z.im()[n] * (b.im()[n] - states.im()[wanted[n]]));
      if (gain > 0) {
        // The bits of positive floats sort as they do.
        ranked[count++] = (long) -Float.floatToIntBits(gain) << 32 | n;
      }
    }
    return Arrays.stream(ranked, 0, count).sorted().mapToInt(key -> (int) key).toArray();
  }

  private Optional<PowerFunction.Point> tried(
      PowerFunction.Point from, int[] order, int[] wanted, int first, int end) {
    run.checkpoint();
    ComplexVector b = from.b().copy();
    for (int k = first; k < end; k++) {
      set(b, order[k], wanted[order[k]]);
    }
    return power.at(b, from).filter(point -> point.powerW() < from.powerW() * (1 - 1e-9));
  }

  private void set(ComplexVector b, int element, int state) {
    b.set(element, states.re()[state], states.im()[state]);
  }
}
