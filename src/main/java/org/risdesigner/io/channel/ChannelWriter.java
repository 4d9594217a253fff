package org.risdesigner.io.channel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.array.ArrayWriter;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Heap;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.study.Job;
import org.risdesigner.study.Setup;

/** Writes a job's channels, with all that is needed to optimize them again. */
public final class ChannelWriter {
  private ChannelWriter() {}

  /** Replaces a file. */
  public static void write(Job job, Path file) {
    ArrayWriter writer =
        ArrayWriter.forFile(file)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Cannot write " + file + ": a channel file must end in .mat or .npz."));
    Setup setup = job.setup();
    int elements = setup.tiling().total();
    if (elements == 0) {
      throw new InvalidInputException(
          "Cannot write " + file + ": a channel file needs at least one panel. Add one.");
    }
    Heap.require(
        32.0 * elements * (setup.userNames().size() + job.antennas() + 4),
        "Writing " + file,
        "Use fewer elements, antennas or users");
    Channels channels = job.channels(new ChannelModel(), () -> {});
    ComplexMatrix incident = channels.incident();
    ComplexMatrix reflected = channels.reflected();
    writer.matrix(
        Role.DIRECT.variable(),
        channels.users(),
        channels.antennas(),
        channels.direct()::re,
        channels.direct()::im);
    writer.matrix(
        Role.INCIDENT.variable(),
        elements,
        channels.antennas(),
        (n, m) -> incident.re(m, setup.placeOf(n)),
        (n, m) -> incident.im(m, setup.placeOf(n)));
    writer.matrix(
        Role.REFLECTED.variable(),
        channels.users(),
        elements,
        (i, n) -> reflected.re(i, setup.placeOf(n)),
        (i, n) -> reflected.im(i, setup.placeOf(n)));
    writer.vector(Role.LINE_OF_SIGHT.variable(), setup.inOwnOrder(channels.lineOfSight()));
    writer.value(
        Role.NOISE.variable(), perUser(Arrays.stream(channels.noiseW()).map(Decibels::dbm)));
    writer.value(
        Role.TARGET.variable(), perUser(Arrays.stream(setup.sinrTargets()).map(Decibels::of)));
    writer.value(
        Role.TILE.variable(),
        list(IntStream.range(0, elements).map(n -> setup.tiling().tileOf(setup.placeOf(n)) + 1)));
    writer.value(
        ChannelReader.PANEL_ROWS, list(setup.panels().stream().mapToInt(Setup.Grid::rows)));
    writer.value(
        ChannelReader.PANEL_COLUMNS, list(setup.panels().stream().mapToInt(Setup.Grid::columns)));
    FileAccess.write(file, writer::writeTo);
  }

  private static JsonNode perUser(DoubleStream decibels) {
    ArrayNode values = JsonNodeFactory.instance.arrayNode();
    decibels.forEach(db -> values.add(Numbers.roundTo(db, 1e-9)));
    return values.valueStream().distinct().count() == 1 ? values.get(0) : values;
  }

  private static JsonNode list(IntStream numbers) {
    ArrayNode values = JsonNodeFactory.instance.arrayNode();
    numbers.forEach(values::add);
    return values;
  }
}
