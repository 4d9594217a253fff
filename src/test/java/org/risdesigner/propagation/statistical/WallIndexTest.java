package org.risdesigner.propagation.statistical;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

class WallIndexTest {
  /** Whole coordinates make many rays run along walls and through their ends. */
  @Property(tries = 60, seed = "1")
  void findsEveryWallThatARayTouches(@ForAll long seed, @ForAll @IntRange(max = 400) int count) {
    Random random = new Random(seed);
    List<Wall> walls = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int x = random.nextInt(40);
      int y = random.nextInt(40);
      int across = random.nextInt(5) - 2;
      walls.add(
          Fixtures.wall(
              k, x, y, x + across, y + (across == 0 ? 2 : random.nextInt(3)), Wall.DEFAULT_SLAB));
    }
    Vec2 from = new Vec2(random.nextInt(40), random.nextInt(40));
    Vec2 to =
        new Vec2(random.nextInt(40), random.nextBoolean() ? from.y() + 1 : random.nextInt(40));
    Line2D ray = asLine(from, to);
    List<Wall> touched =
        walls.stream()
            .filter(wall -> ray.intersectsLine(asLine(wall.line().from(), wall.line().to())))
            .toList();
    List<Wall> near = new WallIndex(walls).near(from, to);
    assertThat(near.stream().filter(touched::contains).toList()).isEqualTo(touched);
    assertThat(near.size()).isLessThanOrEqualTo(5 + count / 4);
  }

  private static Line2D asLine(Vec2 from, Vec2 to) {
    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
  }
}
