package org.risdesigner.diagnostics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizeLimits;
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
  private static final String TOO_LARGE = "too large to optimize";

  private final Scenario scenario;
  private final Items items;
  private final FindingList findings = new FindingList();

  /**
   * With up to this many links, a scenario that is only judged also gets the findings that need
   * them.
   */
  private static final int FEW_LINKS = 64;

  private ScenarioChecks(Scenario drawn) {
    scenario = drawn.withUsersToServe();
    items = scenario.items();
    checkHasStation(drawn, findings);
    checkHasUsers(drawn, findings);
    checkZonesHaveRoom(drawn, findings);
    if (OptimizeLimits.exceededBy(drawn).isEmpty()) {
      checkUsable();
      if (findings.isEmpty()) {
        checkAffordable();
      }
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
    Optional<String> exceeded = OptimizeLimits.exceededBy(drawn);
    boolean usable = findings.isEmpty() && exceeded.isEmpty();
    exceeded.ifPresent(
        message -> findings.aboutScenario(Finding.Severity.NOTE, TOO_LARGE, message));
    // Of two findings that are equally severe, one about the model as a whole matters more.
    new ModelChecks(scenario, findings).check();
    if (usable) {
      new LinkChecks(scenario, drawn.items().users().isEmpty(), findings)
          .check(ScenarioLinks.of(scenario, progress));
    }
    checkParts(scenario, drawn, findings);
    return findings.sorted();
  }

  /**
   * Returns the findings that matter to the verdict on a scenario, the most severe first.
   * Optimize's limits do not.
   */
  public static List<Finding> forVerdict(Scenario drawn, Progress progress) {
    FindingList findings = whatForbidsAVerdict(drawn);
    checkHasUsers(drawn, findings);
    Items items = drawn.items();
    int users = items.users().isEmpty() ? items.zoneUsers() : items.users().size();
    if (findings.isEmpty()
        && !items.panels().isEmpty()
        && users * (items.stations().size() + items.panels().size()) <= FEW_LINKS) {
      // The links tell which panels are wasted.
      List<Finding> all = of(drawn, progress);
      if (all.stream()
          .noneMatch(
              finding -> finding.severity().forbids() || finding.label().equals(TOO_LARGE))) {
        return all.stream()
            .filter(
                finding ->
                    finding.cure().isEmpty()
                        && (finding.itemId().isEmpty() || items.find(finding.itemId()).isPresent()))
            .toList();
      }
    }
    new ModelChecks(drawn, findings).check();
    checkParts(drawn, drawn, findings);
    return findings.sorted();
  }

  private static void checkParts(Scenario scenario, Scenario drawn, FindingList findings) {
    new GeometryChecks(scenario, findings).check();
    new GeometryChecks(drawn, findings).checkZones();
    new HardwareChecks(scenario, findings).check();
    List<Integer> offered = drawn.radio().channels();
    for (BaseStation station : drawn.items().stations()) {
      Integer number = station.channel();
      if (number != null && !offered.isEmpty() && !offered.contains(number)) {
        int shared = drawn.radio().sharedChannel(number);
        findings.warn(
            station,
            "channel not listed",
            "is on channel "
                + number
                + ", which the radio does not list. It counts as "
                + (shared == number
                    ? "overlapping none of the listed ones."
                    : "channel " + shared + ", which it overlaps."));
      }
    }
  }

  /** Throws the first finding that forbids a verdict, if there is one. */
  public static void requireJudgeable(Scenario scenario) {
    requireNone(whatForbidsAVerdict(scenario));
  }

  private static FindingList whatForbidsAVerdict(Scenario scenario) {
    FindingList findings = new FindingList();
    checkHasStation(scenario, findings);
    double areaM2 = scenario.items().zones().stream().mapToDouble(Zone::areaM2).sum();
    if (Math.round(areaM2) > Limits.ZONE_AREA_M2) {
      findings.aboutScenario(
          Finding.Severity.ERROR,
          "zones too large",
          String.format(
              Locale.ROOT,
              "The zones cover %,.0f m², and the limit for a verdict is %,d m². Judge the site in"
                  + " parts.",
              areaM2,
              Limits.ZONE_AREA_M2));
    } else {
      checkZonesHaveRoom(scenario, findings);
    }
    return findings;
  }

  /** Counts the devices and openings that stand where they cannot. This needs no paths. */
  public static int misfits(Scenario scenario) {
    FindingList findings = new FindingList();
    new GeometryChecks(scenario, findings).check();
    return findings.sorted().size();
  }

  /** Throws the first finding that forbids optimizing, if there is one. */
  public static void requireUsable(Scenario scenario) {
    requireWithinLimits(scenario);
    requireNone(new ScenarioChecks(scenario).findings);
  }

  /** Throws if a scenario is too large for Optimize. */
  public static void requireWithinLimits(Scenario scenario) {
    OptimizeLimits.exceededBy(scenario)
        .ifPresent(
            message -> {
              throw new InvalidInputException(message);
            });
  }

  private static void requireNone(FindingList findings) {
    if (!findings.isEmpty()) {
      throw new InvalidInputException(findings.sorted().get(0).message());
    }
  }

  private static void checkHasStation(Scenario scenario, FindingList findings) {
    if (scenario.items().stations().isEmpty()) {
      findings.aboutScenario(
          Finding.Severity.MISSING,
          "no base station",
          "The scenario has no base station (BS). Add one.");
    }
  }

  private static void checkHasUsers(Scenario scenario, FindingList findings) {
    if (!scenario.items().hasUsersOrZones()) {
      findings.aboutScenario(
          Finding.Severity.MISSING,
          "no users",
          "The scenario has no users. Add at least one, or a zone.");
    }
  }

  private void checkUsable() {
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

  private static void checkZonesHaveRoom(Scenario drawn, FindingList findings) {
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

  /** Within a wavelength, the 1/d law would deliver more power than was sent. */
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
