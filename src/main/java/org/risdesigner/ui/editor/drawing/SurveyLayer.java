package org.risdesigner.ui.editor.drawing;

import java.util.Map;
import javafx.geometry.Rectangle2D;
import org.risdesigner.chart.Colours;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;

/** The places of a survey, each coloured by the model's error there. */
public record SurveyLayer(Map<Vec3, Double> rmsByPlace) {
  /** The scale stays the same, so that a calibration's gain can be seen. */
  private static final CoverageMap.Span SCALE = new CoverageMap.Span(0, 15);

  /**
   * Draws the places, and their scale above a line of the view. Returns the area that the scale
   * covers.
   */
  public Rectangle2D paint(RoomCanvas canvas, double bottom) {
    rmsByPlace.forEach(
        (place, rmsDb) ->
            canvas.dot(
                canvas.projection().toScreen(place),
                5,
                Theme.of(Colours.error(SCALE.share(rmsDb))),
                canvas.theme().text()));
    return new ColourScale("Error at the surveyed places (dB rms)", SCALE, Colours::error)
        .paint(canvas, bottom);
  }
}
