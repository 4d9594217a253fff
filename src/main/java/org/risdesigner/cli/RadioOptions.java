package org.risdesigner.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.WifiRegion;
import picocli.CommandLine.Option;

/** The flags that choose a preset of the radio. */
final class RadioOptions {

  @Option(
      names = "--radio",
      paramLabel = "PRESET",
      description = "Scenario: wifi-2.4, wifi-5, wifi-6, 5g-3.5, 5g-28 or paper.")
  private @Nullable String preset;

  @Option(
      names = "--width",
      paramLabel = "MHZ",
      description = "Scenario: the width of Wi-Fi's channels: 20, 40, 80 or 160.")
  private @Nullable Integer widthMhz;

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "Scenario: whose channels and EIRP limit Wi-Fi has: eu (default) or us.")
  private @Nullable String region;

  /** Changes the radio. The stations and the placed users keep their hardware. */
  Scenario apply(Scenario stored) {
    Radio radio =
        FlagValues.choice("--radio", preset, RadioPreset.values())
            .map(chosen -> chosen.applyTo(stored.radio()))
            .orElse(stored.radio());
    List<Integer> widths = RadioPreset.nearest(radio).widthsMhz();
    if (widths.isEmpty() && (widthMhz != null || region != null)) {
      throw new InvalidInputException(
          (widthMhz != null ? "--width" : "--region")
              + " is for Wi-Fi. Add --radio wifi-5, or leave it out.");
    }
    if (widthMhz != null
        ? !widths.contains(widthMhz)
        : region != null && radio.wifiWidthMhz().isEmpty()) {
      throw new InvalidInputException(
          "--width must be "
              + widths.stream().map(String::valueOf).collect(Collectors.joining(" or "))
              + " for "
              + RadioPreset.nearest(radio).label()
              + ".");
    }
    Radio sized = widthMhz == null ? radio : radio.withWifiWidthMhz(widthMhz);
    try {
      return stored.withRadioAndItsChannels(
          FlagValues.choice("--region", region, WifiRegion.values())
              .map(sized::inRegion)
              .orElse(sized));
    } catch (InvalidValueException e) {
      throw new InvalidInputException(
          "--radio does not suit the scenario: " + e.getMessage() + ".", e);
    }
  }
}
