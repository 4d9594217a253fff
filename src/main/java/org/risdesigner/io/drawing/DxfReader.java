package org.risdesigner.io.drawing;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/**
 * Reads the lines and curves of a DXF drawing's model space, with its blocks inserted. Text,
 * dimensions and hatches are left out.
 */
public final class DxfReader {
  /** The most lines, and the most entities, that the blocks may multiply to. */
  private static final int MAX_PARTS = 1_000_000;

  private static final int MAX_NESTING = 40;

  private final Map<String, List<DxfEntity>> blocks = new HashMap<>();

  /** Layer names ignore the letter case. */
  private final SortedMap<String, List<Segment>> layers =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> missingBlocks = new TreeSet<>();
  private final List<Segment> swings = new ArrayList<>();
  private long parts;

  private DxfReader() {}

  /** Reads a file. */
  public static Drawing read(Path file) {
    String text = DxfFile.text(file);
    try {
      return new DxfReader().drawing(String.valueOf(file.getFileName()), DxfFile.sections(text));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + " " + e.getMessage(), e);
    }
  }

  private Drawing drawing(String name, Map<String, List<DxfEntity>> sections) {
    List<DxfEntity> block = new ArrayList<>();
    for (DxfEntity entity : sections.getOrDefault("BLOCKS", List.of())) {
      if (entity.type().equals("BLOCK")) {
        block = new ArrayList<>();
        blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), block);
      }
      block.add(entity);
    }
    add(sections.getOrDefault("ENTITIES", List.of()), new AffineTransform(), "0", 0);
    if (layers.isEmpty()) {
      throw new InvalidInputException(
          "has no lines in its model space. Export a 2D plan, with any external references bound"
              + " into it.");
    }
    Set<String> switchedOff = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    sections.getOrDefault("TABLES", List.of()).stream()
        .filter(
            entry ->
                entry.type().equals("LAYER") && (entry.number(62, 7) < 0 || entry.hasFlag(70, 1)))
        .forEach(entry -> switchedOff.add(DxfFile.readableName(entry.text(2, ""))));
    return new Drawing(
        name,
        layers,
        switchedOff,
        statedUnit(sections.getOrDefault("HEADER", List.of())),
        swings,
        missingBlocks.isEmpty()
            ? List.of()
            : List.of(
                "The file lacks the content of "
                    + NumberText.counted(missingBlocks.size(), "block")
                    + ", such as "
                    + missingBlocks.iterator().next()
                    + ". If walls are missing, bind the external references in the CAD program."));
  }

  private static Optional<LengthUnit> statedUnit(List<DxfEntity> header) {
    return header.stream()
        .flatMap(
            entry ->
                entry.tags().stream()
                    .dropWhile(tag -> !tag.value().equals("$INSUNITS"))
                    .skip(1)
                    .limit(1))
        .flatMap(
            tag ->
                Stream.of(LengthUnit.values())
                    .filter(unit -> String.valueOf(unit.dxfCode()).equals(tag.value())))
        .findFirst();
  }

  /**
   * Adds entities. Within a block, those on the layer 0 take the layer on which the block is
   * inserted.
   */
  private void add(List<DxfEntity> entities, AffineTransform place, String outerLayer, int depth) {
    for (int i = 0; i < entities.size(); i++) {
      DxfEntity entity = entities.get(i);
      count(1);
      boolean onPaperOrInvisible = entity.hasFlag(67, 1) || entity.hasFlag(60, 1);
      if (onPaperOrInvisible) {
        continue;
      }
      String layer =
          entity.text(8, "0").equals("0") ? outerLayer : DxfFile.readableName(entity.text(8, ""));
      if (entity.type().equals("INSERT")) {
        insert(entity, place, layer, depth);
      } else {
        int end = i + 1;
        while (entity.type().equals("POLYLINE")
            && end < entities.size()
            && entities.get(end).type().equals("VERTEX")) {
          end++;
        }
        addChain(DxfCurves.of(entity, entities.subList(i + 1, end)), place, layer);
        i = end - 1;
        DxfCurves.swing(entity)
            .map(radius -> new Segment(placed(radius.from(), place), placed(radius.to(), place)))
            .filter(radius -> radius.length() > 1e-9)
            .ifPresent(swings::add);
      }
    }
  }

  private void insert(DxfEntity insert, AffineTransform outer, String layer, int depth) {
    String name = insert.text(2, "");
    List<DxfEntity> block = blocks.get(name.toUpperCase(Locale.ROOT));
    boolean unboundReference = block != null && block.get(0).hasFlag(70, 4) && block.size() <= 2;
    if (block == null || unboundReference) {
      missingBlocks.add(DxfFile.readableName(name));
      return;
    }
    if (depth >= MAX_NESTING) {
      throw new InvalidInputException(
          "nests its block "
              + DxfFile.readableName(name)
              + " without end. Explode or repair the blocks in the CAD program.");
    }
    for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
      for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
        AffineTransform place = new AffineTransform(outer);
        place.scale(insert.isMirrored() ? -1 : 1, 1);
        place.translate(insert.point(10).x(), insert.point(10).y());
        place.rotate(Math.toRadians(insert.number(50, 0)));
        place.translate(column * insert.number(44, 0), row * insert.number(45, 0));
        place.scale(insert.number(41, 1), insert.number(42, 1));
        place.translate(-block.get(0).point(10).x(), -block.get(0).point(10).y());
        add(block, place, layer, depth + 1);
      }
    }
  }

  private void addChain(List<Vec2> chain, AffineTransform place, String layer) {
    count(Math.max(0, chain.size() - 2));
    Vec2 before = null;
    for (Vec2 point : chain) {
      Vec2 next = placed(point, place);
      if (before != null
          && before.distanceTo(next) > 1e-9
          && Double.isFinite(before.distanceTo(next))) {
        layers.computeIfAbsent(layer, name -> new ArrayList<>()).add(new Segment(before, next));
      }
      before = next;
    }
  }

  private static Vec2 placed(Vec2 point, AffineTransform place) {
    double[] xy = {point.x(), point.y()};
    place.transform(xy, 0, xy, 0, 1);
    return new Vec2(xy[0], xy[1]);
  }

  private void count(int more) {
    parts += more;
    if (parts > MAX_PARTS) {
      throw new InvalidInputException(
          "has more than a million lines once its blocks are inserted. In the CAD program, save one"
              + " floor with only its walls.");
    }
  }
}
