package org.risdesigner.ui.editor.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.edits.MoveEdits;

/**
 * Writes the devices' names beside them, and marks the items that have findings. Neither ever
 * covers another, or any other text.
 */
public final class LabelPainter {
  private static final double CLEARANCE = 12;
  private static final double MARK_PIXELS = 14;

  /** A mark, and the findings that a click on it shows. */
  public record Mark(Rectangle2D area, List<Finding> findings) {}

  private final RoomCanvas canvas;
  private final Scenario scenario;
  private final Rectangle2D view;
  private final List<Rectangle2D> taken;

  /**
   * Prepares one picture.
   *
   * @param taken the areas of the view that text already covers. The painter adds its own.
   */
  public LabelPainter(RoomCanvas canvas, Scenario scenario, List<Rectangle2D> taken) {
    this.canvas = canvas;
    this.scenario = scenario;
    this.taken = taken;
    view = new Rectangle2D(0, 0, canvas.width(), canvas.height());
  }

  /**
   * Draws the marks and the names, and returns the marks. Where there is too little room, the
   * gravest findings and the selected devices come first.
   */
  public List<Mark> paint(
      List<Finding> findings, Set<String> selection, Optional<MapLayer> map, VerdictLayer verdict) {
    List<Device> devices = scenario.items().ofKind(Device.class);
    devices.forEach(device -> taken.add(around(pixelOf(device), new Dimension2D(16, 16))));
    List<Mark> marks = new ArrayList<>();
    findings.stream()
        .sorted(Comparator.comparing(Finding::severity))
        .collect(Collectors.groupingBy(Finding::itemId, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (id, own) ->
                scenario.items().find(id).flatMap(item -> mark(item, own)).ifPresent(marks::add));
    devices.stream()
        .sorted(Comparator.comparing(device -> !selection.contains(device.id())))
        .filter(device -> view.contains(pixelOf(device)))
        .forEach(
            device -> {
              Theme theme = canvas.theme();
              Optional<Color> area = map.flatMap(layer -> layer.areaColourOf(device, theme));
              Color ink =
                  area.isPresent()
                      ? theme.text()
                      : verdict.faults(device)
                          ? theme.of(Finding.Severity.ERROR)
                          : selection.contains(device.id()) ? theme.accent() : theme.text();
              String name =
                  device.name().length() > 60
                      ? device.name().substring(0, 59) + "…"
                      : device.name();
              for (String remark :
                  Stream.concat(
                          verdict.remarks().getOrDefault(device.id(), List.of()).stream(),
                          Stream.of(""))
                      .distinct()
                      .toList()) {
                if (name(device, name + remark, ink, area)) {
                  break;
                }
              }
            });
    return marks;
  }

  private Point2D pixelOf(Item item) {
    return canvas
        .projection()
        .toScreen(
            item instanceof Device device
                ? device.position()
                : (item instanceof Wall wall
                        ? wall.line().middle()
                        : MoveEdits.anchor(scenario, item))
                    .at(1));
  }

  /** A mark takes a corner of its item, which leaves the sides to the name. */
  private Optional<Mark> mark(Item item, List<Finding> findings) {
    Point2D at = pixelOf(item);
    Finding.Severity severity = findings.get(0).severity();
    boolean note = severity == Finding.Severity.NOTE;
    List<Point2D> offsets =
        behindFirst(
            item,
            Stream.of(
                new Point2D(1, -1), new Point2D(-1, -1), new Point2D(1, 1), new Point2D(-1, 1)));
    return take(
            at,
            DoubleStream.of(15.5, 30, 44.5)
                .boxed()
                .flatMap(
                    pixels ->
                        offsets.stream()
                            .map(
                                offset ->
                                    around(
                                        at.add(offset.multiply(pixels)),
                                        new Dimension2D(MARK_PIXELS, MARK_PIXELS)))))
        .map(
            area -> {
              Point2D centre = centreOf(area);
              Theme theme = canvas.theme();
              canvas.dot(
                  centre,
                  MARK_PIXELS / 2 - 0.8,
                  note ? theme.floor() : theme.of(severity),
                  note ? theme.muted() : theme.floor());
              canvas.text(
                  note ? "i" : "!",
                  centre.getX(),
                  centre.getY(),
                  note ? theme.text() : theme.floor());
              return new Mark(area, findings);
            });
  }

  /** Writes a text beside a device, and tells whether there was room for it. */
  private boolean name(Device device, String text, Color ink, Optional<Color> areaColour) {
    Point2D at = pixelOf(device);

    Dimension2D size = RoomCanvas.sizeOf(text);
    double dx = size.getWidth() / 2 + CLEARANCE;
    double dy = size.getHeight() / 2 + CLEARANCE;
    Optional<Rectangle2D> free =
        take(
            at,
            Stream.concat(
                    behindFirst(
                        device,
                        Stream.of(
                            new Point2D(0, dy),
                            new Point2D(0, -dy),
                            new Point2D(dx, 0),
                            new Point2D(-dx, 0)))
                        .stream(),
                    Stream.of(new Point2D(0, dy + CLEARANCE), new Point2D(0, -dy - CLEARANCE)))
                .map(at::add)
                .map(
                    centre ->
                        around(
                            new Point2D(
                                Math.max(
                                    2 + size.getWidth() / 2,
                                    Math.min(
                                        canvas.width() - size.getWidth() / 2 - 2, centre.getX())),
                                centre.getY()),
                            size)));
    free.ifPresent(
        area -> {
          Theme theme = canvas.theme();
          canvas.tag(
              text,
              centreOf(area),
              ink,
              areaColour.orElseGet(() -> RoomCanvas.withOpacity(theme.floor(), 0.88)));
          if (areaColour.isPresent()) {
            canvas.graphics().setStroke(theme.text());
            canvas.graphics().setLineWidth(1);
            canvas
                .graphics()
                .strokeRoundRect(
                    area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), 6, 6);
          }
        });
    return free.isPresent();
  }

  /** Behind an array, a label is clear of the beams and of the rotation handle. */
  private List<Point2D> behindFirst(Item item, Stream<Point2D> offsets) {
    Point2D ahead =
        item instanceof ArrayDevice device
            ? canvas.projection().ahead(device, 1).subtract(pixelOf(device))
            : Point2D.ZERO;
    return offsets
        .sorted(Comparator.comparingDouble(offset -> offset.normalize().dotProduct(ahead) + 0.0))
        .toList();
  }

  /** Takes the first free one of some areas, for an item that is in view. */
  private Optional<Rectangle2D> take(Point2D item, Stream<Rectangle2D> areas) {
    Optional<Rectangle2D> free =
        areas
            .filter(
                area ->
                    view.contains(item)
                        && view.contains(area)
                        && taken.stream().noneMatch(area::intersects))
            .findFirst();
    free.ifPresent(taken::add);
    return free;
  }

  /** Returns the area of a size round a point. */
  public static Rectangle2D around(Point2D centre, Dimension2D size) {
    return new Rectangle2D(
        centre.getX() - size.getWidth() / 2,
        centre.getY() - size.getHeight() / 2,
        size.getWidth(),
        size.getHeight());
  }

  private static Point2D centreOf(Rectangle2D area) {
    return new Point2D(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
  }
}
