package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which planning once gave a wrong answer. */
class PlanningCasesTest {

  @TempDir Path folder;

  private static Path file(String name) {
    return Path.of("src/test/resources/cases/planning", name + ".json");
  }

  private static JsonNode assess(Path file, Object... flags) throws IOException {
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("assess", file, "--json"), Stream.of(flags)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return run.json();
  }

  private Path edited(String name, String from, String to) throws IOException {
    String text = Release.read(file(name)).toString();
    assertThat(text).contains(from);
    return Files.writeString(Files.createTempFile(folder, name, ".json"), text.replace(from, to));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ten-users-zone", "thirty-users"})
  void usersInAnOpenRoomTakeTurns(String name) throws IOException {
    JsonNode answer = assess(file(name));

    assertThat(answer.get("served").booleanValue()).isTrue();
    assertThat(answer.at("/zones/0/reason").isNull()).isTrue();
    assertThat(answer.at("/stations/0/airtime").asDouble()).isBetween(0.15, 0.35);
  }

  @Test
  void oneChannelDoesNotCarryGigabits() throws IOException {
    JsonNode answer = assess(file("twelve-users-400"));

    assertThat(answer.get("served").toString()).isEqualTo("false");
    assertThat(answer.at("/zones/0/reason").asText()).isEqualTo("airtime");
    assertThat(answer.at("/stations/0/airtime").asDouble())
        .isCloseTo(12 * 400 / 1081.0, within(0.05));
    assertThat(answer.get("p95_power_dbm").isNull()).isTrue();
    assertThat(answer.get("failed_drops")).isEqualTo(answer.get("drops"));
  }

  @Test
  void aLoneUserHasOneFigureAndTheMapHasItToo() throws IOException {
    JsonNode zone = assess(file("map-vs-drops")).at("/zones/0");
    Path exact = edited("map-vs-drops", "\"zones\"", "\"planning\":{\"error_db\":0},\"zones\"");
    Invocation.of(
        "coverage",
        exact,
        "--budget",
        11.5,
        "--show",
        "service",
        "--cells",
        60,
        "--out",
        folder.resolve("map.csv"));
    double mapped =
        Files.readAllLines(folder.resolve("map.csv")).stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .filter(row -> row[0] > 6.3 && row[0] < 11.7 && row[1] > 0.3 && row[1] < 5.7)
            .mapToDouble(row -> row[3] >= 300 ? 1 : 0)
            .average()
            .orElseThrow();

    Path whole =
        edited(
            "map-vs-drops",
            "[[6.3,0.3],[11.7,0.3],[11.7,5.7],[6.3,5.7]]",
            "[[0,0],[12,0],[12,6],[0,6]]");
    String said =
        Invocation.of(
                "coverage",
                whole,
                "--show",
                "service",
                "--cells",
                60,
                "--out",
                folder.resolve("map.csv"))
            .out();

    assertThat(Double.parseDouble(said.replaceFirst("(?s).*chance of service is (\\d+)%.*", "$1")))
        .isCloseTo(100 * assess(whole).get("served_share").asDouble(), within(1.5));
    assertThat(zone.get("area_served_share")).isEqualTo(zone.get("served_share"));
    assertThat(assess(exact, "--budget", 11.5).get("served_share").asDouble())
        .isBetween(0.1, 0.9)
        .isCloseTo(mapped, within(0.04));
  }

  @Test
  void eachStationIsShownWithWhatItSends() throws IOException {
    JsonNode stations = assess(file("unequal-budgets")).get("stations");

    assertThat(
            stations
                .valueStream()
                .mapToDouble(station -> station.get("power_dbm").asDouble())
                .toArray())
        .containsExactly(new double[] {30, 0}, within(0.02));
    assertThat(stations.valueStream().map(station -> station.get("channel").asInt()))
        .doesNotHaveDuplicates();
  }

  @Test
  void theLeastPowerDoesNotDependOnTheBudget() throws IOException {
    JsonNode least = assess(file("joint-p95")).get("p95_power_dbm");

    assertThat(assess(file("joint-p95"), "--budget", -26).get("p95_power_dbm")).isEqualTo(least);
    assertThat(assess(file("joint-p95"), "--budget", least).get("served").booleanValue()).isTrue();
  }

  @Test
  void tooFewDropsRecommendNothingAndTheReportTakesItsOwn() throws IOException {
    Path kept = folder.resolve("kept.json");
    JsonNode few =
        Invocation.of(
                "suggest",
                file("few-drops"),
                "--options",
                "--without",
                "add-station,passive-panel,amplifying-panel,transmitting-panel",
                "--drops",
                2,
                "--out",
                kept,
                "--json")
            .json();
    Invocation report =
        Invocation.of("report", kept, "--drops", 200, "--out", folder.resolve("report.html"));

    assertThat(List.of(few.get("recommended"), few.at("/options/0/served")))
        .allMatch(JsonNode::isNull);
    assertThat(few.at("/options/0/served_share").isNumber()).isTrue();
    assertThat(report.out()).startsWith("Move BS").containsPattern("against [345]\\d% today");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("200 drops")
        .doesNotContain("Nothing is needed");
  }

  @Test
  void fourStationsTakeFourChannels() throws IOException {
    assertThat(
            assess(file("four-stations"))
                .get("stations")
                .valueStream()
                .map(station -> station.get("channel").asInt()))
        .containsExactlyInAnyOrder(42, 58, 106, 122);
  }

  @Test
  void sixClassesAreJudgedAndReportedButNotOptimized() throws IOException {
    Path school =
        edited("thirty-users", "\"users\":30,\"rate_bps\":1.0E7", "\"users\":180,\"rate_bps\":2e6");
    Invocation optimized = Invocation.of("optimize", school);

    assertThat(assess(school).get("served").booleanValue()).isTrue();
    assertThat(Invocation.of("report", school, "--out", folder.resolve("school.html")).code())
        .isZero();
    optimized.assertBadInput("at most 64 users", "180", "assess");
  }

  @Test
  void whatIsTooLargeIsRefused() throws IOException {
    Invocation.of("assess", edited("thirty-users", "\"users\":30", "\"users\":10001"))
        .assertBadInput("users", "10000");
    Invocation.of("assess", edited("thirty-users", "[9.7,7.7]", "[9000,7000]"))
        .assertBadInput("50,000 m²");
  }

  @Test
  void flagsChooseTheBandTheWidthAndTheRegion() throws IOException {
    JsonNode station =
        assess(file("thirty-users"), "--radio", "wifi-6", "--width", 40, "--region", "us")
            .at("/stations/0");

    assertThat(List.of(station.get("channel").asDouble(), station.get("eirp_dbm").asDouble()))
        .containsExactly(3.0, 21.0);
    Invocation.of("assess", file("thirty-users"), "--radio", "wifi-2.4", "--width", 80)
        .assertBadInput("--width must be 20");
    Invocation.of("assess", file("thirty-users"), "--radio", "5g-28", "--region", "us")
        .assertBadInput("--region is for Wi-Fi");
  }

  @Test
  void placedUsersGetBothAnswers() throws IOException {
    Path sample = Path.of("sample-scenarios/near-field.json");

    assertThat(Invocation.of("optimize", sample).out())
        .contains("Ordinary equipment at 20.0 dBm serves all 3 users");
    assertThat(
            assess(sample, "--budget", -80)
                .get("users")
                .valueStream()
                .map(user -> user.get("reason").asText()))
        .hasSize(3)
        .containsOnly("weak-signal");
  }

  /** With 9 dBm the signal is too weak, and with 12 the two stations wait for each other. */
  @Test
  void aNarrowRangeOfPowersThatServeIsFound() throws IOException {
    assertThat(assess(file("narrow-range"), "--budget", 30).get("p95_power_dbm").asDouble())
        .isBetween(9.0, 11.0);
  }
}
