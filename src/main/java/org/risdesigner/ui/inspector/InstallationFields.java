package org.risdesigner.ui.inspector;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.Panel;
import org.risdesigner.ui.common.form.Field;

/** The fields for what a station or a panel sends, draws from the mains, and costs. */
final class InstallationFields {
  private static final String UNKNOWN = "unknown";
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
        List.of(
            Field.optionalNumber(
                "Own budget",
                "dBm",
                "What this station can send. Clear the field for the power budget of the scenario's"
                    + " settings.",
                "as in settings",
                BaseStation::powerBudgetDbm,
                BaseStation::withPowerBudgetDbm)));
    form.add(
        Panel.class,
        List.of(
            Field.toggle(
                "Transmits",
                "It is lit on its front and radiates from its back, through the wall or window in"
                    + " which it is set.",
                Panel::transmits,
                (panel, on) -> panel.withMode(on ? Panel.Mode.TRANSMIT : Panel.Mode.REFLECT)),
            Field.toggle(
                "Amplifies",
                "Each element has an amplifier, which also adds noise.",
                panel -> panel.amplifier() != null,
                (panel, on) ->
                    panel.withAmplifier(
                        on
                            ? Objects.requireNonNullElse(panel.amplifier(), Amplifier.DEFAULT)
                            : null))));
    if (form.items().stream()
        .allMatch(item -> item instanceof Panel panel && panel.amplifier() != null)) {
      form.add(
          Panel.class,
          Field.<Panel, Amplifier>within(
              panel -> Objects.requireNonNullElse(panel.amplifier(), Amplifier.DEFAULT),
              Panel::withAmplifier,
              List.of(
                  Field.number(
                      "Gain",
                      "dB",
                      "The gain of each element's amplifier. The first values are assumptions; type"
                          + " those of your hardware.",
                      Amplifier::gainDb,
                      Amplifier::withGainDb),
                  Field.number(
                      "Amplifier noise",
                      "dB",
                      "The amplifiers' noise figure: how far their noise lies above the thermal"
                          + " one.",
                      Amplifier::noiseFigureDb,
                      Amplifier::withNoiseFigureDb),
                  Field.number(
                      "Highest output",
                      "dBm",
                      "The most that the whole panel can send. Its gain is lowered where it would"
                          + " send more.",
                      Amplifier::maxOutputDbm,
                      Amplifier::withMaxOutputDbm))));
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
                BaseStation::withConsumption),
            Field.optionalNumber(
                "Idle power",
                "W",
                "What it draws from the mains while it sends nothing.",
                UNKNOWN,
                station -> station.consumption() == null ? null : station.consumption().idleW(),
                (station, watts) ->
                    station.withConsumption(watts == null ? null : of(station).withIdleW(watts))),
            Field.optionalNumber(
                "Slope",
                "W per W",
                "What it draws for each watt that it radiates.",
                UNKNOWN,
                station -> station.consumption() == null ? null : station.consumption().slope(),
                (station, slope) ->
                    station.withConsumption(slope == null ? null : of(station).withSlope(slope)))));
    form.add(
        Panel.class,
        List.of(
            presets(
                "The presets follow the measurements of Wang et al. (arXiv:2211.00323), with half"
                    + " of the diodes conducting.",
                PANELS,
                Panel::consumption,
                Panel::withConsumption),
            Field.optionalNumber(
                "Controller",
                "W",
                "What its controller draws from the mains.",
                UNKNOWN,
                panel -> panel.consumption() == null ? null : panel.consumption().idleW(),
                (panel, watts) ->
                    panel.withConsumption(watts == null ? null : of(panel).withIdleW(watts))),
            Field.optionalNumber(
                "Each element",
                "mW",
                "What one element draws in the mean. Include the bias of its amplifier, if it has"
                    + " one.",
                UNKNOWN,
                panel -> panel.consumption() == null ? null : panel.consumption().elementMw(),
                (panel, milliwatts) ->
                    panel.withConsumption(
                        milliwatts == null ? null : of(panel).withElementMw(milliwatts)))));
    form.add(
        ArrayDevice.class,
        List.of(
            Field.optionalNumber(
                "Price",
                "",
                "What it costs you, installed, in your own currency. The options are ranked by it.",
                UNKNOWN,
                ArrayDevice::price,
                ArrayDevice::withPrice)));
  }

  private static Consumption.OfStation of(BaseStation station) {
    return Objects.requireNonNullElse(station.consumption(), new Consumption.OfStation(0, 0));
  }

  private static Consumption.OfPanel of(Panel panel) {
    return Objects.requireNonNullElse(panel.consumption(), new Consumption.OfPanel(0, 0));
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
