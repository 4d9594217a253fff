package org.risdesigner.io.drawing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Segment;

/** Proposes which layers are walls, from their names, and the unit, from the walls' size. */
public record ImportProposal(Drawing drawing) {
  private static final Pattern WALL =
      anyOf(
          "wall|wand|mauer|\\bmurs?\\b|muro|muri|pared|parete|pareti|cloison|partition|vägg|стен|墙|壁|\\bcols?\\b|column|stütze|pilar");
  private static final Pattern GLASS =
      anyOf("glas|glaz|crystal|cristal|vidri|vetr|curtain|window|fenster|fenêtre|ventana|finestr");
  private static final Pattern BRICK = anyOf("brick|masonry|mauer|ziegel|ladrillo");
  private static final Pattern PLASTERBOARD = anyOf("drywall|gypsum|plaster|trocken|cloison");

  /** Layers that have a wall in their name, but are low, underground or only annotation. */
  private static final Pattern NOT_A_WALL =
      anyOf("\\blow\\b|stem|found|foot|patt|hatch|text|\\bdims?\\b|note|iden|demo");

  private static final Pattern OPENING = anyOf("opening|öffnung");
  private static final Pattern DOOR = anyOf("door|tür|porte|puerta");
  private static final int SAMPLED_LINES = 60;
  private static final double USUAL_THICKNESS_M = 0.2;
  private static final double USUAL_EXTENT_M = 30;

  private static Pattern anyOf(String words) {
    return Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  private static boolean names(Pattern words, String layer) {
    return words.matcher(Drawing.shortName(layer).replace('_', ' ')).find();
  }

  /** Tells whether a layer's lines in a gap of a wall mark a window. */
  static boolean showsWindows(String layer) {
    return names(OPENING, layer) || names(GLASS, layer);
  }

  static boolean showsDoors(String layer) {
    return names(DOOR, layer);
  }

  /** Returns the likeliest material of a layer that is known to hold walls. */
  public static ItuMaterial materialOf(String layer) {
    return names(GLASS, layer)
        ? ItuMaterial.GLASS
        : names(BRICK, layer)
            ? ItuMaterial.BRICK
            : names(PLASTERBOARD, layer) ? ItuMaterial.PLASTERBOARD : ItuMaterial.CONCRETE;
  }

  /** Returns the proposed settings. The layer of a drawing that has only one is taken as walls. */
  public ImportSettings settings() {
    Map<String, ItuMaterial> materials =
        drawing.layers().keySet().stream()
            .filter(
                layer ->
                    drawing.layers().size() == 1
                        || ((names(WALL, layer) || names(GLASS, layer))
                            && !names(NOT_A_WALL, layer)
                            && !drawing.switchedOff().contains(layer)))
            .collect(Collectors.toMap(layer -> layer, ImportProposal::materialOf));
    return new ImportSettings(
        materials, unit(materials).metres(), Optional.empty(), Room.DEFAULT.size().z(), true);
  }

  /**
   * Returns the stated unit if it gives a building, and else the unit that gives the most usual
   * one: in its size, its walls and its doors.
   */
  public LengthUnit unit(Map<String, ItuMaterial> materials) {
    List<Segment> solid =
        drawing.lines(
            layer -> materials.getOrDefault(layer, ItuMaterial.GLASS) != ItuMaterial.GLASS);
    double extent = Extent.around(solid.isEmpty() ? drawing.visibleLines() : solid).longerSide();
    OptionalDouble spacing = usualSpacing(solid);
    // Where walls are single lines, their spacing is a room's width, and says nothing of their
    // thickness.
    boolean doubleLines = spacing.orElse(extent) < extent / 25;
    return drawing
        .statedUnit()
        .filter(
            unit ->
                extent * unit.metres() >= 2.5
                    && extent * unit.metres() <= 2000
                    && spacing.orElse(extent) * unit.metres() >= 0.03)
        .orElseGet(
            () ->
                Collections.min(
                    List.of(LengthUnit.values()),
                    Comparator.comparingDouble(
                        unit ->
                            Math.abs(Math.log(extent * unit.metres() / USUAL_EXTENT_M))
                                + (doubleLines
                                    ? 2
                                        * Math.abs(
                                            Math.log(
                                                spacing.orElseThrow()
                                                    * unit.metres()
                                                    / USUAL_THICKNESS_M))
                                    : 0)
                                - drawing.swings().stream()
                                    .filter(
                                        swing ->
                                            Math.abs(swing.length() * unit.metres() - 0.9) < 0.25)
                                    .limit(3)
                                    .count())));
  }

  /**
   * Returns the lower quartile of the distances from the longest lines to their nearest parallel
   * neighbours.
   */
  private static OptionalDouble usualSpacing(List<Segment> lines) {
    double[] distances =
        lines.stream()
            .sorted(Comparator.comparingDouble(Segment::length).reversed())
            .limit(SAMPLED_LINES)
            .flatMapToDouble(
                line ->
                    lines.stream()
                        .filter(
                            other ->
                                WallFinder.areParallel(line, other)
                                    && WallFinder.overlap(line, other) > line.length() / 4)
                        .mapToDouble(other -> Math.abs(line.side(other.middle())))
                        .filter(distance -> distance > line.length() * 1e-4)
                        .min()
                        .stream())
            .sorted()
            .toArray();
    return Arrays.stream(distances).skip(distances.length / 4).findFirst();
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
