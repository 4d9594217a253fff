package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** Turns what was found in a drawing into the numbered and named items of a scenario. */
final class ImportedItems {
  /** Each zone holds a user, so half of the limit is left for the user's own. */
  static final int MAX_ZONES = Limits.USERS / 2;

  /** A smaller room is a cupboard, which needs no service. */
  private static final double MIN_ZONE_M2 = 2;

  private static final double STEP_M = 0.001;

  private final NamedRooms rooms;
  private final double heightM;
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  ImportedItems(NamedRooms rooms, double heightM) {
    this.rooms = rooms;
    this.heightM = heightM;
  }

  Items items() {
    return new Items(items);
  }

  /** Gives an item the next id and name of its kind, with the rooms beside it. */
  private Item add(Item item, String kind, Segment line, double thicknessM) {
    int number = counts.merge(kind, 1, Integer::sum);
    Item named =
        item.withIdentity(
            kind.toLowerCase(Locale.ROOT) + "-" + number,
            rooms.describe(kind + " " + number, line, thicknessM));
    items.add(named);
    return named;
  }

  void addWall(WallLine drawn) {
    Segment line = new Segment(drawn.end(0).roundTo(STEP_M), drawn.end(1).roundTo(STEP_M));
    Wall unnamed =
        Wall.of("wall", "Wall", line)
            .withSlab(slab(drawn, drawn.thicknessM()))
            .withGuessed(drawn.guessed());
    String wallId = add(unnamed, "Wall", line, drawn.thicknessM()).id();
    List<Segment> taken = new ArrayList<>();
    for (WallLine.Gap gap : drawn.gaps()) {
      // A symbol that is drawn twice is still one opening.
      if (taken.stream()
          .anyMatch(other -> WallFinder.overlap(gap.line(), other) > gap.line().length() / 2)) {
        continue;
      }
      taken.add(gap.line());
      Opening.Kind kind =
          gap.filling() == WallLine.Filling.WINDOW ? Opening.Kind.WINDOW : Opening.Kind.DOOR;
      Opening opening =
          kind.create(
                  kind.key(),
                  kind.label(),
                  wallId,
                  Math.max(0, Rounding.toStep(line.along(gap.line().middle()), STEP_M)))
              .withWidthM(Rounding.toStep(gap.line().length(), STEP_M))
              .withGuessed(gap.guessed());
      // A guess is named so that its name stays true whatever the user makes of it.
      add(
          switch (gap.filling()) {
            case WINDOW -> opening;
            case DOOR -> opening.withSwing(gap.swingIn(line));
            case PASSAGE -> opening.asPassage();
          },
          gap.guessed() ? "Opening" : kind.label(),
          gap.line(),
          drawn.thicknessM());
    }
  }

  /** Adds a solid column. A ray crosses two of its faces, so each has half its thickness. */
  void addColumn(WallLine box) {
    Segment axis = box.line();
    add(
        Obstacle.of(
                "column",
                "Column",
                axis.middle().roundTo(STEP_M),
                new Vec2(axis.length(), box.thicknessM()).roundTo(STEP_M))
            .withAzimuthDeg(Rounding.toStep(axis.direction().azimuthDeg(), 0.1) % 180)
            .withSlab(slab(box, box.thicknessM() / 2))
            .withGuessed(box.guessed()),
        "Column",
        axis,
        box.thicknessM());
  }

  private Slab slab(WallLine drawn, double thicknessM) {
    return new Slab(
        drawn.material(), Math.max(STEP_M, Rounding.toStep(thicknessM, STEP_M)), heightM);
  }

  /** Adds a zone with one user for each named room, and returns how many were too many. */
  int addZones() {
    List<NamedRooms.NamedRoom> large =
        rooms.all().stream()
            .filter(
                room ->
                    room.floor().getArea() >= MIN_ZONE_M2
                        && room.corners().size() <= Zone.MAX_CORNERS)
            .sorted(Comparator.comparingDouble(room -> -room.floor().getArea()))
            .toList();
    Map<String, Integer> uses = new HashMap<>();
    List<NamedRooms.NamedRoom> chosen = large.subList(0, Math.min(large.size(), MAX_ZONES));
    for (NamedRooms.NamedRoom room : rooms.all().stream().filter(chosen::contains).toList()) {
      int use = uses.merge(room.name(), 1, Integer::sum);
      items.add(
          Zone.of(
              "zone-" + counts.merge("Zone", 1, Integer::sum),
              use == 1 ? room.name() : room.name() + " (" + use + ")",
              room.corners(),
              Math.min(1, heightM),
              1,
              UserTarget.sinrDb(0)));
    }
    return large.size() - chosen.size();
  }
}
