package org.risdesigner.coverage;

import java.util.stream.IntStream;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Vec2;

/** Equal cells that fill a room's floor. They are numbered row by row, from y = 0. */
public record MapGrid(Vec2 size, int columns, int rows) {
  public static final int MAX_CELLS = 2000;
  private static final int USUAL_COUNT = 10_000;

  /** Returns the nearly square cells of which a number lie along the room's longer side. */
  public static MapGrid of(Room room, int cells) {
    Limits.range("cells", cells, 1, MAX_CELLS);
    Vec2 size = room.size().floor();
    double step = Math.max(size.x(), size.y()) / cells;
    return new MapGrid(
        size,
        (int) Math.max(1, Math.round(size.x() / step)),
        (int) Math.max(1, Math.round(size.y() / step)));
  }

  /**
   * Returns the number of cells along a room's longer side with which a map can follow the mouse.
   */
  public static int cellsAlong(Room room) {
    double ratio = room.size().x() / room.size().y();
    return (int) Math.min(MAX_CELLS, Math.sqrt(USUAL_COUNT * Math.max(ratio, 1 / ratio)));
  }

  public int count() {
    return columns * rows;
  }

  public Vec2 centre(int cell) {
    return new Vec2(
        (cell % columns + 0.5) * size.x() / columns,
        (Math.floorDiv(cell, columns) + 0.5) * size.y() / rows);
  }

  /** Returns the number of the cell that holds a spot, or −1 outside the room. */
  public int cellAt(double x, double y) {
    int column = (int) (x / size.x() * columns);
    int row = (int) (y / size.y() * rows);
    return x >= 0 && y >= 0 && column < columns && row < rows ? row * columns + column : -1;
  }

  /** Returns the cells that a rectangle of the plan touches. */
  public IntStream cellsIn(Extent box) {
    int left = (int) Math.max(0, box.low().x() / size.x() * columns);
    int right = (int) Math.min(columns - 1, box.high().x() / size.x() * columns);
    return IntStream.rangeClosed(
            (int) Math.max(0, box.low().y() / size.y() * rows),
            (int) Math.min(rows - 1, box.high().y() / size.y() * rows))
        .flatMap(row -> IntStream.rangeClosed(row * columns + left, row * columns + right));
  }
}
