package org.risdesigner.ui.editor.gestures;

import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.editor.state.Document;

/** Drags one corner of a zone. A rectangle stays one. */
final class ZoneCornerGesture extends EditGesture {
  private final Zone zone;
  private final int corner;

  ZoneCornerGesture(Document document, Zone zone, int corner, Pointer start) {
    super(document, "Reshape " + zone.name(), start);
    this.zone = zone;
    this.corner = corner;
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec2 from = zone.polygon().get(corner);
    Vec2 to = pointer.snap(null, before.items().walls(), before.room()).point();
    boolean rectangle =
        zone.polygon().size() == 4
            && zone.polygon()
                .containsAll(Zone.rectangle(zone.bounds().low(), zone.bounds().high()));
    return before.with(
        zone.withPolygon(
            zone.polygon().stream()
                .map(
                    point ->
                        rectangle
                            ? new Vec2(
                                point.x() == from.x() ? to.x() : point.x(),
                                point.y() == from.y() ? to.y() : point.y())
                            : point.equals(from) ? to : point)
                .toList()));
  }
}
