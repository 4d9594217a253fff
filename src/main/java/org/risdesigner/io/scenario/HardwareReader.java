package org.risdesigner.io.scenario;

import org.risdesigner.io.json.JsonObject;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.StationPattern;

/** Reads a scenario's cells and antenna patterns. */
final class HardwareReader {
  private HardwareReader() {}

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
        yield new CellResponse.States(
            json.objects("states", CellResponse.States.MAX_STATES).stream()
                .map(
                    state ->
                        state
                            .allow("gain_db", "phase_deg")
                            .build(
                                () ->
                                    new CellResponse.State(
                                        state.number("gain_db", 0), state.number("phase_deg"))))
                .toList());
      }
    };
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
