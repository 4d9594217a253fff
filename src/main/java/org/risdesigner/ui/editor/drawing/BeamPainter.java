package org.risdesigner.ui.editor.drawing;

import java.util.List;
import java.util.Set;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;

/**
 * Draws the beams from the base station over the tiles to the users. They follow the paths that
 * carry the power, and are as wide as α makes them. A dashed line joins each user to its station,
 * if there are several.
 */
public final class BeamPainter {
  /** More lines than this only clutter the room; the tiles' weaker shares are then left out. */
  private static final int MAX_LINES = 600;

  private BeamPainter() {}

  /**
   * Draws the beams. If users or panels are selected, the beams of the others are faded. Over a
   * map, they lie on rims in the floor's colour.
   */
  public static void paint(
      RoomCanvas canvas,
      Scenario scenario,
      BeamLayer beams,
      Set<String> selection,
      boolean overMap) {
    if (overMap) {
      trace(
          canvas,
          scenario,
          beams,
          selection,
          (points, colour, pixels) ->
              canvas.polyline(
                  points,
                  RoomCanvas.withOpacity(
                      canvas.theme().floor(), Math.min(0.9, 1.6 * colour.getOpacity())),
                  pixels + 2));
    }
    trace(canvas, scenario, beams, selection, canvas::polyline);
  }

  /** Draws one line of a beam. */
  @FunctionalInterface
  private interface Pen {
    void draw(List<Vec3> points, Color colour, double pixels);
  }

  private static void trace(
      RoomCanvas canvas, Scenario scenario, BeamLayer beams, Set<String> selection, Pen pen) {
    Items items = scenario.items();
    boolean focused =
        selection.stream()
            .anyMatch(
                id ->
                    items
                        .find(id)
                        .filter(item -> item instanceof User || item instanceof Panel)
                        .isPresent());
    int pieces = beams.byPanel().values().stream().mapToInt(List::size).sum();
    double strength = beams.stale() ? 0.25 : 1;
    canvas.graphics().setLineCap(StrokeLineCap.ROUND);
    canvas.graphics().setLineDashes(2, 5);
    beams
        .servers()
        .forEach(
            (userId, stationId) -> {
              if (items.find(userId).orElse(null) instanceof User user
                  && items.find(stationId).orElse(null) instanceof BaseStation station) {
                pen.draw(
                    List.of(station.position(), user.position()),
                    RoomCanvas.withOpacity(Theme.user(items.users().indexOf(user)), 0.9 * strength),
                    2);
              }
            });
    canvas.graphics().setLineDashes();
    for (Panel panel : items.panels()) {
      List<BeamLayer.Piece> panelPieces = beams.byPanel().getOrDefault(panel.id(), List.of());
      for (BaseStation station : items.stations()) {
        if (panelPieces.stream()
            .flatMap(piece -> piece.shares().stream())
            .anyMatch(
                share ->
                    beams
                        .servers()
                        .getOrDefault(share.userId(), station.id())
                        .equals(station.id()))) {
          for (BeamRoutes.DrawnPath path : beams.routes().between(station.id(), panel.id())) {
            pen.draw(
                path.between(station.position(), panel.position()),
                RoomCanvas.withOpacity(canvas.theme().muted(), 0.55 * strength * path.share()),
                1.5);
          }
        }
      }
      for (BeamLayer.Piece piece : panelPieces) {
        Vec3 centre =
            canvas.projection().across(panel, scenario.radio(), (piece.from() + piece.to()) / 2);
        piece.shares().stream()
            .limit(Math.max(1, MAX_LINES / pieces))
            .forEach(
                share -> {
                  if (items.find(share.userId()).orElse(null) instanceof User user) {
                    double selectionOpacity =
                        !focused || selection.contains(user.id()) || selection.contains(panel.id())
                            ? 1
                            : 0.25;
                    for (BeamRoutes.DrawnPath path :
                        beams.routes().between(panel.id(), user.id())) {
                      double weight = share.weight() * path.share();
                      Color colour =
                          RoomCanvas.withOpacity(
                              Theme.user(items.users().indexOf(user)),
                              (0.2 + 0.6 * weight) * strength * selectionOpacity);
                      pen.draw(
                          path.between(centre, user.position()),
                          colour,
                          (0.6 + 4 * weight) / Math.max(1, Math.sqrt(panelPieces.size() / 3.0)));
                    }
                  }
                });
      }
    }
    canvas.graphics().setLineCap(StrokeLineCap.BUTT);
  }
}
