package org.risdesigner.channel;

import java.util.Arrays;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.AntennaPattern;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.Wavefront;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.Vec3;

/**
 * The rays of one path between each element of a panel and one antenna. This is a workspace that
 * one thread can reuse for many paths.
 *
 * <p>At the distance d and the angle θ off the panel's front, a ray is the path's field times
 * {@code sqrt(peakGain·cos^q θ)·λ/(4πd)·e^(−j2πd/λ)}. Distances are exact for each element, so this
 * also holds in the near field, down to about a wavelength.
 */
final class ElementRays {
  /**
   * Up to this relative spread of the squared distances, a series is faster than {@code Math.pow}.
   */
  private static final double MAX_SERIES_SPREAD = 0.5;

  private static final double SERIES_ERROR = 1e-14;
  private static final int MAX_TERMS = 100;

  private final PlanarArray grid;
  private final PlanarArray.Axes axes;
  private final Vec3 firstElement;

  private final double wavelengthM;
  private final double[] squaredHeights;
  private final double[] work;
  private final double[] amplitudes;
  private final double[] terms = new double[MAX_TERMS];
  private final ComplexVector phasors;

  /** The factor by which each ray turns from one subband to the next. */
  private final ComplexVector turns;

  private final double[] angles;
  private final Subbands band;

  ElementRays(AntennaArray panel, Subbands band) {
    this.band = band;
    grid = panel.grid();
    axes = grid.axes();
    wavelengthM = panel.wavelengthM();
    firstElement = grid.element(0, wavelengthM);

    squaredHeights = new double[grid.rows()];
    work = new double[grid.size()];
    amplitudes = new double[grid.size()];
    phasors = new ComplexVector(grid.size());
    turns = new ComplexVector(band.count() > 1 ? grid.size() : 0);
    angles = new double[turns.length()];
  }

  /** Returns each ray's amplitude. The caller may overwrite it. */
  double[] amplitudes() {
    return amplitudes;
  }

  /**
   * Returns each ray's phase in the first subband, as a number of modulus 1. The caller may scale
   * it.
   */
  ComplexVector phasors() {
    return phasors;
  }

  /** Turns the {@link #phasors} on from one subband to the next. */
  void nextSubband() {
    Kernels.multiply(phasors, turns, phasors, 0, turns.length());
  }

  /**
   * Computes the rays of a path to an antenna at the link's other end, or returns false if they
   * carry nothing.
   */
  boolean computeFor(LinkPaths link, PropagationPath path, Vec3 antenna) {
    boolean perElement = link.from().pattern() instanceof AntennaPattern.Directional;
    double otherEndGain =
        perElement ? 1 : link.to().isPanel() ? link.departureGain(path) : link.arrivalGain(path);
    Wavefront wave = link.to().isPanel() ? path.forwardWave(antenna) : path.backwardWave(antenna);
    Vec3 source = wave.apparentSource(grid.centre());
    double gain = path.powerShare() * otherEndGain * link.panel().gainTowards(source);
    if (!(gain > 0)) {
      return false;
    }
    squareDistancesTo(wave.origin());
    if (wave.ringRadiusM() > 0) {
      addDetourOverEdge(wave);
    }
    double centre = source.distanceTo(grid.centre());
    double radius = Math.hypot(grid.widthM(wavelengthM), grid.heightM(wavelengthM)) / 2;
    computeAmplitudes(
        Math.sqrt(gain) * wavelengthM / (4 * Math.PI * centre),
        centre * centre,
        Math.pow(1 + radius / centre, 2) - 1,
        -(path.distanceExponent()
                + (link.panel().pattern() instanceof AntennaPattern.Cosine cosine
                    ? cosine.exponent()
                    : 0))
            / 4);
    if (perElement) {
      StationGains.apply(link, path, amplitudes);
    }
    double wavenumber = 2 * Math.PI / wavelengthM + band.wavenumberOffset(0);
    double fieldPhase = path.field().getArgument();
    for (int n = 0; n < work.length; n++) {
      work[n] = fieldPhase - wavenumber * Math.sqrt(work[n]);
    }
    if (band.count() > 1) {
      double ratio = (band.wavenumberOffset(1) - band.wavenumberOffset(0)) / wavenumber;
      for (int n = 0; n < angles.length; n++) {
        angles[n] = ratio * (work[n] - fieldPhase);
      }
      Kernels.loops().phasors(angles, turns, 0, angles.length);
    }
    Kernels.loops().phasors(work, phasors, 0, work.length);
    return true;
  }

  /**
   * Turns each squared distance r² to the centre of a diffracted wave's ring into the squared
   * length of the path, which is {@code r² + radius² + 2·radius·(distance from the edge)}.
   */
  private void addDetourOverEdge(Wavefront wave) {
    Vec3 edge = axes.toLocal(wave.edge());
    double radius = wave.ringRadiusM();
    double firstAlongEdge = firstElement.minus(wave.origin()).dot(wave.edge());
    double perRow = -edge.z() * grid.rowSpacingM(wavelengthM);
    for (int column = 0, n = 0; column < grid.columns(); column++) {
      double topAlongEdge = firstAlongEdge + column * grid.columnSpacingM(wavelengthM) * edge.y();
      for (int row = 0; row < grid.rows(); row++, n++) {
        double alongEdge = topAlongEdge + row * perRow;
        work[n] += radius * (radius + 2 * Math.sqrt(Math.abs(work[n] - alongEdge * alongEdge)));
      }
    }
  }

  /** Overwrites {@code work} with each element's squared distance to a point. */
  private void squareDistancesTo(Vec3 point) {
    Vec3 offset = axes.toLocal(point.minus(firstElement));
    for (int row = 0; row < squaredHeights.length; row++) {
      squaredHeights[row] = Math.pow(offset.z() + row * grid.rowSpacingM(wavelengthM), 2);
    }
    for (int column = 0; column < grid.columns(); column++) {
      double squaredHorizontalDistance =
          offset.x() * offset.x()
              + Math.pow(offset.y() - column * grid.columnSpacingM(wavelengthM), 2);
      for (int row = 0, n = column * squaredHeights.length;
          row < squaredHeights.length;
          row++, n++) {
        work[n] = squaredHorizontalDistance + squaredHeights[row];
      }
    }
  }

  /**
   * The antenna is equally far in front of every element, so an element's amplitude is the centre's
   * times {@code (1+u)^power}, where 1+u is the ratio of their squared distances and |u| is at most
   * {@code spread}. In free space, the power is −1/2−q/4.
   */
  private void computeAmplitudes(
      double atCentre, double centreSquare, double spread, double power) {
    double inverse = 1 / centreSquare;
    if (spread > MAX_SERIES_SPREAD) {
      Arrays.setAll(amplitudes, n -> atCentre * Math.pow(work[n] * inverse, power));
      return;
    }
    terms[0] = 1;
    int last = 0;
    for (double spreadPower = 1;
        Math.abs(terms[last]) * spreadPower > SERIES_ERROR;
        last++, spreadPower *= spread) {
      terms[last + 1] = terms[last] * (power - last) / (last + 1);
    }
    Arrays.fill(amplitudes, atCentre * terms[last]);
    for (int k = last - 1; k >= 0; k--) {
      horner(amplitudes, work, inverse, atCentre * terms[k]);
    }
  }

  /** One step of Horner's scheme. The JIT compiler vectorises it only as a method of its own. */
  private static void horner(double[] sums, double[] squares, double inverse, double term) {
    for (int n = 0; n < sums.length; n++) {
      sums[n] = sums[n] * (squares[n] * inverse - 1) + term;
    }
  }
}
