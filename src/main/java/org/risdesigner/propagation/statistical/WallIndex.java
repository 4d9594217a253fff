package org.risdesigner.propagation.statistical;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/** Finds the few walls that a ray may cross, in a tree of their bounding boxes. */
final class WallIndex {
  /**
   * The boxes are larger than their walls by this much, so that a ray which grazes an end is not
   * missed.
   */
  private static final double MARGIN_M = 1e-3;

  /**
   * A box by its centre and half its sides, around other boxes or else around the wall of that
   * index.
   */
  private record Box(double x, double y, double halfX, double halfY, Box[] inside, int wall) {}

  private final List<Wall> walls;
  private final Box root;

  WallIndex(List<Wall> walls) {
    this.walls = walls;
    STRtree tree = new STRtree();
    for (int k = 0; k < walls.size(); k++) {
      Segment line = walls.get(k).line();
      tree.insert(new Envelope(line.from().x(), line.to().x(), line.from().y(), line.to().y()), k);
    }
    root = walls.isEmpty() ? new Box(0, 0, 0, 0, new Box[0], -1) : boxOf(tree.getRoot());
  }

  /**
   * Copies the library's tree, which can be searched only with rectangles. The rectangle around a
   * slanting ray covers most of the room.
   */
  private static Box boxOf(Boundable node) {
    Envelope bounds = (Envelope) node.getBounds();
    List<?> children =
        node instanceof AbstractNode parent ? parent.getChildBoundables() : List.of();
    return new Box(
        bounds.centre().x,
        bounds.centre().y,
        bounds.getWidth() / 2 + MARGIN_M,
        bounds.getHeight() / 2 + MARGIN_M,
        children.stream().map(child -> boxOf((Boundable) child)).toArray(Box[]::new),
        node instanceof ItemBoundable leaf ? (Integer) leaf.getItem() : -1);
  }

  /** Returns, in their own order, the walls whose boxes the line between two points touches. */
  List<Wall> near(Vec2 from, Vec2 to) {
    BitSet found = new BitSet(walls.size());
    collect(root, from.plus(to).times(0.5), to.minus(from).times(0.5), found);
    List<Wall> near = new ArrayList<>();
    for (int k = found.nextSetBit(0); k >= 0; k = found.nextSetBit(k + 1)) {
      near.add(walls.get(k));
    }
    return near;
  }

  /** A line misses a box if they lie apart along x, along y or across the line. */
  private static void collect(Box parent, Vec2 middle, Vec2 half, BitSet found) {
    double reachX = Math.abs(half.x());
    double reachY = Math.abs(half.y());
    for (Box box : parent.inside()) {
      double x = box.x() - middle.x();
      double y = box.y() - middle.y();
      if (Math.abs(x * half.y() - y * half.x()) <= box.halfX() * reachY + box.halfY() * reachX
          && Math.abs(x) <= box.halfX() + reachX
          && Math.abs(y) <= box.halfY() + reachY) {
        if (box.wall() >= 0) {
          found.set(box.wall());
        } else {
          collect(box, middle, half, found);
        }
      }
    }
  }
}
