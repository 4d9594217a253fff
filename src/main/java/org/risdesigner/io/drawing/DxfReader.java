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
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/**
 * Reads the lines and curves of a DXF drawing's model space, with its blocks inserted and clipped,
 * and its texts. Dimensions are left out.
 */
public final class DxfReader {
  /** The most lines, and the most entities, that the blocks may multiply to. */
  private static final int MAX_PARTS = 1_000_000;

  private static final int MAX_NESTING = 40;

  /** The kinds of entity that may be walls but cannot be read. A POLYLINE here is a mesh. */
  private static final Pattern UNREADABLE =
      Pattern.compile(
          "3DSOLID|BODY|REGION|MESH|POLYLINE|\\w*SURFACE|ACAD_PROXY_ENTITY|(AEC|TCH)_\\w+");

  private static final double MIN_SWING_DEG = 10;
  private static final double MAX_SWING_DEG = 105;

  /**
   * What the entities of a block inherit from its insertion.
   *
   * @param layer the layer that those on the layer 0 take
   * @param frozen whether that layer is frozen, which hides all of them
   * @param clip the area outside which they are hidden
   */
  private record Insertion(
      AffineTransform place,
      String layer,
      boolean frozen,
      boolean dashed,
      Optional<Geometry> clip,
      int depth) {
    boolean shows(Vec2 point) {
      return clip.map(area -> area.intersects(PlanGeometry.point(point))).orElse(true);
    }
  }

  private final Map<String, List<DxfEntity>> sections;
  private final DxfTables tables;
  private final Map<String, List<DxfEntity>> blocks = new HashMap<>();

  /** Layer names ignore the letter case. */
  private final SortedMap<String, List<Drawing.Stroke>> layers =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> missingBlocks = new TreeSet<>();
  private final List<Drawing.Arc> arcs = new ArrayList<>();
  private final List<Drawing.Label> labels = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private long parts;

  private DxfReader(Map<String, List<DxfEntity>> sections) {
    this.sections = sections;
    tables = new DxfTables(sections);
  }

  /** Reads a file. */
  public static Drawing read(Path file) {
    String text = DxfFile.text(file);
    try {
      return new DxfReader(DxfFile.sections(text)).drawing(String.valueOf(file.getFileName()));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + " " + e.getMessage(), e);
    }
  }

  private Drawing drawing(String name) {
    List<DxfEntity> block = new ArrayList<>();
    for (DxfEntity entity : sections.getOrDefault("BLOCKS", List.of())) {
      if (entity.type().equals("BLOCK")) {
        block = new ArrayList<>();
        blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), block);
      }
      block.add(entity);
    }
    add(
        sections.getOrDefault("ENTITIES", List.of()),
        new Insertion(new AffineTransform(), "0", false, false, Optional.empty(), 0));
    if (layers.isEmpty()) {
      throw new InvalidInputException(
          "has no lines in its model space. Export a 2D plan, with any external references bound"
              + " into it.");
    }
    List<String> notes = new ArrayList<>();
    if (!missingBlocks.isEmpty()) {
      notes.add(
          "The file lacks the content of "
              + NumberText.counted(missingBlocks.size(), "block")
              + ", such as "
              + missingBlocks.iterator().next()
              + ". If walls are missing, bind the external references in the CAD program.");
    }
    if (!unread.isEmpty()) {
      notes.add(
          "The import cannot read "
              + NumberText.counted(unread.size(), "object")
              + ", such as the "
              + unread.get(0)
              + ". If walls are missing, export a 2D plan from the CAD program.");
    }
    return new Drawing(
        name, layers, tables.hiddenLayers(), tables.statedUnit(), arcs, labels, notes);
  }

  private void add(List<DxfEntity> entities, Insertion outer) {
    // The attributes of a block follow its INSERT, and are hidden with it.
    Insertion owner = outer;
    for (int i = 0; i < entities.size(); i++) {
      DxfEntity entity = entities.get(i);
      count(1);
      boolean onPaperOrInvisible = entity.hasFlag(67, 1) || entity.hasFlag(60, 1);
      if (onPaperOrInvisible) {
        continue;
      }
      Insertion parent = entity.type().equals("ATTRIB") ? owner : outer;
      String layer =
          parent.frozen() || entity.text(8, "0").equals("0")
              ? parent.layer()
              : DxfText.readableName(entity.text(8, ""));
      Insertion own =
          new Insertion(
              outer.place(),
              layer,
              tables.isFrozen(layer),
              tables.isDashed(entity, layer, outer.dashed()),
              outer.clip(),
              outer.depth());
      if (entity.type().equals("INSERT")) {
        owner = own;
        insert(entity, own);
        continue;
      }
      int end = i + 1;
      while (entity.type().equals("POLYLINE")
          && end < entities.size()
          && entities.get(end).type().equals("VERTEX")) {
        end++;
      }
      List<DxfCurves.Curve> curves = DxfCurves.of(entity, entities.subList(i + 1, end));
      i = end - 1;
      count(Math.max(0, curves.size() - 1));
      curves.forEach(curve -> addCurve(curve.moved(own.place()), own));
      DxfText.label(entity, layer, own.place())
          .filter(label -> own.shows(label.at()))
          .ifPresent(labels::add);
      if (curves.isEmpty() && !own.frozen() && UNREADABLE.matcher(entity.type()).matches()) {
        unread.add(entity.type() + " on the layer " + Drawing.shortName(layer));
      }
    }
  }

  private void insert(DxfEntity insert, Insertion own) {
    String name = insert.text(2, "");
    List<DxfEntity> block = blocks.get(name.toUpperCase(Locale.ROOT));
    boolean unboundReference = block != null && block.get(0).hasFlag(70, 4) && block.size() <= 2;
    if (block == null || unboundReference) {
      missingBlocks.add(DxfText.readableName(name));
      return;
    }
    if (own.depth() >= MAX_NESTING) {
      throw new InvalidInputException(
          "nests its block "
              + DxfText.readableName(name)
              + " without end. Explode or repair the blocks in the CAD program.");
    }
    for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
      for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
        AffineTransform place = new AffineTransform(own.place());
        place.concatenate(insert.plane());
        place.translate(insert.point(10).x(), insert.point(10).y());
        place.rotate(Math.toRadians(insert.number(50, 0)));
        place.translate(column * insert.number(44, 0), row * insert.number(45, 0));
        place.scale(insert.number(41, 1), insert.number(42, 1));
        place.translate(-block.get(0).point(10).x(), -block.get(0).point(10).y());
        Optional<Geometry> clip =
            tables
                .clipOf(insert)
                .map(corners -> PlanGeometry.polygon(PlanGeometry.moved(corners, place)))
                .map(area -> own.clip().map(outer -> PlanGeometry.common(area, outer)).orElse(area))
                .or(own::clip);
        add(
            block,
            new Insertion(place, own.layer(), own.frozen(), own.dashed(), clip, own.depth() + 1));
      }
    }
  }

  private void addCurve(DxfCurves.Curve curve, Insertion own) {
    count(Math.max(0, curve.points().size() - 2));
    for (Segment chord : PlanGeometry.chords(curve.points())) {
      for (Segment line : own.clip().map(area -> clipped(chord, area)).orElse(List.of(chord))) {
        layers
            .computeIfAbsent(own.layer(), name -> new ArrayList<>())
            .add(new Drawing.Stroke(line, curve.width(), own.dashed()));
      }
    }
    curve
        .centre()
        .map(centre -> new Drawing.Arc(own.layer(), centre, curve.points()))
        .filter(arc -> couldBeSwing(arc) && own.shows(arc.centre()))
        .ifPresent(arcs::add);
  }

  private static List<Segment> clipped(Segment line, Geometry area) {
    return PlanGeometry.parts(
            OverlayNGRobust.overlay(PlanGeometry.line(line), area, OverlayNG.INTERSECTION))
        .flatMap(part -> PlanGeometry.chords(PlanGeometry.corners(part.getCoordinates())).stream())
        .toList();
  }

  /** Tells whether an arc is still round in the plan, and turns as far as a door is drawn open. */
  private static boolean couldBeSwing(Drawing.Arc arc) {
    double radius = arc.radius(0).length();
    double degrees =
        Math.toDegrees(
            PlanGeometry.chords(arc.points()).stream().mapToDouble(Segment::length).sum() / radius);
    return degrees >= MIN_SWING_DEG
        && degrees <= MAX_SWING_DEG
        && Math.abs(arc.radius(0).direction().cross(arc.radius(1).direction())) > 0.1
        && Math.abs(arc.radius(1).length() / radius - 1) < 0.1;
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
