package org.risdesigner.optimize.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/**
 * Lowers the gain of each amplifying panel whose noise costs the users more than its signal brings.
 * The gains are compared at the phases of a first solution, and the problem is then solved again.
 */
final class AmplifierNoise {
  private static final double STEP_DB = 1.5;

  /** Powers that differ by less than this share count as equal, which is 0.002 dB. */
  private static final double SAME_POWER = 5e-4;

  private AmplifierNoise() {}

  /**
   * Returns a result in which no panel does harm.
   *
   * @param solve solves a problem, given whether it is the first
   */
  static SolverResult avoid(
      PowerProblem problem,
      Progress progress,
      BiFunction<PowerProblem, Boolean, SolverResult> solve) {
    SolverResult first = solve.apply(problem, true);
    FeasibleSolution solution = first.solution().orElse(null);
    if (solution == null
        || !problem.channels().amplifies()
        || first.status() == SolverStatus.CANCELLED
        || solution.reflection().norm2() == 0) {
      return first;
    }
    PowerProblem reached = problem.firstSetAlone().withProgress(progress);
    reached =
        first.settings().goal() == OptimizerSettings.Goal.RATE
            ? reached.withSinrTargets(solution.sinr())
            : reached;
    List<PanelCells> running = new ArrayList<>(solution.cells());
    List<PanelCells> stated = new ArrayList<>(problem.cells());
    try {
      for (int p = 0; p < running.size(); p++) {
        progress.report("choosing the amplifiers' gains", (double) p / running.size());
        Optional<PanelCells> lowered = lowered(reached, solution, running, p);
        if (lowered.isPresent()) {
          running.set(p, lowered.get());
          stated.set(p, lowered.get());
        }
      }
    } catch (CancellationException e) {
      return first.withTermination(new Termination(SolverStatus.CANCELLED));
    }
    if (stated.equals(problem.cells())) {
      return first;
    }
    SolverResult second = solve.apply(problem.withGainsOf(List.copyOf(stated)), false);
    return BestOfStarts.cost(second) <= BestOfStarts.cost(first)
        ? second
        : first.withTermination(
            second.status() == SolverStatus.CANCELLED ? second.termination() : first.termination());
  }

  /**
   * If the users are better off without a panel, returns it at the highest gain that is as good as
   * any.
   */
  private static Optional<PanelCells> lowered(
      PowerProblem problem, FeasibleSolution solution, List<PanelCells> running, int panel) {
    PanelCells.Amplification full = running.get(panel).amplifier().orElse(null);
    if (full == null) {
      return Optional.empty();
    }
    DoubleFunction<PanelCells> atGain =
        db ->
            running
                .get(panel)
                .withAmplifier(Optional.of(full.withGainDb(db).withLoweredForNoise(true)));
    DoubleUnaryOperator costW =
        db -> {
          List<PanelCells> cells = new ArrayList<>(running);
          cells.set(panel, atGain.apply(db));
          ComplexVector b = solution.reflection().copy();
          for (int p = 0, from = 0; p < cells.size(); from += cells.get(p++).count()) {
            b.scale(
                cells.get(p).amplification() / solution.cells().get(p).amplification(),
                from,
                from + cells.get(p).count());
          }
          return problem
              .withGainsOf(cells)
              .splitAt(b, null)
              .map(split -> split.precoders().costW())
              .orElse(Double.POSITIVE_INFINITY);
        };
    if (costW.applyAsDouble(PanelCells.Amplification.LOWEST_GAIN_DB) * (1 + SAME_POWER)
        >= costW.applyAsDouble(full.gainDb())) {
      return Optional.empty();
    }
    double[] gainsDb =
        DoubleStream.iterate(
                PanelCells.Amplification.LOWEST_GAIN_DB,
                db -> db < full.gainDb(),
                db -> db + STEP_DB)
            .toArray();
    double[] costsW = Arrays.stream(gainsDb).map(costW).toArray();
    double enoughW = (1 + SAME_POWER) * StatUtils.min(costsW);
    return IntStream.range(0, gainsDb.length)
        .filter(k -> costsW[k] <= enoughW)
        .mapToObj(k -> atGain.apply(gainsDb[k]))
        .reduce((lower, higher) -> higher);
  }
}
