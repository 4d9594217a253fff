package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.CustomMaterial;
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
import org.risdesigner.ui.editor.edits.WallEdits;

/** The fields of walls, doors, windows and obstacles. */
final class BuildingFields {
  private BuildingFields() {}

  static void addTo(ItemFields form) {
    if (form.items().size() == 1 && form.items().get(0) instanceof Wall wall) {
      form.add(line(wall));
    }
    form.add(
        Obstacle.class,
        Field.point("x", "y", ItemFields.PLACE_HELP, Obstacle::centre, Obstacle::withCentre));
    form.add(
        Obstacle.class,
        Field.point(
            "Length",
            "Depth",
            "The length lies along its direction, and the depth across it.",
            Obstacle::size,
            Obstacle::withSize));
    form.add(
        Obstacle.class,
        List.of(
            Field.number(
                "Direction",
                "°",
                "0° is right on the plan, 90° is up.",
                Obstacle::azimuthDeg,
                Obstacle::withAzimuthDeg)));
    form.add(
        Opening.class,
        List.of(
            Field.number(
                "Along the wall",
                "m",
                "From the wall's start to the opening's middle.",
                Opening::offsetM,
                (opening, offset) -> opening.withPlace(opening.wallId(), offset)),
            Field.number("Width", "m", "Along the wall.", Opening::widthM, Opening::withWidthM),
            Field.number(
                "Sill", "m", "The height of its lower edge.", Opening::sillM, Opening::withSillM)));
    form.add(
        Opening.class,
        List.of(
            Field.toggle(
                "Stands open",
                "An open door or window is a hole in its wall.",
                Opening::open,
                (opening, open) -> opening.withOpen(open).withGuessed(false))));
    if (form.items().stream()
        .allMatch(item -> item instanceof Opening door && door.kind() == Opening.Kind.DOOR)) {
      form.add(
          Opening.class,
          List.of(
              Field.choice(
                  "Swing",
                  "Where the door is hinged and to which side it opens, as seen from the wall's"
                      + " start. It changes only the plan, not the signal.",
                  List.of(Opening.Swing.values()),
                  swing -> swing.name().charAt(0) + swing.key().substring(1).replace("-", ", "),
                  Opening::swing,
                  Opening::withSwing)));
    }
    addSlab(form);
  }

  private static void addSlab(ItemFields form) {
    form.addEach(
        BuildingPart.class,
        scenario ->
            ofMaterial(
                Field.<Material, String>choice(
                    "Material",
                    MaterialFields.HELP,
                    MaterialFields.NAMES,
                    name -> name,
                    MaterialFields::nameOf,
                    (material, name) -> MaterialFields.named(name, material, scenario.radio()))));
    if (form.items().stream()
        .allMatch(
            item ->
                item instanceof BuildingPart part
                    && part.slab().material() instanceof CustomMaterial)) {
      MaterialFields.constants("Permittivity", "Conductivity", Radio.DEFAULT)
          .forEach(field -> form.add(BuildingPart.class, List.of(ofMaterial(field))));
    }
    form.add(
        BuildingPart.class,
        Field.within(
            BuildingPart::slab,
            BuildingPart::withSlab,
            List.of(
                Field.number(
                    "Thickness",
                    "m",
                    "Thicker means more loss. For an obstacle, this is the thickness of each of its"
                        + " faces.",
                    Slab::thicknessM,
                    Slab::withThicknessM),
                Field.number(
                    "Height",
                    "m",
                    "Rays can pass above it. If it is as high as the room, it reaches the ceiling"
                        + " and follows the room's height.",
                    Slab::heightM,
                    Slab::withHeightM))));
  }

  private static Field<BuildingPart> ofMaterial(Field<Material> field) {
    return Field.<BuildingPart, Material>within(
            part -> part.slab().material(),
            (part, material) ->
                part.withSlab(part.slab().withMaterial(material)).withGuessed(false),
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
    List<Field<Segment>> fields = new ArrayList<>();
    fields.addAll(
        Field.point(
            "Start x",
            "Start y",
            ItemFields.PLACE_HELP,
            Segment::from,
            (s, at) -> new Segment(at, s.to())));
    fields.addAll(
        Field.point(
            "End x",
            "End y",
            ItemFields.PLACE_HELP,
            Segment::to,
            (s, at) -> new Segment(s.from(), at)));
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
