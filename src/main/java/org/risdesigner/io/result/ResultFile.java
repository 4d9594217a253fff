package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.chart.DataTable;
import org.risdesigner.io.array.ArrayWriter;
import org.risdesigner.io.chart.CsvWriter;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.InputSource;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;

/** Writes a result for other programs. */
public final class ResultFile {
  private ResultFile() {}

  /** Tells whether a name ends as that of a result file does. */
  public static boolean hasResultEnding(Path file) {
    return Set.of("mat", "npz", "json").contains(FileAccess.extension(file));
  }

  /** Refuses a file that could not be written, so that no long run is wasted on it. */
  public static void check(Path file) {
    if (!hasResultEnding(file)) {
      throw new InvalidInputException(
          "Cannot write " + file + ": a result file must end in .mat, .npz or .json.");
    }
    FileAccess.requireFolderOf(file);
  }

  /**
   * Writes V, b, α and the summary values to a file, in the format that its extension names. Any
   * file of that name is replaced.
   */
  public static void write(JobResult jobResult, InputSource source, Path file) {
    check(file);
    ArrayWriter.forFile(file)
        .ifPresentOrElse(
            writer -> FileAccess.write(file, filled(writer, jobResult, source)::writeTo),
            () ->
                FileAccess.write(
                    file,
                    out ->
                        out.write(
                            ResultJson.full(jobResult, source).getBytes(StandardCharsets.UTF_8))));
  }

  /**
   * Returns where a job of the window came from. A scenario may never have been saved, so its
   * checksum is that of the file which saving it writes.
   */
  public static InputSource sourceOf(Job job) {
    return job.channelFile()
        .map(ChannelJob::source)
        .orElseGet(() -> sourceOf(job.scenario().orElseThrow()));
  }

  private static InputSource sourceOf(Scenario drawn) {
    byte[] saved = ScenarioWriter.text(drawn).getBytes(StandardCharsets.UTF_8);
    return new InputSource(
        List.of(Checksums.of(drawn.name() + ", as the window saves it", saved)), "", 0);
  }

  private static ArrayWriter filled(ArrayWriter writer, JobResult jobResult, InputSource source) {
    jobResult
        .solution()
        .ifPresentOrElse(
            solution -> {
              writer.matrices("V", solution.precoders());
              writer.matrices("alpha", List.of(solution.alpha()));
              ResultJson.reflectionBySubband(jobResult)
                  .ifPresentOrElse(
                      b -> writer.matrices("b", List.of(b)),
                      () ->
                          writer.vector(
                              "b", jobResult.description().inInputOrder(solution.reflection())));
            },
            () ->
                Stream.of("V", "alpha", "b")
                    .forEach(name -> writer.value(name, NullNode.getInstance())));
    ResultJson.tree(jobResult, source)
        .properties()
        .forEach(entry -> writer.value(entry.getKey(), entry.getValue()));
    return writer;
  }

  /**
   * Writes panel-1.csv and so on for a controller: degrees from 0 up to 360, as the panel is seen
   * from the front, with no header. A panel whose cells have states also gets panel-1-states.csv,
   * with the number of each element's state, from 0.
   */
  public static void writePhases(JobResult jobResult, Path folder) {
    JobDescription description = jobResult.description();
    if (jobResult.solution().isEmpty()
        || description.panels().isEmpty()
        || !jobResult.settings().method().has(Method.Trait.USES_PANELS)) {
      throw new InvalidInputException(
          "There are no phases to write. They need a panel, a method that uses it, and targets that"
              + " can be met.");
    }
    ComplexVector b = description.inInputOrder(jobResult.solution().get().reflection());
    FileAccess.createFolder(folder);
    for (int p = 0; p < description.panels().size(); p++) {
      JobDescription.Grid panel = description.panels().get(p);
      writeGrid(panel, element -> degrees(b, element), folder.resolve("panel-" + (p + 1) + ".csv"));
      CellModel cell = panel.cells().model(jobResult.settings());
      double peak = jobResult.solution().get().cells().get(p).peakAmplitude();
      Path states = folder.resolve("panel-" + (p + 1) + "-states.csv");
      if (cell.isDiscrete()) {
        writeGrid(
            panel,
            element -> cell.nearestState(b.re()[element] / peak, b.im()[element] / peak, 0),
            states);
      } else {
        // The states of an earlier result must not pass for those of this one.
        FileAccess.delete(states);
      }
    }
  }

  private static void writeGrid(
      JobDescription.Grid panel, IntFunction<Object> valueOfElement, Path file) {
    CsvWriter.write(
        DataTable.of(
            List.of(),
            panel.rows(),
            row ->
                IntStream.range(0, panel.columns())
                    .mapToObj(
                        column ->
                            valueOfElement.apply(panel.offset() + column * panel.rows() + row))
                    .toList()),
        file);
  }

  private static BigDecimal degrees(ComplexVector b, int element) {
    return new BigDecimal(
        NumberText.plain(
            Rounding.toStep(Math.toDegrees(b.get(element).getArgument()) + 360, 1e-4) % 360));
  }
}
