package org.risdesigner.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.Sample;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.study.Job;
import org.risdesigner.study.LiveSolver;
import org.risdesigner.study.Outcome;
import org.risdesigner.study.ScenarioJob;

/**
 * The far-field sample, at its own size and with ten times the elements. Add "-prof gc" for the
 * memory.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SolveBenchmark {
  @Param({"4800", "48000"})
  public int elements;

  private final LiveSolver live = new LiveSolver();
  private Scenario scenario;
  private Problem problem;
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
    problem = job.problem(new ChannelModel(), () -> {});
    live.startFrom(job, job.run(Monitor.NONE));
  }

  @Benchmark
  public Channels channels() {
    return ChannelModel.draw(scenario);
  }

  @Benchmark
  public Result cold() {
    return Methods.solve(problem, scenario.optimizer(), 1, Monitor.NONE);
  }

  /** A user walks round a circle in steps of 10 cm; the time includes drawing its links. */
  @Benchmark
  public Outcome live() {
    User user = scenario.items().users().get(0);
    Vec3 spot =
        user.position().plus(Vec2.heading(Math.toDegrees(0.05 * moves++) % 360).times(2).at(0));
    return live.update(new ScenarioJob(scenario.with(user.withPosition(spot))), Monitor.NONE);
  }
}
