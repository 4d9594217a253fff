package org.risdesigner.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.ResultMap;
import org.risdesigner.engine.LiveSolver;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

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
    Scenario band = Sample.OFFICE.load();
    Scenario carrier = withSubbands(band, 1);
    Scenario untraced = carrier.withModel(ChannelSettings.Model.STATISTICAL);
    compare(
        "all channels / one solve",
        DRAWS,
        carrier,
        TracingBenchmark::channels,
        carrier,
        TracingBenchmark::solve);
    compare(
        "a moved user / one solve",
        DRAWS,
        carrier,
        TracingBenchmark::movedUser,
        carrier,
        TracingBenchmark::solve);
    compare(
        "channels, 8 subbands / 1",
        DRAWS,
        band,
        TracingBenchmark::channels,
        carrier,
        TracingBenchmark::channels);
    compare(
        "Live update, 8 subbands / 1",
        3,
        band,
        TracingBenchmark::live,
        carrier,
        TracingBenchmark::live);
    compare(
        "coverage, traced / untraced",
        3,
        carrier,
        TracingBenchmark::coverage,
        untraced,
        TracingBenchmark::coverage);
    compareSizes("subbands, 40 / 4", withSubbands(band, 40), withSubbands(band, 4));
    compareSizes("stations, 20 / 2", withStations(carrier, 20), withStations(carrier, 2));
    compareSizes("walls, 511 / 49", Fixtures.officeFloor(15, 16), Fixtures.officeFloor(4, 5));
  }

  private static Scenario withSubbands(Scenario scenario, int count) {
    return scenario.withRadio(scenario.radio().withSubbands(count));
  }

  /** Puts stations of four antennas along the office's west half. */
  private static Scenario withStations(Scenario scenario, int count) {
    BaseStation first = scenario.items().stations().get(0);
    return scenario.with(
        IntStream.range(0, count)
            .mapToObj(
                s ->
                    first
                        .withArray(
                            first
                                .array()
                                .withGrid(1, 4)
                                .withCentre(new Vec3(1 + s % 4 * 2, 1 + s / 2.0, 2.6)))
                        .withIdentity(s == 0 ? first.id() : "bs-" + s, "BS " + s))
            .toList());
  }

  /**
   * Compares a whole optimization from nothing, by its time and by the memory that it allocates.
   */
  private static void compareSizes(String title, Scenario large, Scenario small) {
    ToDoubleFunction<Scenario> seconds = scenario -> secondsOf(() -> Fixtures.solve(scenario));
    compare(title, 3, large, seconds, small, seconds);
    System.out.printf(
        Locale.ROOT,
        "%-34s %6.2f%n",
        "  memory allocated",
        allocatedBytes(unseen(large, 1)) / allocatedBytes(unseen(small, 1)));
  }

  private static double allocatedBytes(Scenario scenario) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    LongSupplier total =
        () -> LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
    long before = total.getAsLong();
    Fixtures.solve(scenario);
    return (double) (total.getAsLong() - before);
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

  /**
   * Renames a wall and turns the stations by a trifle, so that nothing which was computed before
   * can be used again.
   */
  private static Scenario unseen(Scenario scenario, int seed) {
    Wall wall = scenario.items().walls().get(0);
    return scenario
        .with(wall.withIdentity(wall.id(), "Wall of scene " + SCENES.incrementAndGet()))
        .withEachStation(
            station ->
                station.withArray(
                    station
                        .array()
                        .withAzimuthDeg(station.array().azimuthDeg() + 1e-6 * SCENES.get())))
        .withSeed(seed);
  }

  private static double secondsOf(Runnable work) {
    long started = System.nanoTime();
    work.run();
    return (System.nanoTime() - started) / 1e9;
  }

  private static double channels(Scenario scenario) {
    return secondsOf(
        () -> new ScenarioJob(scenario).channels(new ChannelGenerator(), Progress.NONE));
  }

  private static double solve(Scenario scenario) {
    Job job = new ScenarioJob(scenario);
    PowerProblem problem = job.problem(new ChannelGenerator(), Progress.NONE);
    return secondsOf(() -> MethodCatalog.solve(problem, job.settings(), job.seed(), Progress.NONE));
  }

  private static double movedUser(Scenario scenario) {
    ChannelGenerator generator = new ChannelGenerator();
    new ScenarioJob(scenario).channels(generator, Progress.NONE);
    return secondsOf(() -> walk(scenario).forEach(job -> job.channels(generator, Progress.NONE)))
        / LIVE_STEPS;
  }

  private static double live(Scenario scenario) {
    LiveSolver live = new LiveSolver();
    live.update(new ScenarioJob(scenario), Progress.NONE);
    return secondsOf(() -> walk(scenario).forEach(job -> live.update(job, Progress.NONE)))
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

  /** Times the window's last map of a result. */
  private static double coverage(Scenario scenario) {
    FeasibleSolution solution = Fixtures.solve(scenario).solution().orElseThrow();
    return secondsOf(
        () -> {
          RadiatedField field =
              new ScenarioJob(scenario)
                  .radiatedField(solution, new ChannelGenerator(), Progress.NONE);
          new ResultMap(new MapSettings(CoverageQuantity.POWER, OptionalInt.empty(), 1), scenario)
              .map(field, 300, Progress.NONE);
        });
  }
}
