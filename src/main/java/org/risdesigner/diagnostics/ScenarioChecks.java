package org.risdesigner.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;

/** Looks a scenario over for placements that the model cannot handle, or that waste a panel. */
public final class ScenarioChecks {
  /** Below this gain for a user, all panels together are said to add little. */
  private static final double LITTLE_DB = 1;

  /** A ray that keeps less than this share of its power is said to be blocked. */
  private static final double BLOCKED = 1e-3;

  private final Scenario scenario;
  private final Items items;
  private final List<Finding> found = new ArrayList<>();

  private ScenarioChecks(Scenario scenario) {
    this.scenario = scenario;
    this.items = scenario.items();
  }

  /** Returns all findings, the most severe first. */
  public static List<Finding> of(Scenario scenario) {
    ScenarioChecks findings = new ScenarioChecks(scenario);
    findings.checkUsable();
    if (findings.found.isEmpty()) {
      findings.checkPaths();
    }
    findings.checkPlacement();
    findings.checkBuilding();
    findings.found.sort(Comparator.comparing(Finding::severity));
    return List.copyOf(findings.found);
  }

  /** Throws the first finding that forbids optimizing, if there is one. */
  public static void requireUsable(Scenario scenario) {
    ScenarioChecks findings = new ScenarioChecks(scenario);
    findings.checkUsable();
    if (!findings.found.isEmpty()) {
      throw new InvalidInputException(findings.found.get(0).message());
    }
  }

  private void checkUsable() {
    if (items.baseStation().isEmpty()) {
      found.add(
          new Finding(
              Finding.Severity.MISSING,
              "",
              "no base station",
              "The scenario has no base station (BS). Add one."));
    }
    if (items.users().isEmpty()) {
      found.add(
          new Finding(
              Finding.Severity.MISSING,
              "",
              "no users",
              "The scenario has no users. Add at least one."));
    }
    int elements = items.elementCount();
    if (elements > 0 && scenario.optimizer().tiles() > elements) {
      found.add(
          new Finding(
              Finding.Severity.ERROR,
              "",
              "too many tiles",
              scenario.optimizer().tiles()
                  + " tiles are more than the "
                  + elements
                  + " elements. Use fewer tiles."));
    }
    items
        .baseStation()
        .ifPresent(
            station -> {
              items.users().forEach(user -> checkApart(user, station, List.of(user.position())));
              List<Vec3> antennas =
                  IntStream.range(0, station.array().size())
                      .mapToObj(m -> station.array().element(m, wavelengthM()))
                      .toList();
              items.panels().forEach(panel -> checkApart(station, panel, antennas));
            });
    items
        .users()
        .forEach(
            user ->
                items.panels().forEach(panel -> checkApart(user, panel, List.of(user.position()))));
  }

  /** Within a wavelength, the 1/d law would deliver more power than was sent. */
  private void checkApart(Device device, ArrayDevice other, List<Vec3> antennas) {
    if (antennas.stream()
        .anyMatch(antenna -> other.array().distanceTo(antenna, wavelengthM()) < wavelengthM())) {
      add(
          Finding.Severity.ERROR,
          device,
          "on top of " + other.name(),
          "is on top of "
              + other.name()
              + ". Move them at least a wavelength ("
              + NumberText.fixed(100 * wavelengthM(), 1)
              + " cm) apart.");
    }
  }

  private void checkPaths() {
    List<LinkBudget> budgets = LinkBudget.ofEach(scenario, items.users());
    for (int p = 0; p < items.panels().size(); p++) {
      int index = p;
      checkPanel(
          budgets.get(0).panels().get(p),
          budgets.stream().anyMatch(budget -> budget.panelMatters(index)));
    }
    for (int i = 0; i < budgets.size(); i++) {
      checkUser(items.users().get(i), budgets.get(i));
    }
  }

  private void checkPanel(LinkBudget.PanelRoute route, boolean matters) {
    Panel panel = route.panel();
    LinkPaths in = route.in();
    if (!panel.array().faces(items.baseStation().orElseThrow().position())) {
      warn(
          panel,
          "faces away from the BS",
          "faces away from the base station and reflects nothing. Turn or move it.");
    } else if (in.paths().stream().allMatch(path -> path.powerShare() < BLOCKED)) {
      Interaction worst =
          Collections.min(
              PropagationModel.of(scenario).obstaclesBetween(in.from(), in.to()),
              Comparator.comparingDouble(Interaction::powerShare));
      warn(
          panel,
          "hidden from the BS",
          "is hidden from the base station by "
              + worst.partName()
              + ". Move it to where it sees the base station.");
    } else if (items.users().stream().noneMatch(user -> panel.array().faces(user.position()))) {
      warn(panel, "no user in front", "has every user behind it and serves none. Turn or move it.");
    } else if (!matters) {
      add(
          Finding.Severity.NOTE,
          panel,
          "adds next to nothing here",
          "adds under 0.1 dB for every user. Move it to where it sees the users, or enlarge it.");
    }
  }

  private void checkUser(User user, LinkBudget budget) {
    if (budget.totalGain() == 0) {
      warn(
          user,
          "nothing reaches it",
          "is reached by nothing. Give it a direct link, or a panel that faces both it and the base"
              + " station.");
    } else if (items.panels().isEmpty()) {
      return;
    } else if (items.panels().stream().noneMatch(panel -> panel.array().faces(user.position()))) {
      warn(
          user,
          "behind every panel",
          "is behind every panel, so only the direct link serves it. Move it or turn a panel.");
    } else if (budget.direct().pathGain() > budget.direct().tailGain()
        && Decibels.of(budget.totalGain() / budget.directGain()) < LITTLE_DB) {
      add(
          Finding.Severity.NOTE,
          user,
          "clear direct path: panels add little",
          "has so clear a direct path that the panels add under "
              + NumberText.plain(LITTLE_DB)
              + " dB for it.");
    }
  }

  private void checkPlacement() {
    for (Device device : items.ofKind(Device.class)) {
      Vec3 position = device.position();
      if (!scenario.room().contains(position)) {
        warn(device, "outside the room", "is outside the room. Move it in, or enlarge the room.");
      }
      Stream.<Item>concat(
              items.walls().stream()
                  .filter(wall -> !(device instanceof Panel) && wall.contains(position)),
              items.obstacles().stream().filter(box -> box.contains(position)))
          .findFirst()
          .ifPresent(
              part ->
                  warn(
                      device,
                      "inside " + part.name(),
                      "is inside " + part.name() + ". Move it out."));
    }
    List<Panel> panels = items.panels();
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      panels.subList(0, p).stream()
          .filter(other -> overlap(panel.array(), other.array()))
          .findFirst()
          .ifPresent(
              other ->
                  warn(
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

  private void checkBuilding() {
    DirectLinkSettings.Model direct = scenario.channelSettings().direct().model();
    if (!items.walls().isEmpty()
        && (direct == DirectLinkSettings.Model.NLOS
            || direct == DirectLinkSettings.Model.POWER_LAW)) {
      found.add(
          new Finding(
              Finding.Severity.NOTE,
              "",
              "direct link ignores walls",
              "The walls weaken only the paths over panels. For them to act on the direct link too,"
                  + " set it to go through walls (\"geometric\")."));
    }
    double ghz = scenario.radio().carrierGhz();
    Set<Material> seen = EnumSet.noneOf(Material.class);
    for (BuildingPart part : items.ofKind(BuildingPart.class)) {
      Material material = part.slab().material();
      if (seen.add(material) && (ghz < material.lowestGhz() || ghz > material.highestGhz())) {
        warn(
            part,
            material.key() + " beyond its data",
            "is of "
                + material.key()
                + ", whose data cover "
                + NumberText.plain(material.lowestGhz())
                + " to "
                + NumberText.plain(material.highestGhz())
                + " GHz. Its loss at "
                + NumberText.plain(ghz)
                + " GHz is extrapolated.");
      }
    }
    for (Opening opening : items.openings()) {
      Wall wall = items.wallOf(opening);
      double half = opening.widthM() / 2 - 1e-6;
      if (opening.offsetM() < half || opening.offsetM() + half > wall.line().length()) {
        warn(
            opening,
            "overhangs its wall",
            "reaches past the end of " + wall.name() + ". Slide it back or make it narrower.");
      }
    }
  }

  private double wavelengthM() {
    return scenario.radio().wavelengthM();
  }

  private void warn(Item item, String label, String predicate) {
    add(Finding.Severity.WARNING, item, label, predicate);
  }

  private void add(Finding.Severity severity, Item item, String label, String predicate) {
    found.add(new Finding(severity, item.id(), label, item.name() + " " + predicate));
  }
}
