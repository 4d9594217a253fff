package org.risdesigner.ui.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields for what a station or a panel sends, draws from the mains, and costs. */
final class InstallationFields {

  private static final String OWN = "Your own figures";
  private static final String NO_FIGURES = "Unknown";

  private static final List<Map.Entry<String, Consumption.OfStation>> STATIONS =
      List.of(
          Map.entry("Picocell", Consumption.OfStation.PICOCELL),
          Map.entry("Femtocell", Consumption.OfStation.FEMTOCELL));
  private static final List<Map.Entry<String, Consumption.OfPanel>> PANELS =
      List.of(
          Map.entry("PIN diodes, 1 bit", Consumption.OfPanel.ONE_DIODE),
          Map.entry("PIN diodes, 2 bits", Consumption.OfPanel.TWO_DIODES),
          Map.entry("RF switches", Consumption.OfPanel.RF_SWITCHES));

  private InstallationFields() {}

  /** Adds a station's budget, and a panel's kind. */
  static void addPower(ItemFields form) {
    form.add(
        BaseStation.class,
        FieldRows.of(BaseStation.class)
            .except(PlanarArray.class, "name", "gain_dbi", "pattern", "price"));
    FieldRows<Panel> panels = FieldRows.of(Panel.class);
    Key mode = panels.about("mode");
    form.add(
        Panel.class,
        List.of(
            Field.toggle(
                mode.label(),
                mode.help(),
                Panel::transmits,
                (panel, on) -> panel.withMode(on ? Panel.Mode.TRANSMIT : Panel.Mode.REFLECT))));
    form.add(Panel.class, panels.only("amplifier"));
    if (form.items().stream()
        .allMatch(item -> item instanceof Panel panel && panel.amplifier() != null)) {
      form.add(
          Panel.class,
          Field.<Panel, Amplifier>within(
              panel -> Objects.requireNonNullElse(panel.amplifier(), Amplifier.DEFAULT),
              Panel::withAmplifier,
              FieldRows.of(Amplifier.class).except()));
    }
  }

  /** Adds the consumption and the price. */
  static void addCosts(ItemFields form) {
    form.add(ArrayDevice.class, List.of(Field.heading("Watts and price")));
    form.add(
        BaseStation.class,
        List.of(
            presets(
                "The presets follow the EARTH model of Auer et al. (2011), for two transmit chains."
                    + " A large array draws more.",
                STATIONS,
                BaseStation::consumption,
                BaseStation::withConsumption)));
    form.add(
        BaseStation.class,
        figures(
            Consumption.OfStation.class, BaseStation::consumption, BaseStation::withConsumption));
    form.add(
        Panel.class,
        List.of(
            presets(
                "The presets follow the measurements of Wang et al. (arXiv:2211.00323), with half"
                    + " of the diodes conducting.",
                PANELS,
                Panel::consumption,
                Panel::withConsumption)));
    form.add(
        Panel.class,
        figures(Consumption.OfPanel.class, Panel::consumption, Panel::withConsumption));
    Key price = FieldRows.of(Panel.class).about("price");
    form.add(
        ArrayDevice.class,
        List.of(
            Field.optionalNumber(
                price.label(),
                price.unit(),
                price.help(),
                price.ifAbsent(),
                ArrayDevice::price,
                ArrayDevice::withPrice)));
  }

  /** Returns the figures of a consumption. Clearing one makes the whole consumption unknown. */
  private static <D, C> List<Field<D>> figures(
      Class<C> type, Function<D, @Nullable C> read, BiFunction<D, @Nullable C, D> write) {
    String unknown = NO_FIGURES.toLowerCase(Locale.ROOT);
    return FieldRows.of(type).except().stream()
        .map(
            field ->
                field.<D>withAccessors(
                    device ->
                        Optional.ofNullable(read.apply(device)).map(field.read()).orElse(unknown),
                    (device, text) ->
                        write.apply(
                            device,
                            text.isBlank() || text.strip().equals(unknown)
                                ? null
                                : field
                                    .write()
                                    .apply(
                                        Objects.requireNonNullElseGet(
                                            read.apply(device), FieldTable.of(type)::create),
                                        text))))
        .toList();
  }

  private static <D, C> Field<D> presets(
      String source,
      List<Map.Entry<String, C>> presets,
      Function<D, @Nullable C> read,
      BiFunction<D, @Nullable C, D> write) {
    return Field.choice(
        "Consumption",
        source,
        Stream.concat(presets.stream().map(Map.Entry::getKey), Stream.of(OWN, NO_FIGURES)).toList(),
        name -> name,
        device ->
            presets.stream()
                .filter(preset -> preset.getValue().equals(read.apply(device)))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(read.apply(device) == null ? NO_FIGURES : OWN),
        (device, name) ->
            name.equals(OWN)
                ? device
                : write.apply(
                    device,
                    presets.stream()
                        .filter(preset -> preset.getKey().equals(name))
                        .map(Map.Entry::getValue)
                        .findAny()
                        .orElse(null)));
  }
}
