package org.risdesigner.ui.editor.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/**
 * Makes items that suit the scenario. Each takes the settings of the last item of its kind, if
 * there is one, and gets an unused name.
 */
public final class NewItems {
  private static final String UNNAMED = "new";

  /** Enough for a video call. */
  private static final UserTarget USUAL_ZONE_TARGET =
      new UserTarget(UserTarget.Unit.RATE_BPS, 10e6);

  private NewItems() {}

  /** Makes an item at a spot; empty for a door or window with no wall near. */
  public static Optional<Item> at(
      Scenario scenario, ItemKind kind, Vec2 point, PointerPrecision precision) {
    Vec2 spot = point.roundTo(precision.gridM());
    Optional<Item> item =
        switch (kind) {
          case BASE_STATION -> Optional.of(station(scenario, spot, precision));
          case PANEL -> Optional.of(panel(scenario, point, precision));
          case USER -> Optional.of(user(scenario, spot));
          case ZONE ->
              Optional.of(
                  zone(
                      scenario,
                      Zone.rectangle(spot.minus(new Vec2(2, 1.5)), spot.plus(new Vec2(2, 1.5)))));
          case WALL ->
              Optional.of(
                  wall(
                      scenario,
                      new Segment(spot.minus(new Vec2(2, 0)), spot.plus(new Vec2(2, 0)))));
          case DOOR, WINDOW ->
              MoveEdits.wallNear(scenario, point, precision)
                  .map(
                      wall ->
                          WallEdits.fitted(
                              (kind == ItemKind.DOOR ? Opening.Kind.DOOR : Opening.Kind.WINDOW)
                                  .create(UNNAMED, UNNAMED, wall.id(), 0),
                              wall,
                              wall.line().along(spot)));
          case OBSTACLE ->
              Optional.of(
                  Obstacle.of(UNNAMED, UNNAMED, spot, new Vec2(1, 1))
                      .withSlab(Obstacle.DEFAULT_SLAB.withHeightM(scenario.room().size().z())));
        };
    return item.map(
        made -> made instanceof BaseStation ? made : ItemKind.named(made, scenario.items().all()));
  }

  /**
   * Makes an item at a free spot near the room's middle; a door or window goes into a selected
   * wall, or the last.
   */
  public static Item atFreeSpot(Scenario scenario, ItemKind kind, Set<String> selected) {
    Vec2 size = scenario.room().size().floor();
    PointerPrecision precision = new PointerPrecision(size.length() / 1000, false);
    Vec2 spot = size.times(0.5).roundTo(precision.gridM());
    if (kind == ItemKind.DOOR || kind == ItemKind.WINDOW) {
      List<Wall> walls = scenario.items().walls();
      spot =
          walls.stream()
              .filter(wall -> selected.contains(wall.id()))
              .findFirst()
              .or(() -> last(walls))
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "A door or window needs a wall. Draw one first, with the Wall tool."))
              .line()
              .middle();
    } else {
      Set<Vec2> taken =
          scenario.items().all().stream()
              .map(
                  item ->
                      item instanceof Wall wall
                          ? wall.line().middle()
                          : MoveEdits.anchor(scenario, item))
              .collect(Collectors.toSet());
      while (taken.contains(spot)) {
        spot =
            spot.plus(new Vec2(4 * precision.gridM(), -4 * precision.gridM()))
                .roundTo(precision.gridM());
      }
    }
    return at(scenario, kind, spot, precision).orElseThrow();
  }

  /**
   * Makes a zone like the last one, or else for one user like the last, or with an ordinary rate.
   */
  public static Zone zone(Scenario scenario, List<Vec2> polygon) {
    User user = user(scenario, Vec2.ZERO);
    boolean ordinary =
        scenario.items().users().isEmpty()
            && scenario.radio().system() != RadioSystem.IDEAL
            && USUAL_ZONE_TARGET.fitsOneStream(scenario.radio());
    return (Zone)
        ItemKind.named(
            last(scenario.items().zones())
                .map(zone -> zone.withPolygon(polygon))
                .orElseGet(
                    () ->
                        Zone.of(
                            UNNAMED,
                            UNNAMED,
                            polygon,
                            user.position().z(),
                            1,
                            ordinary ? USUAL_ZONE_TARGET : user.target())),
            scenario.items().all());
  }

  /** Makes a wall along a line. */
  public static Wall wall(Scenario scenario, Segment line) {
    Slab slab =
        last(scenario.items().walls())
            .map(Wall::slab)
            .orElseGet(() -> Wall.DEFAULT_SLAB.withHeightM(scenario.room().size().z()));
    return (Wall)
        ItemKind.named(Wall.of(UNNAMED, UNNAMED, line).withSlab(slab), scenario.items().all());
  }

  /**
   * Makes users at random spots of a rectangle, outside walls and obstacles where it finds room.
   */
  public static List<Item> scatter(Scenario scenario, int count, Vec2 corner, Vec2 opposite) {
    List<Item> all = new ArrayList<>(scenario.items().all());
    RandomStream random =
        new RandomStream(
            scenario.channelSettings().seed(),
            "scatter",
            scenario.items().users().size() + " users");
    for (int made = 0, tries = 0; made < count; tries++) {
      Vec2 size = opposite.minus(corner);
      User user =
          user(
              scenario,
              corner
                  .plus(new Vec2(size.x() * random.uniform(), size.y() * random.uniform()))
                  .roundTo(0.01));
      if (!scenario.items().isInsideBuildingPart(user.position()) || tries > 100 * count) {
        all.add(ItemKind.named(user, all));
        made++;
      }
    }
    return all.subList(scenario.items().all().size(), all.size());
  }

  /**
   * Makes copies, moved by {@code offset}. A door or window is copied only with or into its wall.
   */
  public static List<Item> copies(Scenario scenario, List<Item> originals, Vec2 offset) {
    List<Item> all = new ArrayList<>(scenario.items().all());
    Map<String, String> newIds = new HashMap<>();
    for (Item original : originals) {
      Item copy = MoveEdits.shifted(original, offset);
      if (original instanceof Opening opening) {
        if (newIds.containsKey(opening.wallId())) {
          copy = opening.withPlace(newIds.get(opening.wallId()), opening.offsetM());
        } else if (scenario.items().find(opening.wallId()).orElse(null) instanceof Wall wall) {
          copy = WallEdits.fitted(opening, wall, opening.offsetM() + 1.25 * opening.widthM());
        } else {
          continue;
        }
      }
      copy = ItemKind.named(copy, all);
      newIds.put(original.id(), copy.id());
      all.add(copy);
    }
    return all.subList(scenario.items().all().size(), all.size());
  }

  /**
   * Gives pasted users ids that the scenario does not use yet. They keep their names unless those
   * are taken.
   */
  public static List<Item> withUnusedIds(Scenario scenario, List<User> users) {
    List<Item> all = new ArrayList<>(scenario.items().all());
    for (User user : users) {
      Item named = ItemKind.named(user, all);
      all.add(
          all.stream().anyMatch(other -> other.name().equals(user.name()))
              ? named
              : named.withIdentity(named.id(), user.name()));
    }
    return all.subList(scenario.items().all().size(), all.size());
  }

  /**
   * Returns the items with these ids and the openings of those that are walls, in the scenario's
   * order.
   */
  public static List<Item> toCopy(Scenario scenario, Set<String> ids) {
    return scenario.items().all().stream()
        .filter(
            item ->
                ids.contains(item.id())
                    || (item instanceof Opening opening && ids.contains(opening.wallId())))
        .toList();
  }

  private static Item station(Scenario scenario, Vec2 spot, PointerPrecision precision) {
    BaseStation template = scenario.nextStation();
    return template.withArray(
        template
            .array()
            .withCentre(spot.at(template.position().z()))
            .withAzimuthDeg(
                azimuthTowards(spot, scenario.room().size().floor().times(0.5), precision)));
  }

  private static Panel panel(Scenario scenario, Vec2 point, PointerPrecision precision) {
    Vec2 spot = point.roundTo(precision.gridM());
    Panel template = scenario.nextPanel();
    Vec3 centre = spot.at(template.position().z());
    Vec2 aim =
        scenario
            .items()
            .stationNearest(spot)
            .map(station -> station.position().floor())
            .orElseGet(() -> scenario.room().size().floor().times(0.5));
    Panel unmounted =
        template.withArray(
            template
                .array()
                .withCentre(centre)
                .withAzimuthDeg(azimuthTowards(spot, aim, precision)));
    return precision
        .mount(scenario, point)
        .filter(mount -> !CeilingMount.holds(scenario.room(), template))
        .map(mount -> mount.hang(unmounted, centre, scenario.radio()))
        .orElse(unmounted);
  }

  private static User user(Scenario scenario, Vec2 spot) {
    return last(scenario.items().users())
        .map(template -> template.withPosition(spot.at(template.position().z())))
        .orElseGet(
            () ->
                User.of(UNNAMED, UNNAMED, spot.at(height(scenario, 1)), UserTarget.sinrDb(0))
                    .withGainDbi(scenario.radio().user().gainDbi()));
  }

  private static double azimuthTowards(Vec2 from, Vec2 to, PointerPrecision precision) {
    return precision.azimuthDeg(to.minus(from).azimuthDeg());
  }

  private static double height(Scenario scenario, double usualM) {
    return Math.min(usualM, scenario.room().size().z());
  }

  private static <T> Optional<T> last(List<T> list) {
    return list.isEmpty() ? Optional.empty() : Optional.of(list.get(list.size() - 1));
  }
}
