package org.risdesigner.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * One full run of a job: its channels, the solver, and what must be known beside the solver's
 * result.
 */
record JobRun(Job job, Progress progress, IterationListener listener) {
  /** With fewer draws than this, a design fits those draws and no others. */
  private static final int MIN_DESIGN_DRAWS = 16;

  /** With several subbands, each draw holds more fading, and fewer are taken. */
  private static final int DESIGN_DRAWS = 96;

  /** A draw is held, copied if the cells are lossy, and differentiated. */
  private static final int COPIES_OF_A_DRAW = 3;

  JobResult solve() {
    JobResult jobResult =
        JobResult.unsolved(
            job.description(), SolverResult.cancelledEarly(job.settings(), job.seed()));
    try {
      PowerProblem problem = job.problem(new ChannelGenerator(), progress);
      JobCost.of(job).announce(progress);
      boolean designsForRadii =
          job.hasMovingUsers()
              && job.settings().method().has(Method.Trait.REFINES_ELEMENTS)
              && problem.channels().elements() > 0;
      SolverResult result =
          MethodCatalog.solve(
              designsForRadii ? problem.overDraws(designDraws(problem)) : problem,
              job.settings(),
              job.seed(),
              progress,
              listener);
      jobResult = JobResult.of(job.description(), problem, result, progress);
      if (result.status() == SolverStatus.INFEASIBLE
          && job.settings().goal() != OptimizerSettings.Goal.SUM_RATE) {
        return jobResult.withInfeasibleCutDb(cutDb(problem));
      }
      if (job.hasMovingUsers() && result.solution().isPresent()) {
        List<FeasibleSolution> solutions = new ArrayList<>(List.of(result.solution().get()));
        if (designsForRadii) {
          solveAside(problem, job.settings(), "optimizing for the exact places")
              .ifPresent(solutions::add);
        }
        List<SensitivityResult> tested =
            new SensitivityAnalysis(job, jobResult, progress)
                .run(solutions, Perturbation.OWN_RADII, SensitivityAnalysis.USUAL_DRAWS);
        return jobResult.withMovement(
            Optional.of(
                new JobResult.MovementResult(tested.get(0), tested.stream().skip(1).findAny())));
      }
      return jobResult;
    } catch (CancellationException e) {
      return jobResult;
    }
  }

  private List<List<Channels>> designDraws(PowerProblem problem) {
    double bytes =
        COPIES_OF_A_DRAW * problem.subbands().size() * problem.channels().bytesOfUsersLinks();
    MemoryLimit.require(
        MIN_DESIGN_DRAWS * bytes, "Designing for the users' radii", "Use fewer elements or users");
    int fitting = MemoryLimit.howManyFit(JobCost.of(job).bytes(), bytes);
    Function<String, List<Channels>> draw =
        job.movedChannels(problem.band(), OptionalDouble.empty(), progress);
    return TaskRunner.of(progress)
        .map(
            "moving the users",
            Math.max(
                MIN_DESIGN_DRAWS,
                Math.min((int) (DESIGN_DRAWS / Math.sqrt(problem.subbands().size())), fitting)),
            (number, quiet) -> draw.apply("design " + number));
  }

  /** Finds the cut, in whole decibels, that makes infeasible targets fit the budget. */
  private OptionalInt cutDb(PowerProblem problem) {
    if (problem.channels().elements() == 0) {
      return BudgetExcess.cutWithoutPanelsDb(
          problem.withProgress(progress.part(BudgetExcess.CUTTING, 0, 1)));
    }
    Method method = job.settings().method();
    OptimizerSettings settings =
        job.settings()
            .withGoal(OptimizerSettings.Goal.RATE)
            .withMethod(method.has(Method.Trait.SLOW) ? Methods.TILE : method);
    return solveAside(problem, settings, BudgetExcess.CUTTING).stream()
        .mapToInt(
            solution -> (int) Math.ceil(Decibels.of(problem.sinrTargets()[0] / solution.sinr()[0])))
        .filter(db -> db > 0)
        .findAny();
  }

  private Optional<FeasibleSolution> solveAside(
      PowerProblem problem, OptimizerSettings settings, String activity) {
    SolverResult result =
        MethodCatalog.solve(problem, settings, job.seed(), progress.part(activity, 0, 1));
    progress.checkpoint();
    return result.solution();
  }
}
