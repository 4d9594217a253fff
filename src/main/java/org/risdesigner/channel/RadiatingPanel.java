package org.risdesigner.channel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.Wavefront;

/** The field that leaves the elements of one panel, and what a spot in the room receives of it. */
final class RadiatingPanel {
  /**
   * The sides, in elements, of the blocks in which the far field is tabulated, the largest first.
   */
  private static final int[] BLOCK_SIDES = {48, 28, 16, 8};

  /**
   * A block may be used if the wavefront's curvature shifts the phase at its corners by at most
   * this many radians.
   */
  private static final double MAX_CURVATURE = 0.4;

  /**
   * The limit on that phase shift for a path that has less than a tenth of the strongest path's
   * power.
   */
  private static final double MAX_CURVATURE_OF_WEAK_PATH = 1.2;

  /** A path with less than this share of the direct power changes the sum by under 0.001 dB. */
  private static final double NEGLIGIBLE_SHARE = 1e-8;

  private final AntennaArray array;
  private final boolean useTables;
  private final Map<Integer, PanelFarField> farFields = new ConcurrentHashMap<>();

  /** One row for each user's stream, with a column for each element. */
  private final ComplexMatrix field;

  /** The squared modulus of each entry of the field. */
  private final double[][] power;

  /** The power of each stream over all elements. */
  private final double[] totalPower;

  /**
   * Stores a panel's field. If {@code useTables} is false, every path is summed over all elements,
   * which needs no memory but is slow.
   */
  RadiatingPanel(AntennaArray array, ComplexMatrix field, boolean useTables) {
    this.useTables = useTables;
    this.array = array;
    this.field = field;
    power =
        IntStream.range(0, field.rows())
            .mapToObj(
                j -> IntStream.range(0, field.columns()).mapToDouble(field.row(j)::abs2).toArray())
            .toArray(double[][]::new);
    totalPower = IntStream.range(0, field.rows()).mapToDouble(j -> field.row(j).norm2()).toArray();
  }

  RadiatingPanel withoutTables() {
    return new RadiatingPanel(array, field, false);
  }

  AntennaArray array() {
    return array;
  }

  /**
   * Adds each stream's non-fading amplitude to {@code coherent}, and the mean power of its fading
   * to {@code fadingW}. It leaves out paths that are negligible beside {@code directW}, each
   * stream's power without panels.
   */
  void addTo(
      ComplexVector coherent,
      double[] fadingW,
      double[] directW,
      PropagationModel model,
      AntennaArray spot,
      ElementRays rays) {
    double negligibleShare = negligibleShare(directW, spot);
    if (negligibleShare > 1) {
      return;
    }
    LinkPaths link = model.toSpot(array, spot);
    for (int j = 0; j < fadingW.length; j++) {
      fadingW[j] += link.tailGain() * totalPower[j];
    }
    for (PropagationPath path : link.paths()) {
      if (!(path.powerShare() < negligibleShare)
          && !addFromFarField(coherent, link, path)
          && rays.computeFor(link, path, path.to())) {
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

  /**
   * Returns the share of its free-space power below which a path to a spot is negligible. By the
   * Cauchy–Schwarz inequality, no phases deliver more than the number of elements times the power
   * on them times the gain from the nearest one.
   */
  private double negligibleShare(double[] directW, AntennaArray spot) {
    double wavelength = array.wavelengthM();
    double nearestM = array.grid().distanceTo(spot.position(), wavelength);
    double greatestGain =
        field.columns()
            * array.pattern().peakGain()
            * spot.pattern().peakGain()
            * Math.pow(wavelength / (4 * Math.PI * nearestM), 2);
    double share = Double.POSITIVE_INFINITY;
    for (int j = 0; j < directW.length; j++) {
      share = Math.min(share, NEGLIGIBLE_SHARE * directW[j] / (greatestGain * totalPower[j]));
    }
    return share;
  }

  /**
   * Adds one path from the far-field tables, if the link has several paths and they do not fade.
   * Returns false if the path needs the exact sum over all elements, as it does very near the
   * panel.
   */
  private boolean addFromFarField(ComplexVector coherent, LinkPaths link, PropagationPath path) {
    if (!useTables || link.paths().size() == 1 || link.fadingShare() > 0) {
      return false;
    }
    double wavelength = array.wavelengthM();
    Wavefront wave = path.backwardWave(path.to());
    boolean weak = path.gain(wavelength) < link.paths().get(0).gain(wavelength) / 10;
    double spacingSquared =
        Math.pow(array.grid().columnSpacingM(wavelength), 2)
            + Math.pow(array.grid().rowSpacingM(wavelength), 2);
    // A diffracted wave is curved as if it came from the edge.
    double curvaturePerSideSquared =
        Math.PI * spacingSquared / (4 * wavelength * (path.lengthM() - wave.ringRadiusM()));
    for (int side : BLOCK_SIDES) {
      if (curvaturePerSideSquared * side * side
          <= (weak ? MAX_CURVATURE_OF_WEAK_PATH : MAX_CURVATURE)) {
        double gain =
            path.gain(wavelength)
                * array.gainTowards(wave.apparentSource(array.position()))
                * link.arrivalGain(path);
        farField(side)
            .addTo(coherent, wave, Math.sqrt(gain), path.lengthM(), path.field().getArgument());
        return true;
      }
    }
    return false;
  }

  private PanelFarField farField(int blockSide) {
    PanelFarField cached = farFields.get(blockSide);
    return cached != null
        ? cached
        : farFields.computeIfAbsent(blockSide, side -> new PanelFarField(array, field, side));
  }
}
