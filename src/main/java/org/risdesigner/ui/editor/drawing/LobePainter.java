package org.risdesigner.ui.editor.drawing;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Draws the pattern of a directional base station at a fixed size on the screen. The distance from
 * the centre is the gain in decibels, from the peak down to {@link #RANGE_DB} below it.
 */
public record LobePainter(RoomCanvas canvas, BaseStation station) {
  private static final double RANGE_DB = 20;
  private static final double PEAK_PIXELS = 52;
  private static final int STEP_DEG = 3;

  /** Draws the lobe's outline as it is seen from above. */
  public void fromAbove() {
    PlanarArray.Axes axes = station.array().axes();
    draw(
        azimuth ->
            Vec2.heading(azimuth)
                .times(
                    IntStream.range(-90 / STEP_DEG, 90 / STEP_DEG)
                        .mapToObj(step -> Vec2.heading(step * STEP_DEG))
                        .mapToDouble(
                            rise ->
                                rise.x()
                                    * radius(
                                        axes.toLocal(
                                            Vec2.heading(azimuth).times(rise.x()).at(rise.y()))))
                        .max()
                        .orElseThrow())
                .at(0),
        0.14);
  }

  /** Draws four cuts through the lobe, all of which hold the array's front. */
  public void inSpace() {
    PlanarArray.Axes axes = station.array().axes();
    for (int roll = 0; roll < 180; roll += 45) {
      Vec2 side = Vec2.heading(roll);
      draw(
          angle -> {
            Vec2 turn = Vec2.heading(angle);
            Vec3 local = new Vec3(turn.x(), turn.y() * side.x(), turn.y() * side.y());
            return axes.toRoom(local).times(radius(local));
          },
          0.06);
    }
  }

  private double radius(Vec3 local) {
    return Math.max(0, 1 - station.pattern().lossDb(local) / RANGE_DB);
  }

  private void draw(IntFunction<Vec3> offsetAtAngle, double opacity) {
    if (station.pattern() != StationPattern.Standard.ISOTROPIC) {
      double scale = PEAK_PIXELS * canvas.projection().metresPerPixel(station.position());
      canvas.polygon(
          IntStream.range(0, 360 / STEP_DEG)
              .mapToObj(
                  step ->
                      station.position().plus(offsetAtAngle.apply(step * STEP_DEG).times(scale)))
              .toList(),
          RoomCanvas.withOpacity(canvas.theme().text(), opacity * 0.6),
          RoomCanvas.withOpacity(canvas.theme().muted(), 0.7),
          1);
    }
  }
}
