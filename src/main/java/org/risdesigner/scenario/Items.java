package org.risdesigner.scenario;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that stands in the room, in a stable order and with distinct ids. Immutable. */
public final class Items {
  public static final Items NONE = new Items(List.of());

  private static final List<Class<? extends Item>> KIND_ORDER =
      List.of(
          BaseStation.class,
          Panel.class,
          User.class,
          Zone.class,
          Wall.class,
          Opening.class,
          Obstacle.class);

  private final Map<String, Item> byId = new HashMap<>();
  private final List<Item> all;
  private final List<BaseStation> stations;
  private final List<Panel> panels;
  private final List<User> users;
  private final List<Zone> zones;
  private final List<Wall> walls;
  private final List<Opening> openings;
  private final List<Obstacle> obstacles;

  /** Checks the items against each other and the limits. Items of one kind keep their order. */
  public Items(Collection<? extends Item> items) {
    Map<String, Integer> wallOrder = new HashMap<>();
    for (Item item : items) {
      Item duplicate = byId.put(item.id(), item);
      if (duplicate != null) {
        throw new InvalidValueException(
            "id",
            "\""
                + item.id()
                + "\" belongs to both "
                + duplicate.name()
                + " and "
                + item.name()
                + "; give each its own");
      }
      if (item instanceof Wall) {
        wallOrder.put(item.id(), wallOrder.size());
      }
    }
    // Openings follow the order of their walls, as they do in a file.
    all =
        items.stream()
            .map(Item.class::cast)
            .sorted(
                Comparator.comparingInt((Item item) -> KIND_ORDER.indexOf(item.getClass()))
                    .thenComparingInt(
                        item ->
                            item instanceof Opening o ? wallOrder.getOrDefault(o.wallId(), 0) : 0))
            .toList();
    stations = ofKind(BaseStation.class);
    panels = ofKind(Panel.class);
    users = ofKind(User.class);
    zones = ofKind(Zone.class);
    walls = ofKind(Wall.class);
    openings = ofKind(Opening.class);
    obstacles = ofKind(Obstacle.class);
    openings.forEach(this::wallOf);
    Limits.count("base_stations", "base stations", stations.size(), Limits.STATIONS);

    Limits.count("users", "users", users.size(), Limits.USERS);
    Limits.count(
        "zones", "users in zones", zones.stream().mapToLong(Zone::users).sum(), Limits.ZONE_USERS);
    Limits.count("panels", "tiles", panels.stream().mapToLong(Panel::tiles).sum(), Limits.TILES);
    Limits.count("panels", "elements", elementCount(), Limits.ELEMENTS);
    Limits.count("walls", "walls", walls.size(), Limits.WALLS);
    Limits.count("openings", "doors and windows", openings.size(), Limits.WALLS);
    Limits.count("obstacles", "obstacles", obstacles.size(), Limits.WALLS);
  }

  /** Returns every item: devices first, then zones and the building. */
  public List<Item> all() {
    return all;
  }

  /** Returns the items of one kind. */
  public <T extends Item> List<T> ofKind(Class<T> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public List<BaseStation> stations() {
    return stations;
  }

  /** Returns the base station that stands nearest to a point of the floor. */
  public Optional<BaseStation> stationNearest(Vec2 point) {
    return stations.stream()
        .min(Comparator.comparingDouble(station -> station.position().floor().distanceTo(point)));
  }

  public List<Panel> panels() {
    return panels;
  }

  public List<User> users() {
    return users;
  }

  public List<Zone> zones() {
    return zones;
  }

  public List<Wall> walls() {
    return walls;
  }

  public List<Opening> openings() {
    return openings;
  }

  public List<Obstacle> obstacles() {
    return obstacles;
  }

  /** Returns the number of users in all zones. */
  public int zoneUsers() {
    return zones.stream().mapToInt(Zone::users).sum();
  }

  /** Tells whether there is anyone to serve. */
  public boolean hasUsersOrZones() {
    return !users.isEmpty() || !zones.isEmpty();
  }

  /** Returns the targets of all users and zones. */
  public Stream<UserTarget> targets() {
    return Stream.concat(users.stream().map(User::target), zones.stream().map(Zone::target));
  }

  /** Returns the number of elements on all panels. */
  public int elementCount() {
    return panels.stream().mapToInt(panel -> panel.array().size()).sum();
  }

  /** Tells whether a point is inside a wall or an obstacle. */
  public boolean isInsideBuildingPart(Vec3 point) {
    return walls.stream().anyMatch(wall -> wall.contains(point))
        || obstacles.stream().anyMatch(box -> box.contains(point));
  }

  public Optional<Item> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Returns the wall that holds an opening. */
  public Wall wallOf(Opening opening) {
    if (byId.get(opening.wallId()) instanceof Wall wall) {
      return wall;
    }
    throw new InvalidInputException(opening.name() + " needs a wall to be in");
  }

  /** Replaces the items with the same ids, and adds the others. */
  public Items with(Collection<? extends Item> changed) {
    Map<String, Item> merged = new LinkedHashMap<>();
    all.forEach(item -> merged.put(item.id(), item));
    changed.forEach(item -> merged.put(item.id(), item));
    return new Items(merged.values());
  }

  /** Removes items. Removing a wall also removes its doors and windows. */
  public Items without(Set<String> ids) {
    return new Items(
        all.stream()
            .filter(item -> !ids.contains(item.id()))
            .filter(item -> !(item instanceof Opening opening && ids.contains(opening.wallId())))
            .toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Items items && all.equals(items.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  @Override
  public String toString() {
    return all.toString();
  }
}
