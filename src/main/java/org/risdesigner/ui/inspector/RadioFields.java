package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserRadio;
import org.risdesigner.scenario.WifiRegion;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields of the radio, and of what counts as served. */
final class RadioFields {

  private static final FieldRows<Radio> ROWS = FieldRows.of(Radio.class);
  private static final String OWN = "Your own";

  private RadioFields() {}

  /** Returns the fields that everyone needs. */
  static List<Field<Scenario>> main(Radio present) {
    List<Field<Scenario>> fields =
        new ArrayList<>(
            List.of(
                Field.choice(
                    "Radio",
                    "Sets the band, the rates, the channels and the users' phones or laptops. New"
                        + " stations are typical of it, and so become those that you have not"
                        + " changed.",
                    orOwn(List.of(RadioPreset.values())),
                    preset -> preset.map(RadioPreset::label).orElse(OWN),
                    scenario -> RadioPreset.of(scenario.radio()),
                    (scenario, preset) ->
                        preset.map(chosen -> chosen.applyTo(scenario)).orElse(scenario))));
    fields.addAll(ofRadio(present.wifiWidthMhz().isPresent() ? wifi(present) : band()));
    return fields;
  }

  private static List<Field<Scenario>> ofRadio(List<Field<Radio>> fields) {
    return Field.within(Scenario::radio, Scenario::withRadioAndItsChannels, fields);
  }

  private static <T> List<Optional<T>> orOwn(List<T> choices) {
    return Stream.concat(choices.stream().map(Optional::of), Stream.of(Optional.<T>empty()))
        .toList();
  }

  private static List<Field<Radio>> wifi(Radio present) {
    return List.of(
        Field.choice(
            "Channel width",
            "A wider channel carries more, but there are fewer of them for the stations to share.",
            RadioPreset.nearest(present).widthsMhz(),
            mhz -> mhz + " MHz",
            radio -> radio.wifiWidthMhz().orElse(0),
            Radio::withWifiWidthMhz),
        Field.choice(
            "Region",
            "Sets the channels and the EIRP limit. Both can be changed under Equipment and"
                + " service.",
            orOwn(List.of(WifiRegion.values())),
            region -> region.map(WifiRegion::label).orElse(OWN),
            Radio::region,
            (radio, region) -> region.map(radio::inRegion).orElse(radio)));
  }

  private static List<Field<Radio>> band() {
    Key bandwidth = ROWS.about("bandwidth_hz");
    return List.of(
        ROWS.only("carrier_ghz").get(0),
        Field.number(
            bandwidth.label(),
            "MHz",
            bandwidth.help(),
            radio -> radio.bandwidthHz() / 1e6,
            (radio, mhz) -> radio.withBandwidthHz(Math.rint(mhz * 1e9) / 1e3)));
  }

  /** Returns the fields that are folded away at first. */
  static List<Field<Scenario>> details(Radio present) {
    Key system = ROWS.about("system");
    List<Field<Scenario>> fields =
        new ArrayList<>(
            List.of(
                Field.fold(
                    "Equipment and service",
                    "The channels, the users' radios, the error of the levels, and the share to"
                        + " serve")));
    fields.addAll(
        ofRadio(
            List.of(
                Field.choice(
                    system.label(),
                    system.help(),
                    List.of(RadioSystem.values()),
                    RadioSystem::label,
                    Radio::system,
                    Radio::asSystem),
                Field.text(
                    "Channels",
                    ROWS.about("channels").help(),
                    radio ->
                        radio.usableChannels().stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(", ")),
                    RadioFields::withChannels),
                ROWS.only("max_eirp_dbm").get(0))));
    fields.addAll(
        ofRadio(
            Field.within(
                Radio::user,
                Radio::withUser,
                FieldRows.of(UserRadio.class)
                    .except(present.system() == RadioSystem.IDEAL ? "power_dbm" : ""))));
    fields.addAll(
        Field.within(
            Scenario::planning,
            Scenario::withPlanning,
            FieldRows.of(PlanningSettings.class).except()));
    fields.add(
        Field.fold(
            "Band, rates and noise",
            "The subbands, the rates that the radio reaches, and the receivers' noise"));
    fields.addAll(ofRadio(present.wifiWidthMhz().isPresent() ? band() : List.of()));
    fields.addAll(ofRadio(ROWS.except("carrier_ghz", "bandwidth_hz", "system", "max_eirp_dbm")));
    return fields;
  }

  private static Radio withChannels(Radio radio, String text) {
    if (!text.matches("[,;\\s]*+(\\d{1,7}([,;\\s]++|$))*+")) {
      throw new InvalidValueException(
          "Channels", "must be whole numbers with commas between them, such as 1, 6, 11");
    }
    return radio.withChannels(
        Pattern.compile("\\d+")
            .matcher(text)
            .results()
            .map(number -> Integer.valueOf(number.group()))
            .toList());
  }
}
