package org.risdesigner.propagation.traced;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.paths.PathWalk;
import org.risdesigner.propagation.tail.TailReceiver;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The channel model that traces the room as it is drawn.
 *
 * <p>A link has every path within 40 dB of its strongest: paths with mirror reflections, paths
 * round one edge, and any number of transmissions on each. Surfaces are thin slabs, each end is
 * polarised along its own upward axis, and panels cast no shadow. The tail is the mean power of all
 * that has been scattered, or reflected more often. Rays fail where parts of the building are not
 * much larger than a wavelength.
 */
public final class TracedModel implements PropagationModel {
  /** More mirror images than this, of one source, would not fit in a usual heap. */
  private static final double MAX_IMAGES = 3e6;

  private static final double MAX_SECONDS = 600;

  /** Fixed times of a desktop core, so that every machine refuses the same scenes. */
  private static final double SECONDS_PER_BEAM_TEST = 3e-8;

  private static final double SECONDS_PER_IMAGE_AND_LINK = 5e-8;

  /**
   * How closely a map is traced: the most paths of a link, the points at which the tail is
   * gathered, and the rays of each point.
   */
  private record MapDetail(int paths, int tailPoints, int tailRays) {
    static final MapDetail FULL = new MapDetail(Integer.MAX_VALUE, 160, 2048);
    static final MapDetail PREVIEW = new MapDetail(2, 20, 256);
  }

  private final TracedScene scene;
  private final Progress progress;
  private final MapDetail detail;
  private final TailMap tailMap;

  /** Finds the paths from a source to a spot of a map. */
  private final BiFunction<AntennaArray, Endpoint, List<PropagationPath>> spotPaths;

  /** Sets the model up for a scenario. */
  public TracedModel(Scenario scenario, Progress progress) {
    this(TracedScene.of(scenario, progress), progress, MapDetail.FULL);
  }

  private TracedModel(TracedScene scene, Progress progress, MapDetail detail) {
    this.scene = scene;
    this.progress = progress;
    this.detail = detail;
    tailMap = new TailMap(scene, detail.tailPoints(), detail.tailRays(), progress);
    spotPaths = (from, spot) -> scene.paths(from, spot, progress);
  }

  private TracedModel(TracedModel exact, double latticeSideM) {
    scene = exact.scene;
    progress = exact.progress;
    detail = exact.detail;
    tailMap = exact.tailMap;
    Map<AntennaArray, PathLattice> lattices = new HashMap<>();
    spotPaths =
        (from, spot) ->
            lattices
                .computeIfAbsent(
                    from, source -> new PathLattice(scene, source, latticeSideM, progress))
                .pathsTo(spot);
  }

  @Override
  public PropagationModel onLattice(double sideM) {
    return new TracedModel(this, sideM);
  }

  @Override
  public PropagationModel preview() {
    return new TracedModel(scene, progress, MapDetail.PREVIEW);
  }

  @Override
  public LinkPaths between(AntennaArray from, AntennaArray to) {
    return scene.link(from, to, progress);
  }

  @Override
  public LinkPaths toSpot(AntennaArray from, AntennaArray spot) {
    Endpoint target = Endpoint.target(spot, scene.building());
    List<PropagationPath> paths = spotPaths.apply(from, target);
    TailReceiver.Tail tail =
        scene.settings().tail() ? tailMap.tailAt(from, target) : TailReceiver.Tail.NONE;
    return new LinkPaths(
            from,
            spot,
            paths.subList(0, Math.min(paths.size(), detail.paths())),
            tail.gain(),
            Double.POSITIVE_INFINITY)
        .withDecayS(tail.decayS(from.position().distanceTo(spot.position())));
  }

  @Override
  public GainRow gainsFrom(AntennaArray source, Places places, Detail rowDetail) {
    return scene
        .rowTracer(progress)
        .trace(source, scene.cellsOf(places, rowDetail, progress), rowDetail, progress);
  }

  @Override
  public List<Interaction> obstaclesBetween(AntennaArray from, AntennaArray to) {
    Vec3 target = Endpoint.target(to, scene.building()).point();
    return new PathWalk(
            scene.building(), scene.settings(), Endpoint.source(from, scene.building()), target, 0)
        .obstaclesUpTo(target);
  }

  @Override
  public Optional<ExcessiveWork> excessiveWork(AntennaArray station, int panels, int users) {
    double[] counts = scene.imageCounts(station, progress);
    int surfaces = scene.building().surfaces().size();
    double links = users + panels * (users + 1.0);
    double images = 0;
    double seconds = 0;
    int affordable = 0;
    for (int order = 1; order < counts.length; order++) {
      images += counts[order];
      seconds +=
          (1 + panels) * counts[order - 1] * surfaces * SECONDS_PER_BEAM_TEST
              + links * counts[order] * SECONDS_PER_IMAGE_AND_LINK;
      affordable = images <= MAX_IMAGES && seconds <= MAX_SECONDS ? order : affordable;
    }
    return affordable == counts.length - 1
        ? Optional.empty()
        : Optional.of(new ExcessiveWork(surfaces, images, seconds, affordable));
  }
}
