package org.risdesigner.io.channel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.array.ArrayWriter;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.MemoryLimit;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.optimize.PanelCells;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Rounding;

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
        32.0 * elements * (description.userNames().size() + job.antennas() + 4),
        "Writing " + file,
        "Use fewer elements, antennas or users");
    Channels channels = job.channels(new ChannelGenerator(), () -> {});
    ComplexMatrix incident = channels.incident();
    ComplexMatrix reflected = channels.reflected();
    writer.matrix(
        VariableRole.DIRECT.variable(),
        channels.users(),
        channels.antennas(),
        channels.direct()::re,
        channels.direct()::im);
    writer.matrix(
        VariableRole.INCIDENT.variable(),
        elements,
        channels.antennas(),
        (n, m) -> incident.re(m, description.solverIndexOf(n)),
        (n, m) -> incident.im(m, description.solverIndexOf(n)));
    writer.matrix(
        VariableRole.REFLECTED.variable(),
        channels.users(),
        elements,
        (i, n) -> reflected.re(i, description.solverIndexOf(n)),
        (i, n) -> reflected.im(i, description.solverIndexOf(n)));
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
    return job.description().cells().stream()
            .allMatch(panel -> panel.equals(PanelCells.ideal(panel.count())))
        ? Optional.empty()
        : Optional.of(
            "A channel file holds no cells. When you optimize it, give them with --cell,"
                + " --cell-loss and --phase-bits.");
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
