package org.risdesigner.propagation.traced;

import java.util.List;
import java.util.Optional;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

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
  private final Runnable checkpoint;
  private final MapDetail detail;
  private final TailMap tailMap;

  /**
   * Sets the model up for a scenario.
   *
   * @param checkpoint called often, from any thread; it may throw to abandon the work
   */
  public TracedModel(Scenario scenario, Runnable checkpoint) {
    this(TracedScene.of(scenario, checkpoint), checkpoint, MapDetail.FULL);
  }

  private TracedModel(TracedScene scene, Runnable checkpoint, MapDetail detail) {
    this.scene = scene;
    this.checkpoint = checkpoint;
    this.detail = detail;
    tailMap = new TailMap(scene, detail.tailPoints(), detail.tailRays(), checkpoint);
  }

  @Override
  public PropagationModel preview() {
    return new TracedModel(scene, checkpoint, MapDetail.PREVIEW);
  }

  @Override
  public LinkPaths between(AntennaArray from, AntennaArray to) {
    return scene.link(from, to, checkpoint);
  }

  @Override
  public LinkPaths toSpot(AntennaArray from, AntennaArray spot) {
    Endpoint target = Endpoint.target(spot, scene.building());
    List<PropagationPath> paths = scene.paths(from, target, checkpoint);
    return new LinkPaths(
        from,
        spot,
        paths.subList(0, Math.min(paths.size(), detail.paths())),
        scene.settings().tail() ? tailMap.gainAt(from, target) : 0,
        Double.POSITIVE_INFINITY);
  }

  @Override
  public List<Interaction> obstaclesBetween(AntennaArray from, AntennaArray to) {
    Vec3 target = Endpoint.target(to, scene.building()).point();
    return new PathWalk(
            scene.building().grid(),
            scene.settings(),
            Endpoint.source(from, scene.building()),
            target,
            0)
        .obstaclesUpTo(target);
  }

  @Override
  public Optional<ExcessiveWork> excessiveWork(AntennaArray station, int panels, int users) {
    double[] counts = scene.imageCounts(station, checkpoint);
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
