package org.risdesigner.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;

class RadioPresetTest {

  @ParameterizedTest
  @CsvSource({
    "WIFI_2_4, 20, 3, 3",
    "WIFI_5, 20, 19, 25",
    "WIFI_5, 40, 9, 12",
    "WIFI_5, 80, 4, 6",
    "WIFI_6, 80, 6, 14",
    "WIFI_6, 160, 3, 7"
  })
  void eachRegionHasItsNumberOfChannels(RadioPreset band, int widthMhz, int inEurope, int inTheUs) {
    Radio radio = band.applyTo(Radio.DEFAULT).withWifiWidthMhz(widthMhz);

    assertThat(radio.channels()).hasSize(inEurope);
    assertThat(radio.inRegion(WifiRegion.US).channels())
        .hasSize(inTheUs)
        .containsAll(radio.channels());
    assertThat(radio.region()).contains(WifiRegion.EU);
  }

  @Test
  void channelsHaveTheNumbersOfTheirMiddlesAndTheRegionOutlastsAChangeOfBand() {
    Radio american = RadioPreset.WIFI_5.applyTo(Radio.DEFAULT).inRegion(WifiRegion.US);

    assertThat(american.channels()).containsExactly(42, 58, 106, 122, 138, 155);
    assertThat(RadioPreset.WIFI_6.applyTo(Radio.DEFAULT).channels()).containsExactly(15, 47, 79);
    assertThat(RadioPreset.WIFI_6.applyTo(american).maxEirpDbm()).isEqualTo(27);
  }

  @ParameterizedTest
  @EnumSource(RadioPreset.class)
  void aPresetIsRecognisedAndSurvivesAFile(RadioPreset preset) {
    Scenario scenario = preset.applyTo(Scenario.BLANK.with(Scenario.BLANK.nextStation()));

    assertThat(RadioPreset.of(scenario.radio())).contains(preset);
    assertThat(
            ScenarioReader.read(
                "saved", ScenarioWriter.text(scenario).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(scenario);
  }

  @Test
  void aTypicalStationFollowsTheRadioAndAChangedOneStays() {
    Scenario two = Scenario.BLANK.with(Scenario.BLANK.nextStation().withChannel(7));
    Scenario wifi = RadioPreset.WIFI_5.applyTo(two.with(two.nextStation().withGainDbi(5)));

    assertThat(wifi.items().stations())
        .extracting(station -> station.array().size())
        .containsExactly(2, 16);
    assertThat(wifi.items().stations())
        .allSatisfy(
            station -> {
              assertThat(wifi.sentDbm(station) + station.eirpGainDb()).isCloseTo(20, within(1e-9));
              assertThat(station.channel()).isNull();
            });
  }

  private static Radio read(int format, String radio) {
    return ScenarioReader.read(
            "file",
            ("{\"format\": " + format + ", \"radio\": {" + radio.replace('\'', '"') + "}}")
                .getBytes(StandardCharsets.UTF_8))
        .radio();
  }

  @Test
  void anOlderPresetBecomesItsSystemAndItsUsersKeepTheirGain() {
    Radio wifi =
        read(
            3, "'carrier_ghz': 6.5, 'bandwidth_hz': 160e6, 'efficiency': 0.645, 'max_sinr_db': 35");
    Radio phone = read(3, "'carrier_ghz': 28, 'efficiency': 0.6, 'max_sinr_db': 30");

    assertThat(List.of(wifi.system(), wifi.carrierGhz(), wifi.channels(), wifi.user()))
        .containsExactly(RadioSystem.WIFI, 6.5, List.of(15, 47, 79), new UserRadio(3, 15, 2));
    assertThat(List.of(phone.system(), phone.efficiency(), phone.maxSinrDb()))
        .containsExactly(RadioSystem.FIVE_G, 0.444, 27.0);
    assertThat(
            List.of(
                read(3, "'efficiency': 0.6, 'max_sinr_db': 29"),
                read(4, "'efficiency': 0.6, 'max_sinr_db': 30"),
                read(3, "'efficiency': 0.6, 'max_sinr_db': 30, 'system': 'ideal'")))
        .allMatch(radio -> radio.system() == RadioSystem.IDEAL && radio.efficiency() == 0.6);
  }

  @Test
  void whatAFileLeavesOutIsTypicalOfItsSystem() {
    Radio radio = read(4, "'system': 'wifi', 'carrier_ghz': 5.5, 'user': {'streams': 1}");

    assertThat(radio.user()).isEqualTo(new UserRadio(-2, 15, 1));
    assertThat(radio.maxSinrDb()).isEqualTo(35.5);
    assertThatThrownBy(() -> read(4, "'channels': [1.5]"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("channels", "whole numbers");
  }
}
