package org.risdesigner.propagation.tail;

import java.util.SplittableRandom;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.geometry.Surface;
import org.risdesigner.geometry.SurfaceGrid;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Shoots rays evenly from one device and follows each through the building. At every surface a ray
 * is transmitted, mirrored or scattered at random, and its weight keeps the result unbiased.
 * Polarisations are averaged.
 *
 * <p>A ray's direction and random choices depend only on its number. So a result does not depend on
 * the threads, and changes little when the device moves a little.
 */
public final class RayShooter {
  /**
   * A ray whose weight falls below this share of its first weight goes on only by chance, with that
   * weight.
   */
  private static final double MIN_WEIGHT = 1e-4;

  /**
   * At this many first surfaces, rare choices are made more often than is their share. That sends
   * more rays into shadows.
   */
  private static final int EXPLORING_HITS = 4;

  /**
   * Between metal walls a ray hardly weakens. After this many hits, and whenever their number has
   * doubled again, half of the rays go on for all.
   */
  private static final int FIRST_THINNING = 32;

  /** Rays are thinned out only as long as this many remain. */
  private static final int MIN_RAYS = 32;

  /** By then, even a metal wall has absorbed most of a ray. */
  public static final int MAX_HITS = 1 << 14;

  /** The golden angle, as a share of a whole turn. */
  public static final double GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;

  /** Receives what the rays do. A weight is a share of the power that an antenna of 0 dBi sends. */
  interface Listener {
    /**
     * A ray that has never been scattered flies {@code ray.distance}, after this many reflections
     * on a way of this length.
     */
    default void fliesUnscattered(Ray ray, double weight, int reflections, double lengthM) {}

    /**
     * After a way of this length, a ray has arrived at a surface that scatters this share of it.
     */
    void hits(Ray ray, Surface surface, double weight, double scatteredShare, double lengthM);
  }

  private final SurfaceGrid grid;
  private final PlanarArray.Axes axes;
  private final double scatteredShare;
  private final boolean followsScattering;
  private final Listener listener;
  private final Ray ray = new Ray();

  /**
   * Sets up a shooter.
   *
   * @param followsScattering whether scattered power is followed further; if not, it is lost
   */
  RayShooter(
      BuildingGeometry building,
      TraceSettings settings,
      boolean followsScattering,
      Listener listener) {
    grid = building.grid();
    axes = building.axes();
    scatteredShare = settings.scattering() * settings.scattering();
    this.followsScattering = followsScattering;
    this.listener = listener;
  }

  /**
   * Shoots rays that cover the sphere evenly, each weighted by the antenna pattern. A panel shoots
   * only the half in front of it.
   */
  void shoot(Endpoint device, int raysInSphere, Progress progress) {
    AntennaArray array = device.array();
    PlanarArray.Axes own = array.axes();
    int count = array.isPanel() ? raysInSphere / 2 : raysInSphere;
    for (int number = 0; number < count; number++) {
      if (number % 256 == 0) {
        progress.checkpoint();
      }
      Vec3 direction = evenDirection(array.isPanel() ? own : axes, number, raysInSphere);
      ray.start(device.point(), direction, Double.MAX_VALUE);
      follow(number, count, array.pattern().gain(own.toLocal(direction)) / raysInSphere);
    }
  }

  /**
   * Returns one of {@code count} directions that cover the sphere evenly, as a Fibonacci spiral
   * from the front to the back.
   */
  public static Vec3 evenDirection(PlanarArray.Axes axes, int number, int count) {
    double turns = GOLDEN_TURN * number;
    return direction(
        axes, 1 - (2.0 * number + 1) / count, 2 * Math.PI * (turns - Math.floor(turns)));
  }

  private static Vec3 direction(PlanarArray.Axes axes, double cosine, double azimuth) {
    double sine = Math.sqrt(1 - cosine * cosine);
    return axes.front()
        .times(cosine)
        .plus(axes.across().times(sine * Math.cos(azimuth)))
        .plus(axes.up().times(sine * Math.sin(azimuth)));
  }

  private void follow(int number, int count, double firstWeight) {
    SplittableRandom random = new SplittableRandom(number);
    double weight = firstWeight;
    double minWeight = MIN_WEIGHT * firstWeight;
    int reflections = 0;
    boolean scattered = false;
    int thinning = 1;
    double lengthM = 0;
    for (int hits = 1; hits <= MAX_HITS && weight > 0; hits++) {
      Surface surface = grid.nextHit(ray);
      if (!scattered) {
        listener.fliesUnscattered(ray, weight, reflections, lengthM);
      }
      if (surface == null) {
        return;
      }
      lengthM += ray.distance;
      ray.moveTo(surface);
      SlabTable slab = surface.partAt(ray.x, ray.y, ray.z).slab();
      if (slab != null) {
        SlabTable.Entry powers = slab.nearest(ray.along(surface.normal()));
        double diffuse = scatteredShare * powers.reflectedPower();
        listener.hits(ray, surface, weight, diffuse, lengthM);
        double transmit = powers.transmittedPower();
        double mirror = powers.reflectedPower() - diffuse;
        double scatter = followsScattering ? diffuse : 0;
        double transmitOdds = odds(transmit, hits);
        double mirrorOdds = odds(mirror, hits);
        double scatterOdds = odds(scatter, hits);
        double allOdds = transmitOdds + mirrorOdds + scatterOdds;
        double choice = random.nextDouble() * allOdds;
        if (choice < transmitOdds) {
          weight *= transmit * allOdds / transmitOdds;
        } else if (choice < transmitOdds + mirrorOdds) {
          weight *= mirror * allOdds / mirrorOdds;
          reflections++;
          ray.mirror(surface.normal());
        } else if (scatterOdds > 0) {
          weight *= scatter * allOdds / scatterOdds;
          scattered = true;
          scatter(surface, random);
        } else {
          return;
        }
      }
      if (weight < minWeight) {
        weight = random.nextDouble() * minWeight < weight ? minWeight : 0;
      }
      if (hits == FIRST_THINNING * thinning && count / thinning > MIN_RAYS) {
        thinning *= 2;
        weight = number % thinning == 0 ? 2 * weight : 0;
        minWeight *= 2;
      }
    }
  }

  private static double odds(double share, int hits) {
    return hits <= EXPLORING_HITS ? Math.sqrt(share) : share;
  }

  /** A random unit vector plus the normal has the distribution of Lambert's law. */
  private void scatter(Surface surface, SplittableRandom random) {
    Vec3 outward = surface.normal().times(-Math.signum(ray.along(surface.normal())));
    ray.turnTo(
        direction(axes, 2 * random.nextDouble() - 1, 2 * Math.PI * random.nextDouble())
            .plus(outward)
            .unit());
  }
}
