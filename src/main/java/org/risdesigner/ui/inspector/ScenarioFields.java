package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.editor.edits.WallEdits;

/** The fields of the scenario as a whole. */
final class ScenarioFields {
  private static final String RICE_HELP =
      "The power of the straight ray over that of the scattered ones. 0 is pure scattering; type"
          + " inf for none.";

  private ScenarioFields() {}

  static List<Field<Scenario>> of(Scenario scenario) {
    List<Field<Scenario>> fields = new ArrayList<>();
    fields.add(
        Field.text(
            "Name", "The title of the exported charts.", Scenario::name, Scenario::withName));
    fields.addAll(
        Field.within(
            s -> s.room().size(),
            WallEdits::resizeRoom,
            List.of(
                Field.heading("Room"),
                Field.number(
                    "Width",
                    "m",
                    "Left to right on the plan. The room's edge neither blocks nor reflects; walls"
                        + " block.",
                    Vec3::x,
                    (size, x) -> new Vec3(x, size.y(), size.z())),
                Field.number(
                    "Depth",
                    "m",
                    "Bottom to top on the plan.",
                    Vec3::y,
                    (size, y) -> new Vec3(size.x(), y, size.z())),
                Field.number(
                    "Height",
                    "m",
                    "Floor to ceiling.",
                    Vec3::z,
                    (size, z) -> size.floor().at(z)))));
    FloorPlan plan = scenario.room().floorPlan();
    if (plan != null) {
      fields.addAll(
          Field.within(
              s -> Objects.requireNonNullElse(s.room().floorPlan(), plan),
              (s, next) -> s.withRoom(s.room().withFloorPlan(next)),
              floorPlan()));
    }
    fields.addAll(
        Field.within(
            Scenario::radio,
            Scenario::withRadio,
            List.of(
                Field.heading("Radio"),
                Field.number(
                    "Carrier",
                    "GHz",
                    "Sets the wavelength, and with it the size of panels and the loss in walls.",
                    Radio::carrierGhz,
                    Radio::withCarrierGhz),
                Field.number(
                    "Bandwidth",
                    "MHz",
                    "Noise grows with it, and so does the data rate at a given SINR.",
                    radio -> radio.bandwidthHz() / 1e6,
                    (radio, mhz) -> radio.withBandwidthHz(Math.rint(mhz * 1e9) / 1e3)),
                Field.number(
                    "Noise figure",
                    "dB",
                    "How much noise the users' receivers add.",
                    Radio::noiseFigureDb,
                    Radio::withNoiseFigureDb))));
    fields.addAll(
        Field.within(
            Scenario::channelSettings,
            Scenario::withChannelSettings,
            channel(scenario.channelSettings().direct().model())));
    fields.addAll(
        Field.within(
            Scenario::optimizer,
            Scenario::withOptimizer,
            OptimizerFields.of(scenario.optimizer())));
    return fields;
  }

  private static List<Field<FloorPlan>> floorPlan() {
    List<Field<FloorPlan>> fields = new ArrayList<>(List.of(Field.heading("Floor plan")));
    fields.addAll(
        Field.point(
            "Left edge",
            "Lower edge",
            "Where the picture's lower left corner lies.",
            FloorPlan::origin,
            FloorPlan::withOrigin));
    fields.add(
        Field.number(
            "Scale",
            "m/pixel",
            "Insert ▸ Scale the floor plan sets this from a length that you know.",
            FloorPlan::metresPerPixel,
            FloorPlan::withMetresPerPixel));
    fields.add(
        Field.number(
            "Opacity",
            "0 to 1",
            "How strongly the picture shows.",
            FloorPlan::opacity,
            FloorPlan::withOpacity));
    return fields;
  }

  private static List<Field<ChannelSettings>> channel(DirectLinkSettings.Model model) {
    List<Field<DirectLinkSettings>> direct = new ArrayList<>();
    direct.add(Field.heading("Channel"));
    direct.add(
        Field.choice(
            "Direct link",
            "How the signal reaches a user without panels.\n"
                + "Through walls: the straight ray, weakened by walls, plus scattering.\n"
                + "Always blocked: scattering only, as in the paper.\n"
                + "Power law: fades with distance, whatever the walls.",
            List.of(DirectLinkSettings.Model.values()),
            ScenarioFields::label,
            DirectLinkSettings::model,
            DirectLinkSettings::withModel));
    if (model == DirectLinkSettings.Model.NLOS || model == DirectLinkSettings.Model.GEOMETRIC) {
      direct.add(
          Field.number(
              "Mall share",
              "0 to 1",
              "The chance that a user's scattering follows the shopping-mall model, which loses"
                  + " less than the office's.",
              DirectLinkSettings::mallProbability,
              DirectLinkSettings::withMallProbability));
      direct.add(
          Field.toggle(
              "Shadowing",
              "Adds a random loss of 7 to 8 dB spread to each user's scattering.",
              DirectLinkSettings::shadowing,
              DirectLinkSettings::withShadowing));
    } else if (model == DirectLinkSettings.Model.POWER_LAW) {
      direct.add(
          Field.number(
              "Exponent",
              "",
              "Power falls as distance to this power; 2 is free space.",
              DirectLinkSettings::exponent,
              DirectLinkSettings::withExponent));
      direct.add(
          Field.number(
              "Rice, direct",
              "ratio",
              RICE_HELP,
              DirectLinkSettings::rice,
              DirectLinkSettings::withRice));
    }
    List<Field<ChannelSettings>> fields =
        new ArrayList<>(Field.within(ChannelSettings::direct, ChannelSettings::withDirect, direct));
    fields.add(
        Field.number(
            "Rice, BS–RIS",
            "ratio",
            RICE_HELP,
            ChannelSettings::riceBsPanel,
            ChannelSettings::withRiceBsPanel));
    fields.add(
        Field.number(
            "Rice, RIS–user",
            "ratio",
            RICE_HELP,
            ChannelSettings::ricePanelUser,
            ChannelSettings::withRicePanelUser));
    fields.add(
        Field.seed(
            "Selects the random fading. The same seed always gives the same result.",
            ChannelSettings::seed,
            ChannelSettings::withSeed));
    return fields;
  }

  private static String label(DirectLinkSettings.Model model) {
    return switch (model) {
      case NLOS -> "Always blocked";
      case GEOMETRIC -> "Through walls";
      case POWER_LAW -> "Power law";
      case NONE -> "None";
    };
  }
}
