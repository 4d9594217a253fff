package org.risdesigner.bench;

import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.ResultMap;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** A 200×200 map of the far-field sample, on all cores. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CoverageBenchmark {
  private final Scenario scenario = Sample.FAR_FIELD.load();
  private final ScenarioJob job = new ScenarioJob(scenario);
  private final RadiatedField radiatedField =
      job.radiatedField(
          job.run(Progress.NONE).result().solution().orElseThrow(),
          new ChannelGenerator(),
          Progress.NONE);

  @Benchmark
  public CoverageMap map() {
    return new ResultMap(new MapSettings(CoverageQuantity.POWER, OptionalInt.empty(), 1), scenario)
        .map(radiatedField, 200, Progress.NONE);
  }
}
