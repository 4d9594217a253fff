package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.editor.edits.WallEdits;

/** The fields of the scenario as a whole. */
final class ScenarioFields {

  private static final String NO_LAYER = "None";

  private ScenarioFields() {}

  static List<Field<Scenario>> of(Scenario scenario) {
    List<Field<Scenario>> fields = new ArrayList<>();
    fields.addAll(Field.within(Scenario::radio, Scenario::withRadio, RadioFields.main()));
    fields.addAll(
        Field.within(Scenario::optimizer, Scenario::withOptimizer, OptimizerFields.aim()));
    if (scenario.items().stations().size() > 1) {
      fields.addAll(
          Field.within(
              Scenario::optimizer, Scenario::withOptimizer, List.of(OptimizerFields.serving())));
    }
    fields.add(Field.heading("Room"));
    fields.add(
        Field.text(
            "Name", "The title of the exported charts.", Scenario::name, Scenario::withName));
    fields.addAll(
        Field.within(
            s -> s.room().size(),
            WallEdits::resizeRoom,
            List.of(
                Field.number(
                    "Width",
                    "m",
                    "Left to right on the plan. The room's edge neither blocks nor reflects; only"
                        + " walls do.",
                    Vec3::x,
                    (size, x) -> new Vec3(x, size.y(), size.z())),
                Field.number(
                    "Depth",
                    "m",
                    "Bottom to top on the plan.",
                    Vec3::y,
                    (size, y) -> new Vec3(size.x(), y, size.z())),
                Field.number(
                    "Height",
                    "m",
                    "From floor to ceiling. Walls that reach the ceiling follow it.",
                    Vec3::z,
                    (size, z) -> size.floor().at(z)))));
    if (scenario.channelSettings().isTraced()) {
      fields.addAll(
          Field.within(
              Scenario::room,
              Scenario::withRoom,
              floorOrCeiling("Floor", Room::floor, Room::withFloor, scenario)));
      fields.addAll(
          Field.within(
              Scenario::room,
              Scenario::withRoom,
              floorOrCeiling("Ceiling", Room::ceiling, Room::withCeiling, scenario)));
    }
    FloorPlan plan = scenario.room().floorPlan();
    if (plan != null) {
      fields.addAll(
          Field.within(
              s -> Objects.requireNonNullElse(s.room().floorPlan(), plan),
              (s, next) -> s.withRoom(s.room().withFloorPlan(next)),
              floorPlan()));
    }
    fields.addAll(ChannelFields.of(scenario));
    fields.addAll(Field.within(Scenario::radio, Scenario::withRadio, RadioFields.details()));
    fields.addAll(
        Field.within(
            Scenario::optimizer,
            Scenario::withOptimizer,
            OptimizerFields.of(scenario.optimizer())));
    return fields;
  }

  /** Returns the fields of the floor or of the ceiling. */
  private static List<Field<Room>> floorOrCeiling(
      String name,
      Function<Room, @Nullable Layer> read,
      BiFunction<Room, @Nullable Layer, Room> write,
      Scenario scenario) {
    Function<Room, Layer> layer =
        room -> Objects.requireNonNullElse(read.apply(room), Layer.CONCRETE);
    List<Field<Room>> fields = new ArrayList<>();
    fields.add(
        Field.choice(
            name,
            MaterialFields.HELP + " With None, rays leave the room there.",
            Stream.concat(Stream.of(NO_LAYER), MaterialFields.NAMES.stream()).toList(),
            choice -> choice,
            room ->
                read.apply(room) == null
                    ? NO_LAYER
                    : MaterialFields.nameOf(layer.apply(room).material()),
            (room, choice) ->
                write.apply(
                    room,
                    choice.equals(NO_LAYER)
                        ? null
                        : layer
                            .apply(room)
                            .withMaterial(
                                MaterialFields.named(
                                    choice, layer.apply(room).material(), scenario.radio())))));
    List<Field<Layer>> details = new ArrayList<>();
    if (layer.apply(scenario.room()).material() instanceof CustomMaterial) {
      details.addAll(
          Field.within(
              Layer::material,
              Layer::withMaterial,
              MaterialFields.constants(
                  name + " permittivity", name + " conductivity", scenario.radio())));
    }
    if (read.apply(scenario.room()) != null) {
      details.add(
          Field.number(
              name + " thickness",
              "m",
              "A thin layer reflects differently from a thick one.",
              Layer::thicknessM,
              Layer::withThicknessM));
    }
    fields.addAll(Field.within(layer, write, details));
    return fields;
  }

  private static List<Field<FloorPlan>> floorPlan() {
    List<Field<FloorPlan>> fields = new ArrayList<>(List.of(Field.heading("Floor plan")));
    fields.addAll(
        Field.point(
            "Left edge",
            "Lower edge",
            "Where the picture's lower left corner lies.",
            FloorPlan::origin,
            FloorPlan::withOrigin));
    fields.add(
        Field.number(
            "Scale",
            "m/pixel",
            "Insert ▸ Scale the floor plan sets this from a length that you know.",
            FloorPlan::metresPerPixel,
            FloorPlan::withMetresPerPixel));
    fields.add(
        Field.number(
            "Opacity",
            "0 to 1",
            "How strongly the picture shows.",
            FloorPlan::opacity,
            FloorPlan::withOpacity));
    return fields;
  }
}
