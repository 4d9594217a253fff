package org.risdesigner.io.drawing;

import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;

/** What a DXF file states outside its entities: its unit, layers, line types and clipping. */
final class DxfTables {
  /** The usual names of broken line types, for a file that does not define them. */
  private static final Pattern DASHED_NAME =
      Pattern.compile("dash|hidden|dot|center|phantom|divide|border", Pattern.CASE_INSENSITIVE);

  private final List<DxfEntity> header;
  private final Map<String, DxfEntity> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Boolean> dashedTypes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, DxfEntity> objectsByHandle = new HashMap<>();

  DxfTables(Map<String, List<DxfEntity>> sections) {
    header = sections.getOrDefault("HEADER", List.of());
    for (DxfEntity entry : sections.getOrDefault("TABLES", List.of())) {
      if (entry.type().equals("LAYER")) {
        layers.put(DxfText.readableName(entry.text(2, "")), entry);
      } else if (entry.type().equals("LTYPE")) {
        // A negative length in the pattern is a gap.
        dashedTypes.put(
            entry.text(2, ""), DoubleStream.of(entry.numbers(49)).anyMatch(length -> length < 0));
      }
    }
    sections
        .getOrDefault("OBJECTS", List.of())
        .forEach(object -> objectsByHandle.put(object.text(5, "none"), object));
  }

  Optional<LengthUnit> statedUnit() {
    return header.stream()
        .flatMap(
            entry ->
                entry.tags().stream()
                    .dropWhile(tag -> !tag.value().equals("$INSUNITS"))
                    .skip(1)
                    .limit(1))
        .filter(tag -> tag.value().matches("\\d{1,2}"))
        .findFirst()
        .flatMap(tag -> LengthUnit.ofDxfCode(Integer.parseInt(tag.value())));
  }

  /** Returns the layers that are frozen or switched off. */
  Set<String> hiddenLayers() {
    Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    layers.forEach(
        (name, entry) -> {
          if (entry.number(62, 7) < 0 || isFrozen(name)) {
            hidden.add(name);
          }
        });
    return hidden;
  }

  boolean isFrozen(String layer) {
    DxfEntity entry = layers.get(layer);
    return entry != null && entry.hasFlag(70, 1);
  }

  /** Tells whether an entity is dashed, by its own line type, its layer's or its block's. */
  boolean isDashed(DxfEntity entity, String layer, boolean blockIsDashed) {
    String type = entity.text(6, "BYLAYER");
    if (type.equalsIgnoreCase("BYLAYER")) {
      DxfEntity entry = layers.get(layer);
      type = entry == null ? "" : entry.text(6, "");
    }
    return type.equalsIgnoreCase("BYBLOCK")
        ? blockIsDashed
        : dashedTypes.computeIfAbsent(type, name -> DASHED_NAME.matcher(name).find());
  }

  /** Returns the corners to which an inserted block is clipped, in the block's own coordinates. */
  Optional<List<Vec2>> clipOf(DxfEntity insert) {
    return Optional.ofNullable(objectsByHandle.get(insert.text(360, "")))
        .flatMap(dictionary -> entry(dictionary, "ACAD_FILTER"))
        .flatMap(dictionary -> entry(dictionary, "SPATIAL"))
        .filter(filter -> filter.number(71, 1) != 0 && filter.points(10).size() >= 2)
        .map(DxfTables::corners);
  }

  private Optional<DxfEntity> entry(DxfEntity dictionary, String name) {
    return dictionary.tags().stream()
        .dropWhile(tag -> !tag.value().equals(name))
        .skip(1)
        .findFirst()
        .map(handle -> objectsByHandle.get(handle.value()));
  }

  /** A filter ends with two matrices of 3 × 4 numbers. The first leads into the block. */
  private static List<Vec2> corners(DxfEntity filter) {
    List<Vec2> points = filter.points(10);
    double[] values = filter.numbers(40);
    int first = values.length - 24;
    AffineTransform intoBlock =
        first < 0
            ? new AffineTransform()
            : new AffineTransform(
                values[first],
                values[first + 4],
                values[first + 1],
                values[first + 5],
                values[first + 3],
                values[first + 7]);
    return PlanGeometry.moved(
        points.size() == 2 ? Zone.rectangle(points.get(0), points.get(1)) : points, intoBlock);
  }
}
