package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.PathLoss;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.ui.common.form.Field;

/** The fields that choose the channel model, and those of the chosen one. */
final class ChannelFields {
  private static final String RICE_HELP =
      "The power of the straight ray over that of the scattered ones. 0 is pure scattering; type"
          + " inf for no scattering.";

  private ChannelFields() {}

  static List<Field<Scenario>> of(Scenario scenario) {
    ChannelSettings settings = scenario.channelSettings();
    List<Field<Scenario>> fields = new ArrayList<>();
    fields.add(
        Field.fold("How the signal travels", "The channel model, with its reflections and fading"));
    fields.add(
        Field.choice(
            "Model",
            "Traced: rays reflect, bend and scatter in the room as you drew it.\n"
                + "Statistical: the paper's model. Walls only weaken the straight ray, and random"
                + " fading stands for the rest.",
            List.of(ChannelSettings.Model.values()),
            model ->
                switch (model) {
                  case TRACED -> "Traced";
                  case STATISTICAL -> "Statistical";
                },
            now -> now.channelSettings().model(),
            Scenario::withModel));
    List<Field<ChannelSettings>> ofModel =
        new ArrayList<>(
            switch (settings.model()) {
              case TRACED ->
                  Field.within(ChannelSettings::tracing, ChannelSettings::withTracing, traced());
              case STATISTICAL -> statistical(settings);
            });
    ofModel.add(
        Field.seed(
            "Selects the random fading. The same seed always gives the same result.",
            ChannelSettings::seed,
            ChannelSettings::withSeed));
    fields.addAll(Field.within(Scenario::channelSettings, Scenario::withChannelSettings, ofModel));
    return fields;
  }

  private static List<Field<TraceSettings>> traced() {
    return List.of(
        Field.integer(
            "Reflections",
            "at most",
            "How often one path may bounce off walls, floor and ceiling. The tail stands for paths"
                + " that bounce more often. Each further one makes tracing several times slower.",
            TraceSettings::reflections,
            TraceSettings::withReflections),
        Field.number(
            "Scattering",
            "0 to 1",
            "How rough the surfaces are. At 0 they are mirrors. At 0.3 they scatter 9% of the power"
                + " that they reflect, and at 1 all of it.",
            TraceSettings::scattering,
            TraceSettings::withScattering),
        Field.toggle(
            "Diffraction",
            "Lets paths bend round corners, door frames and the tops of obstacles.",
            TraceSettings::diffraction,
            TraceSettings::withDiffraction),
        Field.toggle(
            "Tail",
            "Adds, as random fading, all power that has been scattered or has bounced more often."
                + " Without it, shadows are far too deep.",
            TraceSettings::tail,
            TraceSettings::withTail));
  }

  private static List<Field<ChannelSettings>> statistical(ChannelSettings settings) {
    List<Field<ChannelSettings>> fields = new ArrayList<>();
    fields.add(
        Field.toggle(
            "Textbook loss",
            "Replaces free space, the antennas and the walls by a loss at 1 m and an exponent for"
                + " each kind of link, as many papers do.",
            ChannelSettings::usesPathLoss,
            (now, on) -> now.withPathLoss(on ? PathLoss.DEFAULT : null)));
    fields.addAll(
        settings.usesPathLoss()
            ? pathLoss()
            : Field.within(
                ChannelSettings::direct,
                ChannelSettings::withDirect,
                directLink(settings.direct().model())));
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
    return fields;
  }

  private static List<Field<ChannelSettings>> pathLoss() {
    String help = "Power falls as distance to this power; 2 is free space.";
    List<Field<ChannelSettings>> fields =
        new ArrayList<>(
            Field.within(
                now -> Objects.requireNonNullElse(now.pathLoss(), PathLoss.DEFAULT),
                ChannelSettings::withPathLoss,
                List.of(
                    Field.number(
                        "Loss at 1 m",
                        "dB",
                        "Each link loses this much at a distance of one metre.",
                        PathLoss::at1mDb,
                        PathLoss::withAt1mDb),
                    Field.number(
                        "Exponent, direct", "", help, PathLoss::direct, PathLoss::withDirect),
                    Field.number(
                        "Exponent, BS–RIS", "", help, PathLoss::bsPanel, PathLoss::withBsPanel),
                    Field.number(
                        "Exponent, RIS–user",
                        "",
                        help,
                        PathLoss::panelUser,
                        PathLoss::withPanelUser))));
    fields.addAll(
        Field.within(
            ChannelSettings::direct,
            ChannelSettings::withDirect,
            List.of(
                Field.toggle(
                    "Direct link",
                    "Whether the signal also reaches the users without panels.",
                    direct -> direct.model() != DirectLinkSettings.Model.NONE,
                    (direct, on) ->
                        direct.withModel(
                            on
                                ? DirectLinkSettings.Model.POWER_LAW
                                : DirectLinkSettings.Model.NONE)),
                Field.number(
                    "Rice, direct",
                    "ratio",
                    RICE_HELP,
                    DirectLinkSettings::rice,
                    DirectLinkSettings::withRice))));
    return fields;
  }

  private static List<Field<DirectLinkSettings>> directLink(DirectLinkSettings.Model model) {
    List<Field<DirectLinkSettings>> direct = new ArrayList<>();

    direct.add(
        Field.choice(
            "Direct link",
            "How the signal reaches a user without panels.\n"
                + "Through walls: the straight ray, weakened by walls, plus scattering.\n"
                + "Always blocked: scattering only, as in the paper.\n"
                + "Power law: fades with distance, whatever the walls.",
            List.of(DirectLinkSettings.Model.values()),
            ChannelFields::label,
            DirectLinkSettings::model,
            DirectLinkSettings::withModel));
    if (model == DirectLinkSettings.Model.NLOS || model == DirectLinkSettings.Model.GEOMETRIC) {
      direct.add(
          Field.number(
              "Mall probability",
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
    return direct;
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
