package org.risdesigner.propagation.statistical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Finds the walls, doors, windows and obstacles that a straight ray passes through, and the loss in
 * each.
 *
 * <p>A wall acts at its centre line, ends included. Where several walls meet in one point, only the
 * one with the highest loss counts.
 */
final class WallLoss {
  /**
   * Crossings closer together than this count as one. A surface does not block a device this close
   * to it.
   */
  private static final double TOUCH_M = 1e-6;

  /**
   * A path that loses more than 1000 dB is blocked; this keeps products of gains from underflowing.
   */
  private static final double OPAQUE = 1e-100;

  /** A ray that meets a layer, with the cosine of its angle to the normal. */
  private record Incidence(Layer layer, double cosine) {}

  private final Items items;
  private final Room room;
  private final Radio radio;
  private final Map<String, List<Opening>> openings;
  private final WallIndex walls;

  /** Takes the walls, openings and obstacles of a scenario. */
  WallLoss(Scenario scenario) {
    items = scenario.items();
    room = scenario.room();
    radio = scenario.radio();
    openings = items.openings().stream().collect(Collectors.groupingBy(Opening::wallId));
    walls = new WallIndex(items.walls());
  }

  /** Returns the share of power that gets through all the crossings. */
  static double transmission(List<Interaction> crossings) {
    double product =
        crossings.stream().mapToDouble(Interaction::powerShare).reduce(1, (a, b) -> a * b);
    return product < OPAQUE ? 0 : product;
  }

  /** Returns what lies between the centres of two devices, nearest to {@code from} first. */
  List<Interaction> crossings(AntennaArray from, AntennaArray to) {
    Vec3 start = from.position();
    Vec3 ray = to.position().minus(start);
    List<Interaction> found = new ArrayList<>();
    // A ray meets parallel walls at one angle, so those of one kind share their loss.
    Map<Incidence, Double> shares = new HashMap<>();
    for (Wall wall : walls.near(start.floor(), to.position().floor())) {
      Optional<Interaction> crossing = cross(wall, wall.line(), start, ray, shares);
      if (crossing.isPresent() && !isSetInto(from, wall) && !isSetInto(to, wall)) {
        found.add(crossing.get());
      }
    }
    for (Obstacle box : items.obstacles()) {
      Segment.around(box.corners())
          .forEach(side -> cross(box, side, start, ray, shares).ifPresent(found::add));
      crossTop(box, start, ray, shares).ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(crossing -> crossing.point().distanceTo(start)));
    return merged(found);
  }

  /** A panel placed on a wall's centre line hangs on whichever face it looks out of. */
  private static boolean isSetInto(AntennaArray array, Wall wall) {
    return array.isPanel()
        && (wall.contains(array.position())
            || (array.isTransmitting()
                && wall.line().distanceTo(array.position().floor())
                    < wall.slab().thicknessM() / 2 + AntennaArray.SET_IN_SLACK_M))
        && Math.abs(array.grid().heading().dot(wall.line().direction())) < Math.sqrt(0.5);
  }

  private Optional<Interaction> cross(
      BuildingPart part, Segment line, Vec3 start, Vec3 ray, Map<Incidence, Double> shares) {
    Vec2 direction = line.direction();
    double approach = direction.cross(ray.floor());
    if (Math.abs(approach) < TOUCH_M) {
      return Optional.empty();
    }
    double share = -line.side(start.floor()) / approach;
    Vec3 hit = start.plus(ray.times(share));
    double along = line.along(hit.floor());
    if (!isBetweenEnds(share, ray)
        || along < -TOUCH_M
        || along > line.length() + TOUCH_M
        || passesOver(part.slab(), hit.z())) {
      return Optional.empty();
    }
    BuildingPart struck = part;
    for (Opening opening : openings.getOrDefault(part.id(), List.of())) {
      if (opening.covers(along, hit.z())) {
        struck = opening;
      }
    }
    return struck instanceof Opening opening && opening.open()
        ? Optional.empty()
        : Optional.of(crossing(struck, hit, ray, direction.left().at(0), shares));
  }

  /** What is as high as the room also blocks a ray that runs along the ceiling. */
  private boolean passesOver(Slab slab, double z) {
    return z >= slab.heightM() + (room.isFullHeight(slab) ? TOUCH_M : 0);
  }

  private Optional<Interaction> crossTop(
      Obstacle box, Vec3 start, Vec3 ray, Map<Incidence, Double> shares) {
    double share = (box.slab().heightM() - start.z()) / ray.z();
    return isBetweenEnds(share, ray) && box.covers(start.plus(ray.times(share)).floor(), 0)
        ? Optional.of(crossing(box, start.plus(ray.times(share)), ray, new Vec3(0, 0, 1), shares))
        : Optional.empty();
  }

  private static boolean isBetweenEnds(double share, Vec3 ray) {
    return Math.min(share, 1 - share) * ray.length() > TOUCH_M;
  }

  private Interaction crossing(
      BuildingPart part, Vec3 point, Vec3 ray, Vec3 normal, Map<Incidence, Double> shares) {
    double cosine = Math.abs(ray.dot(normal)) / ray.length();
    return new Interaction(
        Interaction.Kind.TRANSMISSION,
        part.name(),
        point,
        normal,
        shares.computeIfAbsent(
            new Incidence(part.slab().layer(), cosine),
            key -> SlabCoefficients.of(key.layer(), radio, cosine).transmittedPower()));
  }

  private static List<Interaction> merged(List<Interaction> found) {
    List<Interaction> merged = new ArrayList<>();
    for (Interaction crossing : found) {
      int last = merged.size() - 1;
      if (last < 0 || crossing.point().distanceTo(merged.get(last).point()) > 10 * TOUCH_M) {
        merged.add(crossing);
      } else if (crossing.powerShare() < merged.get(last).powerShare()) {
        merged.set(last, crossing);
      }
    }
    return merged;
  }
}
