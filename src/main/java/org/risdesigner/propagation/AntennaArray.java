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
 * @param role what the device does in the link
 * @param grid its position, orientation and spacing
 * @param pattern the gain of each of its antennas or elements
 */
public record AntennaArray(
    String id, Role role, PlanarArray grid, AntennaPattern pattern, double wavelengthM) {
  /** What an array does in a link. */
  public enum Role {
    STATION,
    /** A reflecting panel. */
    PANEL,
    /** The lit side of a transmitting panel. */
    TRANSMITTING_FRONT,
    /** The side from which a transmitting panel radiates. Its grid is that of the front. */
    TRANSMITTING_BACK,
    USER
  }

  /**
   * A transmitting panel that is at most this far from a wall's face counts as set into that wall.
   */
  public static final double SET_IN_SLACK_M = 0.05;

  /** Describes a device as the start of a link. */
  public static AntennaArray sending(Device device, Radio radio) {
    AntennaArray lit = of(device, radio);
    return lit.role == Role.TRANSMITTING_FRONT
        ? new AntennaArray(lit.id, Role.TRANSMITTING_BACK, lit.grid, lit.pattern, lit.wavelengthM)
        : lit;
  }

  /**
   * Describes a device at a carrier. A panel's element of area A has the peak gain 4πA/λ². A
   * station's gain includes its offset.
   */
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
          panel.transmits() ? Role.TRANSMITTING_FRONT : Role.PANEL,
          grid,
          new AntennaPattern.Cosine(4 * Math.PI * areaInWavelengths, panel.patternExponent()),
          wavelength);
    }
    if (device instanceof BaseStation station) {
      double gainDbi = station.gainDbi() + station.offsetDb();
      return new AntennaArray(
          station.id(),
          Role.STATION,
          station.array(),
          station.pattern() == StationPattern.Standard.ISOTROPIC
              ? isotropic(gainDbi)
              : new AntennaPattern.Directional(Decibels.toRatio(gainDbi), station.pattern()),
          wavelength);
    }
    return new AntennaArray(
        device.id(),
        Role.USER,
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
    return withGrid(grid.withCentre(position));
  }

  /** Returns the same kind of antennas or elements in another grid. */
  public AntennaArray withGrid(PlanarArray other) {
    return new AntennaArray(id, role, other, pattern, wavelengthM);
  }

  /**
   * Returns the same array with antennas of 0 dBi. A panel still sees only what is in front of it.
   */
  public AntennaArray withUnitGain() {
    return new AntennaArray(
        id, role, grid, isPanel() ? new AntennaPattern.Cosine(1, 0) : isotropic(0), wavelengthM);
  }

  /** Returns the same array with antennas of 0 dBi in all directions, even behind a panel. */
  public AntennaArray withoutPattern() {
    return new AntennaArray(id, role, grid, isotropic(0), wavelengthM);
  }

  /** Tells whether this is a panel, which sends or receives on one side only. */
  public boolean isPanel() {
    return role == Role.PANEL || isTransmitting();
  }

  /** Tells whether this is either side of a transmitting panel. */
  public boolean isTransmitting() {
    return role == Role.TRANSMITTING_FRONT || role == Role.TRANSMITTING_BACK;
  }

  /** Returns the grid's axes, with the front on the side that takes part in the link. */
  public PlanarArray.Axes axes() {
    PlanarArray.Axes own = grid.axes();
    return role == Role.TRANSMITTING_BACK
        ? new PlanarArray.Axes(own.front().times(-1), own.across(), own.up())
        : own;
  }

  /** Tells whether a ray from a point can reach this array's antennas. */
  public boolean sees(Vec3 point) {
    return !isPanel() || point.minus(position()).dot(axes().front()) > 0;
  }

  /** Returns the gain of one antenna or element towards a point. */
  public double gainTowards(Vec3 point) {
    return pattern.gain(axes().toLocal(point.minus(position()).unit()));
  }

  /**
   * Returns a point or, if it is so near that no model holds there, the point one wavelength in
   * front of the array.
   */
  public Vec3 atLeastAWavelengthAway(Vec3 point) {
    return point.distanceTo(position()) >= wavelengthM
        ? point
        : position().plus(axes().front().times(wavelengthM));
  }
}
