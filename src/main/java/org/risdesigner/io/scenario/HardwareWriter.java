package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
 * Writes the keys of format 2 that describe hardware. A key is left out while it has the value that
 * format 1 implies.
 */
final class HardwareWriter {
  private HardwareWriter() {}

  /** Tells whether a device has anything to write. */
  static boolean isNeededFor(ArrayDevice device) {
    ObjectNode json = JsonText.object();
    write(json, device);
    return !json.isEmpty();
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
      for (CellResponse.State state : table.states()) {
        ObjectNode entry = json.withArrayProperty("states").addObject();
        entry.set("gain_db", JsonText.number(state.gainDb()));
        entry.set("phase_deg", JsonText.number(state.phaseDeg()));
      }
    }
  }
}
