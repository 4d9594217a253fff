package org.risdesigner.chart;

import java.awt.Color;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.FloorAreas;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;
import org.risdesigner.task.RecentCache;

/**
 * A map's colours, pixel by pixel. What lies under the level that the target needs is outlined and
 * hatched, and the colours fade outside the building.
 *
 * @param cells for each pixel, the map's nearest cell in its sight, or −1
 * @param values the value of each pixel
 * @param argb the colour of each pixel, whose opacity says how far the floor is covered
 */
public record MapPicture(MapGrid grid, int[] cells, double[] values, int[] argb) {
  /** The colour of the line at the target, which no colour scale has. */
  public static final int CONTOUR_RGB = 0xD0103A;

  private static final int SHADES = 256;
  private static final int HATCH_PIXELS = 12;

  /** The share of its opacity that a colour keeps outside the building. */
  private static final double OUTDOOR_SHARE = 0.3;

  /** What the walls enclose, and the pixels outside of that. */
  private record Enclosure(Predicate<Vec2> inside, BitSet outdoors) {}

  private static final RecentCache<Map.Entry<List<Wall>, MapGrid>, Optional<Enclosure>> ENCLOSURES =
      new RecentCache<>(4);

  /** Returns the colours of a map's scale, from 0 at its low end to 1. */
  public static DoubleFunction<Color> colours(CoverageMap map) {
    int stations = map.scenario().items().stations().size();
    return switch (map.request().quantity()) {
      case SERVICE -> Colours::passOrFail;
      case STATION -> share -> Colours.station(Math.min(stations - 1, (int) (share * stations)));
      default -> Colours::sequential;
    };
  }

  /**
   * Colours a map, with an opacity from 0 to 1 inside the building. A pixel without a value stays
   * clear.
   */
  public static MapPicture of(CoverageMap map, double opacity) {
    MapPixels pixels = MapPixels.of(map);
    MapGrid grid = pixels.grid();
    double[] values = pixels.enlarge(map);
    CoverageMap.Span span = map.span();
    DoubleFunction<Color> colours = colours(map);
    int[] shades =
        IntStream.range(0, SHADES)
            .map(shade -> colours.apply((shade + 0.5) / SHADES).getRGB() & 0xFFFFFF)
            .toArray();
    BitSet outdoors = outdoors(map.scenario(), grid);
    double[] needed = map.needed().map(CoverageMap.Needed::byCell).orElse(new double[0]);
    int[] cells = pixels.nearestCells();
    IntToDoubleFunction margin =
        pixel ->
            needed.length == 0 || cells[pixel] < 0
                ? Double.NaN
                : values[pixel] - needed[cells[pixel]];
    // A map of service has colours of its own for pass and fail.
    boolean hatched = !map.request().quantity().isRate();
    int[] argb = new int[values.length];
    for (int pixel = 0; pixel < argb.length; pixel++) {
      boolean outside = outdoors.get(pixel);
      boolean fails = !outside && margin.applyAsDouble(pixel) < 0;
      if (fails && borders(margin, grid, pixel)) {
        argb[pixel] = 0xFF000000 | CONTOUR_RGB;
      } else if (fails
          && hatched
          && (pixel % grid.columns() + pixel / grid.columns()) % HATCH_PIXELS == 0) {
        argb[pixel] = 0xB0000000 | CONTOUR_RGB;
      } else if (!Double.isNaN(values[pixel])) {
        argb[pixel] =
            (int) (255 * opacity * (outside ? OUTDOOR_SHARE : 1)) << 24
                | shades[
                    Math.max(0, Math.min(SHADES - 1, (int) (SHADES * span.share(values[pixel]))))];
      }
    }
    return new MapPicture(grid, cells, values, argb);
  }

  private static BitSet outdoors(Scenario scenario, MapGrid grid) {
    FloorAreas areas = new FloorAreas(scenario);
    return ENCLOSURES
        .get(
            Map.entry(scenario.items().walls(), grid),
            Progress.NONE,
            () ->
                areas
                    .enclosure()
                    .map(
                        inside ->
                            new Enclosure(
                                inside,
                                IntStream.range(0, grid.count())
                                    .filter(pixel -> !inside.test(grid.centre(pixel)))
                                    .collect(BitSet::new, BitSet::set, BitSet::or))))
        .filter(enclosure -> areas.holdsEveryone(enclosure.inside()))
        .map(Enclosure::outdoors)
        .orElseGet(BitSet::new);
  }

  /** Tells whether a pixel has a neighbour that reaches what it needs. */
  private static boolean borders(IntToDoubleFunction margin, MapGrid grid, int pixel) {
    int columns = grid.columns();
    int column = pixel % columns;
    return (column > 0 && margin.applyAsDouble(pixel - 1) >= 0)
        || (column + 1 < columns && margin.applyAsDouble(pixel + 1) >= 0)
        || (pixel >= columns && margin.applyAsDouble(pixel - columns) >= 0)
        || (pixel + columns < grid.count() && margin.applyAsDouble(pixel + columns) >= 0);
  }
}
