package org.risdesigner.planning.placement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobCost;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Scores variants of a scenario by their optimized power, as the mean over the same few draws of
 * the fading, each with its own drop if there are zones. The first draw is the scenario's own. A
 * power is infinite if some draw cannot meet the targets. Any thread may call the methods.
 */
public final class PlacementEvaluator {
  private static final int FADING_DRAWS = 3;

  /** Zones get enough drops for about this many places of users, within these limits. */
  private static final int ZONE_PLACES = 24;

  private static final int MIN_DROPS = 4;
  private static final int MAX_DROPS = 12;

  /** The largest number of refinement steps that screening takes. */
  private static final int SCREENING_STEPS = 16;

  /** One draw of the fading for the unchanged scenario, with its cached links and its result. */
  private record Draw(long seed, ChannelGenerator generator, SolverResult result) {}

  private final Scenario present;
  private final Progress progress;

  private final double bytesPerSolve;
  private final List<Draw> draws;

  /** Optimizes the scenario as it is. */
  public PlacementEvaluator(Scenario scenario, Progress progress) {

    present = scenario;
    this.progress = progress;
    ScenarioChecks.requireUsable(scenario);
    int count = drawsOf(scenario);
    bytesPerSolve = JobCost.of(job(scenario, 0)).requireAffordable().bytes();
    MemoryLimit.require(
        (count + 2) * bytesPerSolve, "Comparing places", "Use fewer elements, antennas or users");
    RandomStream seeds = new RandomStream(scenario.channelSettings().seed(), "placement");
    long[] drawSeeds =
        LongStream.concat(
                LongStream.of(scenario.channelSettings().seed()), LongStream.generate(seeds::seed))
            .limit(count)
            .toArray();
    draws =
        runner(progress)
            .map(
                "optimizing the present design",
                count,
                (k, quiet) -> {
                  ChannelGenerator generator = new ChannelGenerator();
                  return new Draw(
                      drawSeeds[k],
                      generator,
                      solve(job(scenario, drawSeeds[k]), generator, Effort.FULL));
                });
  }

  private PlacementEvaluator(PlacementEvaluator original, Progress progress) {
    present = original.present;
    this.progress = progress;
    bytesPerSolve = original.bytesPerSolve;
    draws = original.draws;
  }

  /** Returns the number of draws behind each score of a scenario. */
  public static int drawsOf(Scenario scenario) {
    int users = scenario.items().zoneUsers();
    return users == 0
        ? FADING_DRAWS
        : Math.max(MIN_DROPS, Math.min(MAX_DROPS, ZONE_PLACES / users));
  }

  /** Returns the users of all draws, each place once. */
  List<User> allUsers() {
    return draws.stream()
        .flatMap(draw -> present.withSeed(draw.seed()).withDrop().items().users().stream())
        .distinct()
        .toList();
  }

  /** Returns an evaluator for other work on the same scenario, without optimizing it again. */
  public PlacementEvaluator withProgress(Progress progress) {
    return new PlacementEvaluator(this, progress);
  }

  public Scenario scenario() {
    return present;
  }

  /** Returns the power of the scenario as it is. */
  public double presentW() {
    return mean(draw -> draw.result().powerW());
  }

  /** Says why the scenario as it is cannot meet its targets, if it cannot. */
  public Optional<Termination> failure() {
    return draws.stream()
        .map(Draw::result)
        .filter(result -> result.solution().isEmpty())
        .map(SolverResult::termination)
        .findFirst();
  }

  /** Optimizes a variant in full, just as Optimize would. */
  public double powerW(Scenario variant) {
    return powerW(variant, Effort.FULL);
  }

  private double powerW(Scenario variant, Effort chosen) {
    return mean(draw -> solve(job(variant, draw.seed()), draw.generator().copy(), chosen).powerW());
  }

  /** Returns what taking each panel away would cost in dB; infinite if the targets need it. */
  public Map<Panel, Double> removalCostsDb() {
    List<Panel> panels = Double.isFinite(presentW()) ? present.items().panels() : List.of();
    List<Double> powers =
        runner(progress)
            .map(
                "taking each panel away",
                panels.size(),
                (p, quiet) ->
                    powerW(present.withItems(present.items().without(Set.of(panels.get(p).id())))));
    Map<Panel, Double> costs = new LinkedHashMap<>();
    IntStream.range(0, panels.size())
        .forEach(p -> costs.put(panels.get(p), Decibels.of(powers.get(p) / presentW())));
    return costs;
  }

  /**
   * Estimates a variant's power by a short optimization, which ignores the phase bits of the
   * optimizer's settings and starts from the present solution. The variant's first panels must have
   * the same sizes as the present panels.
   *
   * <p>The present phases take the signal of the present stations, and would hide what another
   * station gains through the panels. So a variant with other stations is optimized anew.
   */
  public double estimatePowerW(Scenario variant) {
    if (!variant.items().stations().equals(present.items().stations())) {
      return powerW(variant, Effort.QUICK);
    }
    return mean(
        draw -> {
          Job job = job(variant, draw.seed());
          PowerProblem problem = job.problem(draw.generator().copy(), progress.quiet());
          Optional<MethodCatalog.Start> start =
              draw.result()
                  .solution()
                  .map(solution -> solution.reflection().slice(0, problem.channels().elements()))
                  .map(phases -> new MethodCatalog.Start(problem, phases, SCREENING_STEPS));
          OptimizerSettings quick = job.settings().withMethod(Methods.REFINED).withPhaseBits(0);
          return unlessCancelled(
                  MethodCatalog.solveOnce(
                      problem, quick, job.seed(), start, progress.quiet(), IterationListener.NONE))
              .powerW();
        });
  }

  /** Returns a runner for scoring variants. Each needs its own channels beside those of a solve. */
  public TaskRunner runner(Progress ofTasks) {
    return TaskRunner.of(ofTasks).withinMemory(drawsOf(present) * bytesPerSolve, 2 * bytesPerSolve);
  }

  /** Returns the progress of the work that this evaluator serves. */
  public Progress progress() {
    return progress;
  }

  /** Returns the job for one draw. */
  private static Job job(Scenario scenario, long seed) {
    OptimizerSettings settings =
        scenario.optimizer().withGoal(OptimizerSettings.Goal.POWER).forPlanning();
    return new ScenarioJob(
        scenario
            .withSeed(seed)
            .withDrop()
            .withRadius(0)
            .withOptimizer(
                settings.withTiles(Math.min(settings.tiles(), scenario.items().elementCount()))));
  }

  private SolverResult solve(Job job, ChannelGenerator generator, Effort chosen) {
    return unlessCancelled(
        MethodCatalog.solve(
            job.problem(generator, progress.quiet()),
            job.settings(),
            job.seed(),
            chosen,
            progress.quiet()));
  }

  /**
   * Throws if the run was cancelled, since its partial result must not be compared with the others.
   */
  private SolverResult unlessCancelled(SolverResult result) {
    progress.checkpoint();
    return result;
  }

  private double mean(ToDoubleFunction<Draw> power) {
    return draws.stream().mapToDouble(power).reduce(0, Double::sum) / draws.size();
  }
}
