package org.risdesigner.study;

import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Vec2;

/** A part of the floor over which users are spread evenly. */
public sealed interface UserArea {
  /** Maps two numbers from 0 to 1 onto the area, so that equal areas are equally likely. */
  Vec2 at(double first, double second);

  /** The rectangle between two opposite corners. */
  record Rectangle(Vec2 from, Vec2 to) implements UserArea {
    /** Checks the values. */
    public Rectangle {
      Limits.coordinates("rectangle_m", from.x(), from.y(), to.x(), to.y());
    }

    @Override
    public Vec2 at(double first, double second) {
      return from.plus(new Vec2(first * (to.x() - from.x()), second * (to.y() - from.y())));
    }
  }

  /** A disc. */
  record Disc(Vec2 centre, double radiusM) implements UserArea {
    /** Checks the values. */
    public Disc {
      Limits.range("disc_m", radiusM, 0, Limits.EXTENT_M);
      Limits.coordinates("disc_m", Math.abs(centre.x()) + radiusM, Math.abs(centre.y()) + radiusM);
    }

    @Override
    public Vec2 at(double first, double second) {
      return centre.plus(Vec2.heading(360 * second).times(radiusM * Math.sqrt(first)));
    }
  }
}
