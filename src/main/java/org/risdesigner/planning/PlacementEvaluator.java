package org.risdesigner.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.Job;
import org.risdesigner.job.MemoryLimit;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;

/**
 * Scores variants of a scenario by their optimized power, as the mean over the same few draws of
 * the fading. The first draw is the scenario's own. A power is infinite if some draw cannot meet
 * the targets. Any thread may ask.
 */
public final class PlacementEvaluator {
  public static final int DRAWS = 3;

  /** Screening takes at most so many steps of the refinement. */
  private static final int SCREENING_STEPS = 16;

  /** One draw of the scenario as it is: its links, and its answer. */
  private record Draw(long seed, ChannelGenerator generator, SolverResult result) {}

  private final Scenario present;
  private final SolverMonitor monitor;
  private final boolean roomy;
  private final List<Draw> draws;

  /**
   * Optimizes the scenario as it is.
   *
   * @param checkpoint called often, from any thread; it may throw to abandon the work
   */
  public PlacementEvaluator(Scenario scenario, Runnable checkpoint) {
    present = scenario;
    monitor = SolverMonitor.checking(checkpoint);
    ScenarioChecks.requireUsable(scenario);
    double bytes = job(scenario, 0).requireAffordable();
    MemoryLimit.require(
        (DRAWS + 2) * bytes, "Comparing places", "Use fewer elements, antennas or users");
    roomy =
        (DRAWS + 2.0 * Runtime.getRuntime().availableProcessors()) * bytes
            < MemoryLimit.usableBytes();
    RandomStream seeds = new RandomStream(scenario.channelSettings().seed(), "placement");
    draws =
        each(
            LongStream.concat(
                    LongStream.of(scenario.channelSettings().seed()),
                    LongStream.generate(seeds::seed))
                .limit(DRAWS)
                .boxed()
                .toList(),
            seed -> {
              ChannelGenerator generator = new ChannelGenerator();
              return new Draw(seed, generator, solve(job(scenario, seed), generator));
            });
  }

  public Scenario scenario() {
    return present;
  }

  /** Returns the power of the scenario as it is. */
  public double presentW() {
    return mean(draw -> powerOf(draw.result()));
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
    return mean(draw -> powerOf(solve(job(variant, draw.seed()), draw.generator().copy())));
  }

  /** Returns what taking each panel away would cost in dB; infinite if the targets need it. */
  public Map<Panel, Double> removalCostsDb() {
    List<Panel> panels = Double.isFinite(presentW()) ? present.items().panels() : List.of();
    List<Double> powers =
        each(
            panels,
            panel -> powerW(present.withItems(present.items().without(Set.of(panel.id())))));
    Map<Panel, Double> costs = new LinkedHashMap<>();
    IntStream.range(0, panels.size())
        .forEach(p -> costs.put(panels.get(p), Decibels.of(powers.get(p) / presentW())));
    return costs;
  }

  /**
   * Optimizes a variant roughly, from the present answer and with continuous phases. Its panels
   * must begin with ones as large as the present.
   */
  double screenW(Scenario variant) {
    return mean(
        draw -> {
          Job job = job(variant, draw.seed());
          PowerProblem problem = job.problem(draw.generator().copy(), monitor::checkpoint);
          Optional<MethodCatalog.Start> start =
              draw.result()
                  .solution()
                  .map(
                      known -> {
                        ComplexVector phases =
                            known.reflection().slice(0, problem.channels().elements());
                        return new MethodCatalog.Start(
                            problem, new ElementModel(0).project(phases), SCREENING_STEPS);
                      });
          return powerOf(
              checked(
                  MethodCatalog.solve(
                      problem,
                      job.settings().withMethod(OptimizerSettings.Method.REFINED).withPhaseBits(0),
                      job.seed(),
                      monitor,
                      start)));
        });
  }

  /** Maps a list on all cores, if the heap holds a problem for each. */
  <T, R> List<R> each(List<T> inputs, Function<T, R> task) {
    return (roomy ? inputs.parallelStream() : inputs.stream()).map(task).toList();
  }

  void checkpoint() {
    monitor.checkpoint();
  }

  /** Only the two fast methods that steer the panels can judge a place. */
  private static Job job(Scenario scenario, long seed) {
    OptimizerSettings own = scenario.optimizer();
    OptimizerSettings settings =
        own.method() == OptimizerSettings.Method.TILE
            ? own
            : own.withMethod(OptimizerSettings.Method.REFINED);
    return new ScenarioJob(
        scenario
            .withChannelSettings(scenario.channelSettings().withSeed(seed))
            .withOptimizer(
                settings.withTiles(Math.min(own.tiles(), scenario.items().elementCount()))));
  }

  private SolverResult solve(Job job, ChannelGenerator generator) {
    return checked(
        MethodCatalog.solve(
            job.problem(generator, monitor::checkpoint), job.settings(), job.seed(), monitor));
  }

  /** A run that was cancelled returns what it has, which must not count. */
  private SolverResult checked(SolverResult result) {
    monitor.checkpoint();
    return result;
  }

  private static double powerOf(SolverResult result) {
    return result.solution().map(FeasibleSolution::powerW).orElse(Double.POSITIVE_INFINITY);
  }

  private double mean(ToDoubleFunction<Draw> power) {
    return draws.stream().mapToDouble(power).reduce(0, Double::sum) / DRAWS;
  }
}
