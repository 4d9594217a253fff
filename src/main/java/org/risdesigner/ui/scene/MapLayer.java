package org.risdesigner.ui.scene;

import java.util.Arrays;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.planning.CoverageMap;
import org.risdesigner.scenario.Vec2;

/**
 * A coverage map, ready to draw.
 *
 * @param colours of each cell, as ARGB
 * @param picture the same, with y up
 */
public record MapLayer(CoverageMap map, CoverageMap.Span span, int[] colours, Image picture) {
  /** Colours a map. Not for the UI thread. */
  public static MapLayer of(CoverageMap map) {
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
    return new MapLayer(map, span, colours, picture);
  }

  /** Words the value at a spot of the floor, if it is in the room. */
  public Optional<String> wordsAt(Vec2 spot) {
    int cell = map.cellAt(spot.x(), spot.y());
    return cell < 0 ? Optional.empty() : Optional.of(map.words(map.values()[cell]));
  }

  /** Draws the colour scale. */
  public void paintLegend(Sketch sketch) {
    Legend.paint(
        sketch,
        map.subject() + " (" + map.coverage().quantity().unit() + ")",
        span.low(),
        span.high());
  }
}
