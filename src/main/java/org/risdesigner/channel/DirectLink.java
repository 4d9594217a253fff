package org.risdesigner.channel;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.CloseAntennas;
import org.risdesigner.propagation.FadingMix;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.Wavefront;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The link from each antenna of the base station to one user: the sum of the paths, plus the tail
 * as Rayleigh fading.
 */
record DirectLink(LinkPaths link, CloseAntennas close, long seed, FadingMix mix, Subbands band)
    implements LinkCoefficients {
  @Override
  public int size() {
    return link.from().grid().size();
  }

  @Override
  public List<ComplexVector> draw(UnaryOperator<BandFading> fadingChange, Progress progress) {
    List<ComplexVector> rows = sumOfPaths(link, band);
    if (link.tailGain() > 0) {
      List<ComplexVector> fading =
          fadingChange
              .apply(
                  BandFading.of(
                      close.size(), mix, id -> new RandomStream(seed, "direct", close.id(), id)))
              .across(band, link, progress);
      IntStream.range(0, band.count())
          .forEach(
              f ->
                  rows.get(f)
                      .add(Math.sqrt(link.tailGain()), close.fadingAt(link.from(), fading.get(f))));
    }
    return rows;
  }

  /** Adds up the paths for each subband and antenna, with its exact distance. */
  static List<ComplexVector> sumOfPaths(LinkPaths link, Subbands band) {
    PlanarArray grid = link.from().grid();
    double wavelength = link.from().wavelengthM();
    List<ComplexVector> rows =
        Stream.generate(() -> new ComplexVector(grid.size())).limit(band.count()).toList();
    Vec3[] antennas = new Vec3[grid.size()];
    Arrays.setAll(antennas, m -> grid.element(m, wavelength));
    for (PropagationPath path : link.paths()) {
      double gain = link.gainOf(path);
      Wavefront wave = path.backwardWave(path.to());
      double fieldPhase = path.field().getArgument();
      for (int m = 0; m < antennas.length && gain > 0; m++) {
        double distance = wave.distanceTo(antennas[m]);
        double amplitude =
            Math.sqrt(gain * Math.pow(path.lengthM() / distance, path.distanceExponent()));
        double phase = fieldPhase - 2 * Math.PI * distance / wavelength;
        for (int f = 0; f < band.count(); f++) {
          double turned = phase - band.wavenumberOffset(f) * distance;
          rows.get(f).re()[m] += amplitude * Math.cos(turned);
          rows.get(f).im()[m] += amplitude * Math.sin(turned);
        }
      }
    }
    return rows;
  }
}
