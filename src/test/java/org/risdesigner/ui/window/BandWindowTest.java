package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.WifiRegion;

class BandWindowTest extends WindowTestBase {
  @Test
  @Tag("slow")
  void aReleasedRoomOffersMoreSubbandsAndThenShowsTheBand() {
    load(Fixtures.plain(Sample.CORRIDOR));
    press("#optimize");
    awaitResult();
    await(() -> shows("only the carrier is computed"));

    press("#apply-cure");
    await(
        () ->
            window
                .runner()
                .current()
                .filter(result -> result.description().subbands() > 1)
                .isPresent());
    press("#chart-users");
    press("#show-band");

    awaitColour("#band-chart", 0);
    assertThat(shows("only the carrier is computed")).isFalse();
  }

  @Test
  void aPresetSetsTheRadioAndASelectedUserShowsItsEchoes() {
    press("#field-radio");
    press("Wi-Fi at 5 GHz");
    press("Keep the size");
    assertThat(scenario().radio())
        .isEqualTo(
            Radio.of(5.5, 80e6, 8)
                .withSubbands(8)
                .asSystem(RadioSystem.WIFI)
                .inRegion(WifiRegion.EU));

    clickOn(plan(17, 7.5));
    await(() -> shows("Delay spread"));
    awaitColour("#delay-chart", 0);

    press("#goal");
    press("Highest sum rate");
    press("#optimize");
    awaitResult();
    assertThat(text("#headline")).contains("gives a sum rate of", "Without panels");
  }
}
