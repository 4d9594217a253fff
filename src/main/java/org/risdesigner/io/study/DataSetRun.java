package org.risdesigner.io.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.io.result.ResultJson;
import org.risdesigner.io.scenario.FieldWriter;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.InputSource;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.DataSet;
import org.risdesigner.study.Measure;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;

/**
 * Optimizes every realisation of a channel file, and writes a study's tables and charts.
 *
 * @param source the files and the flags, for the record that is left beside the tables
 */
public record DataSetRun(DataSet dataSet, InputSource source, double[] noiseW) {
  private static final String RECORD = "data-set.json";

  /**
   * Counts the realisations, and checks that they can be optimized.
   *
   * @param first the first realisation's job, with the settings, cell and seed for all
   */
  public static DataSetRun of(
      ArrayFile arrays, VariableMapping mapping, ChannelJob first, List<Method> methods) {
    int count = ChannelReader.realisations(arrays, mapping);
    if (count < 2) {
      throw new InvalidInputException(
          arrays.place()
              + " holds only one realisation. Leave out --realisation, or add"
              + " --realisations-first if they lie along the first dimension.");
    }
    arrays.keepValues();
    DataSet dataSet =
        new DataSet(
            arrays.name(),
            count,
            methods,
            first.settings(),
            first.seed(),
            first.subbands().size(),
            number ->
                ChannelReader.read(arrays, mapping.withRealisation(number), note -> {})
                    .withCell(first.cell()));
    dataSet.requireRunnable();
    return new DataSetRun(
        dataSet,
        new InputSource(
            first.source().inputs(),
            first.source().mapping().replaceFirst("--realisation \\d+", "--realisation all"),
            0),
        first.data().noiseW());
  }

  /** Runs all trials, and leaves their record in a folder that holds no study's progress. */
  public StudyResults run(StudyFolder folder, StudyRunner runner) {
    if (Files.exists(folder.path().resolve(ProgressJournal.FILE))) {
      throw new InvalidInputException(
          folder.path() + " holds the results of a study. Choose another folder.");
    }
    FileAccess.createFolder(folder.path());
    StudyResults results = runner.run(dataSet, StudyPart.WHOLE, List.of(), trial -> {});
    FileAccess.write(
        folder.path().resolve(RECORD),
        out -> out.write(json(results).getBytes(StandardCharsets.UTF_8)));
    return results;
  }

  /** Returns each method's statistics, with the settings and the source, as one JSON object. */
  public String json(StudyResults results) {
    ObjectNode json = JsonText.object().put("realisations", dataSet.trials());
    ArrayNode methods = json.putArray("methods");
    for (Method method : dataSet.methods()) {
      PowerStatistics summary = results.summary(0, method);
      ObjectNode entry =
          methods.addObject().put("method", method.key()).put("failed", summary.failed());
      entry.set("mean_power_dbm", ResultJson.real(summary.meanDbm()));
      entry.set("median_power_dbm", ResultJson.real(summary.distribution().percentileDbm(50)));
      entry.set("p95_power_dbm", ResultJson.real(summary.distribution().percentileDbm(95)));
      if (dataSet.measure() != Measure.POWER) {
        entry.set("mean_" + dataSet.measure().key(), ResultJson.real(summary.mean()));
        entry.set("median_" + dataSet.measure().key(), ResultJson.real(summary.median()));
      }
    }
    json.put("seed", dataSet.seed()).set("settings", FieldWriter.tree(dataSet.settings()));
    return JsonText.of(ResultJson.withSource(json, source, noiseW), true);
  }
}
