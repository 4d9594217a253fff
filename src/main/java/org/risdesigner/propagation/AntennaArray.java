package org.risdesigner.propagation;

import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * One end of a link: all that propagation needs to know of a device. A user is an array of one
 * antenna.
 *
 * @param id the device's id, which selects its random fading
 * @param grid its position, orientation and spacing
 * @param pattern the gain of each of its antennas or elements
 */
public record AntennaArray(
    String id, PlanarArray grid, AntennaPattern pattern, double wavelengthM) {
  /** Describes a device at a carrier. A panel's element of area A has the peak gain 4πA/λ². */
  public static AntennaArray of(Device device, Radio radio) {
    double wavelength = radio.wavelengthM();
    if (device instanceof Panel panel) {
      PlanarArray grid = panel.array();
      double areaInWavelengths =
          grid.columnSpacingM(wavelength)
              / wavelength
              * (grid.rowSpacingM(wavelength) / wavelength);
      return new AntennaArray(
          panel.id(),
          grid,
          new AntennaPattern.Cosine(4 * Math.PI * areaInWavelengths, panel.patternExponent()),
          wavelength);
    }
    if (device instanceof BaseStation station) {
      return new AntennaArray(
          station.id(),
          station.array(),
          station.pattern() == StationPattern.Standard.ISOTROPIC
              ? isotropic(station.gainDbi())
              : new AntennaPattern.Directional(
                  Decibels.toRatio(station.gainDbi()), station.pattern()),
          wavelength);
    }
    return new AntennaArray(
        device.id(),
        new PlanarArray(device.position(), 0, 1, 1),
        isotropic(((User) device).gainDbi()),
        wavelength);
  }

  private static AntennaPattern isotropic(double gainDbi) {
    return new AntennaPattern.Isotropic(Decibels.toRatio(gainDbi));
  }

  public Vec3 position() {
    return grid.centre();
  }

  /**
   * Returns the direction of its linear polarisation, which is vertical unless the array is tilted.
   */
  public Vec3 polarisation() {
    return grid.axes().up();
  }

  /** Returns the same array in another place. */
  public AntennaArray at(Vec3 position) {
    return new AntennaArray(id, grid.withCentre(position), pattern, wavelengthM);
  }

  /**
   * Returns the same array with antennas of 0 dBi. A panel still sees only what is in front of it.
   */
  public AntennaArray withUnitGain() {
    return new AntennaArray(
        id, grid, isPanel() ? new AntennaPattern.Cosine(1, 0) : isotropic(0), wavelengthM);
  }

  /** Tells whether this is a panel, which sends and receives only on its front. */
  public boolean isPanel() {
    return pattern instanceof AntennaPattern.Cosine;
  }

  /** Tells whether a ray from a point can reach this array's antennas. */
  public boolean sees(Vec3 point) {
    return !isPanel() || grid.faces(point);
  }

  /** Returns the gain of one antenna or element towards a point. */
  public double gainTowards(Vec3 point) {
    return pattern.gain(grid.axes().toLocal(point.minus(position()).unit()));
  }
}
