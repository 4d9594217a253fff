package org.risdesigner.io.drawing;

import java.util.List;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/**
 * A wall that was found in a drawing, in metres.
 *
 * @param line its centre line
 * @param gaps its doors and windows
 */
@With
record WallLine(Segment line, double thicknessM, ItuMaterial material, List<Gap> gaps) {
  /** The place of a door or a window. */
  record Gap(Opening.Kind kind, Segment line) {}

  Vec2 end(int which) {
    return which == 0 ? line.from() : line.to();
  }

  WallLine withEnd(int which, Vec2 point) {
    return withLine(which == 0 ? new Segment(point, line.to()) : new Segment(line.from(), point));
  }

  /** Tells whether a line lies wholly in the wall, or within a margin of it. */
  boolean covers(Segment other, double marginM) {
    return Stream.of(other.from(), other.to())
        .allMatch(
            point ->
                Math.abs(line.side(point)) <= thicknessM / 2 + marginM
                    && line.along(point) >= -marginM
                    && line.along(point) <= line.length() + marginM);
  }
}
