package org.risdesigner.diagnostics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * Looks a scenario over for what the channel model cannot handle, and for what is probably a
 * mistake.
 */
public final class ScenarioChecks {
  private final Scenario scenario;
  private final Items items;
  private final FindingList findings = new FindingList();

  private ScenarioChecks(Scenario scenario) {
    this.scenario = scenario.withUsersToServe();
    items = this.scenario.items();
    checkUsable();
    checkZonesHaveRoom(scenario);
    if (findings.isEmpty()) {
      checkAffordable();
    }
  }

  /** Returns all findings, the most severe first. */
  public static List<Finding> of(Scenario scenario) {
    return of(scenario, Progress.NONE);
  }

  /**
   * Returns all findings, the most severe first. Some need the scenario's links, and tracing those
   * can take long.
   */
  public static List<Finding> of(Scenario drawn, Progress progress) {
    Scenario scenario = drawn.withUsersToServe();
    FindingList findings = new ScenarioChecks(drawn).findings;
    boolean usable = findings.isEmpty();
    // Of two findings that are equally severe, one about the model as a whole matters more.
    new ModelChecks(scenario, findings).check();
    if (usable) {
      new LinkChecks(scenario, drawn.items().users().isEmpty(), findings)
          .check(ScenarioLinks.of(scenario, progress));
    }
    new GeometryChecks(scenario, findings).check();
    new GeometryChecks(drawn, findings).checkZones();
    new HardwareChecks(scenario, findings).check();
    return findings.sorted();
  }

  /** Counts the devices and openings that stand where they cannot. This needs no paths. */
  public static int misfits(Scenario scenario) {
    FindingList findings = new FindingList();
    new GeometryChecks(scenario, findings).check();
    return findings.sorted().size();
  }

  /** Throws the first finding that forbids optimizing, if there is one. */
  public static void requireUsable(Scenario scenario) {
    FindingList findings = new ScenarioChecks(scenario).findings;
    if (!findings.isEmpty()) {
      throw new InvalidInputException(findings.sorted().get(0).message());
    }
  }

  private void checkUsable() {
    if (items.stations().isEmpty()) {
      findings.aboutScenario(
          Finding.Severity.MISSING,
          "no base station",
          "The scenario has no base station (BS). Add one.");
    }
    if (items.users().isEmpty()) {
      findings.aboutScenario(
          Finding.Severity.MISSING,
          "no users",
          "The scenario has no users. Add at least one, or a zone.");
    }
    int elements = items.elementCount();
    if (elements > 0 && scenario.optimizer().tiles() > elements) {
      findings.aboutScenario(
          Finding.Severity.ERROR,
          "too many tiles",
          scenario.optimizer().tiles()
              + " tiles are more than the "
              + elements
              + " elements. Use fewer tiles.");
    }
    items
        .stations()
        .forEach(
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
  private void checkZonesHaveRoom(Scenario drawn) {
    for (Zone zone : drawn.items().zones()) {
      if (!drawn.hasFreePlace(zone)) {
        findings.about(
            zone,
            Finding.Severity.ERROR,
            "has no free place",
            "has no free place for a user: it lies outside the room, or in walls and obstacles."
                + " Move it, or change its height.");
      }
    }
  }

  private void checkApart(Device device, ArrayDevice other, List<Vec3> antennas) {
    if (antennas.stream()
        .anyMatch(antenna -> other.array().distanceTo(antenna, wavelengthM()) < wavelengthM())) {
      findings.about(
          device,
          Finding.Severity.ERROR,
          "on top of " + other.name(),
          "is on top of "
              + other.name()
              + ". Move them at least a wavelength ("
              + NumberText.fixed(100 * wavelengthM(), 1)
              + " cm) apart.");
    }
  }

  private void checkAffordable() {
    PropagationModel model = ModelCatalog.of(scenario);
    items.stations().stream()
        .map(station -> AntennaArray.of(station, scenario.radio()))
        .flatMap(
            station ->
                model.excessiveWork(station, items.panels().size(), items.users().size()).stream())
        .findFirst()
        .ifPresent(
            work ->
                findings.aboutScenario(
                    Finding.Severity.ERROR,
                    "too large to trace",
                    String.format(
                        Locale.ROOT,
                        "Tracing %s among %,d surfaces would need about %,.0f mirror images of each"
                            + " source, and about %s. Lower the reflections to %d; the tail then"
                            + " stands for the rest. Or remove walls, panels or users.",
                        NumberText.counted(
                            scenario.channelSettings().tracing().reflections(), "reflection"),
                        work.surfaces(),
                        new BigDecimal(work.images(), new MathContext(2)),
                        NumberText.duration(work.seconds()),
                        work.affordableReflections())));
  }

  private double wavelengthM() {
    return scenario.radio().wavelengthM();
  }
}
