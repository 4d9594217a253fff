package org.risdesigner.io.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.study.MethodResult;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.Trial;

/**
 * The finished trials of a study, as JSON lines: a line that names the part and the revision of the
 * models, a line with the study, and then one line per trial. Lines are only ever appended, so a
 * killed program loses at most the last line.
 *
 * @param modelRevision the {@link ModelRevision} that ran the trials
 * @param trials may go beyond the study's count, if it was once run with more
 */
record ProgressJournal(Study study, StudyPart part, int modelRevision, List<Trial> trials) {
  static final String FILE = "progress.jsonl";

  private static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private record Header(
      int format, int part, int parts, @JsonProperty("model_revision") int modelRevision) {}

  /** Creates the journal of trials that hold for today's models. */
  ProgressJournal(Study study, StudyPart part, List<Trial> trials) {
    this(study, part, ModelRevision.CURRENT, trials);
  }

  /**
   * Says why today's models would give other trials, if they would. Random users and sweeps can
   * bring in further models.
   */
  Optional<String> whyOutdated() {
    return IntStream.range(
            0, trials.isEmpty() || modelRevision == ModelRevision.CURRENT ? 0 : study.points())
        .mapToObj(
            point ->
                ModelRevision.whyTrialsDiffer(
                    modelRevision, study.scenarioOf(point, 1, study.methods().get(0))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Tells the revision of a journal that records none from the format of its scenario. */
  private static int revisionOf(Header header, String studyLine) throws IOException {
    if (header.modelRevision() > 0) {
      return header.modelRevision();
    }
    return JSON.readTree(studyLine).at("/scenario/format").asInt() == 3
        ? ModelRevision.OF_FORMAT_3
        : ModelRevision.FIRST;
  }

  /**
   * Reads a folder's journal. A line that is cut short or damaged is skipped, so its trial runs
   * again.
   */
  static ProgressJournal read(Path folder) {
    return read(folder, Integer.MAX_VALUE);
  }

  /** Reads a folder's journal as far as its first trial. */
  static ProgressJournal readStart(Path folder) {
    return read(folder, 1);
  }

  private static ProgressJournal read(Path folder, int maxTrials) {
    Path file = folder.resolve(FILE);
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      Header header = JSON.readValue(String.valueOf(in.readLine()), Header.class);
      if (header == null || header.format() != FORMAT) {
        throw new InvalidInputException(
            file + " is empty, or from a newer RIS Designer. Update, or choose another folder.");
      }
      StudyPart part = new StudyPart(header.part(), header.parts());
      String studyLine = String.valueOf(in.readLine());
      Study study = StudyFile.read(file.toString(), studyLine.getBytes(StandardCharsets.UTF_8));
      Map<Long, Trial> trials = new LinkedHashMap<>();
      for (String line = in.readLine();
          line != null && trials.size() < maxTrials;
          line = in.readLine()) {
        parse(line)
            .filter(
                trial ->
                    trial.point() >= 0
                        && trial.point() < study.points()
                        && trial.number() > 0
                        && part.contains(trial.number())
                        && trial.results().size() == study.methods().size())
            .ifPresent(trial -> trials.putIfAbsent(trial.key(), trial));
      }
      return new ProgressJournal(
          study, part, revisionOf(header, studyLine), List.copyOf(trials.values()));
    } catch (JsonProcessingException | InvalidValueException e) {
      throw new InvalidInputException(
          file + " does not begin like a study's journal. Delete it to start that study anew.", e);
    } catch (IOException e) {
      throw FileAccess.failure("read", file, e);
    }
  }

  private static Optional<Trial> parse(String line) {
    try {
      JsonNode json = JSON.readTree(line);
      List<MethodResult> methodResults =
          json.required("runs")
              .valueStream()
              .map(
                  run ->
                      new MethodResult(
                          KeyedChoice.parse(
                              "status",
                              run.required("status").asText(),
                              List.of(SolverStatus.values())),
                          run.required("message").asText().intern(),
                          run.required("power_w").asDouble(),
                          numbers(run.required("history_w")),
                          numbers(run.required("relaxed_w")),
                          run.required("seconds").asDouble(),
                          run.path("score").asDouble(Double.NaN)))
              .toList();
      return Optional.of(
              new Trial(
                  json.required("point").asInt(-1), json.required("trial").asInt(), methodResults))
          .filter(
              trial ->
                  methodResults.stream()
                      .allMatch(
                          result -> result.failed() || result.powerW() > 0 || result.score() == 0));
    } catch (JsonProcessingException | IllegalArgumentException | InvalidValueException damaged) {
      return Optional.empty();
    }
  }

  private static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  /** Replaces a folder's journal with this one. */
  void write(Path folder) {
    FileAccess.write(
        folder.resolve(FILE),
        out -> {
          out.write(
              bytes(
                  JSON.writeValueAsString(
                      new Header(FORMAT, part.number(), part.partCount(), modelRevision))));
          out.write(bytes(StudyFile.line(study)));
          for (Trial trial : trials) {
            out.write(line(trial));
          }
        });
  }

  /** Adds a trial to a folder's journal. */
  static void append(Path folder, Trial trial) {
    try {
      Files.write(folder.resolve(FILE), line(trial), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw FileAccess.failure("write", folder.resolve(FILE), e);
    }
  }

  /**
   * Returns a trial as one line of JSON. Every number reads back exactly; NaN is written as text.
   */
  private static byte[] line(Trial trial) {
    ObjectNode json =
        JSON.createObjectNode().put("point", trial.point()).put("trial", trial.number());
    ArrayNode runs = json.putArray("runs");
    for (MethodResult result : trial.results()) {
      ObjectNode run =
          runs.addObject()
              .put("status", result.status().key())
              .put("message", result.message())
              .put("power_w", result.powerW())
              .put("seconds", result.seconds());
      if (!Double.isNaN(result.score())) {
        run.put("score", result.score());
      }
      Arrays.stream(result.historyW()).forEach(run.putArray("history_w")::add);
      Arrays.stream(result.relaxedW()).forEach(run.putArray("relaxed_w")::add);
    }
    return bytes(json.toString());
  }

  private static byte[] bytes(String line) {
    return (line + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
