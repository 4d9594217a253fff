package org.risdesigner.propagation;

import java.util.Comparator;
import org.risdesigner.scenario.Vec3;

/**
 * The one path along which a panel is lit, or along which it aims.
 *
 * @param gain the power gain of the path for an element with the mean amplitude, with both patterns
 * @param steadyShare the share of that gain which does not fade
 * @param direction the unit vector from the panel along the path, in the panel's axes
 */
public record PanelLeg(double gain, double steadyShare, Vec3 direction) {
  public static final PanelLeg NONE = new PanelLeg(0, 1, new Vec3(1, 0, 0));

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
    PanelLeg centre =
        link.paths().stream()
            .max(Comparator.comparingDouble(link::gainOf))
            .map(
                path ->
                    towards(
                        link.panel(),
                        (link.to().isPanel()
                                ? path.forwardWave(path.from())
                                : path.backwardWave(path.to()))
                            .apparentSource(link.panel().position()),
                        link.gainOf(path),
                        link.steadyShare()))
            .orElse(NONE);
    if (link.parts().isEmpty()) {
      return centre;
    }
    double amplitude =
        link.parts().stream()
                .map(LinkPaths.Part::link)
                .mapToDouble(part -> part.panel().grid().size() * Math.sqrt(strongestOf(part).gain))
                .sum()
            / link.panel().grid().size();
    return new PanelLeg(amplitude * amplitude, centre.steadyShare, centre.direction);
  }

  /**
   * Returns all the power of a link as if it were one steady path. No optimizer can bring more into
   * phase.
   */
  public static PanelLeg allOf(LinkPaths link) {
    return new PanelLeg(link.totalGain(), 1, NONE.direction);
  }

  /**
   * Returns the leg of a path.
   *
   * @param apparentEnd where the other end seems to stand, as seen from the panel
   * @param centreGain the path's gain at the panel's centre
   */
  public static PanelLeg towards(
      AntennaArray panel, Vec3 apparentEnd, double centreGain, double steadyShare) {
    Vec3 offset = panel.axes().toLocal(apparentEnd.minus(panel.position()));
    return centreGain > 0
        ? new PanelLeg(
            centreGain * Math.pow(nearFieldFactor(panel, offset), 2), steadyShare, offset.unit())
        : NONE;
  }

  /**
   * Returns the mean amplitude of the rays from all over a panel to a point, relative to that from
   * its centre.
   */
  private static double nearFieldFactor(AntennaArray panel, Vec3 offset) {
    double width = panel.grid().widthM(panel.wavelengthM());
    double height = panel.grid().heightM(panel.wavelengthM());
    double reachSquared = NEAR_DIAGONALS * NEAR_DIAGONALS * (width * width + height * height);
    if (offset.dot(offset) > reachSquared || offset.x() <= 0) {
      return 1;
    }
    double sum = 0;
    for (int column = 0; column < NEAR_SAMPLES; column++) {
      for (int row = 0; row < NEAR_SAMPLES; row++) {
        sum +=
            amplitude(
                panel,
                offset.minus(
                    new Vec3(
                        0,
                        ((column + 0.5) / NEAR_SAMPLES - 0.5) * width,
                        ((row + 0.5) / NEAR_SAMPLES - 0.5) * height)));
      }
    }
    return sum / (NEAR_SAMPLES * NEAR_SAMPLES) / amplitude(panel, offset);
  }

  private static double amplitude(AntennaArray panel, Vec3 offset) {
    return Math.sqrt(panel.pattern().gain(offset.unit())) / offset.length();
  }
}
