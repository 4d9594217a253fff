package org.risdesigner.diagnostics;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.risdesigner.geometry.NarrowGaps;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;

/** Warns where the channel model, or the data of a material, does not fit the scenario. */
record ModelChecks(Scenario scenario, FindingList findings) {
  /** Rays describe a room only if it is at least this many wavelengths long, wide and high. */
  private static final double MIN_WAVELENGTHS = 3;

  /**
   * A wall that reaches more than this share of the room's height was probably meant to be whole.
   */
  private static final double NEARLY_FULL_HEIGHT = 0.8;

  /** An opening is judged for devices that stand this far from it on both sides. */
  private static final double USUAL_DISTANCE_M = 5;

  void check() {
    Runnable checkModel =
        switch (scenario.channelSettings().model()) {
          case TRACED -> this::checkTraced;
          case STATISTICAL -> this::checkStatistical;
        };
    checkModel.run();
    checkMaterials();
    checkGuesses();
  }

  private void checkGuesses() {
    long count =
        scenario.items().ofKind(BuildingPart.class).stream().filter(BuildingPart::guessed).count();
    if (count > 0) {
      findings.aboutScenario(
          Finding.Severity.WARNING,
          "guesses of the import",
          "The import guessed the material or the kind of "
              + NumberText.counted(count, "part")
              + " of the building, and one wrong door can decide the result. Confirm or change them"
              + " at the top of Settings in the window.");
    }
  }

  private void checkStatistical() {
    if (scenario.items().ofKind(BuildingPart.class).isEmpty()) {
      return;
    }
    if (scenario.channelSettings().usesPathLoss()) {
      findings.aboutScenario(
          Finding.Severity.NOTE,
          "path loss ignores walls",
          "The textbook path loss ignores the walls. For the power that this room needs, switch the"
              + " model to traced.");
      return;
    }
    DirectLinkSettings.Model direct = scenario.channelSettings().direct().model();
    boolean ignoresWalls =
        direct == DirectLinkSettings.Model.NLOS || direct == DirectLinkSettings.Model.POWER_LAW;
    findings.aboutScenario(
        Finding.Severity.NOTE,
        ignoresWalls ? "direct link ignores walls" : "walls do not reflect",
        (ignoresWalls
                ? "In the statistical channel model, the walls weaken only the rays over panels,"
                    + " and the direct link ignores them."
                : "In the statistical channel model, the walls only weaken straight rays. They do"
                    + " not reflect, and the scattering ignores them.")
            + " For the power that this room needs, switch the model to traced.");
  }

  private void checkTraced() {
    Vec3 size = scenario.room().size();
    double wavelength = scenario.radio().wavelengthM();
    if (!scenario.channelSettings().tracing().tail()) {
      findings.aboutScenario(
          Finding.Severity.WARNING,
          "tail is off",
          "The tail is off, so shadows are too deep and panels can seem to save far more than they"
              + " do. Switch it on for a true answer.");
    }
    if (Math.min(size.z(), Math.min(size.x(), size.y())) < MIN_WAVELENGTHS * wavelength) {
      findings.aboutScenario(
          Finding.Severity.WARNING,
          "wavelength too long for rays",
          "The wavelength of "
              + NumberText.fixed(wavelength, 1)
              + " m is not small against the room, so traced rays are only a rough guide.");
    }
    double fresnelRadius = Math.sqrt(wavelength * USUAL_DISTANCE_M / 2);
    checkGaps(fresnelRadius);
    scenario.items().openings().stream()
        .filter(
            opening ->
                opening.open()
                    && Math.min(opening.widthM(), opening.slab().heightM()) < fresnelRadius)
        .forEach(
            opening ->
                findings.warn(
                    opening,
                    "too narrow for rays",
                    "is narrower than "
                        + Math.round(100 * fresnelRadius)
                        + " cm, the radius of a usual Fresnel zone at this carrier. Traced rays can"
                        + " overstate what passes through it by 10 dB or more."));
  }

  private void checkGaps(double fresnelRadiusM) {
    NarrowGaps gaps = new NarrowGaps(scenario);
    for (NarrowGaps.Gap gap : gaps.sideways(fresnelRadiusM)) {
      findings.warn(
          gap.wall(),
          "narrow gap to " + gap.other().name(),
          "leaves a gap of "
              + NumberText.distance(gap.widthM())
              + " to "
              + gap.other().name()
              + " at ("
              + NumberText.fixed(gap.middle().x(), 2)
              + ", "
              + NumberText.fixed(gap.middle().y(), 2)
              + ") m. That is too narrow for rays, which can overstate what passes through it by 10"
              + " dB or more. Close the gap, unless it is real.");
    }
    double heightM = scenario.room().size().z();
    List<Wall> low =
        gaps.underCeiling(Math.max(fresnelRadiusM, (1 - NEARLY_FULL_HEIGHT) * heightM));
    if (!low.isEmpty()) {
      Wall first = Collections.min(low, Comparator.comparing(this::isOnRoomsEdge));
      findings.warn(
          first,
          "gap under the ceiling",
          "ends "
              + NumberText.distance(heightM - first.slab().heightM())
              + " below the ceiling"
              + (low.size() > 1
                  ? ", and there is such a gap over "
                      + NumberText.counted(low.size() - 1L, "more wall")
                  : "")
              + ". The signal passes under the ceiling there. If that is not meant, make each "
              + NumberText.plain(heightM)
              + " m high.");
    }
  }

  /** A gap over an inner wall matters more than one over an outer wall, so it is named first. */
  private boolean isOnRoomsEdge(Wall wall) {
    return Segment.around(scenario.room().corners()).stream()
        .anyMatch(edge -> edge.distanceTo(wall.line().middle()) < wall.slab().thicknessM());
  }

  /** Warns once for each material, at the first part that is made of it. */
  private void checkMaterials() {
    Set<Material> seen = new HashSet<>();
    for (BuildingPart part : scenario.items().ofKind(BuildingPart.class)) {
      if (seen.add(part.slab().material())) {
        beyondData(part.slab().material())
            .ifPresent(text -> findings.warn(part, "material beyond its data", text));
      }
    }
    BiConsumer<String, @Nullable Layer> checkCover =
        (name, layer) -> {
          if (layer != null
              && scenario.channelSettings().isTraced()
              && seen.add(layer.material())) {
            beyondData(layer.material())
                .ifPresent(
                    text ->
                        findings.aboutScenario(
                            Finding.Severity.WARNING,
                            "material beyond its data",
                            name + " " + text));
          }
        };
    checkCover.accept("The floor", scenario.room().floor());
    checkCover.accept("The ceiling", scenario.room().ceiling());
  }

  private Optional<String> beyondData(Material material) {
    double ghz = scenario.radio().carrierGhz();
    if (material instanceof ItuMaterial itu && itu.rowAt(ghz).distanceGhz(ghz) > 0) {
      return Optional.of(
          "is of "
              + itu.displayName()
              + ", whose data cover "
              + NumberText.plain(itu.rowAt(ghz).lowestGhz())
              + " to "
              + NumberText.plain(itu.rowAt(ghz).highestGhz())
              + " GHz. Its loss at "
              + NumberText.plain(ghz)
              + " GHz is extrapolated.");
    }
    return Optional.empty();
  }
}
