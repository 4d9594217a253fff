package org.risdesigner.ui.editor.gestures;

import java.util.List;
import java.util.Map;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.WallEdits;
import org.risdesigner.ui.editor.state.Document;

/** Drags a wall's end, and with it the ends of the walls that meet there. */
final class WallEndGesture extends EditGesture {
  private final Wall wall;
  private final Vec2 end;
  private final Vec2 oppositeEnd;

  WallEndGesture(Document document, Wall wall, Vec2 end, Pointer start) {
    super(document, "Move an end of " + wall.name(), start);
    this.wall = wall;
    this.end = end;
    oppositeEnd = end.equals(wall.line().from()) ? wall.line().to() : wall.line().from();
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    List<Wall> fixedWalls =
        before.items().walls().stream()
            .filter(w -> WallEdits.endsOf(w).noneMatch(point -> point.distanceTo(end) < 1e-3))
            .toList();
    return WallEdits.moveEnds(
        before, Map.of(end, pointer.snap(oppositeEnd, fixedWalls, before.room()).point()));
  }

  @Override
  public void paint(RoomCanvas canvas) {
    if (document().scenario().items().find(wall.id()).orElse(null) instanceof Wall current) {
      canvas.measure(RoomCanvas.metres(current.line().length()), current.line().middle().at(0));
    }
  }
}
