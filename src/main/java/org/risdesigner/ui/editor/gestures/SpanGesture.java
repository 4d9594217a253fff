package org.risdesigner.ui.editor.gestures;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.WallEdits;

/** Stretches a line or a rectangle between two points on the floor, by a drag or by two clicks. */
public final class SpanGesture implements Gesture {
  private final Pointer start;
  private final Function<Pointer, Vec2> locate;
  private final boolean rectangle;
  private final Consumer<SpanGesture> done;
  private final Vec2 from;
  private Vec2 to;

  /**
   * Starts the gesture at a mouse press.
   *
   * @param locate maps the pointer to a point on the floor, with any snapping
   */
  public SpanGesture(
      Pointer start,
      Function<Pointer, Vec2> locate,
      boolean rectangle,
      Consumer<SpanGesture> done) {
    this.start = start;
    this.locate = locate;
    this.rectangle = rectangle;
    this.done = done;
    from = locate.apply(start);
    to = from;
  }

  /**
   * Returns the position of a device or a wall's end near the pointer or, if there is none, the
   * point under the pointer.
   */
  public static Vec2 landmark(Scenario scenario, Pointer pointer) {
    Stream<Vec3> ends =
        scenario.items().walls().stream().flatMap(WallEdits::endsOf).map(end -> end.at(0));
    ToDoubleFunction<Vec3> pixels =
        point -> pointer.projection().toScreen(point).distance(pointer.pixel());
    return Stream.concat(ends, scenario.items().ofKind(Device.class).stream().map(Device::position))
        .filter(point -> !pointer.snappingOff() && pixels.applyAsDouble(point) < 10)
        .min(Comparator.comparingDouble(pixels))
        .map(Vec3::floor)
        .orElseGet(() -> pointer.at(0));
  }

  public Segment span() {
    return new Segment(from, to);
  }

  @Override
  public void move(Pointer pointer) {
    to = locate.apply(pointer);
  }

  @Override
  public boolean release(Pointer pointer) {
    move(pointer);
    boolean goesOn =
        pointer.pixel().distance(start.pixel()) < EditGesture.SLOP_PIXELS || from.equals(to);
    if (!goesOn) {
      done.accept(this);
    }
    return goesOn;
  }

  @Override
  public void paint(RoomCanvas canvas) {
    Color accent = canvas.theme().accent();
    Vec3 middle = span().middle().at(0);
    if (rectangle) {
      canvas.polygon(
          RoomCanvas.at(
              List.of(from, new Vec2(to.x(), from.y()), to, new Vec2(from.x(), to.y())), 0),
          RoomCanvas.withOpacity(accent, 0.12),
          accent,
          1);
      canvas.measure(
          RoomCanvas.metres(Math.abs(to.x() - from.x()))
              + " × "
              + RoomCanvas.metres(Math.abs(to.y() - from.y())),
          middle);
    } else {
      canvas.line(from.at(0), to.at(0), accent, 1.5);
      Stream.of(from, to)
          .forEach(end -> canvas.dot(canvas.projection().toScreen(end.at(0)), 3, accent, accent));
      canvas.measure(RoomCanvas.metres(span().length()), middle);
    }
  }
}
