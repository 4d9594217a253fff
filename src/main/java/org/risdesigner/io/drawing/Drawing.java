package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/**
 * The straight lines of an architect's drawing, in its own unit.
 *
 * @param layers the lines of each layer, by its name
 * @param switchedOff the layers that the CAD program does not show
 * @param statedUnit the unit that the file claims, which is often wrong
 * @param arcs the arcs that may show how a door swings; their chords are also among the lines
 * @param labels the texts that may name a room
 * @param notes what the reader had to leave out
 */
@With
public record Drawing(
    String name,
    SortedMap<String, List<Stroke>> layers,
    Set<String> switchedOff,
    Optional<LengthUnit> statedUnit,
    List<Arc> arcs,
    List<Label> labels,
    List<String> notes) {
  /**
   * A line as it is drawn.
   *
   * @param width the width that the file gives it, or 0
   * @param dashed whether it has gaps, which mark something above or below the floor
   */
  @With
  public record Stroke(Segment line, double width, boolean dashed) {
    /** Returns the line itself, or both its edges if it has a width. */
    Stream<Segment> edges() {
      Vec2 half = line.direction().left().times(width / 2);
      return width == 0
          ? Stream.of(line)
          : Stream.of(half, half.times(-1))
              .map(shift -> new Segment(line.from().plus(shift), line.to().plus(shift)));
    }
  }

  /** An arc of up to a quarter circle or a little more, given by the corners of its chords. */
  record Arc(String layer, Vec2 centre, List<Vec2> points) {
    /** Returns the line from the centre to the first end for 0, and to the last end for 1. */
    Segment radius(int end) {
      return new Segment(centre, points.get(end * (points.size() - 1)));
    }
  }

  /** A text, with a point in it and the height of its letters. */
  record Label(String layer, String text, Vec2 at, double height) {}

  /** Returns the strokes of the layers that a test accepts. */
  List<Stroke> strokes(Predicate<String> layer) {
    return layers.entrySet().stream()
        .filter(entry -> layer.test(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /** Returns the lines of the layers that a test accepts. */
  public List<Segment> lines(Predicate<String> layer) {
    return strokes(layer).stream().flatMap(Stroke::edges).toList();
  }

  /** Returns a layer's strokes without the dashed ones, unless it has no others. */
  List<Stroke> wallStrokes(String layer) {
    List<Stroke> all = layers.getOrDefault(layer, List.of());
    List<Stroke> solid = all.stream().filter(stroke -> !stroke.dashed()).toList();
    return solid.isEmpty() ? all : solid;
  }

  /** Tells whether the CAD program shows a layer. If it shows none, all count as shown. */
  boolean shows(String layer) {
    return !switchedOff.contains(layer) || switchedOff.containsAll(layers.keySet());
  }

  /** Returns the lines that the CAD program shows. */
  public List<Segment> visibleLines() {
    return lines(this::shows);
  }

  /** Returns what is shown or chosen within the settings' crop, in metres from {@code origin}. */
  Drawing inMetres(ImportSettings settings, Vec2 origin) {
    double scale = settings.metresPerUnit();
    UnaryOperator<Vec2> moved = point -> point.minus(origin).times(scale);
    Predicate<String> counts = layer -> shows(layer) || settings.materials().containsKey(layer);
    Predicate<Vec2> inside =
        point ->
            settings
                .crop()
                .map(
                    box ->
                        box.low().x() <= point.x()
                            && point.x() <= box.high().x()
                            && box.low().y() <= point.y()
                            && point.y() <= box.high().y())
                .orElse(true);
    SortedMap<String, List<Stroke>> scaled = new TreeMap<>(layers.comparator());
    for (String layer : layers.keySet().stream().filter(counts).toList()) {
      List<Stroke> kept = new ArrayList<>();
      for (Stroke stroke : layers.getOrDefault(layer, List.of())) {
        settings.cropped(List.of(stroke.line())).stream()
            .map(line -> new Segment(moved.apply(line.from()), moved.apply(line.to())))
            .filter(line -> line.length() > 1e-6)
            .forEach(line -> kept.add(new Stroke(line, stroke.width() * scale, stroke.dashed())));
      }
      scaled.put(layer, kept);
    }
    return withLayers(scaled)
        .withArcs(
            arcs.stream()
                .filter(arc -> counts.test(arc.layer()) && inside.test(arc.centre()))
                .map(
                    arc ->
                        new Arc(
                            arc.layer(),
                            moved.apply(arc.centre()),
                            arc.points().stream().map(moved).toList()))
                .toList())
        .withLabels(
            labels.stream()
                .filter(label -> counts.test(label.layer()) && inside.test(label.at()))
                .map(
                    label ->
                        new Label(
                            label.layer(),
                            label.text(),
                            moved.apply(label.at()),
                            label.height() * scale))
                .toList());
  }

  /** Tells whether the drawing has any text, which may name its rooms. */
  public boolean hasText() {
    return !labels.isEmpty();
  }

  /** Returns a layer's name without the prefix that a bound reference gives it. */
  public static String shortName(String layer) {
    return layer.replaceFirst("^.*(\\$\\d+\\$|\\|)(?=.)", "");
  }
}
