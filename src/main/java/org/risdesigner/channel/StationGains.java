package org.risdesigner.channel;

import java.util.Arrays;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * The gain of a base station's pattern towards each element of a panel, along one path. It is read
 * on a lattice of the panel whose points lie about a degree apart, and interpolated between them.
 */
final class StationGains {
  private static final double STEP = Math.toRadians(1);

  private StationGains() {}

  /** Multiplies each element's amplitude by the square root of the gain towards it. */
  static void apply(LinkPaths link, PropagationPath path, double[] amplitudes) {
    PlanarArray grid = link.to().grid();
    double wavelength = link.to().wavelengthM();
    double width = (grid.columns() - 1) * grid.columnSpacingM(wavelength);
    double height = (grid.rows() - 1) * grid.rowSpacingM(wavelength);
    int across = steps(width / path.lengthM(), grid.columns());
    int down = steps(height / path.lengthM(), grid.rows());
    PlanarArray.Axes axes = grid.axes();
    Vec3 first = grid.element(0, wavelength);
    double[][] lattice = new double[across + 1][down + 1];
    for (int i = 0; i <= across; i++) {
      for (int k = 0; k <= down; k++) {
        Vec3 point = first.plus(axes.toRoom(new Vec3(0, width * i / across, -height * k / down)));
        lattice[i][k] =
            Math.sqrt(
                link.from().gainTowards(path.backwardWave(point).apparentSource(path.from())));
      }
    }
    double[] line = new double[down + 1];
    for (int column = 0, n = 0; column < grid.columns(); column++) {
      double x = (double) column * across / Math.max(1, grid.columns() - 1);
      int left = Math.min(across - 1, (int) x);
      Arrays.setAll(
          line, k -> lattice[left][k] + (x - left) * (lattice[left + 1][k] - lattice[left][k]));
      for (int row = 0; row < grid.rows(); row++, n++) {
        double y = (double) row * down / Math.max(1, grid.rows() - 1);
        int above = Math.min(down - 1, (int) y);
        amplitudes[n] *= line[above] + (y - above) * (line[above + 1] - line[above]);
      }
    }
  }

  private static int steps(double angle, int elements) {
    return (int) Math.max(1, Math.min(elements - 1, Math.ceil(angle / STEP)));
  }
}
