package org.risdesigner.optimize.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;

/**
 * Lowers the gain of each amplifying panel until it sends no more than it may. A lower gain makes
 * the stations send more, so each trial is a whole solve, and the gains follow the secant through
 * the last two.
 */
final class AmplifierLimits {
  private static final int MAX_SOLVES = 12;

  /** A lowered panel ends at most this far below its limit. */
  private static final double TOLERANCE_DB = 0.04;

  /** The output is taken to fall by at least this many decibels for each one of gain. */
  private static final double MIN_SLOPE = 0.1;

  private AmplifierLimits() {}

  /**
   * Returns a result in which every panel keeps its limit, or else one without a solution.
   *
   * @param again solves the problem with other gains
   */
  static SolverResult keep(
      PowerProblem problem, SolverResult first, Function<PowerProblem, SolverResult> again) {
    if (!problem.channels().amplifies() || first.solution().isEmpty()) {
      return first;
    }
    List<PanelCells> cells = new ArrayList<>(problem.cells());
    double[][] last = new double[cells.size()][];
    SolverResult result = first;
    SolverResult fitting = null;
    for (int solves = 1; result.solution().isPresent(); solves++) {
      double[] sentW = result.solution().get().amplifiedW(problem.band());
      boolean fits = true;
      boolean settled = true;
      for (int p = 0; p < sentW.length; p++) {
        PanelCells.Amplification now = cells.get(p).amplifier().orElse(null);
        if (now != null) {
          double fullDb = problem.cells().get(p).amplifier().orElseThrow().gainDb();
          double excessDb = Math.max(-100, Decibels.of(sentW[p] / now.maxOutputW()));
          fits &= excessDb <= 0;
          double gainDb =
              Math.max(
                  PanelCells.Amplification.LOWEST_GAIN_DB,
                  Math.min(fullDb, nextGainDb(last[p], now.gainDb(), excessDb)));
          settled &= gainDb == now.gainDb() || (excessDb <= 0 && excessDb > -TOLERANCE_DB);
          last[p] = new double[] {now.gainDb(), excessDb};
          cells.set(p, cells.get(p).withAmplifier(Optional.of(now.withGainDb(gainDb))));
        }
      }
      fitting =
          fits
                  && (fitting == null
                      || BestOfStarts.cost(result) < BestOfStarts.cost(fitting)
                      || settled)
              ? result
              : fitting;
      if (settled || solves == MAX_SOLVES || result.status() == SolverStatus.CANCELLED) {
        break;
      }
      result = again.apply(problem.withGainsOf(List.copyOf(cells)));
    }
    return fitting != null
        ? fitting
        : new SolverResult(
            result.status() == SolverStatus.CANCELLED
                ? result.termination()
                : new Termination(
                    SolverStatus.INFEASIBLE, Termination.Reason.AMPLIFIER_AT_ITS_LIMIT),
            first.settings(),
            first.seed(),
            Optional.empty(),
            first.noRisPowerW(),
            first.iterations(),
            first.elapsed());
  }

  /**
   * Aims a little below the limit. {@code last} holds the gain and the excess of the trial before.
   */
  private static double nextGainDb(double @Nullable [] last, double gainDb, double excessDb) {
    double slope =
        last == null || last[0] == gainDb
            ? 1
            : Math.max(MIN_SLOPE, Math.min(2, (excessDb - last[1]) / (gainDb - last[0])));
    return gainDb - (excessDb + TOLERANCE_DB / 2) / slope;
  }
}
