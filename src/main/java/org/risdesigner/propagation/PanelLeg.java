package org.risdesigner.propagation;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lombok.With;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * The one path along which a panel is lit, or along which it aims.
 *
 * @param gain the power gain of the path for an element with the mean amplitude, with both
 *     patterns. From a base station, it is less by what the station loses in widening its beam over
 *     the panel.
 * @param steadyShare the share of that gain which does not fade
 * @param direction the unit vector from the panel along the path, in the panel's axes
 */
@With
public record PanelLeg(double gain, double steadyShare, Vec3 direction, double lengthM) {
  public static final PanelLeg NONE =
      new PanelLeg(0, 1, new Vec3(1, 0, 0), Double.POSITIVE_INFINITY);

  /**
   * Within this many of its own diagonals, a panel's elements are too unequally far away to be
   * taken at its centre.
   */
  private static final double NEAR_DIAGONALS = 2;

  private static final int NEAR_SAMPLES = 6;

  /**
   * Returns the strongest path of a link that has a panel at one end. A part of the panel in shadow
   * counts with its own.
   */
  public static PanelLeg strongestOf(LinkPaths link) {
    return strongestPath(link)
        .map(
            path -> {
              Vec3 offset = offsetOf(link, path);
              double amplitude =
                  link.parts().isEmpty()
                      ? meanAmplitude(link, path)
                      : link.parts().stream()
                              .map(LinkPaths.Part::link)
                              .mapToDouble(
                                  part ->
                                      part.panel().grid().size()
                                          * strongestPath(part)
                                              .map(own -> meanAmplitude(part, own))
                                              .orElse(0.0))
                              .sum()
                          / link.panel().grid().size();
              return new PanelLeg(
                  amplitude * amplitude * stationBeamShare(link, path, offset.unit()),
                  link.steadyShare(),
                  offset.unit(),
                  offset.length());
            })
        .orElse(NONE);
  }

  /**
   * Returns all the power of a link as if it were one steady path. No optimizer can bring more into
   * phase.
   */
  public static PanelLeg allOf(LinkPaths link) {
    return NONE.withGain(link.totalGain());
  }

  /**
   * Returns the leg of a traced path to a user.
   *
   * @param departure the direction in which the path leaves the panel, times its length
   * @param centreGain the path's gain at the panel's centre
   */
  public static PanelLeg towards(AntennaArray panel, Vec3 departure, double centreGain) {
    Vec3 offset = panel.axes().toLocal(departure);
    return centreGain > 0
        ? new PanelLeg(
            centreGain * Math.pow(nearFieldFactor(panel, offset, 2, element -> 1), 2),
            1,
            offset.unit(),
            offset.length())
        : NONE;
  }

  /**
   * Returns the share of its peak power that a beam keeps in the mean, if it has to cover this many
   * of its own widths. The curve has the slope of sinc² for a narrow spread, and is one over the
   * spread for a wide one.
   */
  public static double shareOverBeamwidths(double beamwidths) {
    double square = beamwidths * beamwidths;
    return 1 / Math.sqrt(Math.sqrt(1 + Math.PI * Math.PI / 9 * square + square * square));
  }

  private static Optional<PropagationPath> strongestPath(LinkPaths link) {
    return link.paths().stream()
        .max(Comparator.comparingDouble(link::gainOf))
        .filter(path -> link.gainOf(path) > 0);
  }

  /** Returns where the other end seems to stand, in the panel's axes. */
  private static Vec3 offsetOf(LinkPaths link, PropagationPath path) {
    AntennaArray panel = link.panel();
    Wavefront wave =
        link.to().isPanel() ? path.forwardWave(path.from()) : path.backwardWave(path.to());
    return panel.axes().toLocal(wave.apparentSource(panel.position()).minus(panel.position()));
  }

  private static double meanAmplitude(LinkPaths link, PropagationPath path) {
    AntennaArray panel = link.panel();
    ToDoubleFunction<Vec3> sourceGain =
        element ->
            link.to().isPanel()
                ? link.from()
                    .gainTowards(
                        path.backwardWave(panel.position().plus(panel.axes().toRoom(element)))
                            .apparentSource(path.from()))
                : 1;
    return Math.sqrt(link.gainOf(path))
        * nearFieldFactor(panel, offsetOf(link, path), path.distanceExponent(), sourceGain);
  }

  /**
   * A large station near a panel has a beam that is narrower than the panel. Both count with the
   * sizes that they show along the path.
   */
  private static double stationBeamShare(LinkPaths link, PropagationPath path, Vec3 arrival) {
    if (link.from().role() != AntennaArray.Role.STATION) {
      return 1;
    }
    double wavelength = link.from().wavelengthM();
    PlanarArray station = link.from().grid();
    PlanarArray panel = link.panel().grid();
    Vec3 leaving =
        station
            .axes()
            .toLocal(
                path.backwardWave(path.to()).apparentSource(path.from()).minus(path.from()).unit());
    double scale = 1 / (wavelength * path.lengthM());
    return shareOverBeamwidths(
            scale
                * shownM(station.columns(), station.columnSpacingM(wavelength), leaving.y())
                * shownM(panel.columns(), panel.columnSpacingM(wavelength), arrival.y()))
        * shareOverBeamwidths(
            scale
                * shownM(station.rows(), station.rowSpacingM(wavelength), leaving.z())
                * shownM(panel.rows(), panel.rowSpacingM(wavelength), arrival.z()));
  }

  /**
   * Returns the length of a line with the same spread as a row of elements, seen from a direction
   * with this part along the row.
   */
  private static double shownM(double count, double spacingM, double along) {
    return spacingM * Math.sqrt((count * count - 1) * Math.max(0, 1 - along * along));
  }

  /**
   * Returns the mean amplitude of the rays from all over a panel to a point, relative to that from
   * its centre.
   *
   * @param otherGain the other end's gain towards a point of the panel, which is given in the
   *     panel's axes
   */
  private static double nearFieldFactor(
      AntennaArray panel, Vec3 offset, double distanceExponent, ToDoubleFunction<Vec3> otherGain) {
    double width = panel.grid().widthM(panel.wavelengthM());
    double height = panel.grid().heightM(panel.wavelengthM());
    if (offset.dot(offset) > NEAR_DIAGONALS * NEAR_DIAGONALS * (width * width + height * height)
        || offset.x() <= 0) {
      return 1;
    }
    ToDoubleFunction<Vec3> amplitude =
        element ->
            Math.sqrt(
                otherGain.applyAsDouble(element)
                    * panel.pattern().gain(offset.minus(element).unit())
                    / Math.pow(offset.distanceTo(element), distanceExponent));
    double sum = 0;
    for (int column = 0; column < NEAR_SAMPLES; column++) {
      for (int row = 0; row < NEAR_SAMPLES; row++) {
        sum +=
            amplitude.applyAsDouble(
                new Vec3(
                    0,
                    ((column + 0.5) / NEAR_SAMPLES - 0.5) * width,
                    ((row + 0.5) / NEAR_SAMPLES - 0.5) * height));
      }
    }
    return sum / (NEAR_SAMPLES * NEAR_SAMPLES) / amplitude.applyAsDouble(new Vec3(0, 0, 0));
  }
}
