package org.risdesigner.io.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.With;
import org.locationtech.jts.geom.Geometry;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/**
 * A wall or a column that was found in a drawing, in metres.
 *
 * @param line its centre line
 * @param guessed whether nobody has given its material
 * @param singleLine whether it is drawn as one line, which gives no thickness
 * @param gaps its doors, windows and passages
 */
@With
record WallLine(
    Segment line,
    double thicknessM,
    ItuMaterial material,
    boolean guessed,
    boolean singleLine,
    List<Gap> gaps) {
  /** What fills a gap. */
  enum Filling {
    DOOR,
    WINDOW,
    PASSAGE
  }

  /**
   * The place of a door, a window or a passage.
   *
   * @param line for a door with a swing, it starts at a hinge
   * @param leaves the number of leaves that swing
   * @param opensLeft whether they open to the left of the line
   * @param guessed whether the drawing leaves its filling in doubt
   */
  record Gap(Filling filling, Segment line, int leaves, boolean opensLeft, boolean guessed) {
    Gap(Filling filling, Segment line, boolean guessed) {
      this(filling, line, 0, true, guessed);
    }

    /** Returns the swing as it is seen from the start of a wall. */
    Opening.Swing swingIn(Segment wall) {
      boolean forwards = line.direction().dot(wall.direction()) > 0;
      return leaves == 0
          ? Opening.Swing.NONE
          : Opening.Swing.of(
              forwards || leaves == 2, !forwards || leaves == 2, opensLeft == forwards);
    }
  }

  WallLine(Segment line, double thicknessM, ItuMaterial material) {
    this(line, thicknessM, material, false, false, List.of());
  }

  Vec2 end(int which) {
    return which == 0 ? line.from() : line.to();
  }

  /** Returns the direction in which the wall would go on beyond an end. */
  Vec2 outwards(int which) {
    return line.direction().times(which == 0 ? -1 : 1);
  }

  WallLine withEnd(int which, Vec2 point) {
    return withLine(which == 0 ? new Segment(point, line.to()) : new Segment(line.from(), point));
  }

  WallLine withMoreGaps(List<Gap> more) {
    return withGaps(Stream.concat(gaps.stream(), more.stream()).toList());
  }

  boolean isGlass() {
    return material == ItuMaterial.GLASS;
  }

  /** Tells whether a line lies wholly in the wall, or within a margin of it. */
  boolean covers(Segment other, double marginM) {
    return covers(other.from(), marginM) && covers(other.to(), marginM);
  }

  boolean covers(Vec2 point, double marginM) {
    return Math.abs(line.side(point)) <= thicknessM / 2 + marginM
        && line.along(point) >= -marginM
        && line.along(point) <= line.length() + marginM;
  }

  /**
   * Returns the distances from a ray's start at which it enters and leaves the wall, whose ends are
   * taken to be {@code longerM} further out.
   */
  Optional<double[]> crossing(Segment ray, double longerM) {
    Segment local =
        new Segment(
            new Vec2(line.along(ray.from()), line.side(ray.from())),
            new Vec2(line.along(ray.to()), line.side(ray.to())));
    return new Extent(
            new Vec2(-longerM, -thicknessM / 2), new Vec2(line.length() + longerM, thicknessM / 2))
        .clip(List.of(local)).stream()
            .findFirst()
            .map(inside -> new double[] {local.along(inside.from()), local.along(inside.to())});
  }

  /** Returns the floor that it stands on, grown by a margin. */
  Geometry footprint(double marginM) {
    Vec2 across = line.direction().left().times(thicknessM / 2 + marginM);
    Vec2 from = line.pointAt(-marginM);
    Vec2 to = line.pointAt(line.length() + marginM);
    return PlanGeometry.polygon(
        List.of(from.minus(across), to.minus(across), to.plus(across), from.plus(across)));
  }
}
