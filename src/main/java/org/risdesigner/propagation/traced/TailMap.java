package org.risdesigner.propagation.traced;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * The tail at the spots of a map. Gathering it at every spot would be slow, and it changes
 * gradually, so it is gathered on a coarse lattice and interpolated. A spot uses only the lattice
 * points in its sight, so nothing is smeared through a wall. Any thread may ask.
 */
final class TailMap {
  /** The lattice has about this many points over the room. */
  private static final int POINTS = 160;

  /** A point of the lattice, and the tail from each source there. */
  private record Node(TailReceiver receiver, Map<AntennaArray, Double> gains) {}

  private final TracedScene scene;
  private final Runnable checkpoint;
  private final Vec2 stepM;
  private final int columns;
  private final int rows;
  private final Map<AntennaArray, Node> nodes = new ConcurrentHashMap<>();

  TailMap(TracedScene scene, Runnable checkpoint) {
    this.scene = scene;
    this.checkpoint = checkpoint;
    Vec2 size = scene.building().room().size().floor();
    double step = Math.sqrt(size.x() * size.y() / POINTS);
    columns = (int) Math.ceil(size.x() / step);
    rows = (int) Math.ceil(size.y() / step);
    stepM = new Vec2(size.x() / columns, size.y() / rows);
  }

  double gainAt(AntennaArray source, Endpoint spot) {
    Vec3 position = spot.array().position();
    double x = position.x() / stepM.x() - 0.5;
    double y = position.y() / stepM.y() - 0.5;
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) Math.floor(x) + corner % 2;
      int row = (int) Math.floor(y) + corner / 2;
      double weight = (1.001 - Math.abs(x - column)) * (1.001 - Math.abs(y - row));
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        Endpoint node =
            Endpoint.target(
                spot.array()
                    .at(
                        new Vec3(
                            (column + 0.5) * stepM.x(), (row + 0.5) * stepM.y(), position.z())),
                scene.building());
        if (scene.building().grid().isClear(spot.point(), node.point())) {
          sum += weight * gainAtNode(source, node);
          weights += weight;
        }
      }
    }
    return weights > 0 ? sum / weights : gainInNook(source, spot);
  }

  /**
   * A spot that sees no lattice point takes the nearest point of a finer lattice that it sees, or
   * else is gathered by itself.
   */
  private double gainInNook(AntennaArray source, Endpoint spot) {
    Vec3 position = spot.array().position();
    Endpoint node =
        Endpoint.target(
            spot.array().at(position.floor().roundTo(stepM.x() / 3).at(position.z())),
            scene.building());
    return scene.building().grid().isClear(spot.point(), node.point())
        ? gainAtNode(source, node)
        : scene.mapReceiver(spot, checkpoint).gainFrom(scene.tailSource(source, checkpoint));
  }

  private double gainAtNode(AntennaArray source, Endpoint point) {
    Node node =
        nodes.computeIfAbsent(
            point.array(),
            key -> new Node(scene.mapReceiver(point, checkpoint), new ConcurrentHashMap<>()));
    return node.gains()
        .computeIfAbsent(
            source, key -> node.receiver().gainFrom(scene.tailSource(key, checkpoint)));
  }
}
