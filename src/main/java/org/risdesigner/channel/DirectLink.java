package org.risdesigner.channel;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.PlanarArray;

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
    ComplexVector row = sumOfPaths(link);
    if (link.tailGain() > 0) {
      RandomStream fading = new RandomStream(seed, "direct", link.from().id(), link.to().id());
      row.add(Math.sqrt(link.tailGain()), fading.complexNormal(size()));
    }
    return row;
  }

  /** Adds up the paths for each antenna, with its exact distance. */
  static ComplexVector sumOfPaths(LinkPaths link) {
    PlanarArray grid = link.from().grid();
    double wavelength = link.from().wavelengthM();
    ComplexVector row = new ComplexVector(grid.size());
    for (PropagationPath path : link.paths()) {
      double gain = link.gainOf(path);
      for (int m = 0; m < row.length() && gain > 0; m++) {
        double distance = grid.element(m, wavelength).distanceTo(path.to());
        double amplitude =
            Math.sqrt(gain * Math.pow(path.lengthM() / distance, path.distanceExponent()));
        double phase = path.field().getArgument() - 2 * Math.PI * distance / wavelength;
        row.re()[m] += amplitude * Math.cos(phase);
        row.im()[m] += amplitude * Math.sin(phase);
      }
    }
    return row;
  }
}
