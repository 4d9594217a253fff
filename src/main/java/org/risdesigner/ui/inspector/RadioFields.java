package org.risdesigner.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.ui.common.form.Field;

/** The fields of the radio. */
final class RadioFields {
  private static final String NO_CAP = "none";

  private RadioFields() {}

  /** Returns the fields that everyone needs. */
  static List<Field<Radio>> main() {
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
            (radio, mhz) -> radio.withBandwidthHz(Math.rint(mhz * 1e9) / 1e3)));
  }

  /** Returns the fields that are folded away at first. */
  static List<Field<Radio>> details() {
    Field<Radio> cap =
        Field.number(
            "Highest SINR",
            "dB",
            "Above this, the rate grows no further. Leave it empty for no such limit.",
            Radio::maxSinrDb,
            Radio::withMaxSinrDb);
    return List.of(
        Field.fold(
            "Band, rates and noise",
            "The subbands, the rates that the radio reaches, and the receivers' noise"),
        Field.integer(
            "Subbands",
            "",
            "The band is computed at this many frequencies, each with its own beams. Too few"
                + " flatter the result, and more take longer.",
            Radio::subbands,
            Radio::withSubbands),
        Field.number(
            "Efficiency",
            "0 to 1",
            "The share of Shannon's limit, log₂(1 + SINR), that the radio reaches.",
            Radio::efficiency,
            Radio::withEfficiency),
        cap.withAccessors(
            radio -> Double.isInfinite(radio.maxSinrDb()) ? NO_CAP : cap.read().apply(radio),
            (radio, text) ->
                cap.write()
                    .apply(
                        radio,
                        text.isBlank() || text.strip().equalsIgnoreCase(NO_CAP) ? "inf" : text)),
        Field.number(
            "Noise figure",
            "dB",
            "How much noise the users' receivers add.",
            Radio::noiseFigureDb,
            Radio::withNoiseFigureDb));
  }
}
