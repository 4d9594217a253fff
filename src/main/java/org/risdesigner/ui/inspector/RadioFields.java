package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields of the radio. */
final class RadioFields {
  private static final FieldRows<Radio> ROWS = FieldRows.of(Radio.class);

  private RadioFields() {}

  /** Returns the fields that everyone needs. */
  static List<Field<Radio>> main() {
    Key bandwidth = ROWS.about("bandwidth_hz");
    return List.of(
        Field.choice(
            "Radio",
            "Sets the carrier, the bandwidth, and the rates that the radio reaches.\n"
                + RadioPreset.SOURCES,
            Stream.concat(
                    Stream.of(RadioPreset.values()).map(Optional::of),
                    Stream.of(Optional.<RadioPreset>empty()))
                .toList(),
            preset -> preset.map(RadioPreset::label).orElse("Your own"),
            RadioPreset::of,
            (radio, preset) -> preset.map(chosen -> chosen.applyTo(radio)).orElse(radio)),
        ROWS.only("carrier_ghz").get(0),
        Field.number(
            bandwidth.label(),
            "MHz",
            bandwidth.help(),
            radio -> radio.bandwidthHz() / 1e6,
            (radio, mhz) -> radio.withBandwidthHz(Math.rint(mhz * 1e9) / 1e3)));
  }

  /** Returns the fields that are folded away at first. */
  static List<Field<Radio>> details() {
    List<Field<Radio>> fields =
        new ArrayList<>(
            List.of(
                Field.fold(
                    "Band, rates and noise",
                    "The subbands, the rates that the radio reaches, and the receivers' noise")));
    fields.addAll(ROWS.except("carrier_ghz", "bandwidth_hz"));
    return fields;
  }
}
