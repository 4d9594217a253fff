package org.risdesigner.ui.editor.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.edits.MoveEdits;

/** Writes the devices' names and the items' problems beside them, where they cover least. */
public final class LabelPainter {
  private static final double CLEARANCE = 12;

  private final RoomCanvas canvas;
  private final List<Rectangle2D> taken = new ArrayList<>();

  private LabelPainter(RoomCanvas canvas) {
    this.canvas = canvas;
  }

  /**
   * Writes the labels. A name for which there is no room is left out, unless its device is
   * selected.
   *
   * @param covered the areas of the view that other text already covers
   */
  public static void paint(
      RoomCanvas canvas,
      Scenario scenario,
      List<Finding> findings,
      Set<String> selection,
      List<Rectangle2D> covered) {
    LabelPainter painter = new LabelPainter(canvas);
    painter.taken.addAll(covered);
    Theme theme = canvas.theme();
    List<Device> devices = scenario.items().ofKind(Device.class);
    for (Device device : devices) {
      Point2D at = canvas.projection().toScreen(device.position());
      painter.taken.add(new Rectangle2D(at.getX() - 8, at.getY() - 8, 16, 16));
    }
    Map<String, Finding> worst = new LinkedHashMap<>();
    findings.forEach(finding -> worst.putIfAbsent(finding.itemId(), finding));
    worst.forEach(
        (id, finding) ->
            scenario
                .items()
                .find(id)
                .ifPresent(
                    item -> {
                      boolean note = finding.severity() == Finding.Severity.NOTE;
                      Color colour = theme.of(finding.severity());
                      painter.place(
                          item.name() + ": " + finding.label(),
                          scenario,
                          item,
                          note ? colour : theme.floor(),
                          note ? RoomCanvas.withOpacity(theme.floor(), 0.85) : colour,
                          !note);
                    }));
    for (Device device : devices) {
      if (!worst.containsKey(device.id())) {
        boolean selected = selection.contains(device.id());
        painter.place(
            device.name(),
            scenario,
            device,
            selected ? theme.accent() : theme.text(),
            RoomCanvas.withOpacity(theme.floor(), 0.8),
            selected);
      }
    }
  }

  private void place(
      String fullText, Scenario scenario, Item item, Color ink, Color patch, boolean always) {
    Vec3 world =
        item instanceof Device device
            ? device.position()
            : (item instanceof Wall wall ? wall.line().middle() : MoveEdits.anchor(scenario, item))
                .at(1);
    Point2D at = canvas.projection().toScreen(world);
    Rectangle2D view = new Rectangle2D(0, 0, canvas.width(), canvas.height());
    if (!view.contains(at)) {
      return;
    }
    String text = fullText.length() > 60 ? fullText.substring(0, 59) + "…" : fullText;
    Dimension2D size = RoomCanvas.sizeOf(text);
    double dx = size.getWidth() / 2 + CLEARANCE;
    double dy = size.getHeight() / 2 + CLEARANCE;
    List<Point2D> offsets =
        new ArrayList<>(
            List.of(
                new Point2D(0, dy), new Point2D(0, -dy), new Point2D(dx, 0), new Point2D(-dx, 0)));
    if (item instanceof ArrayDevice device) {
      // Behind the array, the label is clear of the beams and of the rotation handle.
      Point2D ahead = canvas.projection().ahead(device, 1).subtract(at);
      offsets.sort(Comparator.comparingDouble(offset -> offset.normalize().dotProduct(ahead)));
    }
    List<Rectangle2D> spots =
        offsets.stream()
            .map(
                offset ->
                    new Rectangle2D(
                        Math.max(
                            2,
                            Math.min(
                                canvas.width() - size.getWidth() - 2,
                                at.getX() + offset.getX() - size.getWidth() / 2)),
                        at.getY() + offset.getY() - size.getHeight() / 2,
                        size.getWidth(),
                        size.getHeight()))
            .toList();
    spots.stream()
        .filter(spot -> view.contains(spot) && taken.stream().noneMatch(spot::intersects))
        .findFirst()
        .or(() -> always ? Optional.of(spots.get(0)) : Optional.empty())
        .ifPresent(
            spot -> {
              taken.add(spot);
              canvas.tag(
                  text,
                  new Point2D(
                      spot.getMinX() + spot.getWidth() / 2, spot.getMinY() + spot.getHeight() / 2),
                  ink,
                  patch);
            });
  }
}
