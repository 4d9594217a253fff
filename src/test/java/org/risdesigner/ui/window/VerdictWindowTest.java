package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.TwoRooms;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Scenario;

/** The verdict in the window, for which no button is pressed. */
class VerdictWindowTest extends WindowTestBase {

  private static final Scenario WIFI = RadioPreset.WIFI_5.applyTo(TwoRooms.ROOMS).withBudgetDbm(17);

  @Test
  void theVerdictFollowsEditsAndAClickShowsThePlace() {
    load(WIFI);
    await(() -> text("#verdict").equals("East is not served. It has too weak a signal."));
    press("#show-failure");
    await(() -> shows("The dots mark where the others fail"));

    dragFromTo(plan(1, 1.5), plan(4.5, 1.5));
    await(() -> text("#verdict").equals("East is served."));
    press("#verdict-details");
    await(() -> shows("Airtime") && shows("42"));

    shortcut(KeyCode.Z);
    await(() -> text("#verdict").contains("not served"));
    assertThat(items().stations().get(0).position().x()).isEqualTo(1);
  }

  @Test
  void optimizeIsFollowedByWhatOrdinaryEquipmentGivesTheSameUsers() {
    load(WIFI.withoutZones().with(Fixtures.user(1, 2, 2, 10)).with(Fixtures.user(2, 5, 2, 10)));
    press("#optimize");

    await(() -> text("#ordinary").contains("serves 1 of 2 users reliably"));
    assertThat(text("#ordinary"))
        .startsWith("Ordinary Wi-Fi at 14.0 dBm")
        .endsWith("UE 2 has too weak a signal.");
  }

  @Test
  void aCrowdIsJudgedAndOptimizeSaysThatItIsTooLarge() {
    load(WIFI.withoutZones().with(TwoRooms.zone("West", 0.2).withUsers(180)));
    await(() -> text("#verdict").contains("BS is overloaded"));

    press("#optimize");

    await(() -> shows("at most 64 users"));
    assertThat(text("#verdict")).startsWith("West is not served");
  }
}
