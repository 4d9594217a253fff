package org.risdesigner.scenario;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * An area in which a number of users may stand anywhere. One random choice of their places is a
 * <em>drop</em>.
 */
@With
public record Zone(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    @Key(
            name = "polygon_m",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help =
                "Its corners, in order round it. A point is inside if a line from it to the outside"
                    + " crosses an odd number of sides.")
        List<Vec2> polygon,
    @Key(
            name = "height_m",
            label = "Height",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            byDefault = "1",
            help = "Of the users' antennas above the floor.")
        double heightM,
    @Key(
            name = "users",
            label = "Users",
            unit = "at a time",
            min = 1,
            max = Limits.ZONE_USERS,
            byDefault = "1",
            help = "How many users stand in the zone at once, each anywhere in it.")
        int users,
    @Key(name = "sinr_db", help = "The target, as one of sinr_db, rate_bps_hz and rate_bps.")
        UserTarget target,
    @Key(
            name = "uplink_bps",
            unit = "bit/s",
            min = 0,
            max = 1e12,
            byDefault = "0",
            help =
                "The rate that each user must be able to send, beside the target that it receives."
                    + " The ideal system has no uplink.")
        double uplinkBps,
    @Key(
            name = "min_level_dbm",
            label = "Lowest level",
            unit = "dBm",
            min = -200,
            max = 100,
            ifAbsent = "any link",
            help =
                "The signal level that each user must have, such as the −67 dBm that is usual for"
                    + " Wi-Fi calls. Leave it empty for what the lowest rate needs.")
        @Nullable Double minLevelDbm)
    implements Item {
  public static final int MAX_CORNERS = 2000;
  private static final double MIN_AREA_M2 = 1e-4;

  /** Checks the values. */
  public Zone {
    FieldTable.check(Zone.class, id, name, polygon, heightM, users, target, uplinkBps, minLevelDbm);
    Limits.identity(id, name);
    polygon = List.copyOf(polygon);
    Limits.count("polygon_m", "corners", polygon.size(), MAX_CORNERS);

    if (!(areaOf(polygon) >= MIN_AREA_M2)) {
      throw new InvalidValueException(
          "polygon_m", "must enclose an area; list at least three corners, in order round it");
    }
  }

  /** Creates a zone that asks for nothing but its target. */
  public static Zone of(
      String id, String name, List<Vec2> polygon, double heightM, int users, UserTarget target) {
    return FieldTable.of(Zone.class).create(id, name, polygon, heightM, users, target);
  }

  /** Returns the corners of the rectangle between two opposite ones. */
  public static List<Vec2> rectangle(Vec2 from, Vec2 to) {
    return List.of(from, new Vec2(to.x(), from.y()), to, new Vec2(from.x(), to.y()));
  }

  private static double areaOf(List<Vec2> corners) {
    return Math.abs(
            Segment.around(corners).stream()
                .mapToDouble(side -> side.from().cross(side.to()))
                .sum())
        / 2;
  }

  public double areaM2() {
    return areaOf(polygon);
  }

  /** Returns the smallest rectangle round it. */
  public Extent bounds() {
    return Extent.around(polygon.stream());
  }

  /** Returns its sides, without those that only lead to a hole and back. */
  public List<Segment> outline() {
    List<Segment> sides = Segment.around(polygon);
    Set<Segment> all = new HashSet<>(sides);
    return sides.stream()
        .filter(side -> !all.contains(new Segment(side.to(), side.from())))
        .toList();
  }

  /** Returns a point that lies well inside, whatever the zone's shape. */
  public Vec2 innermostPoint() {
    Extent box = bounds();
    List<Segment> sides = outline();
    int lines = 21;
    return IntStream.range(0, lines * lines)
        .mapToObj(
            k ->
                box.low()
                    .plus(
                        new Vec2(
                            (k % lines + 0.5) * box.size().x() / lines,
                            (Math.floorDiv(k, lines) + 0.5) * box.size().y() / lines)))
        .filter(this::contains)
        // The sum has one best point even in a long rectangle.
        .min(
            Comparator.comparingDouble(
                point ->
                    sides.stream().mapToDouble(side -> Math.pow(side.distanceTo(point), -2)).sum()))
        .orElse(polygon.get(0));
  }

  /** Tells whether a point of the plan is inside. */
  public boolean contains(Vec2 point) {
    boolean inside = false;
    Vec2 before = polygon.get(polygon.size() - 1);
    for (Vec2 corner : polygon) {
      if ((corner.y() > point.y()) != (before.y() > point.y())
          && point.x()
              < corner.x()
                  + (point.y() - corner.y())
                      / (before.y() - corner.y())
                      * (before.x() - corner.x())) {
        inside = !inside;
      }
      before = corner;
    }
    return inside;
  }

  @Override
  public Zone withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
