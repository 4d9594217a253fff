package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec3;

class PlanningTasksTest extends WindowTestBase {
  /**
   * A metal wall hides the east room from the base station, and a panel lights it from the north.
   */
  private static final Scenario ROOM =
      Fixtures.scenario(
              Fixtures.station(1, 1.5, 4),
              Fixtures.panel(1, 2, 6, 270, 8, 16),
              Fixtures.wall(1, 4, 0, 4, 3.5, new Slab(ItuMaterial.METAL, 0.1, 3)))
          .withRoom(Room.DEFAULT.withSize(new Vec3(8, 6, 3)))
          .withChannelSettings(
              ChannelSettings.DEFAULT.withDirect(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.NONE)));

  private static Scenario withBudget(Scenario scenario, double dbm) {
    return scenario.withOptimizer(scenario.optimizer().withPowerBudgetDbm(dbm));
  }

  private int servedPercent() {
    await(
        () ->
            text("#verdict").startsWith("Zone 1 is")
                && lookup("#verdict").query().getOpacity() == 1);
    return Integer.parseInt(
        onFx(() -> ((Label) lookup("#verdict").query()).getTooltip().getText())
            .replaceFirst("(?s).*?drops, (\\d+)[.\\d]*%.*", "$1"));
  }

  @Test
  @Tag("slow")
  void aDrawnZoneIsJudgedAndItsDesignsAreKeptAndCompared() {
    load(withBudget(ROOM, -32));
    press("#tool-zone");
    dragFromTo(plan(5, 1), plan(7.5, 5));
    assertThat(items().zones())
        .singleElement()
        .satisfies(zone -> assertThat(zone.areaM2()).isCloseTo(10, within(1.0)));

    press("#optimize");
    awaitResult();
    int before = servedPercent();
    assertThat(text("#headline")).startsWith("For one random drop: ");
    press("#keep");
    press("#accept-name");
    press("#chart-zones");
    press("#side-placement");
    press("#suggest");
    moveTo(offer(1));
    await(() -> shows("With offer 1, the power would be "));
    press("#offer-1");
    awaitResult();

    int after = servedPercent();
    assertThat(after).isNotEqualTo(before);

    press("#chart-compare");
    find(after + "%");
    press(before + "%");
    press("#return-to-design");
    assertThat(items().panels()).hasSize(1);
    assertThat(onFx(() -> services.notifications().statusBar().getText()))
        .isEqualTo("Returned to Design 1. The previous result is kept as Design 2.");
    assertThat(onFx(() -> lookup(after + "%").queryAll())).isNotEmpty();
  }

  @Test
  void placedUsersDoNotPushTheZonesOutOfTheResult() {
    load(ROOM.with(Fixtures.user(1, 6, 4, 0)));
    press("#optimize");
    awaitResult();
    assertThat(text("#remarks")).doesNotContain("zones");
    press("#tool-zone");
    dragFromTo(plan(5, 1), plan(7.5, 3));
    await(() -> text("#verdict").contains("2 zones and placed users"));
    assertThat(text("#headline")).startsWith("For the placed users: ");
  }

  @Test
  void aCutBelowTheLowestTargetIsNotOfferedAndThePagesKeepTheirHeight() {
    load(withBudget(ROOM.with(Fixtures.user(1, 6, 4, 0)), -150));
    press("#optimize");
    assertThat(awaitResult().cut().orElseThrow().db()).isGreaterThan(60);
    assertThat(shows("Lower that target by") || shows("Lower the targets by")).isFalse();
    assertThat(onFx(() -> lookup("#convergence-chart").query().getLayoutBounds().getHeight()))
        .isGreaterThan(100);
  }

  @Test
  void aClickFillsARoomAndCornersMakeAPolygon() {
    load(Sample.FLAT.load());
    press("#tool-zone");
    clickOn(plan(8, 2));
    await(() -> document.scenario().items().zones().size() == 2);
    assertThat(items().zones().get(1).polygon()).hasSize(6);

    press("#tool-zone");
    press(KeyCode.SHIFT).clickOn(plan(8, 7)).release(KeyCode.SHIFT);
    clickOn(plan(12, 7)).clickOn(plan(10, 10)).clickOn(plan(8, 7));
    settle();
    assertThat(items().zones().get(2).polygon()).hasSize(3);
  }

  @Test
  @Tag("slow")
  void theCutIsOneClickAndTheOtherAnswersFollowTheResult() throws IOException {
    load(withBudget(ROOM.with(Fixtures.user(1, 6, 4, 20)), -25));
    press("#optimize");
    assertThat(awaitResult().served()).isFalse();
    press("#apply-cut");
    assertThat(awaitResult().served()).isTrue();

    press("#chart-users");
    await(() -> shows("100%"));
    press("#goal");
    press("Highest rate");
    press("#optimize");
    assertThat(awaitResult().headroomDb()).isBetween(0.0, 1.0);
    assertThat(text("#headline")).contains("bit/s");

    answers.add(folder.resolve("report.html"));
    press("#report");
    await(() -> shows("Open it in a browser"));
    assertThat(Files.readString(folder.resolve("report.html"))).contains("The room in 3D");
  }

  @Test
  @Tag("slow")
  void aLineAndAChartSayHowFarUsersMayMove() {
    press("#optimize");
    awaitResult();
    press("#more-notes");
    await(() -> shows("Half of the saving is gone"));
    press("#more-notes");
    press("#chart-movement");
    await(() -> lookup("#answer-chart").query().isVisible());
    awaitColour("#answer-chart", 0);
  }
}
