package org.risdesigner.ui.editor.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/**
 * A coverage map, ready to draw.
 *
 * @param colours the colour of each cell, as ARGB
 * @param picture an image of those colours, with y up
 * @param sinr the linear SINR that each user really gets
 * @param contour the line at which a service map crosses its target
 * @param summary what share of the floor a service map serves
 */
public record MapLayer(
    CoverageMap map,
    CoverageMap.Span span,
    int[] colours,
    Image picture,
    double[] sinr,
    List<Segment> contour,
    String summary) {
  /** Colours a map. Must not be called on the UI thread. */
  public static MapLayer of(CoverageMap map, double[] sinr) {
    CoverageMap.Span span = map.span();
    int[] colours = Arrays.stream(CoverageChart.rgb(map)).map(rgb -> 0xFF000000 | rgb).toArray();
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
    return new MapLayer(map, span, colours, picture, sinr, map.contour(), MapText.servedFloor(map));
  }

  /** Describes the value at a spot of the floor, if it is in the room. */
  public Optional<String> textAt(Vec2 spot) {
    int cell = map.cellAt(spot.x(), spot.y());
    if (cell < 0) {
      return Optional.empty();
    }
    String value =
        MapText.mapValue(map, map.values()[cell])
            + (map.request().quantity() == CoverageQuantity.SERVICE
                    && Double.isFinite(map.values()[cell])
                ? "; without panels " + MapText.mapValue(map, map.withoutPanels()[cell])
                : "");
    // A user's SINR differs from the map's mean, since the beams are adapted to its own fading.
    return map.request().user().stream()
        .filter(
            i ->
                map.request().quantity() == CoverageQuantity.SINR
                    && map.scenario().items().users().get(i).position().floor().distanceTo(spot)
                        < map.scenario().room().size().length() / 50)
        .mapToObj(
            i ->
                map.scenario().items().users().get(i).name()
                    + " gets "
                    + MapText.mapValue(map, Decibels.of(sinr[i]))
                    + "; anyone else here "
                    + value)
        .findFirst()
        .or(() -> Optional.of(value));
  }

  /** Draws the contour and the colour scale, and returns the area that the scale covers. */
  public Rectangle2D paintLegend(RoomCanvas canvas) {
    contour.forEach(
        border -> canvas.line(border.from().at(0), border.to().at(0), ColourScale.TARGET, 1.5));
    return ColourScale.paint(
        canvas,
        map.request().quantity().withUnit(MapText.mapSubject(map)),
        span,
        CoverageChart.colours(map),
        map.targetMbps());
  }
}
