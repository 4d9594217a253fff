package org.risdesigner.propagation.tail;

import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Gathers the tail at one device, from any source.
 *
 * <p>Rays are shot once from the device, and followed through transmissions and mirror reflections.
 * They tell how much of each patch it sees, so power that is scattered and then mirrored counts
 * too. Tracks count by their length inside a ball round the device, as far as that ball is in its
 * sight.
 */
public final class TailReceiver {
  /** The number of rays that measure how much of the ball is in sight. */
  private static final int BALL_RAYS = 256;

  /** The mean power gain of a tail, with both antenna patterns, and the mean length of its rays. */
  public record Tail(double gain, double meanLengthM) {
    public static final Tail NONE = new Tail(0, 0);

    /**
     * Returns the time in which an exponential decay that starts with the straight ray has this
     * mean.
     */
    public double decayS(double straightM) {
      return Math.max(0, meanLengthM - straightM) / Radio.LIGHT_M_PER_S;
    }
  }

  private final BuildingGeometry building;
  private final Endpoint device;
  private final PlanarArray.Axes ownAxes;

  /**
   * For each patch side, the share of the sphere in which the device sees it, weighted by the
   * pattern and the losses on the way.
   */
  private final double[] seen;

  /** The same, with each ray weighted by the length of its way to the device. */
  private final double[] seenLengths;

  private final double radiusM;

  /**
   * The integral of the weight {@code 1 − r²/radius²} over the part of the ball that is in sight.
   */
  private final double weightedVolume;

  public TailReceiver(
      BuildingGeometry building,
      SurfacePatches patches,
      TraceSettings settings,
      Endpoint device,
      int rays,
      Progress progress) {
    this.building = building;
    this.device = device;
    ownAxes = device.array().grid().axes();
    seen = new double[patches.sides()];
    seenLengths = new double[patches.sides()];
    if (settings.scattering() > 0) {
      new RayShooter(
              building,
              settings,
              false,
              (ray, surface, weight, share, lengthM) -> {
                int side = patches.sideHitBy(ray, surface);
                seen[side] += weight;
                seenLengths[side] += weight * lengthM;
              })
          .shoot(device, rays, progress);
    }
    // Tracks thin out in a large room, so the ball grows with it.
    radiusM = Math.max(0.5, building.room().size().floor().length() / 30);
    double volume = 0;
    Ray ray = new Ray();
    for (int number = 0; number < BALL_RAYS; number++) {
      building
          .grid()
          .nextHit(
              ray.start(
                  device.point(),
                  RayShooter.evenDirection(building.axes(), number, BALL_RAYS),
                  radiusM));
      double reach = ray.distance;
      volume +=
          4
              * Math.PI
              / BALL_RAYS
              * reach
              * reach
              * reach
              * (1.0 / 3 - reach * reach / (5 * radiusM * radiusM));
    }
    weightedVolume = volume;
  }

  /** Gathers a source's tail. */
  public Tail tailFrom(TailSource source) {
    Tail mirrored = gatherTracks(source.tracks());
    // By Lambert's law a patch's radiance is its power per area over π, and the sphere has 4π
    // steradians.
    double fluence = 4 * Kernels.inner(source.scattered(), seen) + mirrored.gain() / weightedVolume;
    double lengths =
        4
                * (Kernels.inner(source.scatteredLengths(), seen)
                    + Kernels.inner(source.scattered(), seenLengths))
            + mirrored.gain() / weightedVolume * mirrored.meanLengthM();
    return fluence > 0
        ? new Tail(
            fluence * building.wavelengthM() * building.wavelengthM() / (4 * Math.PI),
            lengths / fluence)
        : Tail.NONE;
  }

  /**
   * Adds up the tracks' weights times their lengths in the ball, with less weight towards its rim
   * so that the sum changes smoothly.
   */
  private Tail gatherTracks(float[] tracks) {
    Vec3 centre = device.point();
    double radiusSquared = radiusM * radiusM;
    double sum = 0;
    double lengths = 0;
    for (int at = 0; at < tracks.length; at += TailSource.TRACK_VALUES) {
      double x = centre.x() - tracks[at];
      double y = centre.y() - tracks[at + 1];
      double z = centre.z() - tracks[at + 2];
      double nearest = x * tracks[at + 3] + y * tracks[at + 4] + z * tracks[at + 5];
      double halfChordSquared = radiusSquared - (x * x + y * y + z * z - nearest * nearest);
      if (halfChordSquared > 0) {
        double halfChord = Math.sqrt(halfChordSquared);
        // The part of the track inside the ball, measured from its point nearest to the centre.
        double from = Math.max(-halfChord, -nearest);
        double to = Math.min(halfChord, tracks[at + 6] - nearest);
        if (to > from + 1e-3) {
          Vec3 direction = new Vec3(tracks[at + 3], tracks[at + 4], tracks[at + 5]);
          Vec3 middle =
              new Vec3(tracks[at], tracks[at + 1], tracks[at + 2])
                  .plus(direction.times(nearest + (from + to) / 2));
          if (building.grid().isClear(centre, middle)) {
            double part =
                tracks[at + 7]
                    * device.array().pattern().gain(ownAxes.toLocal(direction.times(-1)))
                    * (halfChordSquared * (to - from) - (to * to * to - from * from * from) / 3)
                    / radiusSquared;
            sum += part;
            lengths += part * (tracks[at + 8] + Math.max(0, nearest));
          }
        }
      }
    }
    return sum > 0 ? new Tail(sum, lengths / sum) : Tail.NONE;
  }
}
