package org.risdesigner.diagnostics;

import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** Warns of devices and openings that stand where they cannot. */
record GeometryChecks(Scenario scenario, FindingList findings) {
  private static final double SLACK_M = 1e-6;

  void check() {
    checkDevices();
    new PanelChecks(scenario, findings).checkFit();
    scenario.items().openings().forEach(this::checkOpening);
  }

  void checkZones() {
    for (Zone zone : scenario.items().zones()) {
      if (!zone.polygon().stream()
          .allMatch(corner -> scenario.room().contains(corner.at(zone.heightM())))) {
        findings.warn(
            zone,
            "reaches outside the room",
            "reaches outside the room, where no user is dropped. Move it in, or change its"
                + " height.");
      }
    }
  }

  private void checkDevices() {
    for (Device device : scenario.items().ofKind(Device.class)) {
      Vec3 position = device.position();
      if (!scenario.room().contains(position)) {
        findings.warn(
            device,
            "outside the room",
            scenario.room().contains(position.floor().at(0))
                ? "is outside the room, "
                    + (position.z() < 0
                        ? "below its floor. Raise it."
                        : "above its ceiling. Lower it, or make the room higher.")
                : "is outside the room. Move it in, or enlarge the room.");
      }
      Stream.<Item>concat(
              scenario.items().walls().stream()
                  .filter(wall -> !(device instanceof Panel) && wall.contains(position)),
              scenario.items().obstacles().stream().filter(box -> box.contains(position)))
          .findFirst()
          .ifPresent(
              part ->
                  findings.warn(
                      device,
                      "inside " + part.name(),
                      "is inside " + part.name() + ". Move it out."));
    }
    List<Panel> panels = scenario.items().panels();
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      panels.subList(0, p).stream()
          .filter(other -> overlap(panel.array(), other.array()))
          .findFirst()
          .ifPresent(
              other ->
                  findings.warn(
                      panel,
                      "overlaps " + other.name(),
                      "overlaps "
                          + other.name()
                          + ", yet both are counted in full. Move them apart."));
    }
  }

  private boolean overlap(PlanarArray a, PlanarArray b) {
    Vec3 offset = a.axes().toLocal(b.centre().minus(a.centre()));
    double slack = wavelengthM() / 4;
    return a.axes().front().dot(b.axes().front()) > 0
        && Math.abs(offset.x()) < wavelengthM()
        && Math.abs(offset.y()) < (a.widthM(wavelengthM()) + b.widthM(wavelengthM())) / 2 - slack
        && Math.abs(offset.z()) < (a.heightM(wavelengthM()) + b.heightM(wavelengthM())) / 2 - slack;
  }

  private void checkOpening(Opening opening) {
    Wall wall = scenario.items().wallOf(opening);
    double half = opening.widthM() / 2 - SLACK_M;
    if (opening.offsetM() < half || opening.offsetM() + half > wall.line().length()) {
      findings.warn(
          opening,
          "overhangs its wall",
          "reaches past the end of " + wall.name() + ". Slide it back or make it narrower.");
    }
  }

  private double wavelengthM() {
    return scenario.radio().wavelengthM();
  }
}
