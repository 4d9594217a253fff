package org.risdesigner.propagation.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.geometry.Surface;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.paths.FieldVector;
import org.risdesigner.propagation.tail.RayShooter;
import org.risdesigner.propagation.tail.SurfacePatches;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Shoots the rays of one source, so that shadows get about as many as lit rooms do. At each surface
 * a ray splits into a transmitted, a mirrored and some scattered ones.
 *
 * <p>Which of them go on is decided by weight windows, as in neutron transport. Each patch of a
 * surface adds up the power that has reached it. A ray that is weak beside that power plays Russian
 * roulette, and one that is strong beside it scatters into several. The windows rest only on
 * earlier rays, so the sums have no bias.
 *
 * <p>A ray is polarised for as long as the tracer would list its path, and then takes the mean of
 * both polarisations, as the tail does.
 */
final class SplittingShooter {
  /**
   * The rays cover the sphere this many times, so that the later ones profit from what the earlier
   * ones have found.
   */
  private static final int SWEEPS = 16;

  /**
   * Level rays reach furthest, so they are shot this many times as densely as even ones would be.
   */
  private static final double LEVEL_DENSITY = 4;

  /** However bright a patch is, a young ray with this share of its first weight goes on. */
  private static final double SAFE_SHARE = 0.01;

  /** After this many hits that share has doubled, which thins the rays out between metal walls. */
  private static final double AGEING_HITS = 6;

  /**
   * A shadow in which an antenna of 0 dBi would get less than this share of the power gets ever
   * fewer rays.
   */
  private static final double DARKEST_GAIN = 3e-12;

  /**
   * If a ray and its branches take more casts than this in the mean, as among light walls, the next
   * sweep has a higher safe share, by up to the factor below.
   */
  private static final double CASTS_PER_RAY = 12;

  private static final double MAX_THINNING = 16;

  private static final int MAX_SCATTERED = 16;

  /** The numbers of a branch's random choices. */
  private static final int SAMPLING = 0;

  private static final int TRANSMITTING = 1;
  private static final int MIRRORING = 2;
  private static final int SCATTERING = 3;

  private final BuildingGeometry building;
  private final SurfacePatches patches;
  private final TraceSettings settings;
  private final TrackSums sums;
  private final long seed;
  private final double scatteredShare;
  private final double mirroredAmplitude;
  private final double lowestM;
  private final double highestM;

  /**
   * For each patch side, the weight that has arrived on it or has come through to it, per square
   * metre.
   */
  private final double[] lit;

  /** The branches that wait to be followed are the first {@link #waiting} ones. */
  private final List<Branch> stack = new ArrayList<>();

  private int waiting;
  private Branch current = new Branch();
  private double windowPerLit;
  private double lowestWindow;
  private double safeWeight;

  /**
   * The casts of the present sweep, and the factor by which the earlier sweeps have raised the safe
   * share.
   */
  private int casts;

  private double thinning = 1;

  SplittingShooter(
      BuildingGeometry building,
      SurfacePatches patches,
      TraceSettings settings,
      TrackSums sums,
      long seed) {
    this.building = building;
    this.patches = patches;
    this.settings = settings;
    this.sums = sums;
    this.seed = seed;
    scatteredShare = settings.scattering() * settings.scattering();
    mirroredAmplitude = Math.sqrt(1 - scatteredShare);
    lowestM = Math.min(0, sums.heightsM().getMin()) + 1e-9;
    highestM = Math.max(building.room().size().z(), sums.heightsM().getMax()) - 1e-9;
    lit = new double[patches.sides()];
  }

  /** Shoots a number of rays, and aims at a number of hits on each square metre of the shadows. */
  void shoot(Endpoint source, int rays, double hitsPerM2, Progress progress) {
    AntennaArray array = source.array();
    PlanarArray.Axes own = array.axes();
    Vec3 polarisation = array.polarisation();
    PlanarArray.Axes axes = building.axes();
    lowestWindow = DARKEST_GAIN * Math.PI / Math.pow(building.wavelengthM(), 2) / hitsPerM2;
    SplittableRandom random = new SplittableRandom(seed);
    double shift = random.nextDouble();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      thinning =
          Math.max(1, Math.min(MAX_THINNING, thinning * casts * SWEEPS / (CASTS_PER_RAY * rays)));
      casts = 0;
      windowPerLit = SWEEPS / (sweep + 1.0) / hitsPerM2;
      for (int number = sweep; number < rays; number += SWEEPS) {
        if (number / SWEEPS % 64 == 0) {
          progress.checkpoint();
        }
        // The rays form a Fibonacci lattice over the azimuth and a cubic function of the height.
        double turns = RayShooter.GOLDEN_TURN * number + shift;
        double even = 2 * (turns - Math.floor(turns)) - 1;
        double z = even * (1 + (LEVEL_DENSITY - 1) * even * even) / LEVEL_DENSITY;
        double azimuth = 2 * Math.PI * (number + shift) / rays;
        double level = Math.sqrt(1 - z * z);
        Vec3 direction =
            axes.toRoom(new Vec3(level * Math.cos(azimuth), level * Math.sin(azimuth), z));
        double gain = array.pattern().gain(own.toLocal(direction));
        if (gain > 0) {
          current.ray.start(source.point(), direction, Double.MAX_VALUE);
          current.weight =
              gain * (1 + 3 * (LEVEL_DENSITY - 1) * even * even) / LEVEL_DENSITY / rays;
          current.losslessWeight = current.weight;
          current.field = FieldVector.sent(polarisation, direction);
          current.seed = random.nextLong();
          current.mirrors = List.of();
          current.reflections = 0;
          current.hits = 0;
          current.lengthM = 0;
          safeWeight = SAFE_SHARE * thinning * current.weight;
          followAll(gain);
        }
      }
    }
  }

  /** Follows the current ray and all its branches. */
  private void followAll(double departureGain) {
    while (true) {
      Surface surface = building.grid().nextHit(current.ray);
      casts++;
      // The straight path is not left to chance.
      if (current.reflections > 0) {
        sums.add(current, departureGain, current.uniform(SAMPLING));
      }
      if (surface != null && ++current.hits < RayShooter.MAX_HITS) {
        split(surface);
      }
      if (waiting == 0) {
        return;
      }
      current = stack.set(--waiting, current);
    }
  }

  private void split(Surface surface) {
    Ray ray = current.ray;
    current.lengthM += ray.distance;
    ray.moveTo(surface);
    SlabTable slab = surface.partAt(ray.x, ray.y, ray.z).slab();
    if (slab == null) {
      push(TRANSMITTING, 1, 1);
      return;
    }
    SlabTable.Entry entry = slab.nearest(ray.along(surface.normal()));
    int side = patches.sideHitBy(ray, surface);
    double perArea = current.weight / patches.areaOf(side);
    lit[side] += perArea;
    // Nothing comes back from under the floor or from over the ceiling.
    if (ray.dz < 0 ? ray.z > lowestM : ray.z < highestM) {
      int beyond = patches.oppositeOf(side);
      lit[beyond] += perArea * entry.transmittedPower();
      transmit(surface, entry, windowAt(beyond));
    }
    double window = windowAt(side);
    mirror(surface, entry, window);
    if (settings.tail()) {
      scatter(surface, scatteredShare * entry.reflectedPower(), window);
    }
  }

  /** Returns the weight under which a ray that leaves a patch side plays roulette. */
  private double windowAt(int side) {
    double age = current.hits / AGEING_HITS;
    double local = lit[side] * windowPerLit;
    double safe = safeWeight * (1 + age * age);
    double window = local < safe ? local : safe;
    return window > lowestWindow ? window : lowestWindow;
  }

  /**
   * Returns the factor by which a ray with a share of the current weight grows, or 0 if it loses
   * the roulette.
   */
  private double roulette(int choice, double share, double window) {
    double weight = share * current.weight;
    return weight >= window ? 1 : current.uniform(choice) * window < weight ? window / weight : 0;
  }

  private void transmit(Surface surface, SlabTable.Entry entry, double window) {
    double growth = roulette(TRANSMITTING, entry.transmittedPower(), window);
    if (growth > 0) {
      Branch next = push(TRANSMITTING, entry.transmittedPower(), growth);
      if (next.field != null) {
        Vec3 direction = next.ray.direction();
        next.field =
            next.field.atSurface(surface.normal(), direction, direction, entry.transmission());
      }
    }
  }

  private void mirror(Surface surface, SlabTable.Entry entry, double window) {
    double share = (1 - scatteredShare) * entry.reflectedPower();
    boolean listed = current.reflections < settings.reflections();
    double growth = listed || settings.tail() ? roulette(MIRRORING, share, window) : 0;
    if (growth > 0) {
      Branch next = push(MIRRORING, share, growth);
      next.reflections++;
      next.ray.mirror(surface.normal());
      if (listed && next.field != null && sums.notesPaths()) {
        next.mirrors = new ArrayList<>(current.mirrors);
        next.mirrors.add(surface);
      }
      next.field =
          listed && next.field != null
              ? next.field
                  .atSurface(
                      surface.normal(),
                      current.ray.direction(),
                      next.ray.direction(),
                      entry.reflection())
                  .times(mirroredAmplitude, 0)
              : null;
    }
  }

  private void scatter(Surface surface, double share, double window) {
    double wanted = share * current.weight / window;
    double expected = wanted < MAX_SCATTERED ? wanted : MAX_SCATTERED;
    // The mirror's own number makes a ray scatter just when it is not mirrored, which keeps the
    // count of rays steady.
    for (int left = (int) (expected + current.uniform(MIRRORING)); left > 0; left--) {
      Branch next = push(SCATTERING + left, share, 1 / expected);
      next.reflections++;
      next.field = null;
      // Points that are even over a disc, lifted to the hemisphere, follow Lambert's law.
      double u;
      double v;
      int choice = 0;
      do {
        u = 2 * next.uniform(--choice) - 1;
        v = 2 * next.uniform(--choice) - 1;
      } while (u * u + v * v >= 1);
      double out = Math.copySign(Math.sqrt(1 - u * u - v * v), -next.ray.along(surface.normal()));
      next.ray.turnTo(
          surface
              .normal()
              .times(out)
              .plus(surface.shape().u().times(u))
              .plus(surface.shape().v().times(v)));
    }
  }

  /** Adds a copy of the current ray to those that wait, with a share of its power. */
  private Branch push(int choice, double share, double growth) {
    if (waiting == stack.size()) {
      stack.add(new Branch());
    }
    Branch next = stack.get(waiting++);
    next.copy(current);
    next.seed = current.seedOf(choice);
    next.weight *= share * growth;
    next.losslessWeight *= growth;
    return next;
  }
}
