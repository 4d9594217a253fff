package org.risdesigner.ui.editor.drawing;

import java.util.Arrays;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.planning.CoverageMap;
import org.risdesigner.planning.CoverageQuantity;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Vec2;

/**
 * A coverage map, ready to draw.
 *
 * @param colours of each cell, as ARGB
 * @param picture the same, with y up
 * @param sinr what each user really gets, linear
 */
public record MapLayer(
    CoverageMap map, CoverageMap.Span span, int[] colours, Image picture, double[] sinr) {
  /** Colours a map. Not for the UI thread. */
  public static MapLayer of(CoverageMap map, double[] sinr) {
    CoverageMap.Span span = map.span();
    int[] colours =
        Arrays.stream(map.values())
            .mapToInt(value -> 0xFF000000 | CoverageChart.rgb(span, value))
            .toArray();
    WritableImage picture = new WritableImage(map.columns(), map.rows());
    for (int row = 0; row < map.rows(); row++) {
      picture
          .getPixelWriter()
          .setPixels(
              0,
              map.rows() - 1 - row,
              map.columns(),
              1,
              PixelFormat.getIntArgbInstance(),
              colours,
              row * map.columns(),
              map.columns());
    }
    return new MapLayer(map, span, colours, picture, sinr);
  }

  /** Words the value at a spot of the floor, if it is in the room. */
  public Optional<String> wordsAt(Vec2 spot) {
    int cell = map.cellAt(spot.x(), spot.y());
    if (cell < 0) {
      return Optional.empty();
    }
    String value = PlanningText.mapValue(map, map.values()[cell]);
    // A user makes use of its own fading, which the map's mean knows nothing of.
    return map.coverage().user().stream()
        .filter(
            i ->
                map.coverage().quantity() == CoverageQuantity.SINR
                    && map.scenario().items().users().get(i).position().floor().distanceTo(spot)
                        < map.scenario().room().size().length() / 50)
        .mapToObj(
            i ->
                map.scenario().items().users().get(i).name()
                    + " gets "
                    + PlanningText.mapValue(map, Decibels.of(sinr[i]))
                    + "; anyone else here "
                    + value)
        .findFirst()
        .or(() -> Optional.of(value));
  }

  /** Draws the colour scale, and returns what it covers. */
  public Rectangle2D paintLegend(RoomCanvas canvas) {
    return ColourScale.paint(
        canvas,
        PlanningText.mapSubject(map) + " (" + map.coverage().quantity().unit() + ")",
        span.low(),
        span.high());
  }
}
