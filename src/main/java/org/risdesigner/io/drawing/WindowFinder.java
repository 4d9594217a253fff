package org.risdesigner.io.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/**
 * Finds the windows that are drawn on a layer of walls. Their glazing is a line from jamb to jamb,
 * between the faces of a wall that goes on at both sides.
 */
final class WindowFinder {
  private static final double TOUCHING_M = 0.01;
  private static final double MIN_WIDTH_M = 0.4;

  /** A line that is nearer to a face is the wall's plaster. */
  private static final double PLASTER_M = 0.035;

  private final List<Segment> lines;
  private final LineIndex index;

  WindowFinder(List<Segment> lines) {
    this.lines = lines;
    index = new LineIndex(lines);
  }

  /** Returns the piece of wall that holds a guessed window, if a line is its glazing. */
  Optional<WallLine> windowOf(Segment line, ItuMaterial material) {
    if (line.length() < MIN_WIDTH_M || line.length() > GapFinder.MAX_WINDOW_M) {
      return Optional.empty();
    }
    return jamb(line)
        .flatMap(
            one ->
                jamb(new Segment(line.to(), line.from()))
                    .filter(
                        other ->
                            Math.abs(line.side(one.middle()) - line.side(other.middle()))
                                < TOUCHING_M)
                    .map(
                        other ->
                            new WallLine(
                                new Segment(one.middle(), other.middle()), one.length(), material)))
        .map(
            piece ->
                piece.withGaps(
                    List.of(new WallLine.Gap(WallLine.Filling.WINDOW, piece.line(), true))));
  }

  /**
   * Returns the jamb at a line's end: a short line across it, behind which only two faces go on.
   */
  private Optional<Segment> jamb(Segment line) {
    Vec2 behind = line.direction().times(5 * TOUCHING_M);
    return through(line.to())
        .filter(
            across ->
                across.length() <= WallFinder.MAX_THICKNESS_M
                    && Math.abs(across.direction().dot(line.direction())) < 0.1
                    && Math.min(
                            line.to().distanceTo(across.from()), line.to().distanceTo(across.to()))
                        > PLASTER_M
                    && through(across.from().plus(behind)).findAny().isPresent()
                    && through(across.to().plus(behind)).findAny().isPresent()
                    && through(line.to().plus(behind)).findAny().isEmpty())
        .findFirst();
  }

  private Stream<Segment> through(Vec2 point) {
    return IntStream.of(index.near(new Segment(point, point), TOUCHING_M))
        .mapToObj(lines::get)
        .filter(line -> line.distanceTo(point) < TOUCHING_M);
  }
}
