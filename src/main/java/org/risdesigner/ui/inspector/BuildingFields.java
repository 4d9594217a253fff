package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;
import org.risdesigner.ui.editor.edits.WallEdits;

/** The fields of walls, doors, windows and obstacles. */
final class BuildingFields {
  private BuildingFields() {}

  static void addTo(ItemFields form) {
    if (form.items().size() == 1 && form.items().get(0) instanceof Wall wall) {
      form.add(line(wall));
    }
    form.add(Obstacle.class, FieldRows.of(Obstacle.class).except(Slab.class, "name"));
    FieldRows<Opening> openings = FieldRows.of(Opening.class);
    form.add(Opening.class, openings.except(Slab.class, "name", "open", "swing"));
    // Whoever opens or shuts a door has checked it.
    form.add(
        Opening.class,
        Field.<Opening, Opening>within(
            opening -> opening,
            (before, after) -> after.withGuessed(false),
            openings.only("open")));
    if (form.items().stream()
        .allMatch(item -> item instanceof Opening door && door.kind() == Opening.Kind.DOOR)) {
      form.add(Opening.class, openings.only("swing"));
    }
    addSlab(form);
    form.add(Wall.class, FieldRows.of(Wall.class).except(Slab.class, "name", "from_m", "to_m"));
  }

  private static void addSlab(ItemFields form) {
    form.addEach(
        BuildingPart.class,
        scenario ->
            ofLayer(
                Field.<Layer, String>choice(
                    MaterialFields.ABOUT.label(),
                    MaterialFields.ABOUT.help(),
                    MaterialFields.NAMES,
                    name -> name,
                    layer -> MaterialFields.nameOf(layer.material()),
                    (layer, name) -> MaterialFields.named(name, layer, scenario.radio()))));
    List<Material> materials =
        form.items().stream()
            .filter(BuildingPart.class::isInstance)
            .map(item -> ((BuildingPart) item).slab().material())
            .toList();
    if (materials.stream().map(Material::getClass).distinct().count() == 1) {
      Field.within(
              Layer::material,
              Layer::withMaterial,
              MaterialFields.numbers(materials.get(0), Radio.DEFAULT))
          .forEach(field -> form.add(BuildingPart.class, List.of(ofLayer(field))));
    }
    form.add(
        BuildingPart.class,
        Field.within(
            BuildingPart::slab,
            BuildingPart::withSlab,
            FieldRows.of(Slab.class).except("material")));
  }

  private static Field<BuildingPart> ofLayer(Field<Layer> field) {
    return Field.<BuildingPart, Layer>within(
            part -> part.slab().layer(),
            (part, layer) -> part.withSlab(part.slab().withLayer(layer)).withGuessed(false),
            List.of(field))
        .get(0);
  }

  /**
   * Returns the fields of a wall's ends and length. Editing them also moves the joined walls, just
   * as dragging does.
   */
  private static List<Field<Scenario>> line(Wall chosen) {
    Function<Scenario, Segment> line =
        scenario ->
            scenario.items().find(chosen.id()).orElse(null) instanceof Wall wall
                ? wall.line()
                : chosen.line();
    BiFunction<Scenario, Segment, Scenario> withLine =
        (scenario, next) ->
            WallEdits.moveEnds(
                scenario,
                Map.of(
                    line.apply(scenario).from(),
                    next.from(),
                    line.apply(scenario).to(),
                    next.to()));
    List<Field<Segment>> fields = new ArrayList<>(FieldRows.of(Segment.class).except());
    fields.add(
        Field.number(
            "Length",
            "m",
            "Changing it moves the end.",
            s -> Rounding.toStep(s.length(), 1e-4),
            (s, metres) -> new Segment(s.from(), s.pointAt(metres).roundTo(1e-7))));
    return Field.within(line, withLine, fields);
  }
}
