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
 * Finds phases for B-bit hardware, which are the multiples of 360°/2^B. It first rounds the
 * continuous phases. For the method {@code refined} it then keeps changing the elements whose
 * linearised gain is greatest, for as long as the true power falls. Other methods are only rounded,
 * since that search would turn them into a different, better method. Plain rounding is one of the
 * candidates, so the result never needs more power than plain rounding.
 */
public final class PhaseQuantiser {
  /**
   * The number of common phase offsets that are tried before rounding. Each offset changes every
   * element's rounding error.
   */
  private static final int OFFSETS = 8;

  private static final int MAX_ROUNDS = 200;

  /**
   * The number of changes that are tried one at a time when no group of changes lowers the power.
   */
  private static final int MAX_SINGLE_CHANGES = 8;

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
   * still rounded, since only rounded phases are valid for the hardware.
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
      // The shifts start at 0 and alternate in sign, growing up to half a step.
      double shift = (offset % 2 == 0 ? -offset : offset + 1) / (2.0 * offsets);
      for (int n = 0; n < steps.length; n++) {
        setState(rounded, n, elements.nearestState(steps[n] + shift));
      }
      Optional<PowerFunction.Point> point = power.at(rounded, best);
      if (point.isPresent() && (best == null || point.get().powerW() < best.powerW())) {
        best = point.get();
        run.record(SolverStage.QUANTISE, best.toRunPoint());
      }
    }
    return Optional.ofNullable(best);
  }

  private void improve(PowerFunction.Point start) {
    PowerFunction.Point point = start;
    ComplexVector z = new ComplexVector(start.b().length());
    int[] bestStates = new int[z.length()];
    int count = z.length();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      power.derivative(point, z);
      int[] order = rankByGain(point.b(), z, bestStates);
      Optional<PowerFunction.Point> improved = Optional.empty();
      for (count = Math.min(2 * count, order.length); count > 1; count /= 2) {
        improved = tryChanges(point, order, bestStates, 0, count);
        if (improved.isPresent()) {
          break;
        }
      }
      for (int single = 0;
          improved.isEmpty() && single < Math.min(MAX_SINGLE_CHANGES, order.length);
          single++) {
        improved = tryChanges(point, order, bestStates, single, single + 1);
      }
      if (improved.isEmpty()) {
        return;
      }
      point = improved.get();
      run.record(SolverStage.QUANTISE, point.toRunPoint());
    }
  }

  /**
   * Writes each element's best state into {@code bestStates}, and returns the elements that would
   * gain from it, the greatest gain first.
   */
  private int[] rankByGain(ComplexVector b, ComplexVector z, int[] bestStates) {
    long[] ranked = new long[bestStates.length];
    int count = 0;
    for (int n = 0; n < bestStates.length; n++) {
      bestStates[n] = elements.nearestState(elements.phaseInSteps(-z.re()[n], z.im()[n]));
      float gain =
          (float)
              (z.re()[n] * (b.re()[n] - states.re()[bestStates[n]])
                  - z.im()[n] * (b.im()[n] - states.im()[bestStates[n]]));
      if (gain > 0) {
        // The bit patterns of positive floats sort in the same order as their values.
        ranked[count++] = (long) -Float.floatToIntBits(gain) << 32 | n;
      }
    }
    return Arrays.stream(ranked, 0, count).sorted().mapToInt(key -> (int) key).toArray();
  }

  private Optional<PowerFunction.Point> tryChanges(
      PowerFunction.Point from, int[] order, int[] bestStates, int first, int end) {
    run.checkpoint();
    ComplexVector b = from.b().copy();
    for (int k = first; k < end; k++) {
      setState(b, order[k], bestStates[order[k]]);
    }
    return power.at(b, from).filter(point -> point.powerW() < from.powerW() * (1 - 1e-9));
  }

  private void setState(ComplexVector b, int element, int state) {
    b.set(element, states.re()[state], states.im()[state]);
  }
}
