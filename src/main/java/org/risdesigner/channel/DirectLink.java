package org.risdesigner.channel;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.Wavefront;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * The link from each antenna of the base station to one user: the sum of the paths, plus the tail
 * as Rayleigh fading.
 */
record DirectLink(LinkPaths link, long seed) implements LinkCoefficients {
  @Override
  public int size() {
    return link.from().grid().size();
  }

  @Override
  public ComplexVector draw() {
    return draw(UnaryOperator.identity());
  }

  /** Draws the coefficients with a change to their fading, which is a vector of CN(0,1) values. */
  ComplexVector draw(UnaryOperator<ComplexVector> fadingChange) {
    ComplexVector row = sumOfPaths(link);
    if (link.tailGain() > 0) {
      RandomStream fading = new RandomStream(seed, "direct", link.from().id(), link.to().id());
      row.add(Math.sqrt(link.tailGain()), fadingChange.apply(fading.complexNormal(size())));
    }
    return row;
  }

  /** Adds up the paths for each antenna, with its exact distance. */
  static ComplexVector sumOfPaths(LinkPaths link) {
    PlanarArray grid = link.from().grid();
    double wavelength = link.from().wavelengthM();
    ComplexVector row = new ComplexVector(grid.size());
    Vec3[] antennas = new Vec3[grid.size()];
    Arrays.setAll(antennas, m -> grid.element(m, wavelength));
    for (PropagationPath path : link.paths()) {
      double gain = link.gainOf(path);
      Wavefront wave = path.backwardWave(path.to());
      double fieldPhase = path.field().getArgument();
      for (int m = 0; m < row.length() && gain > 0; m++) {
        double distance = wave.distanceTo(antennas[m]);
        double amplitude =
            Math.sqrt(gain * Math.pow(path.lengthM() / distance, path.distanceExponent()));
        double phase = fieldPhase - 2 * Math.PI * distance / wavelength;
        row.re()[m] += amplitude * Math.cos(phase);
        row.im()[m] += amplitude * Math.sin(phase);
      }
    }
    return row;
  }
}
