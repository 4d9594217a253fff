package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.w3c.dom.Document;

class OptimizeCommandTest {
  private static final String FAR_FIELD = "sample-scenarios/far-field.json";

  @TempDir Path folder;

  @Test
  void printsTheAgreedKeys() throws IOException {
    Invocation run =
        Invocation.of(
            "optimize",
            FAR_FIELD,
            "--method",
            "tile",
            "--sinr",
            "2,5",
            "--iterations",
            5,
            "--json");
    assertThat(run.code()).isZero();
    JsonNode json = run.json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "status",
            "method",
            "power_dbm",
            "no_ris_power_dbm",
            "lower_bound_dbm",
            "history_dbm",
            "relaxed_history_dbm",
            "users",
            "elapsed_ms");
    assertThat(json.get("status").asText()).isEqualTo("iteration-limit");
    assertThat(json.get("lower_bound_dbm").isNull()).isTrue();
    double[] history = Fixtures.numbers(json.get("history_dbm"));
    assertThat(history).hasSize(5);
    assertThat(json.get("power_dbm").asDouble())
        .isCloseTo(Arrays.stream(history).min().orElseThrow(), within(1e-9))
        .isLessThan(json.get("no_ris_power_dbm").asDouble());
    assertThat(json.get("users"))
        .hasSize(6)
        .allSatisfy(
            user -> assertThat(user.get("sinr_db").asDouble()).isCloseTo(2.5, within(1e-6)));
    assertThat(
            Decibels.of(
                json.get("users")
                    .valueStream()
                    .mapToDouble(user -> Decibels.toRatio(user.get("power_dbm").asDouble()))
                    .sum()))
        .isCloseTo(json.get("power_dbm").asDouble(), within(1e-9));
  }

  @Test
  void startsComeFromAFlagOrFromTheScenario() throws IOException {
    Scenario sample = Sample.NEAR_FIELD.load();
    Path file = folder.resolve("starts.json");
    ScenarioWriter.write(sample.withOptimizer(sample.optimizer().withStarts(3)), file);
    assertThat(Files.readString(file)).contains("\"format\": 4", "\"starts\": 3");
    JsonNode stored = Invocation.of("optimize", file, "--json").json();
    assertThat(stored.at("/settings/starts").asInt()).isEqualTo(3);
    assertThat(
            Invocation.of("optimize", "sample-scenarios/near-field.json", "--starts", 3, "--json")
                .json()
                .get("power_dbm"))
        .isEqualTo(stored.get("power_dbm"));
    Invocation.of("optimize", file, "--starts", 0).assertBadInput("--starts");
  }

  @Test
  void theBoundFollowsTheResult() {
    String result = Invocation.of("optimize", FAR_FIELD).out();
    List<String> lines = Invocation.of("optimize", FAR_FIELD, "--bound").out().lines().toList();
    assertThat(lines).first().isEqualTo(result.lines().findFirst().orElseThrow());
    assertThat(lines).last().asString().contains("of the best possible");
  }

  @Test
  void aRateIsTheSameDemandAsItsSinr() throws IOException {
    assertThat(
            Invocation.of("optimize", FAR_FIELD, "--method", "no-ris", "--rate", 2, "--json")
                .json()
                .get("power_dbm")
                .asDouble())
        .isCloseTo(
            Invocation.of(
                    "optimize", FAR_FIELD, "--method", "no-ris", "--sinr", Decibels.of(3), "--json")
                .json()
                .get("power_dbm")
                .asDouble(),
            within(1e-9));
  }

  @Test
  void theSeedAloneDecidesTheResult() throws IOException {
    List<JsonNode> histories = new ArrayList<>();
    for (int seed : new int[] {7, 7, 8}) {
      histories.add(
          Invocation.of("optimize", FAR_FIELD, "--seed", seed, "--json").json().get("history_dbm"));
    }
    assertThat(histories.get(0)).isEqualTo(histories.get(1)).isNotEqualTo(histories.get(2));
  }

  @Test
  void writesChartsAtTheAskedSize() throws IOException {
    assertThat(
            Invocation.of(
                    "optimize",
                    FAR_FIELD,
                    "--charts",
                    folder.resolve("out"),
                    "--chart-size",
                    "800x500")
                .code())
        .isZero();
    for (String name : List.of("convergence", "alpha", "users", "dual", "phases-1", "phases-6")) {
      BufferedImage image = ImageIO.read(folder.resolve("out/" + name + ".png").toFile());
      assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(800, 500);
      assertThat(Fixtures.colourfulPixels(image)).as(name).isGreaterThan(300);
    }
  }

  @Test
  void aSizeInMillimetresIsThatOfEveryFormatOnPaper() throws IOException {
    Function<String, Invocation> sized =
        size ->
            Invocation.of(
                "optimize",
                FAR_FIELD,
                "--method",
                "no-ris",
                "--charts",
                folder,
                "--chart-size",
                size,
                "--chart-format",
                "pdf,svg,png");
    assertThat(sized.apply("127x254mm").code()).isEqualTo(2);
    assertThat(sized.apply("127x66mm").code()).isZero();
    // 127 mm are five inches.
    assertThat(folder.resolve("users.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .containsPattern("/MediaBox \\[0\\.0 0\\.0 (360\\.0|359\\.999)");
    assertThat(folder.resolve("users.svg")).content().contains("width='127.0mm' height='66.0mm'");
    assertThat(ImageIO.read(folder.resolve("users.png").toFile()).getWidth()).isEqualTo(5 * 600);
    assertThat(folder.resolve("users.png")).content(StandardCharsets.ISO_8859_1).contains("pHYs");
  }

  @Test
  void infeasibleTargetsExitWithThreeAndNulls() throws IOException {
    Path file = folder.resolve("crowd.json");
    ScenarioWriter.write(
        Fixtures.scenario(
            Fixtures.station(10, 5, 1), Fixtures.user(1, 2, 2, 10), Fixtures.user(2, 3, 8, 10)),
        file);
    Invocation run = Invocation.of("optimize", file, "--json", "--charts", folder);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(run.json().get("power_dbm").isNull()).isTrue();
    assertThat(run.err()).contains("No power can meet the targets of UE 1 and UE 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method best | --method must be one of",
        "--sinr abc | --sinr must be a number",
        "--sinr 500 | --sinr must be from -60 to 80",
        "--tiles -1 | --tiles must be from 0",
        "--iterations x | --iterations",
        "--jsn | Did you mean --json",
        "--out result.txt | must end in",
        "--out nowhere/result.json | folder does not exist",
        "--chart-size 5x5 | --chart-size must be from 200"
      })
  void badFlagsExitWithTwo(String flags, String message) {
    Invocation.of((Object[]) ("optimize " + FAR_FIELD + " " + flags).split(" ", -1))
        .assertBadInput(message);
  }

  @Test
  void takesUsersFromATableAndWritesPhasesAsThePanelIsSeen() throws IOException {
    Path users =
        Files.writeString(
            folder.resolve("users.csv"), "Name;X;Y;Z;Target\nA;5,5;6;1;2\nB;20;9;1;0");
    Invocation run =
        Invocation.of(
            "optimize",
            FAR_FIELD,
            "--users",
            users,
            "--json",
            "--out",
            folder.resolve("r.json"),
            "--phases",
            folder);
    assertThat(run.json().get("users").findValuesAsText("name")).containsExactly("A", "B");
    ComplexVector b =
        Fixtures.vector(new ObjectMapper().readTree(folder.resolve("r.json").toFile()).get("b"));
    List<String> rows = Files.readAllLines(folder.resolve("panel-2.csv"));
    assertThat(rows).hasSize(20).allSatisfy(row -> assertThat(row.split(",", -1)).hasSize(40));
    assertThat(Double.parseDouble(rows.get(3).split(",", -1)[7]))
        .isCloseTo(
            (Math.toDegrees(b.get(800 + 7 * 20 + 3).getArgument()) + 360) % 360, within(1e-4));
  }

  @Test
  void aMissingFileIsNamed() {
    Invocation.of("optimize", "absent.json").assertBadInput("absent.json", "no such file");
    Invocation.of("optimise").assertBadInput("Did you mean optimize");
  }

  @Test
  void namesStayTextAndLocalesChangeNothing() throws Exception {
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.station(10, 5, 4),
            Fixtures.panel(1, 0, 5, 0, 4, 8),
            Fixtures.user(1, 2, 2, 0).withIdentity("a", "=1+1"),
            Fixtures.user(2, 3, 8, 0).withIdentity("b", "<b>Ié&"));
    Path file = folder.resolve("mon scénario.json");
    ScenarioWriter.write(scenario, file);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("en", "de", "tr")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(
                Invocation.of(
                        "optimize",
                        file,
                        "--method",
                        "TILE",
                        "--charts",
                        folder.resolve(tag),
                        "--chart-format",
                        "csv,svg,pdf,png",
                        "--chart-size",
                        "600x400")
                    .code())
            .isZero();
      }
    } finally {
      Locale.setDefault(before);
    }
    for (String name :
        folder.resolve("en").toFile().list((parent, chart) -> !chart.endsWith(".pdf"))) {
      assertThat(folder.resolve("de/" + name)).hasSameBinaryContentAs(folder.resolve("en/" + name));
      assertThat(folder.resolve("tr/" + name)).hasSameBinaryContentAs(folder.resolve("en/" + name));
    }
    assertThat(Files.readString(folder.resolve("en/users.csv"))).contains("\n'=1+1,", "<b>Ié&");
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("en/alpha.svg").toFile());
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>Ié&", "=1+1");
    assertThat(Files.readString(folder.resolve("en/dual.pdf"), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF")
        .doesNotContain("/BaseFont");
  }
}
