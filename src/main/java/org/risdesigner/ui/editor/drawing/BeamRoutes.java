package org.risdesigner.ui.editor.drawing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.scenario.Vec3;

/**
 * The paths that carry the power to each panel and from there to each user. Beams are drawn along
 * them.
 *
 * @param paths has no entry for a link to a user that carries next to nothing, whatever weight α
 *     gives it
 */
public record BeamRoutes(Map<Link, List<DrawnPath>> paths) {
  public static final BeamRoutes NONE = new BeamRoutes(Map.of());

  private static final int MAX_DRAWN_PATHS = 3;

  /** A path is drawn if it has more than this share of the power of its link's strongest path. */
  private static final double MIN_SHARE = 0.3;

  /** The ids of a base station and a panel, or of a panel and a user. */
  public record Link(String fromId, String toId) {}

  /**
   * A path to draw, given by the corners between its two ends.
   *
   * @param share its power relative to the strongest path of its link
   */
  public record DrawnPath(List<Vec3> corners, double share) {
    /**
     * Returns the points of the path between two ends, which may have moved since it was traced.
     */
    List<Vec3> between(Vec3 from, Vec3 to) {
      return Stream.of(List.of(from), corners, List.of(to)).flatMap(List::stream).toList();
    }
  }

  /** Chooses the paths to draw of some links. */
  public static BeamRoutes of(List<LinkPaths> drawn) {
    return new BeamRoutes(
        drawn.stream()
            .collect(
                Collectors.toMap(
                    link -> new Link(link.from().id(), link.to().id()), BeamRoutes::drawnPaths)));
  }

  /** Returns the paths to draw between two devices. */
  List<DrawnPath> between(String fromId, String toId) {
    return paths.getOrDefault(new Link(fromId, toId), List.of());
  }

  /**
   * Returns the paths of a link that are worth drawing. A path that is far weaker than the tail is
   * left out, even if it is the strongest, since it does not carry the power.
   */
  private static List<DrawnPath> drawnPaths(LinkPaths link) {
    double strongest = link.paths().stream().mapToDouble(link::gainOf).max().orElse(0);
    return link.paths().stream()
        .filter(
            path ->
                link.gainOf(path) > MIN_SHARE * Math.max(strongest, MIN_SHARE * link.tailGain()))
        .limit(MAX_DRAWN_PATHS)
        .map(
            path -> {
              List<Vec3> points = path.points();
              return new DrawnPath(
                  points.subList(1, points.size() - 1), link.gainOf(path) / strongest);
            })
        .toList();
  }
}
