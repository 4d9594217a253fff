package org.risdesigner.io.drawing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.risdesigner.scenario.Segment;

/**
 * The straight lines of an architect's drawing, in its own unit.
 *
 * @param layers the lines of each layer, by its name
 * @param switchedOff the layers that the CAD program does not show
 * @param statedUnit the unit that the file claims, which is often wrong
 * @param swings for each quarter circle, which may show how a door swings, the line from its centre
 *     to one end
 * @param notes what the reader had to leave out
 */
public record Drawing(
    String name,
    SortedMap<String, List<Segment>> layers,
    Set<String> switchedOff,
    Optional<LengthUnit> statedUnit,
    List<Segment> swings,
    List<String> notes) {
  /** Returns the lines of the layers that a test accepts. */
  public List<Segment> lines(Predicate<String> layer) {
    return layers.entrySet().stream()
        .filter(entry -> layer.test(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /** Returns the lines that the CAD program shows, or all if it shows none. */
  public List<Segment> visibleLines() {
    return lines(layer -> !switchedOff.contains(layer) || switchedOff.containsAll(layers.keySet()));
  }

  /** Returns a layer's name without the prefix that a bound reference gives it. */
  public static String shortName(String layer) {
    return layer.replaceFirst("^.*(\\$\\d+\\$|\\|)(?=.)", "");
  }
}
