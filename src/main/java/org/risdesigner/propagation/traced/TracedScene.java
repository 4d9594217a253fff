package org.risdesigner.propagation.traced;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.BuildingKey;
import org.risdesigner.geometry.Edge;
import org.risdesigner.geometry.EdgeFinder;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.mean.PlaceCells;
import org.risdesigner.propagation.mean.RowTracer;
import org.risdesigner.propagation.paths.DiffractedPaths;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.paths.MirrorImages;
import org.risdesigner.propagation.paths.PanelParts;
import org.risdesigner.propagation.paths.StrongPaths;
import org.risdesigner.propagation.tail.SurfacePatches;
import org.risdesigner.propagation.tail.TailReceiver;
import org.risdesigner.propagation.tail.TailSource;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.task.Progress;
import org.risdesigner.task.RecentCache;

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
  private record Key(BuildingKey building, TraceSettings settings) {}

  /** The two ends of a link. */
  private record Ends(AntennaArray from, AntennaArray to) {}

  /** What finds the paths from one source to any target. */
  private record PathSource(MirrorImages images, DiffractedPaths diffracted) {
    List<PropagationPath> paths(Endpoint target, double minStrength, Progress progress) {
      StrongPaths paths = new StrongPaths(minStrength);
      images.findPaths(target, paths, progress);
      diffracted.findPaths(target, paths);
      return paths.sorted();
    }
  }

  private static final RecentCache<Key, TracedScene> SCENES = new RecentCache<>(3);

  private final BuildingGeometry building;
  private final TraceSettings settings;
  private final List<Edge> edges;
  private final RecentCache<TracedScene, SurfacePatches> patches = new RecentCache<>(1);
  private final RecentCache<Map.Entry<Places, Detail>, PlaceCells> placeCells =
      new RecentCache<>(10);
  private final RecentCache<AntennaArray, PathSource> pathSources = new RecentCache<>(32);
  private final RecentCache<AntennaArray, TailSource> tailSources = new RecentCache<>(32);

  /**
   * There is room for the users of several drops, who come again with each place that is compared.
   */
  private final RecentCache<AntennaArray, TailReceiver> tailReceivers =
      new RecentCache<>(8 * Limits.USERS);

  private final RecentCache<Ends, LinkPaths> links = new RecentCache<>(1024);
  private final RecentCache<AntennaArray, double[]> imageCounts = new RecentCache<>(1);

  private TracedScene(Scenario scenario) {
    building =
        new BuildingGeometry(
            scenario.room().withFloorPlan(null), scenario.radio(), scenario.items());
    settings = scenario.channelSettings().tracing();
    edges = settings.diffraction() ? EdgeFinder.edgesOf(building) : List.of();
  }

  static TracedScene of(Scenario scenario, Progress progress) {
    Key key = new Key(BuildingKey.of(scenario), scenario.channelSettings().tracing());
    return SCENES.get(key, progress, () -> new TracedScene(scenario));
  }

  BuildingGeometry building() {
    return building;
  }

  TraceSettings settings() {
    return settings;
  }

  LinkPaths link(AntennaArray from, AntennaArray to, Progress progress) {
    return links.get(
        new Ends(from, to),
        progress,
        () -> {
          TailReceiver.Tail tail = tail(from, to, progress);
          LinkPaths whole =
              new LinkPaths(
                      from,
                      to,
                      paths(from, Endpoint.target(to, building), progress),
                      tail.gain(),
                      Double.POSITIVE_INFINITY)
                  .withDecayS(tail.decayS(from.position().distanceTo(to.position())));
          return (from.isPanel() || to.isPanel()) && PanelParts.canBeCut(whole.panel())
              ? PanelParts.of(
                  whole, building, tracerOfPieces(whole, progress), settings.diffraction())
              : whole;
        });
  }

  private TailReceiver.Tail tail(AntennaArray from, AntennaArray to, Progress progress) {
    if (!settings.tail()) {
      return TailReceiver.Tail.NONE;
    }
    return tailReceivers
        .get(to, progress, () -> receiver(Endpoint.target(to, building), RECEIVER_RAYS, progress))
        .tailFrom(tailSource(from, progress));
  }

  /** The pieces of a panel share the mirror images of the whole link that come near it. */
  private PanelParts.Tracer tracerOfPieces(LinkPaths whole, Progress progress) {
    PlanarArray grid = whole.panel().grid();
    double wavelength = building.wavelengthM();
    double radiusM = Math.hypot(grid.widthM(wavelength), grid.heightM(wavelength)) / 2;
    Endpoint target = Endpoint.target(whole.to(), building);
    PathSource all = pathSource(whole.from(), progress);
    PathSource near = new PathSource(all.images().near(target, radiusM), all.diffracted());
    boolean arrives = whole.to().isPanel();
    return new PanelParts.Tracer() {
      @Override
      public List<PropagationPath> paths(AntennaArray piece, double minStrength) {
        return arrives
            ? near.paths(Endpoint.target(piece, building), minStrength, progress)
            : sourceAt(Endpoint.source(piece, building), near.images()::movedTo)
                .paths(target, minStrength, progress);
      }

      @Override
      public double tailGain(AntennaArray piece) {
        return tail(arrives ? whole.from() : piece, arrives ? piece : whole.to(), progress).gain();
      }
    };
  }

  List<PropagationPath> paths(AntennaArray from, Endpoint target, Progress progress) {
    return pathSource(from, progress).paths(target, 0, progress);
  }

  /** Returns the straight path alone, unless it is blocked. */
  List<PropagationPath> straightPath(AntennaArray from, Endpoint target, Progress progress) {
    StrongPaths paths = new StrongPaths(0);
    pathSource(from, progress).images().findStraightPath(target, paths);
    return paths.sorted();
  }

  private PathSource pathSource(AntennaArray from, Progress progress) {
    return pathSources.get(
        from,
        progress,
        () ->
            sourceAt(
                Endpoint.source(from, building),
                start -> new MirrorImages(building, settings, start, progress)));
  }

  private PathSource sourceAt(Endpoint start, Function<Endpoint, MirrorImages> images) {
    return new PathSource(
        images.apply(start), new DiffractedPaths(building, edges, settings, start));
  }

  TailSource tailSource(AntennaArray from, Progress progress) {
    return tailSources.get(
        from,
        progress,
        () ->
            new TailSource(
                building,
                patches(progress),
                settings,
                Endpoint.source(from, building),
                sourceRays(from),
                progress));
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

  TailReceiver receiver(Endpoint point, int rays, Progress progress) {
    return new TailReceiver(building, patches(progress), settings, point, rays, progress);
  }

  /** Estimates the number of a source's mirror images with 0, 1, 2 and more reflections. */
  double[] imageCounts(AntennaArray from, Progress progress) {
    return imageCounts.get(
        from,
        progress,
        () ->
            MirrorImages.estimateCounts(
                building, Endpoint.source(from, building), settings.reflections()));
  }

  RowTracer rowTracer(Progress progress) {
    return new RowTracer(building, settings, edges, patches(progress), 0);
  }

  PlaceCells cellsOf(Places places, Detail detail, Progress progress) {
    return placeCells.get(
        Map.entry(places, detail),
        progress,
        () -> new PlaceCells(building, places, detail, progress));
  }

  private SurfacePatches patches(Progress progress) {
    return patches.get(this, progress, () -> new SurfacePatches(building, progress));
  }
}
