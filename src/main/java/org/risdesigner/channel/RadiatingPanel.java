package org.risdesigner.channel;

import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;

/** The field that leaves the elements of one panel, and what a spot in the room receives of it. */
final class RadiatingPanel {
  private final AntennaArray array;

  /** One row for each user's stream, with a column for each element. */
  private final ComplexMatrix field;

  /** The squared modulus of each entry of the field. */
  private final double[][] power;

  /** The power of each stream over all elements. */
  private final double[] totalPower;

  RadiatingPanel(AntennaArray array, ComplexMatrix field) {
    this.array = array;
    this.field = field;
    power =
        IntStream.range(0, field.rows())
            .mapToObj(
                j -> IntStream.range(0, field.columns()).mapToDouble(field.row(j)::abs2).toArray())
            .toArray(double[][]::new);
    totalPower = IntStream.range(0, field.rows()).mapToDouble(j -> field.row(j).norm2()).toArray();
  }

  AntennaArray array() {
    return array;
  }

  /**
   * Adds each stream's steady amplitude to {@code coherent}, and the mean power of its fading to
   * {@code fadingW}.
   */
  void addTo(ComplexVector coherent, double[] fadingW, LinkPaths link, ElementRays rays) {
    for (int j = 0; j < fadingW.length; j++) {
      fadingW[j] += link.tailGain() * totalPower[j];
    }
    for (PropagationPath path : link.paths()) {
      if (rays.aim(link, path, path.to())) {
        double[] amplitudes = rays.amplitudes();
        coherent.add(Math.sqrt(link.steadyShare()), field.times(rays.phasors().scale(amplitudes)));
        if (link.fadingShare() > 0) {
          for (int n = 0; n < amplitudes.length; n++) {
            amplitudes[n] *= amplitudes[n];
          }
          for (int j = 0; j < fadingW.length; j++) {
            fadingW[j] += link.fadingShare() * Kernels.inner(amplitudes, power[j]);
          }
        }
      }
    }
  }
}
