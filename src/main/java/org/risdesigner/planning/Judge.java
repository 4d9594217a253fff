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
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.channel.Findings;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.Solution;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Heap;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Job;
import org.risdesigner.study.ScenarioJob;

/**
 * Scores variants of a scenario by their optimized power, as the mean over the same few draws of
 * the fading. The first draw is the scenario's own. A power is infinite if some draw cannot meet
 * the targets. Any thread may ask.
 */
public final class Judge {
  public static final int DRAWS = 3;

  /** Screening takes at most so many steps of the refinement. */
  private static final int SCREENING_STEPS = 16;

  /** One draw of the scenario as it is: its links, and its answer. */
  private record Draw(long seed, ChannelModel model, Result result) {}

  private final Scenario present;
  private final Monitor monitor;
  private final boolean roomy;
  private final List<Draw> draws;

  /**
   * Optimizes the scenario as it is.
   *
   * @param checkpoint called often, from any thread; it may throw to abandon the work
   */
  public Judge(Scenario scenario, Runnable checkpoint) {
    present = scenario;
    monitor = Monitor.checking(checkpoint);
    Findings.requireUsable(scenario);
    double bytes = job(scenario, 0).requireAffordable();
    Heap.require((DRAWS + 2) * bytes, "Comparing places", "Use fewer elements, antennas or users");
    roomy = (DRAWS + 2.0 * Runtime.getRuntime().availableProcessors()) * bytes < Heap.usableBytes();
    RandomStream seeds = new RandomStream(scenario.propagation().seed(), "placement");
    draws =
        each(
            LongStream.concat(
                    LongStream.of(scenario.propagation().seed()), LongStream.generate(seeds::seed))
                .limit(DRAWS)
                .boxed()
                .toList(),
            seed -> {
              ChannelModel model = new ChannelModel();
              return new Draw(seed, model, solve(job(scenario, seed), model));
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
  public Optional<String> obstacle() {
    return draws.stream()
        .map(Draw::result)
        .filter(result -> result.solution().isEmpty())
        .map(result -> result.ending().message())
        .findFirst();
  }

  /** Optimizes a variant in full, just as Optimize would. */
  public double powerW(Scenario variant) {
    return mean(draw -> powerOf(solve(job(variant, draw.seed()), draw.model().copy())));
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

  /** Words such a cost. */
  public static String cost(double db) {
    return Double.isFinite(db)
        ? Numbers.fixed(Math.max(0, db), 1) + " dB more"
        : "the targets cannot be met";
  }

  /**
   * Optimizes a variant roughly, from the present answer and with continuous phases. Its panels
   * must begin with ones as large as the present.
   */
  double screenW(Scenario variant) {
    return mean(
        draw -> {
          Job job = job(variant, draw.seed());
          Problem problem = job.problem(draw.model().copy(), monitor::checkpoint);
          Optional<Methods.Start> start =
              draw.result()
                  .solution()
                  .map(
                      known -> {
                        ComplexVector phases =
                            known.reflection().slice(0, problem.channels().elements());
                        Kernels.toUnitModulus(phases, 1);
                        return new Methods.Start(problem, phases, SCREENING_STEPS);
                      });
          return powerOf(
              checked(
                  Methods.solve(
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
            .withPropagation(scenario.propagation().withSeed(seed))
            .withOptimizer(
                settings.withTiles(Math.min(own.tiles(), scenario.items().elementCount()))));
  }

  private Result solve(Job job, ChannelModel model) {
    return checked(
        Methods.solve(
            job.problem(model, monitor::checkpoint), job.settings(), job.seed(), monitor));
  }

  /** A run that was cancelled returns what it has, which must not count. */
  private Result checked(Result result) {
    monitor.checkpoint();
    return result;
  }

  private static double powerOf(Result result) {
    return result.solution().map(Solution::powerW).orElse(Double.POSITIVE_INFINITY);
  }

  private double mean(ToDoubleFunction<Draw> power) {
    return draws.stream().mapToDouble(power).reduce(0, Double::sum) / DRAWS;
  }
}
