package org.risdesigner.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.StatedLoss;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/**
 * The walls and obstacles as they are traced. A wall is traced as one sheet and an obstacle as a
 * box, so its shape decides which of the two a part becomes, whichever tool has drawn it.
 */
record TracedParts(List<Wall> walls, List<Obstacle> obstacles) {
  /** A sheet is more than this many times as long as it is thick. */
  private static final double MIN_SHEET_RATIO = 3;

  /** An obstacle up to this thick is a screen, round which a path bends once and not twice. */
  private static final double MAX_SCREEN_M = 0.3;

  /** A short piece of a wall is a column only if the walls at its ends are this much thinner. */
  private static final double THINNER = 2.0 / 3;

  static TracedParts of(Items items) {
    Set<String> withOpenings =
        items.openings().stream().map(Opening::wallId).collect(Collectors.toSet());
    WallJoints joints = new WallJoints(items.walls(), List.of());
    List<Wall> walls = new ArrayList<>();
    List<Obstacle> obstacles = new ArrayList<>();
    for (Wall wall : items.walls()) {
      boolean plain = !withOpenings.contains(wall.id());
      if (plain && isAir(wall.slab().material())) {
        continue;
      }
      if (plain && isColumn(wall, joints)) {
        obstacles.add(asBox(wall));
      } else {
        walls.add(wall);
      }
    }
    for (Obstacle box : items.obstacles()) {
      if (isAir(box.slab().material())) {
        continue;
      }
      double thin = Math.min(box.size().x(), box.size().y());
      if (thin <= MAX_SCREEN_M
          && Math.max(box.size().x(), box.size().y())
              > Math.max(Wall.SHORTEST_M, MIN_SHEET_RATIO * thin)) {
        walls.add(asSheet(box));
      } else {
        obstacles.add(box);
      }
    }

    return new TracedParts(walls, obstacles);
  }

  /** Air must not even join its neighbours, or turn a ray of the tail. */
  private static boolean isAir(Material material) {
    return !(material instanceof ItuMaterial)
        && material.permittivity(1) == 1
        && material.conductivity(1) == 0;
  }

  private static boolean isColumn(Wall wall, WallJoints joints) {
    double thickness = wall.slab().thicknessM();
    return wall.line().length() <= MIN_SHEET_RATIO * thickness
        && thickness >= 2 * Wall.SHORTEST_M
        && Stream.of(wall.line().from(), wall.line().to())
            .flatMap(end -> joints.neighbours(wall, end).stream())
            .allMatch(other -> other.slab().thicknessM() < THINNER * thickness);
  }

  /** A ray passes two faces of a box, so each gets half of the wall's thickness. */
  private static Obstacle asBox(Wall wall) {
    Segment line = wall.line();
    double thickness = wall.slab().thicknessM();
    return Obstacle.of(wall.id(), wall.name(), line.middle(), new Vec2(line.length(), thickness))
        .withAzimuthDeg(line.direction().azimuthDeg())
        .withSlab(wall.slab().withLayer(wall.slab().layer().scaled(0.5)));
  }

  /** The sheet holds the material of both faces, as far as that fits between them. */
  private static Wall asSheet(Obstacle box) {
    Vec2 size = box.size();
    Vec2 heading = Vec2.heading(box.azimuthDeg());
    Vec2 half =
        size.x() > size.y() ? heading.times(size.x() / 2) : heading.left().times(size.y() / 2);
    double thickness = Math.min(Math.min(size.x(), size.y()), 2 * box.slab().thicknessM());
    Material material =
        box.slab().material() instanceof StatedLoss
            ? box.slab().layer().withThicknessM(1).scaled(2).material()
            : box.slab().material();
    return Wall.of(
            box.id(), box.name(), new Segment(box.centre().minus(half), box.centre().plus(half)))
        .withSlab(box.slab().withLayer(new Layer(material, thickness)));
  }
}
