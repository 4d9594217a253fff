package org.risdesigner.propagation.traced;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.tail.TailReceiver;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The tail at the spots of a map. Gathering it at every spot would be slow, and it changes
 * gradually, so it is gathered on a coarse lattice and interpolated. A spot uses only the lattice
 * points in its sight, so nothing is smeared through a wall. Any thread may ask.
 */
final class TailMap {

  /**
   * A spot in a nook may see no lattice point. It then tries lattices up to this many times finer,
   * and at last is gathered by itself.
   */
  private static final int MAX_FINENESS = 9;

  /** A point of the lattice, and the tail from each source there. */
  private record Node(TailReceiver receiver, Map<AntennaArray, TailReceiver.Tail> tails) {}

  private final TracedScene scene;
  private final Progress progress;
  private final int rays;
  private final Vec2 stepM;
  private final int columns;
  private final int rows;
  private final Map<AntennaArray, Node> nodes = new ConcurrentHashMap<>();

  /**
   * Sets up a lattice of about {@code points} over the room, each of which gathers with {@code
   * rays}.
   */
  TailMap(TracedScene scene, int points, int rays, Progress progress) {
    this.rays = rays;
    this.scene = scene;
    this.progress = progress;
    Vec2 size = scene.building().room().size().floor();
    double step = Math.sqrt(size.x() * size.y() / points);
    columns = (int) Math.ceil(size.x() / step);
    rows = (int) Math.ceil(size.y() / step);
    stepM = new Vec2(size.x() / columns, size.y() / rows);
  }

  TailReceiver.Tail tailAt(AntennaArray source, Endpoint spot) {
    for (int fineness = 1; fineness <= MAX_FINENESS; fineness *= 3) {
      Optional<TailReceiver.Tail> tail = interpolate(source, spot, fineness);
      if (tail.isPresent()) {
        return tail.get();
      }
    }
    return scene.receiver(spot, rays, progress).tailFrom(scene.tailSource(source, progress));
  }

  /**
   * Interpolates between those of the four nearest lattice points that a spot sees, if it sees any.
   */
  private Optional<TailReceiver.Tail> interpolate(
      AntennaArray source, Endpoint spot, int fineness) {
    Vec3 position = spot.array().position();
    Vec2 step = stepM.times(1.0 / fineness);
    double x = position.x() / step.x() - 0.5;
    double y = position.y() / step.y() - 0.5;
    double sum = 0;
    double lengths = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) Math.floor(x) + corner % 2;
      int row = (int) Math.floor(y) + corner / 2;
      double weight = (1.001 - Math.abs(x - column)) * (1.001 - Math.abs(y - row));
      if (column >= 0 && column < columns * fineness && row >= 0 && row < rows * fineness) {
        Endpoint node =
            Endpoint.target(
                spot.array()
                    .at(new Vec3((column + 0.5) * step.x(), (row + 0.5) * step.y(), position.z())),
                scene.building());
        if (scene.building().grid().isClear(spot.point(), node.point())) {
          TailReceiver.Tail tail = tailAtNode(source, node);
          sum += weight * tail.gain();
          lengths += weight * tail.gain() * tail.meanLengthM();
          weights += weight;
        }
      }
    }
    return weights > 0
        ? Optional.of(new TailReceiver.Tail(sum / weights, sum > 0 ? lengths / sum : 0))
        : Optional.empty();
  }

  private TailReceiver.Tail tailAtNode(AntennaArray source, Endpoint point) {
    Node node =
        nodes.computeIfAbsent(
            point.array(),
            key -> new Node(scene.receiver(point, rays, progress), new ConcurrentHashMap<>()));
    return node.tails()
        .computeIfAbsent(source, key -> node.receiver().tailFrom(scene.tailSource(key, progress)));
  }
}
