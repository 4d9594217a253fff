package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.PathLoss;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields that choose the channel model, and those of the chosen one. */
final class ChannelFields {
  private static final FieldRows<ChannelSettings> ROWS = FieldRows.of(ChannelSettings.class);

  private ChannelFields() {}

  static List<Field<Scenario>> of(Scenario scenario) {
    ChannelSettings settings = scenario.channelSettings();
    List<Field<Scenario>> fields = new ArrayList<>();
    fields.add(
        Field.fold("How the signal travels", "The channel model, with its reflections and fading"));
    fields.addAll(
        Field.<Scenario, ChannelSettings>within(
            Scenario::channelSettings,
            (now, chosen) -> now.withModel(chosen.model()),
            ROWS.only("model")));
    List<Field<ChannelSettings>> ofModel =
        new ArrayList<>(
            settings.isTraced()
                ? Field.within(
                    ChannelSettings::tracing,
                    ChannelSettings::withTracing,
                    FieldRows.of(TraceSettings.class).except())
                : statistical(settings));
    ofModel.addAll(ROWS.only("seed"));
    fields.addAll(Field.within(Scenario::channelSettings, Scenario::withChannelSettings, ofModel));
    return fields;
  }

  private static List<Field<ChannelSettings>> statistical(ChannelSettings settings) {
    List<Field<ChannelSettings>> fields = new ArrayList<>(ROWS.only("path_loss"));
    if (settings.usesPathLoss()) {
      fields.addAll(
          Field.within(
              now -> Objects.requireNonNullElse(now.pathLoss(), PathLoss.DEFAULT),
              ChannelSettings::withPathLoss,
              FieldRows.of(PathLoss.class).except()));
    }
    fields.addAll(
        Field.within(ChannelSettings::direct, ChannelSettings::withDirect, directLink(settings)));
    fields.addAll(
        ROWS.except(
            Stream.concat(
                    Stream.of(TraceSettings.class, DirectLinkSettings.class)
                        .flatMap(part -> FieldTable.of(part).fields().stream())
                        .map(FieldSpec::key),
                    Stream.of("model", "seed", "path_loss"))
                .toArray(String[]::new)));
    return fields;
  }

  private static List<Field<DirectLinkSettings>> directLink(ChannelSettings settings) {
    FieldRows<DirectLinkSettings> rows = FieldRows.of(DirectLinkSettings.class);
    if (settings.usesPathLoss()) {
      return List.of(
          Field.toggle(
              rows.about("direct").label(),
              "Whether the signal also reaches the users without panels.",
              direct -> direct.model() != DirectLinkSettings.Model.NONE,
              (direct, on) ->
                  direct.withModel(
                      on ? DirectLinkSettings.Model.POWER_LAW : DirectLinkSettings.Model.NONE)),
          rows.only("rice_direct").get(0));
    }
    return switch (settings.direct().model()) {
      case NLOS, GEOMETRIC -> rows.except("exponent", "rice_direct");
      case POWER_LAW -> rows.except("mall_probability", "shadowing");
      case NONE -> rows.only("direct");
    };
  }
}
