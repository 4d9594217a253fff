package org.risdesigner.propagation.traced;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.Fixtures;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.Surface;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.propagation.tail.RayShooter;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

/**
 * Times the search for a ray's next surface beside Embree, on the same rooms and rays and on one
 * thread each. Run by bench/run.
 */
public final class RayBenchmark {
  private static final int STARTS = 1 << 15;
  private static final int HITS = 6;
  private static final int PASSES = 5;
  private static final int DRAWS = 5;

  private RayBenchmark() {}

  /** Prints a line for each room. The argument is the program that bench/embree.c compiles to. */
  public static void main(String[] args) throws IOException {
    for (Sample sample : List.of(Sample.OFFICE, Sample.CORRIDOR, Sample.FACTORY, Sample.FLAT)) {
      compare(sample.key(), sample.load(), args[0]);
    }
    compare("511 walls", Fixtures.officeFloor(15, 16), args[0]);
  }

  private static void compare(String title, Scenario scenario, String embree) throws IOException {
    BuildingGeometry building =
        new BuildingGeometry(scenario.room(), scenario.radio(), scenario.items());
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    DescriptiveStatistics nanoseconds = new DescriptiveStatistics();
    DescriptiveStatistics agreement = new DescriptiveStatistics();
    Path file = Files.createTempFile("rays", ".bin");
    for (int draw = 0; draw < DRAWS; draw++) {
      List<Ray> rays = rays(building, scenario.items().stations().get(0).position(), draw);
      double seconds = Double.POSITIVE_INFINITY;
      for (int pass = 0; pass < PASSES; pass++) {
        long started = System.nanoTime();
        rays.forEach(building.grid()::nextHit);
        seconds = Math.min(seconds, (System.nanoTime() - started) / 1e9);
      }
      write(building.surfaces(), rays, file);
      String[] printed =
          new String(
                  new ProcessBuilder(embree, file.toString())
                      .start()
                      .getInputStream()
                      .readAllBytes(),
                  StandardCharsets.UTF_8)
              .strip()
              .split(" ", -1);
      ratios.addValue(seconds / Double.parseDouble(printed[0]));
      nanoseconds.addValue(1e9 * seconds / rays.size());
      agreement.addValue(100 * Double.parseDouble(printed[1]) / rays.size());
    }
    Files.delete(file);
    System.out.printf(
        Locale.ROOT,
        "%-10s %3.0f ns a ray, %.2f times Embree's (at most %.2f); %.2f%% of the distances agree%n",
        title,
        nanoseconds.getPercentile(50),
        ratios.getPercentile(50),
        ratios.getMax(),
        agreement.getMin());
  }

  /**
   * Follows rays from a point as the tail does: at each surface, one is mirrored or goes through.
   */
  private static List<Ray> rays(BuildingGeometry building, Vec3 source, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Ray> rays = new ArrayList<>();
    for (int number = 0; number < STARTS; number++) {
      Ray ray =
          new Ray()
              .start(
                  source,
                  RayShooter.evenDirection(building.axes(), number, STARTS),
                  Double.MAX_VALUE);
      for (int hits = 0; hits < HITS; hits++) {
        Ray copy =
            new Ray().start(ray.position(), new Vec3(ray.dx, ray.dy, ray.dz), Double.MAX_VALUE);
        copy.startPlane = ray.startPlane;
        rays.add(copy);
        Surface hit = building.grid().nextHit(ray);
        if (hit == null) {
          break;
        }
        ray.moveTo(hit);
        if (random.nextInt(4) > 0) {
          ray.mirror(hit.normal());
        }
      }
    }
    return rays;
  }

  private static void write(List<Surface> surfaces, List<Ray> rays, Path file) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(4 * (2 + 12 * surfaces.size() + 7 * rays.size()))
            .order(ByteOrder.nativeOrder());
    bytes.putInt(surfaces.size()).putInt(rays.size());
    surfaces.forEach(
        surface ->
            surface.corners().forEach(corner -> put(bytes, corner.x(), corner.y(), corner.z())));
    rays.forEach(
        ray ->
            put(
                bytes,
                ray.x,
                ray.y,
                ray.z,
                ray.dx,
                ray.dy,
                ray.dz,
                ray.distance < ray.reach ? ray.distance : -1));
    Files.write(file, bytes.array());
  }

  private static void put(ByteBuffer bytes, double... values) {
    for (double value : values) {
      bytes.putFloat((float) value);
    }
  }
}
