package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.scenario.CellResponse;

/**
 * Reads and writes the measured states of a cell. Each has one gain and phase, or lists of them
 * over its frequencies.
 */
final class StatesJson {
  static final String KEY = "states";

  private StatesJson() {}

  /** One state at its own frequencies, or at none if it is the same at all. */
  private record Curve(List<Double> ghz, List<CellResponse.State> values) {
    CellResponse.State at(double frequencyGhz) {
      return ghz.isEmpty()
          ? values.get(0)
          : CellResponse.State.interpolated(ghz, values::get, frequencyGhz);
    }
  }

  /** Reads states. Where their frequencies differ, each is interpolated at those of the others. */
  static CellResponse.States read(JsonObject cell) {
    List<Curve> curves =
        cell.objects(KEY, CellResponse.States.MAX_STATES).stream()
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
          List.of(FieldReader.read(json, CellResponse.State.class, Map.of(), List.of("ghz"))));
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

  static void write(CellResponse.States table, ObjectNode cell) {
    for (int k = 0; k < table.states().size(); k++) {
      int index = k;
      List<CellResponse.State> own =
          table.byFrequency().stream().map(states -> states.get(index)).toList();
      ObjectNode entry = cell.withArrayProperty(KEY).addObject();
      if (table.ghz().isEmpty()) {
        entry.setAll(FieldWriter.tree(own.get(0)));
      } else {
        entry.set(
            "ghz",
            JsonText.numbers(table.ghz().stream().mapToDouble(Double::doubleValue).toArray()));
        entry.set(
            "gain_db",
            JsonText.numbers(own.stream().mapToDouble(CellResponse.State::gainDb).toArray()));
        entry.set(
            "phase_deg",
            JsonText.numbers(own.stream().mapToDouble(CellResponse.State::phaseDeg).toArray()));
      }
    }
  }
}
