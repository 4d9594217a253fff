package org.risdesigner.bench;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.Job;
import org.risdesigner.job.LiveSolver;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.planning.CoverageQuantity;
import org.risdesigner.planning.CoverageRequest;
import org.risdesigner.planning.PlacementAdvisor;
import org.risdesigner.planning.PlacementEvaluator;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Times the traced model on the office, as ratios within one run. Run by bench/run; it takes some
 * minutes. Each figure is the median over several draws, after a round that warms the JVM up.
 */
public final class TracingBenchmark {
  private static final int DRAWS = 7;
  private static final int LIVE_STEPS = 40;
  private static final AtomicInteger SCENES = new AtomicInteger();

  private TracingBenchmark() {}

  /** Prints a line for each measure. */
  public static void main(String[] args) {
    Scenario traced = Sample.OFFICE.load();
    Scenario untraced = traced.withModel(ChannelSettings.Model.STATISTICAL);
    compare(
        "all channels / one solve",
        DRAWS,
        traced,
        TracingBenchmark::channels,
        traced,
        TracingBenchmark::solve);
    compare(
        "a moved user / one solve",
        DRAWS,
        traced,
        TracingBenchmark::movedUser,
        traced,
        TracingBenchmark::solve);
    compare(
        "Live update, traced / untraced",
        DRAWS,
        traced,
        TracingBenchmark::live,
        untraced,
        TracingBenchmark::live);
    compare(
        "coverage, traced / untraced",
        3,
        traced,
        s -> coverage(s, false),
        untraced,
        s -> coverage(s, false));
    compare(
        "first map, traced / untraced",
        DRAWS,
        traced,
        s -> coverage(s, true),
        untraced,
        s -> coverage(s, true));
    compare(
        "suggest, traced / untraced",
        3,
        traced,
        s -> suggest(s, false),
        untraced,
        s -> suggest(s, false));
    compare(
        "first places, traced / untraced",
        DRAWS,
        traced,
        s -> suggest(s, true),
        untraced,
        s -> suggest(s, true));
    compare(
        "all channels, 511 walls / office",
        3,
        Fixtures.officeFloor(15, 16),
        TracingBenchmark::channels,
        traced,
        TracingBenchmark::channels);
  }

  private static void compare(
      String title,
      int draws,
      Scenario first,
      ToDoubleFunction<Scenario> firstSeconds,
      Scenario second,
      ToDoubleFunction<Scenario> secondSeconds) {
    DescriptiveStatistics firsts = new DescriptiveStatistics(draws);
    DescriptiveStatistics seconds = new DescriptiveStatistics(draws);
    DescriptiveStatistics ratios = new DescriptiveStatistics(draws);
    // The statistics keep only the last values, which drops the round that warms up.
    for (int seed = 0; seed <= draws; seed++) {
      double a = firstSeconds.applyAsDouble(unseen(first, seed));
      double b = secondSeconds.applyAsDouble(unseen(second, seed));
      firsts.addValue(a);
      seconds.addValue(b);
      ratios.addValue(a / b);
    }
    System.out.printf(
        Locale.ROOT,
        "%-34s %6.2f (at most %.2f): %.0f ms / %.0f ms%n",
        title,
        ratios.getPercentile(50),
        ratios.getMax(),
        1000 * firsts.getPercentile(50),
        1000 * seconds.getPercentile(50));
  }

  /** Renames a wall, so that nothing which was traced before can be used again. */
  private static Scenario unseen(Scenario scenario, int seed) {
    Wall wall = scenario.items().walls().get(0);
    return scenario
        .with(wall.withIdentity(wall.id(), "Wall of scene " + SCENES.incrementAndGet()))
        .withChannelSettings(scenario.channelSettings().withSeed(seed));
  }

  private static double secondsOf(Runnable work) {
    long started = System.nanoTime();
    work.run();
    return (System.nanoTime() - started) / 1e9;
  }

  private static double channels(Scenario scenario) {
    return secondsOf(() -> new ScenarioJob(scenario).channels(new ChannelGenerator(), () -> {}));
  }

  private static double solve(Scenario scenario) {
    Job job = new ScenarioJob(scenario);
    PowerProblem problem = job.problem(new ChannelGenerator(), () -> {});
    return secondsOf(
        () -> MethodCatalog.solve(problem, job.settings(), job.seed(), SolverMonitor.NONE));
  }

  private static double movedUser(Scenario scenario) {
    ChannelGenerator generator = new ChannelGenerator();
    new ScenarioJob(scenario).channels(generator, () -> {});
    return secondsOf(() -> walk(scenario).forEach(job -> job.channels(generator, () -> {})))
        / LIVE_STEPS;
  }

  private static double live(Scenario scenario) {
    LiveSolver live = new LiveSolver();
    live.update(new ScenarioJob(scenario), SolverMonitor.NONE);
    return secondsOf(() -> walk(scenario).forEach(job -> live.update(job, SolverMonitor.NONE)))
        / LIVE_STEPS;
  }

  /** Walks the first user northwards in steps of 10 cm. */
  private static Stream<Job> walk(Scenario scenario) {
    User user = scenario.items().users().get(0);
    return IntStream.rangeClosed(1, LIVE_STEPS)
        .mapToObj(
            step ->
                new ScenarioJob(
                    scenario.with(
                        user.withPosition(user.position().plus(new Vec3(0, 0.1 * step, 0))))));
  }

  /** Times the window's first or last map of a result. */
  private static double coverage(Scenario scenario, boolean first) {
    FeasibleSolution solution = Fixtures.solve(scenario).solution().orElseThrow();
    return secondsOf(
        () -> {
          RadiatedField field =
              new ScenarioJob(scenario).radiatedField(solution, new ChannelGenerator(), () -> {});
          new CoverageRequest(CoverageQuantity.POWER, OptionalInt.empty(), 1)
              .map(
                  scenario,
                  first ? field.preview() : field,
                  first ? 16 : 300,
                  () -> {},
                  share -> {});
        });
  }

  /** Times the advisor from nothing, either to its end or until it has rated its first places. */
  private static double suggest(Scenario scenario, boolean untilFirstReport) {
    AtomicLong firstReport = new AtomicLong();
    long started = System.nanoTime();
    Runnable checkpoint =
        () -> {
          if (untilFirstReport && firstReport.get() != 0) {
            throw new CancellationException();
          }
        };
    try {
      PlacementAdvisor.advise(
          new PlacementEvaluator(scenario, checkpoint),
          scenario.nextPanel(),
          PlacementAdvisor.Surfaces.WALLS,
          advice -> {
            if (advice.done() > 0) {
              firstReport.compareAndSet(0, System.nanoTime());
            }
          });
      return (System.nanoTime() - started) / 1e9;
    } catch (CancellationException stoppedAtFirstReport) {
      return (firstReport.get() - started) / 1e9;
    }
  }
}
