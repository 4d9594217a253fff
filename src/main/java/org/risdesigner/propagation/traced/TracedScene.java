package org.risdesigner.propagation.traced;

import java.util.List;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;

/**
 * One building at one carrier, with all that has been traced in it lately. The optimizer, the
 * warnings, the link budget and the drawing ask for the same links, and a moved user changes only
 * its own. So they share a scene, which only saves time: no answer depends on what is remembered.
 */
final class TracedScene {
  /** The least number of rays, to a full sphere, that are shot from a source. */
  private static final int SOURCE_RAYS = 1 << 15;

  private static final int USUAL_SURFACES = 50;

  /**
   * Where the reflectance has this variance, the base station shoots twice {@link #SOURCE_RAYS}.
   */
  private static final double VARIANCE_THAT_DOUBLES_RAYS = 0.02;

  private static final int RECEIVER_RAYS = 1 << 13;

  /** All that a scene depends on. */
  private record Key(
      Room room, double carrierGhz, List<BuildingPart> parts, TraceSettings settings) {}

  /** The two ends of a link. */
  private record Ends(AntennaArray from, AntennaArray to) {}

  /** What finds the paths from one source to any target. */
  private record PathSource(MirrorImages images, DiffractedPaths diffracted) {}

  private static final RecentCache<Key, TracedScene> SCENES = new RecentCache<>(3);

  private final Building building;
  private final TraceSettings settings;
  private final List<Edge> edges;
  private final RecentCache<TracedScene, SurfacePatches> patches = new RecentCache<>(1);
  private final RecentCache<AntennaArray, PathSource> pathSources = new RecentCache<>(32);
  private final RecentCache<AntennaArray, TailSource> tailSources = new RecentCache<>(32);
  private final RecentCache<AntennaArray, TailReceiver> tailReceivers =
      new RecentCache<>(2 * Limits.USERS);
  private final RecentCache<Ends, LinkPaths> links = new RecentCache<>(1024);
  private final RecentCache<AntennaArray, double[]> imageCounts = new RecentCache<>(1);

  private TracedScene(Scenario scenario) {
    building =
        new Building(scenario.room().withFloorPlan(null), scenario.radio(), scenario.items());
    settings = scenario.channelSettings().tracing();
    edges = settings.diffraction() ? EdgeFinder.edgesOf(building) : List.of();
  }

  static TracedScene of(Scenario scenario, Runnable checkpoint) {
    Key key =
        new Key(
            scenario.room().withFloorPlan(null),
            scenario.radio().carrierGhz(),
            scenario.items().ofKind(BuildingPart.class),
            scenario.channelSettings().tracing());
    return SCENES.get(key, checkpoint, () -> new TracedScene(scenario));
  }

  Building building() {
    return building;
  }

  TraceSettings settings() {
    return settings;
  }

  LinkPaths link(AntennaArray from, AntennaArray to, Runnable checkpoint) {
    return links.get(
        new Ends(from, to),
        checkpoint,
        () -> {
          Endpoint target = Endpoint.target(to, building);
          double tail = 0;
          if (settings.tail()) {
            TailReceiver receiver =
                tailReceivers.get(
                    to, checkpoint, () -> receiver(target, RECEIVER_RAYS, checkpoint));
            tail = receiver.gainFrom(tailSource(from, checkpoint));
          }
          return new LinkPaths(
              from, to, paths(from, target, checkpoint), tail, Double.POSITIVE_INFINITY);
        });
  }

  List<PropagationPath> paths(AntennaArray from, Endpoint target, Runnable checkpoint) {
    PathSource source =
        pathSources.get(
            from,
            checkpoint,
            () -> {
              Endpoint start = Endpoint.source(from, building);
              return new PathSource(
                  new MirrorImages(building, settings, start, checkpoint),
                  new DiffractedPaths(building, edges, settings, start));
            });
    StrongPaths paths = new StrongPaths();
    source.images().findPaths(target, paths, checkpoint);
    source.diffracted().findPaths(target, paths);
    return paths.sorted();
  }

  TailSource tailSource(AntennaArray from, Runnable checkpoint) {
    return tailSources.get(
        from,
        checkpoint,
        () ->
            new TailSource(
                building,
                patches(checkpoint),
                settings,
                Endpoint.source(from, building),
                sourceRays(from),
                checkpoint));
  }

  /**
   * A building with many surfaces gets up to four times the rays. Where metal stands among weak
   * reflectors, a few mirrored rays carry most of the tail. The base station's tail decides the
   * power without panels, so it gets up to eight times the rays there.
   */
  private int sourceRays(AntennaArray source) {
    double forSize = Math.min(4, Math.sqrt((double) building.surfaces().size() / USUAL_SURFACES));
    double forMetal =
        source.isPanel()
            ? 1
            : Math.min(8, 1 + building.reflectanceVariance() / VARIANCE_THAT_DOUBLES_RAYS);
    return (int) (SOURCE_RAYS * Math.max(forSize, forMetal));
  }

  TailReceiver receiver(Endpoint point, int rays, Runnable checkpoint) {
    return new TailReceiver(building, patches(checkpoint), settings, point, rays, checkpoint);
  }

  /** Estimates the number of a source's mirror images with 0, 1, 2 and more reflections. */
  double[] imageCounts(AntennaArray from, Runnable checkpoint) {
    return imageCounts.get(
        from,
        checkpoint,
        () ->
            MirrorImages.estimateCounts(
                building, Endpoint.source(from, building), settings.reflections()));
  }

  private SurfacePatches patches(Runnable checkpoint) {
    return patches.get(this, checkpoint, () -> new SurfacePatches(building, checkpoint));
  }
}
