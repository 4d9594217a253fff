package org.risdesigner.propagation.tail;

import java.util.Arrays;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.Surface;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.task.Progress;

/**
 * What one source sends into the tail, which is all power that has been scattered or has been
 * reflected more often than the paths allow.
 *
 * <p>Rays are shot once for each source. Scattered power is kept on the patches from which it
 * leaves. Rays that have only been mirrored, but too often, are kept as tracks. A {@link
 * TailReceiver} gathers both.
 */
public final class TailSource {
  /**
   * The number of values of one track: its start, its direction, its length, its weight, and the
   * length of the way to its start.
   */
  static final int TRACK_VALUES = 9;

  /** For each patch side, the share of the source's power that it scatters from a square metre. */
  private final double[] scattered;

  /** The same, with each ray weighted by the length of its way from the source. */
  private final double[] scatteredLengths;

  private float[] tracks = new float[1024 * TRACK_VALUES];
  private int trackValues;

  public TailSource(
      BuildingGeometry building,
      SurfacePatches patches,
      TraceSettings settings,
      Endpoint source,
      int rays,
      Progress progress) {
    scattered = new double[patches.sides()];
    scatteredLengths = new double[patches.sides()];
    RayShooter.Listener listener =
        new RayShooter.Listener() {
          @Override
          public void fliesUnscattered(Ray ray, double weight, int reflections, double lengthM) {
            if (reflections > settings.reflections()) {
              addTrack(ray, weight, lengthM);
            }
          }

          @Override
          public void hits(
              Ray ray, Surface surface, double weight, double scatteredShare, double lengthM) {
            int side = patches.sideHitBy(ray, surface);
            scattered[side] += weight * scatteredShare;
            scatteredLengths[side] += weight * scatteredShare * lengthM;
          }
        };
    new RayShooter(building, settings, true, listener).shoot(source, rays, progress);
    Arrays.setAll(scattered, side -> scattered[side] / patches.areaOf(side));
    Arrays.setAll(scatteredLengths, side -> scatteredLengths[side] / patches.areaOf(side));
    tracks = Arrays.copyOf(tracks, trackValues);
  }

  private void addTrack(Ray ray, double weight, double lengthM) {
    if (trackValues == tracks.length) {
      tracks = Arrays.copyOf(tracks, 2 * tracks.length);
    }
    for (double value :
        new double[] {
          ray.x,
          ray.y,
          ray.z,
          ray.dx,
          ray.dy,
          ray.dz,
          Math.min(ray.distance, 10 * Limits.EXTENT_M),
          weight,
          lengthM
        }) {
      tracks[trackValues++] = (float) value;
    }
  }

  double[] scattered() {
    return scattered;
  }

  double[] scatteredLengths() {
    return scatteredLengths;
  }

  float[] tracks() {
    return tracks;
  }
}
