package org.risdesigner.diagnostics;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/** Warns where the channel model, or the data of a material, does not fit the scenario. */
record ModelChecks(Scenario scenario, FindingList findings) {
  /** Rays describe a room only if it is at least this many wavelengths long, wide and high. */
  private static final double MIN_WAVELENGTHS = 3;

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
  }

  private void checkStatistical() {
    if (scenario.items().ofKind(BuildingPart.class).isEmpty()) {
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
