package org.risdesigner.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.engine.LiveSolver;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The far-field sample, at its own size and with ten times the elements. Add "-prof gc" for the
 * memory.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class SolveBenchmark {
  @Param({"4800", "48000"})
  public int elements;

  private static final int DRAWS = 8;

  private final LiveSolver live = new LiveSolver();
  private Scenario scenario;
  private List<PowerProblem> problems;
  private int moves;

  @Setup
  public void prepare() {
    Scenario sample = Sample.FAR_FIELD.load();
    scenario =
        sample.with(
            sample.items().panels().stream()
                .map(panel -> panel.withArray(panel.array().withColumns(40 * elements / 4800)))
                .toList());
    Job job = new ScenarioJob(scenario);
    problems =
        LongStream.rangeClosed(1, DRAWS)
            .mapToObj(
                seed -> scenario.withChannelSettings(scenario.channelSettings().withSeed(seed)))
            .map(draw -> new ScenarioJob(draw).problem(new ChannelGenerator(), Progress.NONE))
            .toList();
    live.startFrom(job, job.run(Progress.NONE));
  }

  @Benchmark
  public Channels channels() {
    return ChannelGenerator.draw(scenario);
  }

  /** The time is the mean over several draws of the fading. */
  @Benchmark
  @OperationsPerInvocation(DRAWS)
  public List<SolverResult> cold() {
    return problems.stream()
        .map(problem -> MethodCatalog.solve(problem, scenario.optimizer(), 1, Progress.NONE))
        .toList();
  }

  /** A user walks round a circle in steps of 10 cm; the time includes drawing its links. */
  @Benchmark
  public JobResult live() {
    User user = scenario.items().users().get(0);
    Vec3 spot =
        user.position().plus(Vec2.heading(Math.toDegrees(0.05 * moves++) % 360).times(2).at(0));
    return live.update(new ScenarioJob(scenario.with(user.withPosition(spot))), Progress.NONE);
  }
}
