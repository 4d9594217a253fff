package org.risdesigner.diagnostics;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;

/** Warns of panels that do not fit where they hang, or that the model serves too well. */
record PanelChecks(Scenario scenario, FindingList findings) {
  /** A panel may stick out by this much without a warning. */
  private static final double SLACK_M = 0.005;

  /** Beyond this angle between a panel's centre and its corners, its rim counts for too much. */
  private static final double MAX_HALF_ANGLE_DEG = 45;

  /** Checks what needs no paths. */
  void checkFit() {
    for (Panel panel : scenario.items().panels()) {
      checkHeight(panel);
      checkCrossing(panel);
      checkOverhang(panel);
    }
  }

  /** A panel whose centre is outside the room has a warning already. */
  private void checkHeight(Panel panel) {
    Room room = scenario.room();
    double belowFloor = halfHeightM(panel) - panel.position().z();
    double aboveCeiling = panel.position().z() + halfHeightM(panel) - room.size().z();
    if (room.contains(panel.position()) && belowFloor > 1e-6) {
      findings.warn(
          panel,
          "pokes through the floor",
          "pokes "
              + centimetres(belowFloor)
              + " through the floor"
              + consequence(room.floor() != null)
              + ". Raise it, or give it fewer rows.");
    } else if (room.contains(panel.position()) && aboveCeiling > 1e-6) {
      findings.warn(
          panel,
          "pokes through the ceiling",
          "pokes "
              + centimetres(aboveCeiling)
              + " through the ceiling"
              + consequence(room.ceiling() != null)
              + ". Lower it, or give it fewer rows.");
    }
  }

  private String consequence(boolean solid) {
    return solid && scenario.channelSettings().isTraced()
        ? ", which hides the elements beyond it"
        : ", yet all its elements count";
  }

  private void checkCrossing(Panel panel) {
    Vec2 centre = panel.position().floor();
    Vec2 half = panel.array().across().times(panel.array().widthM(wavelengthM()) / 2);
    Vec2 lean = panel.array().axes().up().floor().times(panel.array().heightM(wavelengthM()) / 2);
    List<Segment> outline =
        Stream.of(half.plus(lean), half.minus(lean))
            .map(corner -> new Segment(centre.minus(corner), centre.plus(corner)))
            .toList();
    double bottom = panel.position().z() - halfHeightM(panel);
    // A panel that is set into a wall hangs on the face that it looks out of.
    Stream<BuildingPart> walls =
        scenario.items().walls().stream()
            .filter(
                wall ->
                    outline.stream()
                        .anyMatch(line -> line.crosses(wall.line()) && !liesWithin(wall, line)))
            .map(BuildingPart.class::cast);
    Stream<Obstacle> obstacles =
        scenario.items().obstacles().stream()
            .filter(box -> !box.contains(panel.position()))
            .filter(box -> outline.stream().anyMatch(line -> cuts(box, line)));
    Stream.concat(walls, obstacles)
        .filter(part -> part.slab().heightM() > bottom + SLACK_M)
        .findFirst()
        .ifPresent(
            part ->
                findings.warn(
                    panel,
                    "pokes through " + part.name(),
                    "pokes through "
                        + part.name()
                        + consequence(true)
                        + ". Move it, or make it smaller."));
  }

  private static boolean liesWithin(Wall wall, Segment line) {
    return Math.max(Math.abs(wall.line().side(line.from())), Math.abs(wall.line().side(line.to())))
        <= wall.slab().thicknessM() / 2;
  }

  private static boolean cuts(Obstacle box, Segment line) {
    return box.covers(line.from(), -SLACK_M)
        || box.covers(line.to(), -SLACK_M)
        || Segment.around(box.corners()).stream()
                .filter(
                    side ->
                        side.crosses(line)
                            && Math.abs(side.side(line.from()) - side.side(line.to())) > SLACK_M
                            && Math.min(line.distanceTo(side.from()), line.distanceTo(side.to()))
                                > SLACK_M)
                .count()
            == 2;
  }

  /** Looks for something to hang on behind the upper corners of a panel that hangs on a face. */
  private void checkOverhang(Panel panel) {
    if (MountingFace.built(scenario).noneMatch(mount -> mount.holds(panel))) {
      return;
    }
    double halfWidth = Math.max(0, panel.array().widthM(wavelengthM()) / 2 - SLACK_M);
    double top =
        Math.min(scenario.room().size().z(), panel.position().z() + halfHeightM(panel)) - SLACK_M;
    Vec2 behind = panel.position().floor().minus(panel.array().heading().times(2e-3));
    boolean held =
        DoubleStream.of(-halfWidth, halfWidth)
            .mapToObj(offset -> behind.plus(panel.array().across().times(offset)))
            .allMatch(corner -> isBuiltAt(corner, top));
    if (!held) {
      findings.warn(
          panel,
          "overhangs its wall",
          "reaches past the end or the top of what it hangs on, yet all its elements count. Move"
              + " it, or make it smaller.");
    }
  }

  private boolean isBuiltAt(Vec2 point, double heightM) {
    return scenario.items().walls().stream()
            .anyMatch(
                wall ->
                    wall.slab().heightM() >= heightM
                        && wall.line().distanceTo(point) < wall.slab().thicknessM() / 2 + SLACK_M)
        || scenario.items().obstacles().stream()
            .anyMatch(box -> box.slab().heightM() >= heightM && box.covers(point, SLACK_M));
  }

  /** Checks what a panel does to the links that matter. */
  void checkLinks(List<LinkBudget> budgets) {
    Set<LinkPaths> links = new LinkedHashSet<>();
    for (LinkBudget budget : budgets) {
      links.add(budget.direct());
      IntStream.range(0, budget.panels().size())
          .filter(budget::panelMatters)
          .mapToObj(budget.panels()::get)
          .forEach(route -> links.addAll(List.of(route.in(), route.out())));
    }
    for (Panel panel : scenario.items().panels()) {
      links.stream()
          .filter(link -> standsIn(panel, link))
          .findFirst()
          .ifPresent(
              link ->
                  findings.warn(
                      panel,
                      "stands in another link's way",
                      "stands in the strongest path from "
                          + nameOf(link.from())
                          + " to "
                          + nameOf(link.to())
                          + ". A real panel would block that path, but the model lets it through."
                          + " Move the panel aside."));
      links.stream()
          .filter(link -> isSeenWide(panel, link))
          .findFirst()
          .ifPresent(
              link ->
                  findings.aboutScenario(
                      Finding.Severity.NOTE,
                      "panel seen at wide angles",
                      nameOf(link.to().isPanel() ? link.from() : link.to())
                          + " is so near "
                          + panel.name()
                          + " that it sees the panel's corners over "
                          + NumberText.plain(MAX_HALF_ANGLE_DEG)
                          + "° from its centre. The result is optimistic at such wide angles, by up"
                          + " to a few dB, since the elements' pattern overstates what the rim"
                          + " catches."));
    }
  }

  private boolean standsIn(Panel panel, LinkPaths link) {
    Optional<PropagationPath> strongest =
        link.paths().stream()
            .max(Comparator.comparingDouble(link::gainOf))
            .filter(path -> link.gainOf(path) > link.tailGain());
    if (strongest.isEmpty() || isEndOf(panel, link)) {
      return false;
    }
    List<Vec3> points = strongest.get().points();
    PlanarArray array = panel.array();
    for (int i = 1; i < points.size(); i++) {
      Vec3 from = array.axes().toLocal(points.get(i - 1).minus(array.centre()));
      Vec3 to = array.axes().toLocal(points.get(i).minus(array.centre()));
      Vec3 crossing = from.plus(to.minus(from).times(from.x() / (from.x() - to.x())));
      if (from.x() * to.x() < -1e-9
          && Math.abs(crossing.y()) < array.widthM(wavelengthM()) / 2
          && Math.abs(crossing.z()) < array.heightM(wavelengthM()) / 2) {
        return true;
      }
    }
    return false;
  }

  private boolean isSeenWide(Panel panel, LinkPaths link) {
    double radius =
        Math.hypot(panel.array().widthM(wavelengthM()), panel.array().heightM(wavelengthM())) / 2;
    return isEndOf(panel, link)
        && Math.toDegrees(
                Math.atan2(radius, link.from().position().distanceTo(link.to().position())))
            > MAX_HALF_ANGLE_DEG;
  }

  private static boolean isEndOf(Panel panel, LinkPaths link) {
    return link.from().id().equals(panel.id()) || link.to().id().equals(panel.id());
  }

  private String nameOf(AntennaArray array) {
    return scenario.items().find(array.id()).orElseThrow().name();
  }

  private double halfHeightM(Panel panel) {
    return panel.array().heightM(wavelengthM()) / 2 * panel.array().axes().up().z();
  }

  private static String centimetres(double metres) {
    return NumberText.plain(Math.ceil(100 * metres - 1e-6)) + " cm";
  }

  private double wavelengthM() {
    return scenario.radio().wavelengthM();
  }
}
