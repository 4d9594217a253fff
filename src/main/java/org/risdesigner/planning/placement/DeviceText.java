package org.risdesigner.planning.placement;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;

/** Describes a station or a panel to someone who has to buy and mount it. */
public final class DeviceText {
  /** A device this near to a wall's face is said to be on that wall. */
  private static final double ON_WALL_M = 0.15;

  private DeviceText() {}

  /** Says where a device is: "(3.00, 4.00) m, 2.2 m up on Wall 2, facing 90°". */
  public static String place(Scenario scenario, ArrayDevice device) {
    return "("
        + NumberText.fixed(device.position().x(), 2)
        + ", "
        + NumberText.fixed(device.position().y(), 2)
        + ") m, "
        + mounting(scenario, device);
  }

  /** Says what a device hangs on, and which way it faces. */
  public static String mounting(Scenario scenario, ArrayDevice device) {
    PlanarArray array = device.array();
    String azimuth = NumberText.fixed(array.azimuthDeg(), 0) + "°";
    if (CeilingMount.holds(scenario.room(), device)) {
      return "flat on the ceiling, turned to " + azimuth;
    }
    Vec2 spot = device.position().floor();
    Optional<Wall> wall =
        scenario.items().walls().stream()
            .filter(own -> own.line().distanceTo(spot) < own.slab().thicknessM() / 2 + ON_WALL_M)
            .min(Comparator.comparingDouble(own -> own.line().distanceTo(spot)));
    return NumberText.fixed(device.position().z(), 1)
        + " m up"
        + wall.map(
                own ->
                    (device instanceof Panel panel && panel.transmits() ? ", set into " : " on ")
                        + own.name())
            .orElse(
                scenario.room().size().z() - device.position().z() < 0.6
                    ? ", hung from the ceiling"
                    : "")
        + ", facing "
        + azimuth
        + (array.tiltDeg() == 0 ? "" : " and tilted by " + NumberText.plain(array.tiltDeg()) + "°");
  }

  /**
   * Says what a device is: "a passive panel of 80 × 40 cells (43 × 21 cm) with 2 bits and 3 dB
   * loss".
   */
  public static String hardware(Scenario scenario, ArrayDevice device) {
    PlanarArray array = device.array();
    String grid = array.columns() + " × " + array.rows();
    if (device instanceof BaseStation station) {
      return "a base station of "
          + grid
          + " antennas ("
          + station.pattern().label()
          + ", "
          + NumberText.plain(station.gainDbi())
          + " dBi) that can send "
          + NumberText.plain(Rounding.toStep(scenario.sentDbm(station), 0.01))
          + " dBm"
          + (station.offsetDb() == 0
              ? ""
              : ", with an offset of "
                  + NumberText.fixed(station.offsetDb(), 1)
                  + " dB on its levels");
    }
    Panel panel = (Panel) device;
    double wavelength = scenario.radio().wavelengthM();
    int bits = Objects.requireNonNullElse(panel.phaseBits(), scenario.optimizer().phaseBits());
    Amplifier amplifier = panel.amplifier();
    return (amplifier == null ? "a " : "an ")
        + panel.kind()
        + " panel of "
        + grid
        + (panel.cell().response() instanceof CellResponse.Varactor
            ? " varactor cells ("
            : " cells (")
        + Math.round(100 * array.widthM(wavelength))
        + " × "
        + Math.round(100 * array.heightM(wavelength))
        + " cm) with "
        + (panel.cell().response() instanceof CellResponse.States table
            ? table.states().size() + " measured states"
            : bits == 0 ? "any phase" : NumberText.counted(bits, "bit"))
        + " and "
        + (panel.cell().lossDb() > 0
            ? NumberText.plain(panel.cell().lossDb()) + " dB loss"
            : "no further loss")
        + (amplifier == null
            ? ""
            : ", a gain of "
                + NumberText.plain(amplifier.gainDb())
                + " dB, a noise figure of "
                + NumberText.plain(amplifier.noiseFigureDb())
                + " dB and an output of up to "
                + NumberText.plain(amplifier.maxOutputDbm())
                + " dBm");
  }
}
