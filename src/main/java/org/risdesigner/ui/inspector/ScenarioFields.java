package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;
import org.risdesigner.ui.editor.edits.WallEdits;

/** The fields of the scenario as a whole. */
final class ScenarioFields {

  private static final String NO_LAYER = "None";

  private static final FieldRows<Room> ROOM = FieldRows.of(Room.class);

  private ScenarioFields() {}

  static List<Field<Scenario>> of(Scenario scenario) {
    List<Field<Scenario>> fields = new ArrayList<>();
    fields.addAll(RadioFields.main(scenario.radio()));
    fields.addAll(
        Field.within(
            Scenario::optimizer,
            Scenario::withOptimizer,
            OptimizerFields.aim(scenario.items().stations().size() > 1)));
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
              floorOrCeiling(ROOM.about("floor"), Room::floor, Room::withFloor, scenario)));
      fields.addAll(
          Field.within(
              Scenario::room,
              Scenario::withRoom,
              floorOrCeiling(ROOM.about("ceiling"), Room::ceiling, Room::withCeiling, scenario)));
    }
    fields.addAll(
        Field.within(Scenario::room, Scenario::withRoom, ROOM.except("floor", "ceiling")));
    FloorPlan plan = scenario.room().floorPlan();
    if (plan != null) {
      fields.addAll(
          Field.within(
              s -> Objects.requireNonNullElse(s.room().floorPlan(), plan),
              (s, next) -> s.withRoom(s.room().withFloorPlan(next)),
              floorPlan()));
    }
    fields.addAll(ChannelFields.of(scenario));
    fields.addAll(RadioFields.details(scenario.radio()));
    fields.addAll(
        Field.within(
            Scenario::optimizer,
            Scenario::withOptimizer,
            OptimizerFields.of(scenario.optimizer())));
    return fields;
  }

  /** Returns the fields of the floor or of the ceiling. */
  private static List<Field<Room>> floorOrCeiling(
      Key about,
      Function<Room, @Nullable Layer> read,
      BiFunction<Room, @Nullable Layer, Room> write,
      Scenario scenario) {
    String name = about.label();
    Function<Room, Layer> layer =
        room -> Objects.requireNonNullElse(read.apply(room), Layer.CONCRETE);
    List<Field<Room>> fields = new ArrayList<>();
    fields.add(
        Field.choice(
            name,
            about.help() + " " + MaterialFields.ABOUT.help(),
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
                        : MaterialFields.named(choice, layer.apply(room), scenario.radio()))));
    List<Field<Layer>> details =
        new ArrayList<>(
            Field.within(
                Layer::material,
                Layer::withMaterial,
                MaterialFields.numbers(layer.apply(scenario.room()).material(), scenario.radio())));
    if (read.apply(scenario.room()) != null) {
      details.addAll(FieldRows.of(Layer.class).except("material"));
    }
    fields.addAll(
        Field.within(
            layer,
            write,
            details.stream()
                .map(field -> field.withLabel(name + " " + field.label().toLowerCase(Locale.ROOT)))
                .toList()));
    return fields;
  }

  private static List<Field<FloorPlan>> floorPlan() {
    List<Field<FloorPlan>> fields = new ArrayList<>(List.of(Field.heading("Floor plan")));
    fields.addAll(FieldRows.of(FloorPlan.class).except());
    return fields;
  }
}
