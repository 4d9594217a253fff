package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/** The rooms that a drawing names, each with the floor that belongs to its name. */
final class NamedRooms {
  /** A name is short, and has a word in it. Sizes, levels and sentences are no names. */
  private static final Pattern NAME =
      Pattern.compile("(?=.*(\\p{L}\\.?\\p{L}|\\p{IsHan}))[\\p{L}\\p{N} .'’/&()-]{1,32}");

  private static final Pattern MEASURE =
      Pattern.compile("(?i).*\\d\\s*(m2|m²|sq|sf|[cm]?m\\b|x).*");
  private static final double TOLERANCE_M = 0.005;

  /** A room, or the part of an open-plan room that is nearest to its name. */
  record NamedRoom(String name, Polygon floor) {
    /** Returns its corners. Where it has an island, they lead there and back along one line. */
    List<Vec2> corners() {
      List<Vec2> ring =
          PlanGeometry.corners(
              PolygonHoleJoiner.join(
                  (Polygon) TopologyPreservingSimplifier.simplify(floor, TOLERANCE_M)));
      return ring.stream().skip(1).map(corner -> corner.roundTo(0.001)).toList();
    }
  }

  /** How a text looks. The names of rooms usually look alike. */
  private record Style(String layer, long heightClass) {
    Style(Drawing.Label label) {
      this(label.layer(), Math.round(20 * Math.log(label.height())));
    }
  }

  private final List<NamedRoom> rooms = new ArrayList<>();

  /**
   * Finds the names. Their style is the one that occurs in the most rooms. A room without it takes
   * its largest text on the same layer.
   */
  NamedRooms(List<Drawing.Label> labels, Enclosure enclosure) {
    List<Drawing.Label> names =
        labels.stream()
            .filter(
                label ->
                    NAME.matcher(label.text()).matches()
                        && !MEASURE.matcher(label.text()).matches())
            .distinct()
            .toList();
    LineIndex index =
        new LineIndex(names.stream().map(label -> new Segment(label.at(), label.at())).toList());
    Map<Polygon, List<Drawing.Label>> inRooms = new LinkedHashMap<>();
    Map<Style, Integer> votes = new LinkedHashMap<>();
    for (Polygon room : enclosure.rooms()) {
      Extent box = Extent.around(PlanGeometry.corners(room.getCoordinates()).stream());
      List<Drawing.Label> inside =
          IntStream.of(index.near(new Segment(box.low(), box.high()), 0))
              .mapToObj(names::get)
              .filter(label -> room.intersects(PlanGeometry.point(label.at())))
              .toList();
      inRooms.put(room, inside);
      inside.stream()
          .map(Style::new)
          .distinct()
          .forEach(
              style ->
                  votes.merge(style, LayerNames.saysRooms(style.layer()) ? 3 : 1, Integer::sum));
    }
    votes.entrySet().stream()
        .max(
            Map.Entry.<Style, Integer>comparingByValue()
                .thenComparingLong(vote -> vote.getKey().heightClass()))
        .ifPresent(
            vote ->
                inRooms.forEach((room, inside) -> share(room, namesAmong(inside, vote.getKey()))));
    rooms.sort(Comparator.comparing(NamedRoom::name));
  }

  /** Returns a room's names, with those that stand on two lines made one. */
  private static List<Drawing.Label> namesAmong(List<Drawing.Label> labels, Style style) {
    List<Drawing.Label> names = new ArrayList<>();
    for (Drawing.Label label :
        labels.stream()
            .filter(own -> new Style(own).equals(style))
            .sorted(Comparator.comparingDouble(own -> -own.at().y()))
            .toList()) {
      Optional<Drawing.Label> above =
          names.stream()
              .filter(other -> other.at().distanceTo(label.at()) <= 2.5 * label.height())
              .findFirst();
      above.ifPresent(names::remove);
      names.add(
          above
              .map(
                  first ->
                      new Drawing.Label(
                          label.layer(),
                          first.text() + " " + label.text(),
                          label.at(),
                          label.height()))
              .orElse(label));
    }
    return names.isEmpty()
        ? labels.stream()
            .filter(label -> label.layer().equals(style.layer()))
            .max(Comparator.comparingDouble(Drawing.Label::height))
            .stream()
            .toList()
        : names;
  }

  /** Gives each name the part of a room that is nearer to it than to any other. */
  private void share(Polygon room, List<Drawing.Label> names) {
    List<Geometry> cells = List.of(room);
    if (names.size() > 1) {
      VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
      voronoi.setSites(PlanGeometry.points(names.stream().map(label -> label.at().roundTo(0.001))));
      voronoi.setClipEnvelope(room.getEnvelopeInternal());
      cells =
          PlanGeometry.parts(voronoi.getDiagram(PlanGeometry.FACTORY))
              .map(cell -> PlanGeometry.common(cell.buffer(0), room))
              .toList();
    }
    for (Drawing.Label name : names) {
      cells.stream()
          .flatMap(PlanGeometry::polygons)
          .filter(part -> part.intersects(PlanGeometry.point(name.at())))
          .findFirst()
          .ifPresent(part -> rooms.add(new NamedRoom(withoutCapitals(name.text()), part)));
    }
  }

  /** Writes KITCHEN as Kitchen, but leaves WC alone. */
  private static String withoutCapitals(String text) {
    String name =
        Pattern.compile("(?<=\\p{Lu})\\p{Lu}{2,}")
            .matcher(text)
            .replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
    return name.substring(0, Math.min(name.length(), 64));
  }

  List<NamedRoom> all() {
    return rooms;
  }

  /** Returns a name with the rooms at both sides of a line, as in "Door 2 (Hall, Kitchen)". */
  String describe(String name, Segment line, double thicknessM) {
    Vec2 aside = line.direction().left().times(thicknessM / 2 + 0.2);
    String beside =
        Stream.of(line.middle().plus(aside), line.middle().minus(aside))
            .map(PlanGeometry::point)
            .flatMap(
                point -> rooms.stream().filter(room -> room.floor().intersects(point)).limit(1))
            .map(NamedRoom::name)
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    return beside.isEmpty() ? name : name + " (" + beside + ")";
  }
}
