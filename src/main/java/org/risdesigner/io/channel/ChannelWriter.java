package org.risdesigner.io.channel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.array.ArrayWriter;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.task.Progress;

/** Writes a job's channels, with all that is needed to optimize them again. */
public final class ChannelWriter {
  private ChannelWriter() {}

  /** Writes the job's channels to a file, replacing any file of that name. */
  public static void write(Job job, Path file) {
    ArrayWriter writer =
        ArrayWriter.forFile(file)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Cannot write " + file + ": a channel file must end in .mat or .npz."));
    JobDescription description = job.description();
    int elements = description.tiling().total();
    if (elements == 0) {
      throw new InvalidInputException(
          "Cannot write " + file + ": a channel file needs at least one panel. Add one.");
    }
    MemoryLimit.require(
        64.0
            * elements
            * description.subbands()
            * (description.userNames().size() + job.antennas() + 4),
        "Writing " + file,
        "Use fewer elements, antennas or users");
    List<Channels> band = job.channels(new ChannelGenerator(), Progress.NONE);
    Channels channels = band.get(0);
    UnaryOperator<ComplexMatrix> inInputOrder =
        matrix ->
            new ComplexMatrix(
                matrix.rows(), elements, row -> description.inInputOrder(matrix.row(row)));
    writer.matrices(VariableRole.DIRECT.variable(), band.stream().map(Channels::direct).toList());
    writer.matrices(
        VariableRole.INCIDENT.variable(),
        band.stream().map(own -> inInputOrder.apply(own.incident()).transpose()).toList());
    writer.matrices(
        VariableRole.REFLECTED.variable(),
        band.stream().map(own -> inInputOrder.apply(own.reflected())).toList());
    if (band.size() > 1) {
      writer.value(MappedVariables.SUBBANDS, JsonNodeFactory.instance.numberNode(band.size()));
    }
    if (Arrays.stream(description.weights()).anyMatch(weight -> weight != 1)) {
      writer.value(VariableRole.WEIGHT.variable(), JsonText.numbers(description.weights()));
    }
    if (description.hasSeveralStations()) {
      writer.value(
          ChannelReader.STATION,
          list(Arrays.stream(description.stationOfAntenna()).map(s -> s + 1)));
    }
    writer.vector(
        VariableRole.LINE_OF_SIGHT.variable(), description.inInputOrder(channels.lineOfSight()));
    writer.value(
        VariableRole.NOISE.variable(),
        perUser(Arrays.stream(channels.noiseW()).map(Decibels::dbm)));
    writer.value(
        VariableRole.TARGET.variable(),
        perUser(Arrays.stream(description.sinrTargets()).map(Decibels::of)));
    writer.value(
        VariableRole.TILE.variable(),
        list(
            IntStream.range(0, elements)
                .map(n -> description.tiling().tileOf(description.solverIndexOf(n)) + 1)));
    writer.value(
        ChannelReader.PANEL_ROWS,
        list(description.panels().stream().mapToInt(JobDescription.Grid::rows)));
    writer.value(
        ChannelReader.PANEL_COLUMNS,
        list(description.panels().stream().mapToInt(JobDescription.Grid::columns)));
    FileAccess.write(file, writer::writeTo);
  }

  /** Says what a channel file cannot hold of a job, if anything. */
  public static Optional<String> omission(Job job) {
    List<String> sentences = new ArrayList<>();
    if (!job.description().cells().stream()
        .allMatch(panel -> panel.equals(PanelCells.ideal(panel.count())))) {
      sentences.add(
          "A channel file holds no cells. When you optimize it, give them with --cell, --cell-loss"
              + " and --phase-bits.");
    }
    if (job.description().cells().stream().anyMatch(panel -> panel.amplifier().isPresent())) {
      sentences.add("It holds no amplifiers either, so its panels are passive.");
    }
    if (job.description().radio().filter(radio -> !radio.reachesShannon()).isPresent()) {
      sentences.add(
          "A channel file holds no radio, so its rates are Shannon's, with no highest SINR.");
    }
    if (job.channelFile().filter(file -> !file.data().incidentByUser().isEmpty()).isPresent()) {
      sentences.add(
          "It holds one G for all users, so it keeps only the part of the cascade that factors.");
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  private static JsonNode perUser(DoubleStream decibels) {
    ArrayNode values = JsonNodeFactory.instance.arrayNode();
    decibels.forEach(db -> values.add(Rounding.toStep(db, 1e-9)));
    return values.valueStream().distinct().count() == 1 ? values.get(0) : values;
  }

  private static JsonNode list(IntStream numbers) {
    ArrayNode values = JsonNodeFactory.instance.arrayNode();
    numbers.forEach(values::add);
    return values;
  }
}
