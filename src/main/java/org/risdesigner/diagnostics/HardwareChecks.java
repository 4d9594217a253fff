package org.risdesigner.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.AntennaPattern;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/**
 * Warns where cells or antennas are used beyond what their data, or the model of an array, covers.
 */
record HardwareChecks(Scenario scenario, FindingList findings) {
  /** Cells are resonant, so their states change within a few percent of the frequency. */
  private static final double MAX_CELL_DETUNING = 0.02;

  private static final double MAX_ANTENNA_DETUNING = 0.15;

  /** Beyond this spacing, in wavelengths, a cell's own pattern is much narrower than cos^q θ. */
  private static final double MAX_CELL_SPACING = 0.7;

  private static final double MIN_ANTENNA_SPACING = 0.25;

  /** Two cuts only approximate a pattern, so its mean gain may come out this far above 1. */
  private static final double MAX_MEAN_GAIN = 1.6;

  /**
   * An antenna may catch from this many times its own share of the array's area, as the 3GPP
   * element nearly does.
   */
  private static final double MAX_APERTURE_RATIO = 4;

  /** Polarisations that pass less than this share of the straight ray are said to be crossed. */
  private static final double CROSSED_SHARE = 0.1;

  void check() {
    scenario.items().panels().forEach(this::checkPanel);
    scenario.items().stations().forEach(this::checkStation);
    if (scenario.channelSettings().isTraced()) {
      scenario.items().ofKind(ArrayDevice.class).stream()
          .filter(device -> device.array().tiltDeg() != 0)
          .forEach(this::checkPolarisation);
    }
  }

  private void checkPanel(Panel panel) {
    checkFrequency(panel, panel.cell().designGhz(), MAX_CELL_DETUNING, "cells that hold");
    List<Double> measured = panel.cell().measuredGhz();
    Subbands band = scenario.band();
    Radio radio = scenario.radio();
    if (!measured.isEmpty()
        && (radio.subbandGhz(band, 0) < measured.get(0) - 1e-9
            || radio.subbandGhz(band, band.count() - 1)
                > measured.get(measured.size() - 1) + 1e-9)) {
      findings.warn(
          panel,
          "band beyond its data",
          "has cells that were measured from "
              + NumberText.plain(measured.get(0))
              + " to "
              + NumberText.plain(measured.get(measured.size() - 1))
              + " GHz, and the band at "
              + NumberText.plain(radio.carrierGhz())
              + " GHz reaches beyond that. The nearest measured states are used there. Change the"
              + " carrier, or use data for this band.");
    }
    double spacing =
        Math.max(
                panel.array().columnSpacingM(wavelengthM()),
                panel.array().rowSpacingM(wavelengthM()))
            / wavelengthM();
    if (spacing > MAX_CELL_SPACING) {
      findings.warn(
          panel,
          "cells too large for the carrier",
          "has cells "
              + NumberText.fixed(spacing, 1)
              + " wavelengths wide. Real ones that large steer poorly, so its gain away from the"
              + " mirror direction is overstated. Use a smaller spacing.");
    }
  }

  private void checkStation(BaseStation station) {
    PlanarArray array = station.array();
    double across =
        array.columns() > 1
            ? array.columnSpacingM(wavelengthM()) / wavelengthM()
            : Double.POSITIVE_INFINITY;
    double up =
        array.rows() > 1
            ? array.rowSpacingM(wavelengthM()) / wavelengthM()
            : Double.POSITIVE_INFINITY;
    if (Math.min(across, up) < MIN_ANTENNA_SPACING) {
      findings.warn(
          station,
          "antennas too close",
          "has antennas less than a quarter of a wavelength apart. The model ignores their"
              + " coupling, and overstates their gain. Use a larger spacing.");
    }
    AntennaPattern pattern = AntennaArray.of(station.withOffsetDb(0), scenario.radio()).pattern();
    if (station.pattern() != StationPattern.Standard.ISOTROPIC
        && pattern.meanGain() > MAX_MEAN_GAIN) {
      findings.warn(
          station,
          "gain too high for its pattern",
          "would radiate "
              + NumberText.fixed(Decibels.of(pattern.meanGain()), 1)
              + " dB more than it is fed, with this pattern and a peak of "
              + NumberText.plain(station.gainDbi())
              + " dBi. Check the gain and its unit.");
    }
    if (station.pattern() instanceof PatternTable table) {
      checkFrequency(
          station, table.frequencyGhz(), MAX_ANTENNA_DETUNING, "a pattern that was measured");
      if (array.size() > 1
          && pattern.peakGain()
              > MAX_APERTURE_RATIO * 4 * Math.PI * Math.pow(Math.min(across, up), 2)) {
        findings.warn(
            station,
            "antennas too large for their spacing",
            "gives the vendor's pattern to each of its "
                + array.size()
                + " antennas, but antennas of that gain do not fit so close together. If the file"
                + " describes the whole array, use one row and one column.");
      }
    }
  }

  private void checkFrequency(
      Device device, @Nullable Double designGhz, double maxDetuning, String subject) {
    double carrierGhz = scenario.radio().carrierGhz();
    if (designGhz != null && Math.abs(carrierGhz / designGhz - 1) > maxDetuning) {
      findings.warn(
          device,
          "made for another carrier",
          "has "
              + subject
              + " at "
              + NumberText.plain(designGhz)
              + " GHz, but the carrier is "
              + NumberText.plain(carrierGhz)
              + " GHz. Change the carrier, or use data for this one.");
    }
  }

  /** A tilted array's polarisation lies across that of an upright one which stands to its side. */
  private void checkPolarisation(ArrayDevice tilted) {
    List<String> crossed =
        scenario.items().ofKind(Device.class).stream()
            .filter(other -> other.getClass() != tilted.getClass() && isCrossed(tilted, other))
            .map(Device::name)
            .toList();
    if (!crossed.isEmpty()) {
      findings.about(
          tilted,
          Finding.Severity.NOTE,
          "crossed polarisation",
          "is polarised nearly across "
              + (crossed.size() > 4 ? crossed.size() + " devices" : String.join(", ", crossed))
              + ", which costs each straight ray over 10 dB. Every antenna here has one"
              + " polarisation, so dual-polarised hardware would do better. Turn it towards them,"
              + " or tilt it less.");
    }
  }

  private boolean isCrossed(ArrayDevice tilted, Device other) {
    Vec3 ray = other.position().minus(tilted.position());
    Vec3 first = tilted.array().axes().up().cross(ray);
    Vec3 second = AntennaArray.of(other, scenario.radio()).polarisation().cross(ray);
    return ray.length() > 0
        && Math.pow(first.dot(second), 2) <= CROSSED_SHARE * first.dot(first) * second.dot(second);
  }

  private double wavelengthM() {
    return scenario.radio().wavelengthM();
  }
}
