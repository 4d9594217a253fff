package org.risdesigner.optimize.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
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
 * The gains are compared at the phases of one solution, and the problem is then solved again.
 */
final class AmplifierNoise {
  private static final double STEP_DB = 1.5;
  private static final double OFF_DB = PanelCells.Amplification.LOWEST_GAIN_DB;

  /** Powers that differ by less than this share count as equal, which is 0.002 dB. */
  private static final double SAME_POWER = 5e-4;

  /**
   * One panel's noise can hide another's, so the panels are tried, and the problem solved, up to
   * this often.
   */
  private static final int MAX_ROUNDS = 4;

  private final PowerProblem problem;
  private final FeasibleSolution solution;

  private AmplifierNoise(PowerProblem problem, FeasibleSolution solution) {
    this.problem = problem;
    this.solution = solution;
  }

  /**
   * Returns a result in which no panel does harm.
   *
   * @param again solves the problem with other gains
   */
  static SolverResult avoid(
      PowerProblem problem,
      SolverResult first,
      Progress progress,
      Function<PowerProblem, SolverResult> again) {
    SolverResult best = first;
    List<PanelCells> stated = problem.cells();
    try {
      for (int round = 0; round < MAX_ROUNDS && problem.channels().amplifies(); round++) {
        FeasibleSolution solution =
            best.solution().filter(found -> found.reflection().norm2() > 0).orElse(null);
        if (solution == null || best.status() == SolverStatus.CANCELLED) {
          break;
        }
        progress.report("choosing the amplifiers' gains", (double) round / MAX_ROUNDS);
        PowerProblem alone = problem.firstSetAlone().withProgress(progress);
        List<PanelCells> chosen =
            new AmplifierNoise(
                    first.settings().goal() == OptimizerSettings.Goal.RATE
                        ? alone.withSinrTargets(solution.sinr())
                        : alone,
                    solution)
                .harmless();
        if (chosen.equals(solution.cells())) {
          break;
        }
        List<PanelCells> before = stated;
        stated =
            IntStream.range(0, chosen.size())
                .mapToObj(
                    p -> (chosen.get(p).equals(solution.cells().get(p)) ? before : chosen).get(p))
                .toList();
        SolverResult next = again.apply(problem.withGainsOf(stated));
        if (BestOfStarts.cost(next) > BestOfStarts.cost(best)) {
          progress.checkpoint();
          break;
        }
        best = next;
      }
      return best;
    } catch (CancellationException e) {
      return best.withTermination(new Termination(SolverStatus.CANCELLED));
    }
  }

  /**
   * Returns the panels with the harmful ones turned down. If that is still worse than none at all,
   * each is turned up from there instead.
   */
  private List<PanelCells> harmless() {
    int[] amplifying =
        IntStream.range(0, solution.cells().size())
            .filter(p -> solution.cells().get(p).amplifier().isPresent())
            .toArray();
    List<PanelCells> cells = solution.cells();
    List<PanelCells> before = List.of();
    for (int round = 0; round < MAX_ROUNDS && !cells.equals(before); round++) {
      before = cells;
      for (int p : amplifying) {
        cells = isBetter(atGain(cells, p, OFF_DB), cells) ? atBestGain(cells, p) : cells;
      }
    }
    List<PanelCells> off = cells;
    for (int p : amplifying) {
      off = atGain(off, p, OFF_DB);
    }
    if (amplifying.length == 1 || !isBetter(off, cells)) {
      return cells;
    }
    for (int p : amplifying) {
      off = atBestGain(off, p);
    }
    return off;
  }

  /** Gives a panel the highest gain below its present one that is as good as any. */
  private List<PanelCells> atBestGain(List<PanelCells> cells, int panel) {
    double fullDb = solution.cells().get(panel).amplifier().orElseThrow().gainDb();
    List<List<PanelCells>> tried =
        DoubleStream.iterate(OFF_DB, db -> db == OFF_DB || db < fullDb, db -> db + STEP_DB)
            .mapToObj(db -> atGain(cells, panel, db))
            .toList();
    double[] costsW = tried.stream().mapToDouble(this::costW).toArray();
    double enoughW = (1 + SAME_POWER) * StatUtils.min(costsW);
    return tried.get(
        IntStream.range(0, costsW.length).filter(k -> costsW[k] <= enoughW).max().orElseThrow());
  }

  private static List<PanelCells> atGain(List<PanelCells> cells, int panel, double gainDb) {
    List<PanelCells> changed = new ArrayList<>(cells);
    changed.set(
        panel,
        cells
            .get(panel)
            .withAmplifier(
                cells
                    .get(panel)
                    .amplifier()
                    .map(own -> own.withGainDb(gainDb).withLoweredForNoise(true))));
    return changed;
  }

  private boolean isBetter(List<PanelCells> one, List<PanelCells> other) {
    return (1 + SAME_POWER) * costW(one) < costW(other);
  }

  private double costW(List<PanelCells> cells) {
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
  }
}
