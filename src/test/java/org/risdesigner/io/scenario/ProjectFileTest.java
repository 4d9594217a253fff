package org.risdesigner.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.TwoRooms;
import org.risdesigner.job.MoveTolerance;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.job.text.VerdictText;
import org.risdesigner.planning.options.Check;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.options.RecommendationText;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.project.Design;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Project;
import org.risdesigner.project.Variant;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.UserTarget;

class ProjectFileTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/released/b4e0aa4/files/project.json");
  private static final Path FORMATS = Path.of("src/test/resources/formats");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Project read(Path file) {
    return ProjectFile.read(file, notes::add);
  }

  private Project read(JsonNode tree) {
    return ProjectFile.read("a.json", tree.toString().getBytes(StandardCharsets.UTF_8), notes::add);
  }

  /** Returns the notes, but for that on the old preset of the radio. */
  private List<String> otherNotes() {
    return notes.stream().filter(note -> !note.startsWith("The radio is read as")).toList();
  }

  /** Reads a file of format 3 as if today's models had found its figures. */
  private static ObjectNode withPresentFigures(Path file) throws IOException {
    ObjectNode tree = (ObjectNode) JSON.readTree(file.toFile());
    tree.findValues("figures")
        .forEach(figures -> ((ObjectNode) figures).put("model_revision", ModelRevision.CURRENT));
    return tree;
  }

  private Path saved(Project project) {
    Path file = folder.resolve("saved.json");
    ProjectFile.write(project, file);
    return file;
  }

  static Stream<Path> formatThree() {
    return Stream.of(RELEASED, FORMATS.resolve("scenario-3-project.json"));
  }

  /** In format 3, a design is the main scenario with the design's keys in place of its own. */
  @ParameterizedTest
  @MethodSource("formatThree")
  void everyStoredDesignOpensWholeWithItsFigures(Path file) throws IOException {
    ObjectNode stored = withPresentFigures(file);

    Project project = read(saved(read(stored)));

    assertThat(otherNotes()).isEmpty();
    assertThat(project).isEqualTo(read(stored));
    assertThat(project.scenario().survey().calibration().heldOutRmsDb())
        .isEqualTo(stored.at("/survey/held_out_rms_db").doubleValue());
    assertThat(project.designs().all()).hasSize(stored.get("designs").size());
    for (JsonNode design : stored.get("designs")) {
      ObjectNode whole = stored.deepCopy();
      if (design.has("base_station") || design.has("base_stations")) {
        whole.remove(List.of("base_station", "base_stations"));
      }
      whole.setAll((ObjectNode) design);
      whole
          .put("name", design.path("scenario_name").asText(stored.get("name").asText()))
          .remove(List.of("designs", "scenario_name", "option", "figures"));
      ComparedDesign row =
          project.designs().named(design.get("name").asText()).orElseThrow().in(project.scenario());

      assertThat(row.scenario())
          .isEqualTo(read(whole).scenario().withSurvey(project.scenario().survey()));
      assertThat(row.figures().map(DesignFigures::powerDbm).orElse(0.0))
          .isEqualTo(design.at("/figures/power_dbm").asDouble());
    }
  }

  @Test
  void designsWithTheSameOtherWallsShareOneNamedVariant() {
    KeptDesigns designs = read(RELEASED).designs();

    assertThat(designs.variants())
        .extracting(Variant::name)
        .containsExactly("Building of AP in the corner", "Building of More users");
    assertThat(designs.named("With a panel").orElseThrow().variant())
        .isEqualTo(designs.variants().get(0));
    assertThat(designs.options()).hasSize(6).allMatch(option -> option.variant().isEmpty());
  }

  @Test
  void wallsThatAreOnlySpeltOtherwiseAreNoVariant() throws IOException {
    ObjectNode file =
        (ObjectNode) JSON.readTree(new File("src/test/resources/cases/surveys/kept-design.json"));
    ((ObjectNode) file.at("/designs/0"))
        .set("room", ScenarioWriter.tree(read(file).scenario()).get("room"));

    assertThat(read(file).designs().variants()).isEmpty();
  }

  @Test
  void storedSentencesBecomeFindingsThatGiveTheSameSentences() throws IOException {
    List<String> hangsOn =
        List.of(
            "With all doors open, nothing would be needed. Check on site how Door 1 usually"
                + " stands.",
            "With the guessed walls heavier, the answer would be \"Another station\". Check on site"
                + " what Wall 3 is made of.",
            "The answer does not survive a fade of 11.8 dB, which is the error that remains after"
                + " calibration: no option would be enough.");
    String holdsWith = "The answer is the same with the guessed walls lighter.";
    ObjectNode file = withPresentFigures(RELEASED);
    ((ObjectNode) file.at("/designs/1/option"))
        .put("holds_with", holdsWith)
        .set("hangs_on", JSON.valueToTree(hangsOn));

    Path saved = saved(read(file));

    assertThat(textOf(read(saved)).hangsOn()).startsWith(hangsOn.get(0), hangsOn.get(1));
    assertThat(read(saved).designs().all().get(1).option().orElseThrow().checks())
        .contains(new Check(Check.Condition.FADE, 11.8, false, null));
    assertThat(textOf(read(saved)).notes()).contains(holdsWith);
    assertThat(Files.readString(saved)).doesNotContain("answer is", "would be", "Check on site");
  }

  @Test
  void aStoredStopAndAStoredMoveAreUnderstood() throws IOException {
    String stopped =
        "The search was stopped before it had tried \"Amplifying panel\" and \"Transmitting"
            + " panel\". Try the options again to finish it.";
    ObjectNode file = withPresentFigures(RELEASED);
    ((ObjectNode) file.at("/designs/0/option")).put("hangs_on", stopped);
    ((ObjectNode) file.at("/designs/3/option")).put("hangs_on", MovementText.halfGoneAt(0.035));

    Project project = read(saved(read(file)));

    assertThat(textOf(project).hangsOn()).containsExactly(stopped);
    assertThat(project.designs().all().get(3).option().orElseThrow().moveTolerance())
        .isEqualTo(new MoveTolerance(0.035, true));
  }

  private static RecommendationText textOf(Project project) {
    return new RecommendationText(
        new Recommendation(project.comparison().optionsFor(project.scenario())));
  }

  /** These files stay as they are for good. */
  @Test
  void formatFourOpensWhole() throws IOException {
    Path network = FORMATS.resolve("scenario-4-network.json");

    assertThat(read(FORMATS.resolve("scenario-4.json"))).isEqualTo(read(RELEASED));
    assertThat(JSON.readTree(saved(read(network)).toFile()))
        .isEqualTo(JSON.readTree(network.toFile()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void figuresOfAnEditedFileAreDroppedWithTheReason(boolean formatThree) throws IOException {
    ObjectNode file =
        formatThree
            ? withPresentFigures(RELEASED)
            : (ObjectNode) JSON.readTree(saved(read(withPresentFigures(RELEASED))).toFile());
    ((ObjectNode) file.at("/room/walls/0")).put("material", "glass");

    assertThat(read(file).comparison().all()).allMatch(row -> row.figures().isEmpty());
    assertThat(otherNotes()).singleElement().asString().contains("the file has been edited");
  }

  @ParameterizedTest
  @CsvSource({"1, the traced channel model has changed", "99, a newer RIS Designer"})
  void figuresAndCalibrationsOfAnotherModelDoNotCount(int revision, String reason)
      throws IOException {
    JsonNode file = JSON.readTree(saved(read(withPresentFigures(RELEASED))).toFile());
    ((ObjectNode) file.get("survey")).put("held_out_rms_db", 3);
    file.findParents("model_revision")
        .forEach(holder -> ((ObjectNode) holder).put("model_revision", revision));

    Project project = read(file);

    assertThat(project.comparison().all()).allMatch(row -> row.figures().isEmpty());
    assertThat(otherNotes()).singleElement().asString().contains(reason);
    assertThat(project.scenario().calibratedRmsDb()).isEmpty();
    assertThat(VerdictText.calibration(project.scenario()).orElseThrow())
        .contains(reason, "Calibrate it again");
  }

  @Test
  void aDesignThatCannotCarryTheTargetsIsSavedAndSaysWhy() {
    Project project =
        new Project(
            TwoRooms.ROOMS
                .withRadio(Radio.of(5.5, 1e8, 8))
                .withTargets(new UserTarget(UserTarget.Unit.RATE_BPS, 5e8)),
            KeptDesigns.NONE.with(KeptDesign.of("Narrow", Design.of(TwoRooms.ROOMS))));

    assertThat(read(saved(project))).isEqualTo(project);
    assertThat(project.designs().all().get(0).whyUnusableIn(project.scenario()).orElseThrow())
        .contains("\"Narrow\"", "East");
  }

  @Test
  void aDesignWithoutStationsDoesNotInheritThem() {
    Project project =
        new Project(
            TwoRooms.ROOMS,
            KeptDesigns.NONE.with(
                KeptDesign.of("Empty", Design.of(TwoRooms.ROOMS).withDevices(List.of()))));

    assertThat(read(saved(project))).isEqualTo(project);
  }

  @Test
  void anUnknownVariantIsAnErrorThatNamesItsPlace() throws IOException {
    JsonNode file = JSON.readTree(saved(read(RELEASED)).toFile());
    ((ObjectNode) file.at("/designs/6")).put("variant", "Other");

    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("designs[6].variant names none of the file's variants");
  }

  @Property(tries = 400, seed = "8")
  void anyMutationEndsInAProjectOrAClearError(@ForAll long seed, @ForAll boolean formatThree)
      throws IOException {
    byte[] mutated =
        Fixtures.mutated(
            Files.readAllBytes(formatThree ? RELEASED : FORMATS.resolve("scenario-4.json")), seed);

    Fixtures.assertResultOrClearError(
        () -> ProjectFile.read("a.json", mutated, note -> {}), "a.json");
  }

  @Test
  void figuresFromBeforeUsersCouldTakeTurnsAreComputedAnew() {
    assertThat(read(RELEASED).comparison().all())
        .isNotEmpty()
        .allMatch(row -> row.figures().isEmpty());
    assertThat(otherNotes())
        .singleElement()
        .asString()
        .contains("the optimizer for a band has changed");
  }

  @Test
  void aStoredSurveyKeepsItsStationsAndSaysWhatItsCalibrationLacks() {
    Scenario good = read(FORMATS.resolve("scenario-3-project.json")).scenario();
    Scenario poor = read(RELEASED).scenario();

    assertThat(VerdictText.calibration(good).orElseThrow())
        .contains("0.4 dB off", "Calibrate again");
    assertThat(VerdictText.calibration(poor)).isEmpty();
    assertThat(poor.errorDb()).isEqualTo(6);
    assertThat(poor.survey().sources())
        .containsExactly(Survey.Source.of(poor.items().stations().get(0), poor.budgetDbm()));
  }
}
