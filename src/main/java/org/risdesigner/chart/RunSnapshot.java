package org.risdesigner.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * A run as the charts show it at one moment: perhaps unfinished, perhaps wound back.
 *
 * @param iterations all that are known, which fix the axes
 * @param drawn how many of them the curve shows
 * @param current the index of the one that the other charts show
 * @param solution the answer, once the run has ended with one
 */
public record RunSnapshot(
    JobDescription description,
    OptimizerSettings settings,
    OptionalDouble noRisPowerW,
    List<Iteration> iterations,
    int drawn,
    int current,
    Optional<FeasibleSolution> solution,
    OptionalDouble lowerBoundW) {

  /** Shows a finished run at its answer. */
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
        jobResult.lowerBoundW());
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
        lowerBoundW);
  }

  /** Returns the current iteration, unless there is none yet. */
  public Optional<Iteration> iteration() {
    return current < 0 ? Optional.empty() : Optional.of(iterations.get(current));
  }

  /**
   * Returns a user's linear SINR: recomputed for the answer, else the target that PO meets exactly.
   */
  public double sinr(int user) {
    return answer().map(found -> found.sinr()[user]).orElse(description.sinrTargets()[user]);
  }

  /** Returns an element's phase: exact for the answer, else as the iteration recorded it. */
  double phaseDeg(int element) {
    return answer()
        .map(found -> Math.toDegrees(found.reflection().get(element).getArgument()))
        .orElseGet(() -> iterations.get(current).phases().degrees(element));
  }

  private Optional<FeasibleSolution> answer() {
    return solution.filter(found -> found.iteration().number() == current + 1);
  }

  String title(String subject) {
    return description.name() + ": " + subject;
  }
}
