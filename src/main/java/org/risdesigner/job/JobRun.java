package org.risdesigner.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * One full run of a job: its channels, the solver, and what must be known beside the solver's
 * result.
 */
record JobRun(Job job, SolverMonitor monitor) {
  /** With fewer draws than this, a design fits those draws and no others. */
  private static final int MIN_DESIGN_DRAWS = 16;

  private static final int DESIGN_DRAWS = 96;

  /**
   * The share of the usable memory that the draws may take. Lossy cells need a second copy of them.
   */
  private static final double MEMORY_SHARE = 0.3;

  JobResult solve() {
    JobResult jobResult =
        JobResult.unsolved(
            job.description(), SolverResult.cancelledEarly(job.settings(), job.seed()));
    try {
      PowerProblem problem =
          job.problem(
              new ChannelGenerator(monitor.progressOf(SolverMonitor.TRACING)), monitor::checkpoint);
      boolean designsForRadii =
          job.hasStrayUsers()
              && job.settings().method() == OptimizerSettings.Method.REFINED
              && problem.channels().elements() > 0;
      SolverResult result =
          MethodCatalog.solve(
              designsForRadii ? problem.withDraws(designDraws(problem)) : problem,
              job.settings(),
              job.seed(),
              monitor);
      jobResult = JobResult.of(job.description(), problem, result);
      if (result.status() == SolverStatus.INFEASIBLE) {
        return jobResult.withInfeasibleCutDb(cutDb(problem));
      }
      if (job.hasStrayUsers() && result.solution().isPresent()) {
        List<FeasibleSolution> solutions = new ArrayList<>(List.of(result.solution().get()));
        if (designsForRadii) {
          solveQuietly(problem, job.settings()).ifPresent(solutions::add);
        }
        List<StressResult> tested =
            new StressTest(job, jobResult.marginDb(), monitor::checkpoint)
                .run(
                    solutions,
                    Stress.OWN_RADII,
                    StressTest.USUAL_DRAWS,
                    monitor.progressOf(SolverMonitor.MOVING));
        return jobResult.withStraying(
            Optional.of(new JobResult.Straying(tested.get(0), tested.stream().skip(1).findAny())));
      }
      return jobResult;
    } catch (CancellationException e) {
      return jobResult;
    }
  }

  private List<Channels> designDraws(PowerProblem problem) {
    double bytes = 16.0 * problem.channels().elements() * (problem.users() + 1);
    MemoryLimit.require(
        MIN_DESIGN_DRAWS * bytes / MEMORY_SHARE,
        "Designing for the users' radii",
        "Use fewer elements or users");
    int count = (int) Math.min(DESIGN_DRAWS, MEMORY_SHARE * MemoryLimit.usableBytes() / bytes);
    Function<String, Channels> draw =
        job.strayChannels(problem.channels(), OptionalDouble.empty(), monitor::checkpoint);
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            number -> {
              monitor.checkpoint();
              monitor.progressed(SolverMonitor.MOVING, (double) done.incrementAndGet() / count);
              return draw.apply("design " + number);
            })
        .toList();
  }

  /** Finds the cut, in whole decibels, that makes infeasible targets fit the budget. */
  private OptionalInt cutDb(PowerProblem problem) {
    OptimizerSettings.Method method = job.settings().method();
    OptimizerSettings settings =
        job.settings()
            .withGoal(OptimizerSettings.Goal.RATE)
            .withMethod(job.estimateSeconds() > 0 ? OptimizerSettings.Method.TILE : method);
    return solveQuietly(problem, settings).stream()
        .mapToInt(
            solution -> (int) Math.ceil(Decibels.of(problem.sinrTargets()[0] / solution.sinr()[0])))
        .filter(db -> db > 0)
        .findAny();
  }

  private Optional<FeasibleSolution> solveQuietly(
      PowerProblem problem, OptimizerSettings settings) {
    SolverResult result =
        MethodCatalog.solve(
            problem, settings, job.seed(), SolverMonitor.checking(monitor::checkpoint));
    monitor.checkpoint();
    return result.solution();
  }
}
