package org.risdesigner.propagation.mean;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Edge;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.paths.MirrorImages;
import org.risdesigner.propagation.paths.PathWalk;
import org.risdesigner.propagation.paths.StrongPaths;
import org.risdesigner.propagation.tail.SurfacePatches;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Finds the rows of the gain table in one traced building. A row is found on one thread, and
 * depends only on its source and the places.
 *
 * @param seed selects the rays; only a measurement of the noise needs more than one
 */
public record RowTracer(
    BuildingGeometry building,
    TraceSettings settings,
    List<Edge> edges,
    SurfacePatches patches,
    long seed) {
  /** A path with a lower gain than this is given up. */
  private static final double LEAST_GAIN = 1e-20;

  private static final int ROUGH_RAYS = 2200;
  private static final int MEDIUM_RAYS = 3000;
  private static final int FINE_RAYS = 72_000;

  /**
   * A floor under this size has fewer stations and shadows to pay for, so its rows get more rays,
   * up to the factors below.
   */
  private static final double LARGE_FLOOR_M2 = 2000;

  private static final double MOST_MEDIUM_FACTOR = 8;
  private static final double MOST_FINE_FACTOR = 2.5;

  /**
   * The rays that should hit a square metre in a shadow, at the least and at the most, for each ray
   * from the source.
   */
  private static final double LEAST_HITS_PER_RAY = 0.001;

  private static final double MOST_HITS_PER_RAY = 0.0125;

  /** Between those limits, the whole floor gets this many hits for each ray from the source. */
  private static final double FLOOR_HITS_PER_RAY = 6;

  /**
   * A diffracted path is measured against at least this gain, which spares the work in the deepest
   * shadows.
   */
  private static final double DARK_GAIN = 1e-12;

  public GainRow trace(AntennaArray source, PlaceCells cells, Detail detail, Progress progress) {
    double floorM2 = building.room().size().x() * building.room().size().y();
    double smallness = Math.max(1, LARGE_FLOOR_M2 / floorM2);
    int rays =
        switch (detail) {
          case ROUGH -> ROUGH_RAYS;
          case MEDIUM -> (int) (MEDIUM_RAYS * Math.min(MOST_MEDIUM_FACTOR, smallness));
          case FINE -> (int) (FINE_RAYS * Math.min(MOST_FINE_FACTOR, smallness));
        };
    double hitsPerM2 =
        rays
            * Math.max(
                LEAST_HITS_PER_RAY, Math.min(MOST_HITS_PER_RAY, FLOOR_HITS_PER_RAY / floorM2));
    Endpoint start = Endpoint.source(source, building);
    TrackSums sums = new TrackSums(cells, source);
    new SplittingShooter(building, patches, settings, sums, seed)
        .shoot(start, rays, hitsPerM2, progress);
    StrongEdges strongEdges =
        new StrongEdges(building, detail == Detail.ROUGH ? List.of() : edges, settings, start);
    MirrorImages images = new MirrorImages(building, settings.withReflections(0), start, progress);
    double placeGain = cells.places().antenna(building.wavelengthM()).pattern().peakGain();
    float[] gains = new float[cells.places().size()];
    List<PanelLeg> legs = new ArrayList<>();
    for (int place = 0; place < gains.length; place++) {
      progress.checkpoint();
      Departure strongest =
          straight(start, source.atLeastAWavelengthAway(cells.end(place).point()));
      double gain = sums.gainAt(place, strongest.gain());
      for (PropagationPath path :
          strongEdges.pathsTo(cells.end(place), Math.max(gain, DARK_GAIN))) {
        Departure bent = Departure.along(path, source);
        gain += bent.gain();
        strongest = strongest.orStronger(bent);
      }
      gains[place] = (float) (placeGain * gain);
      if (source.isPanel()) {
        StrongPaths reflected = new StrongPaths(0);
        Endpoint end = cells.end(place);
        sums.strongestMirrorsNear(place)
            .forEach(mirrors -> images.findPath(mirrors, end, reflected));
        for (PropagationPath path : reflected.sorted()) {
          strongest = strongest.orStronger(Departure.along(path, source));
        }
        legs.add(PanelLeg.towards(source, strongest.offset(), placeGain * strongest.gain()));
      }
    }
    return new GainRow(gains, legs);
  }

  private Departure straight(Endpoint start, Vec3 point) {
    Vec3 offset = point.minus(start.point());
    double unhindered =
        start.array().gainTowards(point)
            * Math.pow(building.wavelengthM() / (4 * Math.PI), 2)
            / offset.dot(offset);
    return unhindered < LEAST_GAIN
        ? Departure.NONE
        : new Departure(
            unhindered
                * new PathWalk(building, settings, start, point, LEAST_GAIN / unhindered)
                    .uprightShareAt(point),
            offset);
  }
}
