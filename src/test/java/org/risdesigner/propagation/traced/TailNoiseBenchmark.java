package org.risdesigner.propagation.traced;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.tail.SurfacePatches;
import org.risdesigner.propagation.tail.TailReceiver;
import org.risdesigner.propagation.tail.TailSource;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Measures the sampling error of the direct link's tail at random spots of the room samples,
 * against the same estimate with far more rays. Run by bench/run.
 */
public final class TailNoiseBenchmark {
  private static final int SPOTS = 150;
  private static final double DEEP_SHADOW_DB = 30;
  private static final double SEALED_DB = 60;

  private TailNoiseBenchmark() {}

  /** Prints the errors outside and inside deep shadow. */
  public static void main(String[] args) {
    DescriptiveStatistics lit = new DescriptiveStatistics();
    DescriptiveStatistics shadowed = new DescriptiveStatistics();
    Progress never = Progress.NONE;
    for (Sample sample : List.of(Sample.OFFICE, Sample.CORRIDOR, Sample.FACTORY)) {
      Scenario scenario = sample.load();
      TracedScene scene = TracedScene.of(scenario, never);
      BuildingGeometry building = scene.building();
      SurfacePatches patches = new SurfacePatches(building, never);
      AntennaArray station = AntennaArray.of(scenario.items().stations().get(0), scenario.radio());
      TailSource source =
          new TailSource(
              building,
              patches,
              scene.settings(),
              Endpoint.source(station, building),
              1 << 21,
              never);
      Random random = new Random(1);
      Vec3 size = scenario.room().size();
      for (int i = 0; i < SPOTS; i++) {
        Vec3 spot = new Vec3(random.nextDouble() * size.x(), random.nextDouble() * size.y(), 1);
        AntennaArray user = Scenes.antenna(scenario, spot);
        LinkPaths link = scene.link(station, user, never);
        double reference =
            new TailReceiver(
                    building,
                    patches,
                    scene.settings(),
                    Endpoint.target(user, building),
                    1 << 16,
                    never)
                .tailFrom(source)
                .gain();
        double depthDb = Decibels.of(link.freeSpaceGain() / reference);
        if (depthDb < SEALED_DB && !scenario.items().isInsideBuildingPart(spot)) {
          (depthDb < DEEP_SHADOW_DB ? lit : shadowed)
              .addValue(Math.abs(Decibels.of(link.tailGain() / reference)));
        }
      }
    }
    print("less than 30 dB below free space", lit);
    print("30 to 60 dB below free space", shadowed);
  }

  private static void print(String title, DescriptiveStatistics errorsDb) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d spots, %.2f dB rms, at most %.1f dB%n",
        title,
        errorsDb.getN(),
        errorsDb.getQuadraticMean(),
        errorsDb.getMax());
  }
}
