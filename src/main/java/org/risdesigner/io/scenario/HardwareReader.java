package org.risdesigner.io.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.StationPattern;

/** Reads a scenario's cells, amplifiers, antenna patterns and consumptions. */
final class HardwareReader {
  private HardwareReader() {}

  static Amplifier amplifier(JsonObject json) {
    json.allow("gain_db", "noise_figure_db", "max_output_dbm");
    Amplifier usual = Amplifier.DEFAULT;
    return json.build(
        () ->
            new Amplifier(
                json.number("gain_db", usual.gainDb()),
                json.number("noise_figure_db", usual.noiseFigureDb()),
                json.number("max_output_dbm", usual.maxOutputDbm())));
  }

  static Consumption.OfStation ofStation(JsonObject json) {
    return json.allow("idle_w", "slope")
        .build(() -> new Consumption.OfStation(json.number("idle_w", 0), json.number("slope", 0)));
  }

  static Consumption.OfPanel ofPanel(JsonObject json) {
    return json.allow("idle_w", "element_mw")
        .build(
            () -> new Consumption.OfPanel(json.number("idle_w", 0), json.number("element_mw", 0)));
  }

  static Cell cell(JsonObject json) {
    CellResponse.Kind kind =
        json.choice(
            "kind", json.has("states") ? CellResponse.Kind.STATES : CellResponse.Kind.IDEAL);
    return json.build(
        () ->
            new Cell(
                response(json, kind),
                json.number("loss_db", 0),
                json.has("design_ghz") ? json.number("design_ghz") : null));
  }

  private static CellResponse response(JsonObject json, CellResponse.Kind kind) {
    CellResponse.Varactor usual = CellResponse.Varactor.DEFAULT;
    return switch (kind) {
      case IDEAL -> {
        json.allow("kind", "loss_db", "design_ghz");
        yield new CellResponse.Ideal();
      }
      case VARACTOR -> {
        json.allow("kind", "loss_db", "design_ghz", "min_amplitude", "shift_deg", "steepness");
        yield new CellResponse.Varactor(
            json.number("min_amplitude", usual.minAmplitude()),
            json.number("shift_deg", usual.shiftDeg()),
            json.number("steepness", usual.steepness()));
      }
      case STATES -> {
        json.allow("kind", "loss_db", "design_ghz", "states");
        yield states(json.objects("states", CellResponse.States.MAX_STATES));
      }
    };
  }

  /** One state at its own frequencies, or at none if it is the same at all. */
  private record Curve(List<Double> ghz, List<CellResponse.State> values) {
    CellResponse.State at(double frequencyGhz) {
      return ghz.isEmpty()
          ? values.get(0)
          : CellResponse.State.interpolated(ghz, values::get, frequencyGhz);
    }
  }

  /** Reads states. Where their frequencies differ, each is interpolated at those of the others. */
  private static CellResponse.States states(List<JsonObject> entries) {
    List<Curve> curves =
        entries.stream()
            .map(entry -> entry.allow("ghz", "gain_db", "phase_deg").build(() -> curve(entry)))
            .toList();
    List<Double> ghz =
        curves.stream().flatMap(curve -> curve.ghz().stream()).distinct().sorted().toList();
    return new CellResponse.States(
        ghz,
        (ghz.isEmpty() ? List.of(0.0) : ghz)
            .stream()
                .map(frequency -> curves.stream().map(curve -> curve.at(frequency)).toList())
                .toList());
  }

  private static Curve curve(JsonObject json) {
    if (!json.has("ghz")) {
      return new Curve(
          List.of(),
          List.of(new CellResponse.State(json.number("gain_db", 0), json.number("phase_deg"))));
    }
    List<Double> ghz = json.numbersOrInfinity("ghz");
    if (ghz.isEmpty() || !ghz.equals(ghz.stream().distinct().sorted().toList())) {
      throw json.error("ghz", "must list rising frequencies, each only once");
    }
    double[] gains =
        json.has("gain_db") ? json.numbers("gain_db", ghz.size()) : new double[ghz.size()];
    double[] phases = json.numbers("phase_deg", ghz.size());
    return new Curve(
        ghz,
        IntStream.range(0, ghz.size())
            .mapToObj(k -> new CellResponse.State(gains[k], phases[k]))
            .toList());
  }

  /** Reads a base station's pattern, which is a name or a table. */
  static StationPattern pattern(JsonObject station) {
    if (!station.hasObject("pattern")) {
      return station.choice("pattern", StationPattern.Standard.ISOTROPIC);
    }
    JsonObject json =
        station.object("pattern").allow("name", "frequency_ghz", "horizontal_db", "vertical_db");
    return json.build(
        () ->
            new PatternTable(
                json.text("name", "Antenna table"),
                json.has("frequency_ghz") ? json.number("frequency_ghz") : null,
                json.numbers("horizontal_db", PatternTable.DEGREES),
                json.numbers("vertical_db", PatternTable.DEGREES)));
  }
}
