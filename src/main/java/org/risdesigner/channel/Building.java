package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Structure;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Finds what a straight ray passes through. A wall acts at its centre line, ends included. Where
 * walls meet in one point, the ray pays once, for the one that takes most. Reflection and
 * diffraction are not traced.
 */
public final class Building {
  /**
   * Crossings closer together than this, in metres, are one. It also keeps a surface from blocking
   * what hangs on it.
   */
  private static final double TOUCH_M = 1e-6;

  /**
   * A path that loses more than 1000 dB is blocked; this keeps products of gains from underflowing.
   */
  private static final double OPAQUE = 1e-100;

  private final Items items;
  private final Radio radio;
  private final Map<String, List<Opening>> openings;

  /**
   * One slab on a ray.
   *
   * @param distanceM how far along the ray it stands
   * @param transmission the share of power that gets through
   */
  public record Crossing(Structure part, double distanceM, double transmission) {}

  /** Takes the walls, openings and obstacles of a scenario. */
  public Building(Scenario scenario) {
    items = scenario.items();
    radio = scenario.radio();
    openings = items.openings().stream().collect(Collectors.groupingBy(Opening::wallId));
  }

  /** Returns the share of power that gets through all the crossings. */
  public static double transmission(List<Crossing> crossings) {
    double product =
        crossings.stream().mapToDouble(Crossing::transmission).reduce(1, (a, b) -> a * b);
    return product < OPAQUE ? 0 : product;
  }

  /** Returns what lies between the centres of two devices, nearest to {@code from} first. */
  public List<Crossing> crossings(Device from, Device to) {
    Vec3 start = from.position();
    Vec3 ray = to.position().minus(start);
    List<Crossing> found = new ArrayList<>();
    for (Wall wall : items.walls()) {
      Optional<Crossing> crossing = cross(wall, wall.line(), start, ray);
      if (crossing.isPresent() && !isSetInto(from, wall) && !isSetInto(to, wall)) {
        found.add(crossing.get());
      }
    }
    for (Obstacle box : items.obstacles()) {
      Segment.around(box.corners())
          .forEach(side -> cross(box, side, start, ray).ifPresent(found::add));
      crossTop(box, start, ray).ifPresent(found::add);
    }
    return merged(found);
  }

  /** A panel placed on a wall's centre line hangs on whichever face it looks out of. */
  private static boolean isSetInto(Device device, Wall wall) {
    return device instanceof Panel panel
        && wall.contains(panel.position())
        && Math.abs(panel.array().normal().dot(wall.line().direction())) < Math.sqrt(0.5);
  }

  private Optional<Crossing> cross(Structure part, Segment line, Vec3 start, Vec3 ray) {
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
        || hit.z() >= part.slab().heightM()) {
      return Optional.empty();
    }
    Structure struck = part;
    for (Opening opening : openings.getOrDefault(part.id(), List.of())) {
      if (opening.covers(along, hit.z())) {
        struck = opening;
      }
    }
    return Optional.of(crossing(struck, share, ray, approach));
  }

  private Optional<Crossing> crossTop(Obstacle box, Vec3 start, Vec3 ray) {
    double share = (box.slab().heightM() - start.z()) / ray.z();
    return isBetweenEnds(share, ray) && box.covers(start.plus(ray.times(share)).floor(), 0)
        ? Optional.of(crossing(box, share, ray, ray.z()))
        : Optional.empty();
  }

  private static boolean isBetweenEnds(double share, Vec3 ray) {
    return Math.min(share, 1 - share) * ray.length() > TOUCH_M;
  }

  private Crossing crossing(Structure part, double share, Vec3 ray, double alongNormalM) {
    double cosine = Math.abs(alongNormalM) / ray.length();
    return new Crossing(
        part, share * ray.length(), SlabLoss.transmission(part.slab(), radio, cosine));
  }

  private static List<Crossing> merged(List<Crossing> found) {
    found.sort(Comparator.comparingDouble(Crossing::distanceM));
    List<Crossing> merged = new ArrayList<>();
    for (Crossing crossing : found) {
      int last = merged.size() - 1;
      if (last < 0 || crossing.distanceM() - merged.get(last).distanceM() > 10 * TOUCH_M) {
        merged.add(crossing);
      } else if (crossing.transmission() < merged.get(last).transmission()) {
        merged.set(last, crossing);
      }
    }
    return merged;
  }
}
