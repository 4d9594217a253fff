package org.risdesigner.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SignalShares;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * A run as the charts show it at one moment. The run may be unfinished, and an earlier iteration
 * may be selected.
 *
 * @param iterations all iterations known so far, which set the ranges of the axes
 * @param drawn the number of iterations that the convergence curve shows
 * @param current the index of the iteration that the other charts show
 * @param solution the solution, once the run has ended with one
 * @param shares the routes of each user's signal in that solution
 */
public record RunSnapshot(
    JobDescription description,
    OptimizerSettings settings,
    OptionalDouble noRisPowerW,
    List<Iteration> iterations,
    int drawn,
    int current,
    Optional<FeasibleSolution> solution,
    OptionalDouble lowerBoundW,
    List<SignalShares> shares) {

  /** Returns the snapshot of a finished run, with the iteration of its solution selected. */
  public static RunSnapshot of(JobResult jobResult) {
    SolverResult result = jobResult.result();
    int count = result.iterations().size();
    return new RunSnapshot(
        jobResult.description(),
        result.settings(),
        result.noRisPowerW(),
        result.iterations(),
        count,
        result.solution().map(found -> found.iteration().number()).orElse(count) - 1,
        result.solution(),
        jobResult.lowerBoundW(),
        jobResult.shares());
  }

  /** Returns the same run at another moment. */
  public RunSnapshot at(int newDrawn, int newCurrent) {
    return new RunSnapshot(
        description,
        settings,
        noRisPowerW,
        iterations,
        newDrawn,
        newCurrent,
        solution,
        lowerBoundW,
        shares);
  }

  /** Returns the current iteration, unless there is none yet. */
  public Optional<Iteration> iteration() {
    return current < 0 ? Optional.empty() : Optional.of(iterations.get(current));
  }

  /**
   * Returns a user's linear SINR. It is the recomputed value if the solution's iteration is
   * selected, and otherwise that for which the iteration's precoder was made.
   */
  public double sinr(int user) {
    return solutionIfSelected()
        .map(found -> found.sinr()[user])
        .orElseGet(() -> iterations.get(current).sinr()[user]);
  }

  /**
   * Returns an element's phase. It is exact if the solution's iteration is selected, and otherwise
   * the rounded value that the iteration recorded.
   */
  double phaseDeg(int element) {
    return solutionIfSelected()
        .map(found -> Math.toDegrees(found.reflection().get(element).getArgument()))
        .orElseGet(() -> iterations.get(current).phases().degrees(element));
  }

  private Optional<FeasibleSolution> solutionIfSelected() {
    return solution.filter(found -> found.iteration().number() == current + 1);
  }

  /**
   * Returns the share of the signal that a tile carries in the solution, as the mean over the
   * users' powers. It is NaN until the run has ended.
   */
  double tileShare(int tile) {
    return solution
        .filter(found -> !shares.isEmpty())
        .map(
            found ->
                IntStream.range(0, shares.size())
                        .mapToDouble(i -> shares.get(i).tiles()[tile] * found.userPowerW(i))
                        .sum()
                    / found.powerW())
        .orElse(Double.NaN);
  }

  String title(String subject) {
    return description.name() + ": " + subject;
  }
}
