package org.risdesigner.ui.editor.drawing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.risdesigner.chart.Colours;
import org.risdesigner.chart.MapPicture;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.coverage.MapText;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.Theme;

/**
 * A coverage map, ready to draw.
 *
 * @param image the picture's colours, with y up
 * @param sinr for the map of a result, the linear SINR that each user really gets
 * @param summary what share of the floor reaches the target; empty while the map is only a preview
 */
public record MapLayer(
    CoverageMap map,
    CoverageMap.Span span,
    MapPicture picture,
    Image image,
    double[] sinr,
    Optional<String> summary) {
  /** A map that stays under the room's walls and beams lets the floor shine through. */
  private static final double BACKGROUND_OPACITY = 0.62;

  /** Colours a finished map. Must not be called on the UI thread. */
  public static MapLayer of(CoverageMap map, double[] sinr) {
    return of(map, sinr, Optional.of(MapText.servedFloor(map)));
  }

  /** Colours the first, rough map of a scenario. Must not be called on the UI thread. */
  public static MapLayer preview(CoverageMap map) {
    return of(map, new double[0], Optional.empty());
  }

  private static MapLayer of(CoverageMap map, double[] sinr, Optional<String> summary) {
    MapPicture picture = MapPicture.of(map, opacityOf(map));
    MapGrid grid = picture.grid();
    WritableImage image = new WritableImage(grid.columns(), grid.rows());
    for (int row = 0; row < grid.rows(); row++) {
      image
          .getPixelWriter()
          .setPixels(
              0,
              grid.rows() - 1 - row,
              grid.columns(),
              1,
              PixelFormat.getIntArgbInstance(),
              picture.argb(),
              row * grid.columns(),
              grid.columns());
    }
    return new MapLayer(map, map.span(), picture, image, sinr, summary);
  }

  private static double opacityOf(CoverageMap map) {
    return map.request().quantity().isOfLevels() ? BACKGROUND_OPACITY : 1;
  }

  /** Describes the value at a spot of the floor, if it is in the room. */
  public Optional<String> textAt(Vec2 spot) {
    int pixel = picture.grid().cellAt(spot.x(), spot.y());
    if (pixel < 0) {
      return Optional.empty();
    }
    String value =
        (map.request().quantity() == CoverageQuantity.STATION ? "best here: " : "")
            + MapText.mapValue(map, picture.values()[pixel])
            + (map.request().quantity() == CoverageQuantity.SERVICE
                    && picture.cells()[pixel] >= 0
                    && !map.scenario().items().panels().isEmpty()
                ? "; without panels "
                    + MapText.mapValue(
                        map,
                        Math.min(
                            picture.values()[pixel], map.withoutPanels()[picture.cells()[pixel]]))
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

  /** Draws the colour scale, and returns the area that it covers. */
  public Rectangle2D paintLegend(RoomCanvas canvas) {
    if (map.request().quantity() == CoverageQuantity.STATION) {
      String key = "Best station: each area has the colour of its station's name";
      Point2D centre =
          new Point2D(
              ColourScale.LEFT + RoomCanvas.sizeOf(key).getWidth() / 2, canvas.height() - 14);
      canvas.tag(key, centre, canvas.theme().text(), canvas.theme().floor());
      return LabelPainter.around(centre, RoomCanvas.sizeOf(key));
    }
    OptionalDouble required = map.required();
    return new ColourScale(
            map.request().quantity().withUnit(MapText.mapSubject(map)),
            span,
            MapPicture.colours(map),
            opacityOf(map),
            required,
            required.isPresent()
                ? (map.scenario().errorDb() > 0 && !map.request().quantity().isRate()
                        ? "needed, with margin: "
                        : "needed: ")
                    + MapText.mapValue(map, required.getAsDouble())
                : "")
        .paint(canvas, canvas.height());
  }

  /** Returns the colour of a device's area, if this is a map of the best station. */
  public Optional<Color> areaColourOf(Device device, Theme theme) {
    List<String> ids = map.scenario().items().stations().stream().map(BaseStation::id).toList();
    return Optional.of(ids.indexOf(device.id()))
        .filter(index -> index >= 0 && map.request().quantity() == CoverageQuantity.STATION)
        .map(index -> theme.floor().interpolate(Theme.of(Colours.station(index)), opacityOf(map)));
  }
}
