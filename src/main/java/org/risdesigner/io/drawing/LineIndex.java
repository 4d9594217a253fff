package org.risdesigner.io.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Segment;

/** Finds the entries of a list whose lines come near a given line. */
final class LineIndex {
  /** An index that has found this many lines in all holds a pattern, and not a building. */
  private static final int MAX_FOUND = 20_000_000;

  private final STRtree tree = new STRtree();
  private long foundSoFar;

  LineIndex(List<Segment> lines) {
    for (int i = 0; i < lines.size(); i++) {
      tree.insert(envelope(lines.get(i), 0), i);
    }
  }

  static LineIndex ofWalls(List<WallLine> walls) {
    return new LineIndex(walls.stream().map(WallLine::line).toList());
  }

  /**
   * Returns, in rising order, the numbers of all lines within a distance, and perhaps of some more.
   */
  int[] near(Segment line, double distance) {
    IntStream.Builder found = IntStream.builder();
    tree.query(envelope(line, distance), item -> found.add((Integer) item));
    int[] numbers = found.build().sorted().toArray();
    foundSoFar += numbers.length;
    if (foundSoFar > MAX_FOUND) {
      throw new InvalidInputException(
          "The chosen layers have too many lines close together to be walls. Choose fewer layers,"
              + " crop the drawing, or check its scale.");
    }
    return numbers;
  }

  private static Envelope envelope(Segment line, double margin) {
    Envelope around = new Envelope(line.from().x(), line.to().x(), line.from().y(), line.to().y());
    around.expandBy(margin);
    return around;
  }
}
