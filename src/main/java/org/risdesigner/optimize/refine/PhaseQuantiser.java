package org.risdesigner.optimize.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Method;

/**
 * Chooses the states of cells that have phase bits or a measured table. It first rounds each
 * continuous coefficient to the nearest state. For the method {@code refined} it then keeps
 * changing the elements whose linearised gain is greatest, for as long as the true power falls.
 * Other methods are only rounded, since that search would turn them into a different, better
 * method. Plain rounding is one of the candidates, so the result never needs more power than plain
 * rounding.
 */
public final class PhaseQuantiser {
  /**
   * The number of common phase offsets that are tried before rounding. Each offset changes every
   * element's rounding error.
   */
  private static final int OFFSETS = 8;

  private static final int QUICK_OFFSETS = 2;

  private static final int MAX_ROUNDS = 200;

  /**
   * Over a band each round is costly, so the search ends once a round saves less than this share of
   * the power.
   */
  private static final double MIN_GAIN_IN_A_BAND = 2e-4;

  /**
   * The number of common phase offsets, over a whole turn, from which the search starts for uneven
   * states.
   */
  private static final int TURNS = 16;

  /** The number of those starts that the search follows, the best first. */
  private static final int TURNS_FOLLOWED = 4;

  private final SolverRun run;
  private final PowerProblem problem;
  private final List<ElementModel.Span> spans;

  /** The best point so far. */
  private @Nullable OperatingPoint best;

  private final @Nullable OperatingPoint continuousPoint;

  private PhaseQuantiser(SolverRun run) {
    continuousPoint = run.bestPoint().orElse(null);
    this.run = run;
    problem =
        run.bestPoint()
            .map(OperatingPoint::band)
            .map(run.problem()::spreadLike)
            .orElseGet(run::problem);
    spans = run.elements().spans(CellModel::isDiscrete);
  }

  /**
   * Returns the method that runs another and then quantises its best point. A cancelled run is
   * still rounded, since only rounded phases are valid for the hardware.
   */
  public static Optimizer after(Optimizer first, Effort effort) {
    return run -> {
      Termination termination = run.untilCancelled(first);
      Optional<ComplexVector> continuous = run.best();
      if (continuous.isEmpty() || continuous.get().length() == 0) {
        return termination;
      }
      run.progress().report("choosing the cells' states", 0);
      PhaseQuantiser quantiser = new PhaseQuantiser(run);
      run.discardBest();
      Method method = run.settings().method();
      // The best of several roundings would no longer be random.
      quantiser.round(
          continuous.get(),
          termination.status() == SolverStatus.CANCELLED || !method.has(Method.Trait.STEERS_PANELS)
              ? 1
              : effort == Effort.QUICK ? QUICK_OFFSETS : OFFSETS);
      if (method.has(Method.Trait.REFINES_ELEMENTS)
          && (effort == Effort.FULL || quantiser.hasUnevenStates())) {
        quantiser.search(continuous.get());
      }
      if (quantiser.best == null) {
        return termination.status() == SolverStatus.CANCELLED
            ? termination
            : new Termination(SolverStatus.INFEASIBLE, Termination.Reason.TOO_FEW_PHASE_BITS);
      }

      return termination;
    };
  }

  private void round(ComplexVector b, int offsets) {
    for (int offset = 0; offset < offsets; offset++) {
      // The shifts start at 0 and alternate in sign, growing up to half a step.
      double shift = (offset % 2 == 0 ? -offset : offset + 1) / (2.0 * offsets);
      pointOf(b, (cell, n) -> cell.nearestState(b.re()[n], b.im()[n], shift))
          .ifPresent(this::keepIfBest);
    }
  }

  private boolean hasUnevenStates() {
    return spans.stream().anyMatch(span -> !span.cell().isIdeal());
  }

  private void search(ComplexVector continuous) {
    List<OperatingPoint> starts = new ArrayList<>(Optional.ofNullable(best).stream().toList());
    if (hasUnevenStates()) {
      starts.addAll(turnedStarts(continuous));
    }
    for (OperatingPoint start : starts) {
      ChoiceSearch search = new ChoiceSearch(run, problem, spans);
      Optional<OperatingPoint> point = Optional.of(start);
      double beforeW = Double.POSITIVE_INFINITY;
      for (int round = 0; point.isPresent(); round++) {
        keepIfBest(point.get());
        double costW = point.get().costW();
        boolean gains =
            problem.subbands().size() == 1 || costW < (1 - MIN_GAIN_IN_A_BAND) * beforeW;
        point = gains && round < MAX_ROUNDS ? search.improve(point.get()) : Optional.empty();
        beforeW = costW;
      }
    }
    if (best != null && run.elements().any(cell -> !cell.isDiscrete())) {
      PhaseRefinement.refineContinuousCells(run, best);
    }
  }

  /**
   * States of unequal strength favour one common phase of the whole panel. So this turns the
   * continuous solution round, gives each element the state that reaches furthest in its direction,
   * and returns the best results.
   */
  private List<OperatingPoint> turnedStarts(ComplexVector b) {
    List<OperatingPoint> starts = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      run.progress().checkpoint();
      ComplexVector z = new ComplexVector(b.length());
      Kernels.addScaled(
          -Math.cos(2 * Math.PI * turn / TURNS),
          -Math.sin(2 * Math.PI * turn / TURNS),
          b,
          z,
          0,
          b.length());
      pointOf(b, (cell, n) -> cell.bestChoice(z.re()[n], -z.im()[n])).ifPresent(starts::add);
    }
    return starts.stream()
        .sorted(Comparator.comparingDouble(OperatingPoint::costW))
        .limit(TURNS_FOLLOWED)
        .toList();
  }

  /** Picks the state of one element. */
  private interface StateRule {
    int stateOf(CellModel cell, int element);
  }

  /**
   * Evaluates the point at which a rule has set the discrete elements. The others stay as they are
   * in {@code b}.
   */
  private Optional<OperatingPoint> pointOf(ComplexVector b, StateRule rule) {
    ComplexVector rounded = b.copy();
    for (ElementModel.Span span : spans) {
      ComplexVector states = span.cell().choices();
      for (int n = span.from(); n < span.to(); n++) {
        int state = rule.stateOf(span.cell(), n);
        rounded.set(n, states.re()[state], states.im()[state]);
      }
    }
    // The first rounding follows the continuous point, so that it ends even in a cancelled run.
    return problem.at(rounded, best == null && problem.allowsTurns() ? continuousPoint : best);
  }

  private void keepIfBest(OperatingPoint point) {
    if (best == null || point.costW() < best.costW()) {
      best = point;
      run.record(SolverStage.QUANTISE, point);
    }
  }
}
