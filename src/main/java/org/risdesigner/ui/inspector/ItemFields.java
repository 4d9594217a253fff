package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Structure;
import org.risdesigner.scenario.Target;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.edit.Joints;
import org.risdesigner.ui.edit.Moves;
import org.risdesigner.ui.form.Field;

/** The fields of the selected items: those that all of them have. */
final class ItemFields {
  private static final String PLACE_HELP = "Measured from the room's lower left corner.";

  private final List<Item> items;
  private final List<Field<Scenario>> fields = new ArrayList<>();

  private ItemFields(List<Item> items) {
    this.items = items;
  }

  static List<Field<Scenario>> of(List<Item> items) {
    ItemFields form = new ItemFields(items);
    if (items.size() == 1) {
      form.add(
          Item.class,
          List.of(
              Field.text(
                  "Name",
                  "What the plan, the charts and the files call it.",
                  Item::name,
                  (item, name) -> item.withIdentity(item.id(), name))));
    }
    form.add(
        Device.class,
        Field.within(
            Device::position,
            Device::withPosition,
            List.of(
                Field.number("x", "m", PLACE_HELP, Vec3::x, (at, x) -> new Vec3(x, at.y(), at.z())),
                Field.number("y", "m", PLACE_HELP, Vec3::y, (at, y) -> new Vec3(at.x(), y, at.z())),
                Field.number(
                    "Height",
                    "m",
                    "Of its centre above the floor.",
                    Vec3::z,
                    (at, z) -> at.floor().at(z)))));
    form.arrays();
    form.users();
    form.walls();
    form.boxesAndOpenings();
    form.add(
        Structure.class,
        Field.within(
            Structure::slab,
            Structure::withSlab,
            List.of(
                Field.choice(
                    "Material",
                    "Sets how much of a ray gets through, by ITU-R P.2040. Metal lets nothing"
                        + " through.",
                    List.of(Material.values()),
                    Material::key,
                    Slab::material,
                    Slab::withMaterial),
                Field.number(
                    "Thickness",
                    "m",
                    "Thicker means more loss. For an obstacle, the thickness of each of its faces.",
                    Slab::thicknessM,
                    Slab::withThicknessM),
                Field.number(
                    "Height",
                    "m",
                    "Rays that pass above it lose nothing.",
                    Slab::heightM,
                    Slab::withHeightM))));
    return form.fields;
  }

  private void arrays() {
    String unit =
        items.stream().allMatch(Panel.class::isInstance)
            ? "elements"
            : items.size() == 1 ? "antennas" : "";
    add(
        ArrayDevice.class,
        Field.within(
            ArrayDevice::array,
            ArrayDevice::withArray,
            List.of(
                Field.number(
                    "Facing",
                    "°",
                    "The direction of its front: 0° is right on the plan, 90° is up.",
                    PlanarArray::azimuthDeg,
                    PlanarArray::withAzimuthDeg),
                Field.whole(
                    "Rows",
                    unit,
                    "How many stand above each other, half a wavelength apart.",
                    PlanarArray::rows,
                    PlanarArray::withRows),
                Field.whole(
                    "Columns",
                    unit,
                    "How many stand side by side, half a wavelength apart.",
                    PlanarArray::columns,
                    PlanarArray::withColumns))));
    add(
        Panel.class,
        List.of(
            Field.whole(
                "Tiles",
                "",
                "The panel is cut into this many strips, and each gets its own mix of beams. More"
                    + " tiles can serve more users.",
                Panel::tiles,
                Panel::withTiles),
            Field.number(
                "Pattern",
                "cos^q",
                "An element's gain falls as cos^q of the angle off its front. 0 means no fall.",
                Panel::patternExponent,
                Panel::withPatternExponent)));
    add(
        BaseStation.class,
        List.of(
            Field.number(
                "Antenna gain",
                "dBi",
                "The gain of each antenna, the same in all directions.",
                BaseStation::gainDbi,
                BaseStation::withGainDbi)));
  }

  private void users() {
    if (!all(User.class)) {
      return;
    }
    target(
        "SINR target",
        "dB",
        Target.Unit.SINR_DB,
        1,
        "How far the user's signal must stand above interference plus noise. The three targets are"
            + " one demand in three units.");
    target(
        "Rate per hertz",
        "bit/s/Hz",
        Target.Unit.RATE_BPS_HZ,
        1,
        "The same target as log₂(1 + SINR).");
    target(
        "Data rate",
        "Mbit/s",
        Target.Unit.RATE_BPS,
        1e6,
        "The same target as bandwidth × log₂(1 + SINR).");
    add(
        User.class,
        List.of(
            Field.number(
                "Antenna gain",
                "dBi",
                "The gain of the user's antenna, the same in all directions.",
                User::gainDbi,
                User::withGainDbi)));
  }

  private void target(String label, String unitLabel, Target.Unit unit, double scale, String help) {
    addEach(
        User.class,
        scenario ->
            Field.number(
                label,
                unitLabel,
                help,
                user ->
                    new BigDecimal(
                            user.target().in(unit, scenario.radio().bandwidthHz()).value() / scale,
                            new MathContext(user.target().unit() == unit ? 10 : 4))
                        .doubleValue(),
                (user, value) -> user.withTarget(new Target(unit, value * scale))));
  }

  /** A wall's fields go through its joints, so that typing does what dragging does. */
  private void walls() {
    if (items.size() != 1 || !(items.get(0) instanceof Wall chosen)) {
      return;
    }
    Function<Scenario, Segment> line =
        scenario ->
            scenario.items().find(chosen.id()).orElse(null) instanceof Wall wall
                ? wall.line()
                : chosen.line();
    BiFunction<Scenario, Segment, Scenario> withLine =
        (scenario, next) ->
            Joints.moveEnds(
                scenario,
                Map.of(
                    line.apply(scenario).from(),
                    next.from(),
                    line.apply(scenario).to(),
                    next.to()));
    fields.addAll(
        Field.within(
            line,
            withLine,
            List.of(
                Field.number(
                    "Start x",
                    "m",
                    PLACE_HELP,
                    s -> s.from().x(),
                    (s, x) -> new Segment(new Vec2(x, s.from().y()), s.to())),
                Field.number(
                    "Start y",
                    "m",
                    PLACE_HELP,
                    s -> s.from().y(),
                    (s, y) -> new Segment(new Vec2(s.from().x(), y), s.to())),
                Field.number(
                    "End x",
                    "m",
                    PLACE_HELP,
                    s -> s.to().x(),
                    (s, x) -> new Segment(s.from(), new Vec2(x, s.to().y()))),
                Field.number(
                    "End y",
                    "m",
                    PLACE_HELP,
                    s -> s.to().y(),
                    (s, y) -> new Segment(s.from(), new Vec2(s.to().x(), y))),
                Field.number(
                    "Length",
                    "m",
                    "Changing it moves the end.",
                    s -> Numbers.roundTo(s.length(), 1e-4),
                    (s, metres) -> new Segment(s.from(), s.pointAt(metres).roundTo(1e-7))))));
  }

  private void boxesAndOpenings() {
    add(
        Obstacle.class,
        Field.within(
            Obstacle::centre,
            Obstacle::withCentre,
            List.of(
                Field.number("x", "m", PLACE_HELP, Vec2::x, (at, x) -> new Vec2(x, at.y())),
                Field.number("y", "m", PLACE_HELP, Vec2::y, (at, y) -> new Vec2(at.x(), y)))));
    add(
        Obstacle.class,
        Field.within(
            Obstacle::size,
            Obstacle::withSize,
            List.of(
                Field.number(
                    "Length",
                    "m",
                    "Along its direction.",
                    Vec2::x,
                    (size, x) -> new Vec2(x, size.y())),
                Field.number(
                    "Depth",
                    "m",
                    "Across its direction.",
                    Vec2::y,
                    (size, y) -> new Vec2(size.x(), y)))));
    add(
        Obstacle.class,
        List.of(
            Field.number(
                "Direction",
                "°",
                "0° is right on the plan, 90° is up.",
                Obstacle::azimuthDeg,
                Obstacle::withAzimuthDeg)));
    add(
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
  }

  private boolean all(Class<? extends Item> kind) {
    return items.stream().allMatch(kind::isInstance);
  }

  private <T extends Item> void add(Class<T> kind, List<Field<T>> own) {
    if (all(kind)) {
      own.forEach(field -> addEach(kind, scenario -> field));
    }
  }

  /** Adds a field that reads the value which the items share, and writes to them all. */
  private <T extends Item> void addEach(Class<T> kind, Function<Scenario, Field<T>> fieldIn) {
    Set<String> ids = items.stream().map(Item::id).collect(Collectors.toSet());
    Function<Scenario, Stream<T>> present =
        scenario -> Moves.itemsOf(scenario, ids).stream().filter(kind::isInstance).map(kind::cast);
    fields.add(
        fieldIn
            .apply(Scenario.EMPTY)
            .rewired(
                scenario -> {
                  List<String> values =
                      present
                          .apply(scenario)
                          .map(fieldIn.apply(scenario).read())
                          .distinct()
                          .limit(2)
                          .toList();
                  return values.size() == 1 ? values.get(0) : "";
                },
                (scenario, text) -> {
                  List<T> changed =
                      present
                          .apply(scenario)
                          .map(item -> fieldIn.apply(scenario).write().apply(item, text))
                          .toList();
                  return Joints.replace(
                          scenario,
                          changed.stream()
                              .filter(Wall.class::isInstance)
                              .map(Wall.class::cast)
                              .toList())
                      .with(changed);
                }));
  }
}
