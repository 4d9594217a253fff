package org.risdesigner.io.drawing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Segment;

/**
 * Proposes which layers are walls, from their names or else their geometry, and the unit, from the
 * walls' size.
 */
public record ImportProposal(Drawing drawing) {
  private static final int SAMPLED_LINES = 60;
  private static final int SCORED_LINES = 400;
  private static final double USUAL_THICKNESS_M = 0.2;
  private static final double USUAL_EXTENT_M = 30;
  private static final double THINNEST_WALL_M = 0.03;
  private static final double THICKEST_USUAL_WALL_M = 0.5;

  /** Returns the proposed settings. */
  public ImportSettings settings() {
    ImportSettings settings = ImportSettings.DEFAULT;
    for (String layer : Stream.concat(namedLayers(), layerByGeometry().stream()).toList()) {
      settings = settings.withWallLayer(layer);
    }
    return settings.withMetresPerUnit(unit(settings.materials()).metres());
  }

  /** Says so if the proposed layer of walls was chosen by its geometry. */
  public Optional<String> layerDoubt(ImportSettings proposed) {
    return proposed.materials().keySet().stream()
        .filter(layer -> !LayerNames.saysWalls(layer) && drawing.layers().size() > 1)
        .findFirst()
        .map(
            layer ->
                "No layer's name says that it holds walls. The lines of the layer "
                    + Drawing.shortName(layer)
                    + " look most like walls.");
  }

  private Stream<String> candidates() {
    return drawing.layers().keySet().stream()
        .filter(layer -> drawing.shows(layer) && !drawing.wallStrokes(layer).get(0).dashed());
  }

  private Stream<String> namedLayers() {
    return candidates().filter(LayerNames::saysWalls);
  }

  /** Returns the layer that looks most like walls, unless a name has already given one. */
  private Optional<String> layerByGeometry() {
    if (drawing.layers().size() == 1) {
      return Optional.of(drawing.layers().firstKey());
    }
    if (namedLayers()
        .anyMatch(layer -> !LayerNames.saysGlass(layer) && !LayerNames.saysColumns(layer))) {
      return Optional.empty();
    }
    return candidates()
        .filter(
            layer ->
                !LayerNames.saysNoWalls(layer)
                    && !LayerNames.saysWalls(layer)
                    && !LayerNames.saysDoors(layer))
        .filter(layer -> drawing.wallStrokes(layer).size() <= 4 * Limits.WALLS)
        .map(layer -> Map.entry(layer, wallScore(layer)))
        .filter(scored -> scored.getValue() > 0)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /**
   * Returns the length of a layer's long lines that end on other lines, as walls do. A line counts
   * in full if it has exactly one parallel neighbour at a wall's thickness, which stairs, tiles and
   * grids do not. Any other counts a tenth.
   */
  private double wallScore(String layer) {
    double metres = unit(Map.of(layer, ItuMaterial.CONCRETE)).metres();
    List<Segment> lines = wallLines(Stream.of(layer));
    LineIndex index = new LineIndex(lines);
    double score = 0;
    for (Segment line : longest(lines, SCORED_LINES)) {
      List<Segment> near =
          IntStream.of(index.near(line, THICKEST_USUAL_WALL_M / metres))
              .mapToObj(lines::get)
              .toList();
      boolean joined =
          near.stream()
              .anyMatch(
                  other ->
                      !WallFinder.areParallel(line, other)
                          && Math.min(other.distanceTo(line.from()), other.distanceTo(line.to()))
                                  * metres
                              < THINNEST_WALL_M);
      long sides =
          neighbours(line, near)
              .filter(
                  side ->
                      Math.abs(side) * metres >= 2 * THINNEST_WALL_M
                          && Math.abs(side) * metres <= THICKEST_USUAL_WALL_M)
              .map(Math::signum)
              .distinct()
              .count();
      if (joined && line.length() * metres >= 1) {
        score += line.length() * (sides == 1 ? 1 : 0.1);
      }
    }
    return score;
  }

  private List<Segment> wallLines(Stream<String> layers) {
    return layers
        .sorted()
        .flatMap(layer -> drawing.wallStrokes(layer).stream())
        .flatMap(Drawing.Stroke::edges)
        .toList();
  }

  /**
   * Returns the stated unit if it gives a building, and else the unit that gives the most usual
   * one: in its size, its walls and its doors.
   */
  public LengthUnit unit(Map<String, ItuMaterial> materials) {
    List<Segment> solid =
        wallLines(
            materials.keySet().stream().filter(layer -> materials.get(layer) != ItuMaterial.GLASS));
    double extent = Extent.around(solid.isEmpty() ? drawing.visibleLines() : solid).longerSide();
    double spacing = usualSpacing(solid, 0).orElse(extent);
    // Where walls are single lines, their spacing is a room's width, and says nothing of their
    // thickness.
    double spacingWeight = spacing < extent / 25 ? 2 : 0;
    return drawing
        .statedUnit()
        .filter(
            unit ->
                extent * unit.metres() >= 2.5
                    && extent * unit.metres() <= 2000
                    && (spacing * unit.metres() >= THINNEST_WALL_M
                        || hasPlasteredWalls(solid, extent, unit)))
        .orElseGet(
            () ->
                Collections.min(
                    LengthUnit.USUAL,
                    Comparator.comparingDouble(
                        unit ->
                            Math.abs(Math.log(extent * unit.metres() / USUAL_EXTENT_M))
                                + spacingWeight
                                    * Math.abs(
                                        Math.log(spacing * unit.metres() / USUAL_THICKNESS_M))
                                - doorsIn(unit))));
  }

  /**
   * Tells whether lines that are too close together for walls are the plaster on walls of a usual
   * thickness. If they were the walls themselves, in too small a unit, the next lines would be a
   * room's width away, and no arc would be as large as a door.
   */
  private boolean hasPlasteredWalls(List<Segment> lines, double extent, LengthUnit unit) {
    double thickness = usualSpacing(lines, THINNEST_WALL_M / unit.metres()).orElse(extent);
    return doorsIn(unit) > 0
        || (drawing.arcs().isEmpty()
            && thickness < extent / 15
            && thickness * unit.metres() <= THICKEST_USUAL_WALL_M);
  }

  /** Counts up to three arcs that are as large as a door in this unit. */
  private long doorsIn(LengthUnit unit) {
    return drawing.arcs().stream()
        .filter(arc -> Math.abs(arc.radius(0).length() * unit.metres() - 0.9) < 0.25)
        .limit(3)
        .count();
  }

  /**
   * Returns the lower quartile of the distances from the longest lines to their nearest parallel
   * neighbours beyond {@code least}.
   */
  private static OptionalDouble usualSpacing(List<Segment> lines, double least) {
    double[] distances =
        longest(lines, SAMPLED_LINES).stream()
            .flatMapToDouble(
                line ->
                    neighbours(line, lines)
                        .map(Math::abs)
                        .filter(distance -> distance > Math.max(least, line.length() * 1e-4))
                        .min()
                        .stream())
            .sorted()
            .toArray();
    return Arrays.stream(distances).skip(distances.length / 4).findFirst();
  }

  private static List<Segment> longest(List<Segment> lines, int count) {
    return lines.stream()
        .sorted(Comparator.comparingDouble(Segment::length).reversed())
        .limit(count)
        .toList();
  }

  /** Returns the signed distances to the lines that run beside a line. */
  private static DoubleStream neighbours(Segment line, List<Segment> lines) {
    return lines.stream()
        .filter(
            other ->
                WallFinder.areParallel(line, other)
                    && WallFinder.overlap(line, other) > line.length() / 4)
        .mapToDouble(other -> line.side(other.middle()));
  }

  /** Says so if a unit was guessed, since the file states none or one that cannot be right. */
  public Optional<String> doubt(LengthUnit unit) {
    return drawing.statedUnit().equals(Optional.of(unit))
        ? Optional.empty()
        : Optional.of(
            drawing
                    .statedUnit()
                    .map(
                        stated ->
                            "The file claims "
                                + stated.label()
                                + ", which gives no likely building. ")
                    .orElse("The file states no unit. ")
                + "Its sizes suggest "
                + unit.label()
                + ".");
  }
}
