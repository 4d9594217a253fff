package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;

class PlanningTaskCommandsTest {
  private static final Scenario ROOM =
      Fixtures.scenario(
          Fixtures.station(19, 6, 4),
          Fixtures.panel(1, 0, 6, 0, 30, 40),
          Fixtures.user(1, 2, 5, 0),
          Fixtures.user(2, 3, 8, 0));
  private static final Zone ZONE =
      Zone.of(
          "zone-1",
          "Desks",
          Zone.rectangle(new Vec2(2, 2), new Vec2(5, 9)),
          1,
          1,
          UserTarget.sinrDb(0));

  @TempDir Path folder;

  private Path file(Scenario scenario) throws IOException {
    return Files.writeString(folder.resolve("room.json"), ScenarioWriter.text(scenario));
  }

  @Test
  void theRateGoalsMarginIsTheTargetThatTheBudgetBuys() throws IOException {
    JsonNode rate =
        Invocation.of("optimize", file(ROOM), "--goal", "rate", "--budget", 10, "--json").json();
    JsonNode power =
        Invocation.of("optimize", file(ROOM), "--sinr", rate.get("margin_db"), "--json").json();

    assertThat(power.get("power_dbm").asDouble()).isCloseTo(10, within(0.05));
    assertThat(rate.get("no_ris_margin_db").asDouble())
        .isLessThan(rate.get("margin_db").asDouble());
    assertThat(
            power.at("/users/1/panel_shares/0").asDouble()
                + power.at("/users/1/direct_share").asDouble())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theCutMakesInfeasibleTargetsFitTheBudget() throws IOException {
    Path crowded = file(ROOM.with(Fixtures.station(19, 6, 1)));
    Invocation refused = Invocation.of("optimize", crowded, "--sinr", 10, "--json");
    int cut = refused.json().get("target_cut_db").asInt();

    assertThat(refused.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(Invocation.of("optimize", crowded, "--sinr", 10 - cut).code()).isZero();
    assertThat(Invocation.of("optimize", crowded, "--sinr", 11 - cut).code()).isNotZero();
  }

  @Test
  void stressAndRadiusGiveTheirKeys() throws IOException {
    JsonNode moved =
        Invocation.of("stress", file(ROOM), "--move", 0.3, "--draws", 30, "--json").json();
    JsonNode robust = Invocation.of("optimize", file(ROOM), "--radius", 0.3, "--json").json();

    assertThat(moved.get("p95_power_dbm").asDouble())
        .isGreaterThan(moved.get("mean_power_dbm").asDouble());
    assertThat(moved.get("no_ris_mean_power_dbm").isNumber()).isTrue();
    assertThat(moved.get("targets_met_share").asDouble()).isBetween(0.0, 0.5);
    assertThat(robust.get("p95_power_dbm").asDouble())
        .isGreaterThan(robust.get("mean_power_dbm").asDouble());
    assertThat(Invocation.of("stress", file(ROOM), "--charts", folder.resolve("charts")).out())
        .contains("Half of the saving");
    assertThat(folder.resolve("charts")).isNotEmptyDirectory();
  }

  @Test
  void assessGivesItsKeys() throws IOException {
    JsonNode found =
        Invocation.of("assess", file(ROOM.with(ZONE)), "--drops", 20, "--budget", 60, "--json")
            .json();

    assertThat(found.get("drops").asInt()).isEqualTo(20);
    assertThat(found.get("p95_power_dbm").asDouble())
        .isLessThan(found.get("no_ris_p95_power_dbm").asDouble());
    assertThat(
            List.of(
                found.get("served_share").asDouble(), found.get("no_ris_served_share").asDouble()))
        .containsOnly(1.0);
  }

  @Test
  void badValuesNameTheirFlag() throws IOException {
    Invocation.of("stress", file(ROOM), "--move", -1).assertBadInput("--move");
    Invocation.of("stress", file(ROOM), "--draws", 0).assertBadInput("--draws");
    Invocation.of("optimize", file(ROOM), "--radius", "wide").assertBadInput("--radius");
    Invocation.of("optimize", file(ROOM), "--goal", "speed").assertBadInput("--goal", "rate");
    Invocation.of("assess", file(ROOM.withUsers(List.of()))).assertBadInput("no users");
    Invocation.of("report", file(ROOM), "--out", folder.resolve("report.pdf"))
        .assertBadInput(".html");
  }

  @Test
  void theReportStandsAloneAndKeepsNamesAsText() throws IOException {
    String name = "<script>A & B</script>";
    Path page = folder.resolve("report.html");
    Scenario named =
        ROOM.withName(name)
            .with(
                List.of(
                    ZONE.withName(name),
                    ROOM.items().panels().get(0).withName(name),
                    ROOM.items().users().get(0).withName(name)));

    assertThat(Invocation.of("report", file(named), "--out", page, "--drops", 8).code()).isZero();

    assertThat(Files.readString(page))
        .contains("&lt;script&gt;A &amp; B", "Hardware", "Zones", "assumes", "Half of the saving")
        .containsPattern(
            "(?s)Recommendation.*?The options.*?Airtime.*?the least power for the placed users")
        .doesNotContain("<script", "NaN<", "Infinity")
        .doesNotContainPattern("(src|href)=\"(?!data:|#)");
  }
}
