package org.risdesigner.io.drawing;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.risdesigner.scenario.ItuMaterial;

/**
 * Reads what a layer holds from the words of its name, in several languages and in the codes of the
 * American layer guidelines. Whole words are matched, except where a language joins them.
 */
final class LayerNames {
  private static final Pattern WALL =
      anyOf(
          "(dry|ext|int|curtain)?walls?(ext|int|full)?|\\S*(wand|wände|waende|mauern?|vägg|väggar)|mauerwerk|murs?|muros?|muri|pared|paredes?|paret[ei]|tabiques?|cloisons?|partitions?|стен\\S*|перегород\\S*|\\S*[墙牆壁]\\S*");
  private static final Pattern COLUMN =
      anyOf(
          "cols?|columns?|columnas?|colonnes?|pillars?|\\S*stützen?|pilar|pilares|poteaux?|колонн\\S*|\\S*柱\\S*");
  private static final Pattern GLASS =
      anyOf(
          "glass?|glas\\S+|glaz\\S*|verglasung|cr[yi]stal\\S*|vidri\\S*|vetr\\S*|curtain\\S*|\\S*windows?|\\S*fenster|fenêtres?|ventanas?|finestr[ae]|окн[оа]|\\S*窗\\S*");
  private static final Pattern BRICK =
      anyOf("brick\\S*|masonry|\\S*mauer\\S*|ziegel\\S*|ladrillos?");
  private static final Pattern CONCRETE = anyOf("conc|concrete|\\S*beton\\S*|béton|hormigón");
  private static final Pattern STUD =
      anyOf("drywalls?|gypsum|plasterboard|studs?|trocken\\S*|ständer\\S*");
  private static final Pattern PARTITION = anyOf("partitions?|cloisons?");

  /** Words for notes and patterns, which show nothing that is built. */
  private static final Pattern ANNOTATION =
      anyOf(
          "anno\\S*|dims?|dimensions?|tags?|te?xts?|notes?|iden|labels?|symb\\S*|patt|patterns?|hatch\\S*|grids?|bemaßung|schraffur|beschriftung");

  /** Words for what is low, overhead, underground, only a surface, or to be pulled down. */
  private static final Pattern NOT_FULL_HEIGHT =
      anyOf(
          "low|prht|sills?|head|headers?|stem|found|foundations?|foot|footers?|footings?|fini|finish|finishes|demo|demolition|demolished");

  private static final Pattern OPENING = anyOf("openings?|\\S*öffnung\\S*");
  private static final Pattern DOOR =
      anyOf("doors?(windows?)?|\\S*türe?n?|portes?|puertas?|двер\\S*|\\S*门\\S*");
  private static final Pattern ROOM = anyOf("rooms?|names?|areas?|spaces?|raum\\S*|räume|pièces?");

  private LayerNames() {}

  private static Pattern anyOf(String words) {
    return Pattern.compile(
        "(?<!\\S)(" + words + ")(?!\\S)", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  private static boolean names(Pattern words, String layer) {
    return words
        .matcher(Drawing.shortName(layer).replaceAll("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})", " "))
        .find();
  }

  static boolean saysWalls(String layer) {
    return (names(WALL, layer) || saysColumns(layer) || saysGlass(layer)) && !saysNoWalls(layer);
  }

  static boolean saysNoWalls(String layer) {
    return saysAnnotation(layer) || names(NOT_FULL_HEIGHT, layer);
  }

  static boolean saysAnnotation(String layer) {
    return names(ANNOTATION, layer);
  }

  static boolean saysColumns(String layer) {
    return names(COLUMN, layer);
  }

  static boolean saysGlass(String layer) {
    return names(GLASS, layer);
  }

  static boolean saysDoors(String layer) {
    return names(DOOR, layer);
  }

  /** Tells whether a layer holds doors or windows, without saying which. */
  static boolean saysOpenings(String layer) {
    return names(OPENING, layer);
  }

  static boolean saysRooms(String layer) {
    return names(ROOM, layer);
  }

  /** Returns the material that a layer's name states, if it does. */
  static Optional<ItuMaterial> statedMaterial(String layer) {
    return Stream.of(
            Map.entry(GLASS, ItuMaterial.GLASS),
            Map.entry(CONCRETE, ItuMaterial.CONCRETE),
            Map.entry(BRICK, ItuMaterial.BRICK),
            Map.entry(STUD, ItuMaterial.STUD_PARTITION))
        .filter(entry -> names(entry.getKey(), layer))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the likeliest material of a layer that is known to hold walls. */
  static ItuMaterial likelyMaterial(String layer) {
    return statedMaterial(layer)
        .orElse(names(PARTITION, layer) ? ItuMaterial.STUD_PARTITION : ItuMaterial.CONCRETE);
  }
}
