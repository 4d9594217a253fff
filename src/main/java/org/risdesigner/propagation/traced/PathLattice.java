package org.risdesigner.propagation.traced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.geometry.SurfaceGrid;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.Wavefront;
import org.risdesigner.propagation.paths.Course;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.paths.StrongPaths;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The paths from one source to the spots of a fine map, which all lie at one height. Neighbouring
 * spots are reached over the same mirrors and edges, so only the corners of a lattice are traced.
 * Between them, what the building does to each path is interpolated, while its length and so its
 * phase stay exact.
 *
 * <p>A square whose corners differ, as at the edge of a shadow, is halved, and at last each of its
 * spots is traced. The straight path is always traced, since a column's shadow can pass between two
 * corners. Only one thread may ask.
 */
final class PathLattice {
  /** A square is halved if its paths differ from their means by this share of their power. */
  private static final double MAX_DIFFERENCE = 0.1;

  /** Differences among paths that are this much weaker than free space do not count. */
  private static final double NEGLIGIBLE_SHARE = 1e-4;

  /** The finest squares are this many times smaller than the coarsest. */
  private static final int FINEST = 2;

  private static final int CORNERS = 4;

  /** A square by its lower left corner and its side, in units of the finest side. */
  private record Square(int column, int row, int side) {}

  /** One course, with its field at each corner of a square. That is zero where it has no path. */
  private record SharedPath(List<Interaction> turns, Wavefront wave, double[] re, double[] im) {}

  private final TracedScene scene;
  private final AntennaArray source;
  private final double finestM;
  private final Progress progress;
  private final Map<Vec3, List<PropagationPath>> corners = new HashMap<>();
  private final Map<Square, Optional<List<SharedPath>>> squares = new HashMap<>();

  PathLattice(TracedScene scene, AntennaArray source, double sideM, Progress progress) {
    this.scene = scene;
    this.source = source;
    this.progress = progress;
    finestM = sideM / FINEST;
  }

  /** Returns the paths to a spot, the strongest first. */
  List<PropagationPath> pathsTo(Endpoint spot) {
    double x = spot.array().position().x() / finestM;
    double y = spot.array().position().y() / finestM;
    for (int side = FINEST; side >= 1; side /= 2) {
      Square square = new Square(((int) (x / side)) * side, ((int) (y / side)) * side, side);
      Optional<List<SharedPath>> shared =
          squares.computeIfAbsent(square, key -> sharedPaths(key, spot.array()));
      if (shared.isPresent()) {
        return interpolated(
            shared.get(), (x - square.column()) / side, (y - square.row()) / side, spot);
      }
    }
    return scene.paths(source, spot, progress);
  }

  /** Returns the bent paths of a square, unless its corners are too unlike. */
  private Optional<List<SharedPath>> sharedPaths(Square square, AntennaArray spot) {
    List<Endpoint> ends = new ArrayList<>();
    for (int corner = 0; corner < CORNERS; corner++) {
      int column = square.column() + corner % 2 * square.side();
      int row = square.row() + corner / 2 * square.side();
      ends.add(
          Endpoint.target(
              spot.at(new Vec3(column * finestM, row * finestM, spot.position().z())),
              scene.building()));
    }
    SurfaceGrid grid = scene.building().grid();
    Vec3 middle = ends.get(0).point().plus(ends.get(CORNERS - 1).point()).times(0.5);
    if (middle.distanceTo(source.position()) < 2 * square.side() * finestM
        || !ends.stream().allMatch(end -> grid.isClear(middle, end.point()))) {
      return Optional.empty();
    }
    Map<Course, SharedPath> byCourse = new LinkedHashMap<>();
    for (int corner = 0; corner < CORNERS; corner++) {
      Endpoint end = ends.get(corner);
      for (PropagationPath path :
          corners.computeIfAbsent(end.point(), key -> scene.paths(source, end, progress))) {
        Wavefront wave = path.forwardWave(path.from());
        SharedPath shared =
            byCourse.computeIfAbsent(
                Course.of(wave),
                course ->
                    new SharedPath(turnsOf(path), wave, new double[CORNERS], new double[CORNERS]));
        shared.re()[corner] += path.field().getReal();
        shared.im()[corner] += path.field().getImaginary();
      }
    }
    return Optional.of(byCourse.values())
        .filter(paths -> areAlike(paths, middle))
        .map(paths -> paths.stream().filter(path -> !path.turns().isEmpty()).toList());
  }

  private static List<Interaction> turnsOf(PropagationPath path) {
    List<Interaction> turns = new ArrayList<>(path.interactions());
    turns.removeIf(met -> met.kind() == Interaction.Kind.TRANSMISSION);
    return turns;
  }

  private boolean areAlike(Iterable<SharedPath> paths, Vec3 middle) {
    double power = CORNERS * NEGLIGIBLE_SHARE / Math.pow(middle.distanceTo(source.position()), 2);
    double difference = 0;
    for (SharedPath path : paths) {
      double re = 0;
      double im = 0;
      double squares = 0;
      for (int corner = 0; corner < CORNERS; corner++) {
        re += path.re()[corner];
        im += path.im()[corner];
        squares += path.re()[corner] * path.re()[corner] + path.im()[corner] * path.im()[corner];
      }
      double spreading = Math.pow(path.wave().distanceTo(middle), 2);
      power += squares / spreading;
      difference += (squares - (re * re + im * im) / CORNERS) / spreading;
    }
    return difference <= MAX_DIFFERENCE * power;
  }

  /**
   * A path's power is interpolated by itself, so that unlike phases at the corners do not weaken
   * it.
   */
  private List<PropagationPath> interpolated(
      List<SharedPath> shared, double right, double up, Endpoint spot) {
    double[] weights = {(1 - right) * (1 - up), right * (1 - up), (1 - right) * up, right * up};
    Vec3 position = spot.array().position();
    List<PropagationPath> paths = new ArrayList<>(scene.straightPath(source, spot, progress));
    for (SharedPath path : shared) {
      double re = 0;
      double im = 0;
      double power = 0;
      for (int corner = 0; corner < CORNERS; corner++) {
        re += weights[corner] * path.re()[corner];
        im += weights[corner] * path.im()[corner];
        power +=
            weights[corner]
                * (path.re()[corner] * path.re()[corner] + path.im()[corner] * path.im()[corner]);
      }
      double scale = Math.sqrt(power / (re * re + im * im));
      if (Double.isFinite(scale)) {
        paths.add(
            new PropagationPath(
                source.position(),
                position,
                path.turns(),
                new Complex(scale * re, scale * im),
                path.wave().distanceTo(position),
                2));
      }
    }
    paths.sort(Comparator.comparingDouble(path -> -StrongPaths.strength(path)));
    return paths;
  }
}
