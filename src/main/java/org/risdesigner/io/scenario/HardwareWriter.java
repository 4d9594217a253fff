package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.StationPattern;

/**
 * Writes the keys of formats 2 and 3 that describe hardware. A key is left out while it has the
 * value that format 1 implies.
 */
final class HardwareWriter {
  private HardwareWriter() {}

  /** Tells whether a device has anything to write. */
  static boolean isNeededFor(ArrayDevice device) {
    ObjectNode json = JsonText.object();
    write(json, device);
    return !json.isEmpty();
  }

  /** Returns a device's keys that only format 3 has. */
  static ObjectNode keysOfFormat3(ArrayDevice device) {
    ObjectNode json = JsonText.object();
    if (device instanceof Panel panel) {
      if (panel.transmits()) {
        json.put("mode", panel.mode().key());
      }
      Optional.ofNullable(panel.amplifier())
          .ifPresent(
              amplifier ->
                  json.putObject("amplifier")
                      .<ObjectNode>set("gain_db", JsonText.number(amplifier.gainDb()))
                      .<ObjectNode>set(
                          "noise_figure_db", JsonText.number(amplifier.noiseFigureDb()))
                      .set("max_output_dbm", JsonText.number(amplifier.maxOutputDbm())));
      Optional.ofNullable(panel.consumption())
          .ifPresent(
              draw ->
                  json.putObject("consumption")
                      .<ObjectNode>set("idle_w", JsonText.number(draw.idleW()))
                      .set("element_mw", JsonText.number(draw.elementMw())));
    } else if (device instanceof BaseStation station) {
      Optional.ofNullable(station.powerBudgetDbm())
          .ifPresent(dbm -> json.set("power_budget_dbm", JsonText.number(dbm)));
      Optional.ofNullable(station.consumption())
          .ifPresent(
              draw ->
                  json.putObject("consumption")
                      .<ObjectNode>set("idle_w", JsonText.number(draw.idleW()))
                      .set("slope", JsonText.number(draw.slope())));
    }
    Optional.ofNullable(device.price())
        .ifPresent(price -> json.set("price", JsonText.number(price)));
    return json;
  }

  static void write(ObjectNode json, ArrayDevice device) {
    if (device.array().tiltDeg() != 0) {
      json.set("tilt_deg", JsonText.number(device.array().tiltDeg()));
    }
    Optional.ofNullable(device.array().spacingM())
        .ifPresent(spacing -> json.set("spacing_m", JsonText.numbers(spacing.x(), spacing.y())));
    if (device instanceof Panel panel) {
      Optional.ofNullable(panel.phaseBits()).ifPresent(bits -> json.put("phase_bits", bits));
      if (!panel.cell().equals(Cell.IDEAL)) {
        cell(json.putObject("cell"), panel.cell());
      }
    } else if (((BaseStation) device).pattern() instanceof PatternTable table) {
      ObjectNode pattern = json.putObject("pattern").put("name", table.label());
      Optional.ofNullable(table.frequencyGhz())
          .ifPresent(ghz -> pattern.set("frequency_ghz", JsonText.number(ghz)));
      pattern.set("horizontal_db", JsonText.numbers(table.horizontalDb()));
      pattern.set("vertical_db", JsonText.numbers(table.verticalDb()));
    } else if (((BaseStation) device).pattern() == StationPattern.Standard.THREE_GPP) {
      json.put("pattern", StationPattern.Standard.THREE_GPP.key());
    }
  }

  private static void cell(ObjectNode json, Cell cell) {
    json.put("kind", cell.response().kind().key()).set("loss_db", JsonText.number(cell.lossDb()));
    Optional.ofNullable(cell.designGhz())
        .ifPresent(ghz -> json.set("design_ghz", JsonText.number(ghz)));
    if (cell.response() instanceof CellResponse.Varactor curve) {
      json.set("min_amplitude", JsonText.number(curve.minAmplitude()));
      json.set("shift_deg", JsonText.number(curve.shiftDeg()));
      json.set("steepness", JsonText.number(curve.steepness()));
    } else if (cell.response() instanceof CellResponse.States table) {
      for (int k = 0; k < table.states().size(); k++) {
        int index = k;
        List<CellResponse.State> own =
            table.byFrequency().stream().map(states -> states.get(index)).toList();
        ObjectNode entry = json.withArrayProperty("states").addObject();
        if (table.ghz().isEmpty()) {
          entry.set("gain_db", JsonText.number(own.get(0).gainDb()));
          entry.set("phase_deg", JsonText.number(own.get(0).phaseDeg()));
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
}
