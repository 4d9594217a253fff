package org.risdesigner.channel;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.Wavefront;
import org.risdesigner.scenario.Subbands;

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

  /**
   * What a spot receives of each stream in one subband: an amplitude that does not fade, and the
   * mean power that does.
   */
  record Sum(ComplexVector coherent, double[] fadingW) {
    double[] powerW() {
      return IntStream.range(0, fadingW.length)
          .mapToDouble(j -> coherent.abs2(j) + fadingW[j])
          .toArray();
    }
  }

  private final AntennaArray array;
  private final Subbands band;
  private final boolean useTables;
  private final Map<Integer, List<PanelFarField>> farFields = new ConcurrentHashMap<>();

  /** For each subband, one row for each user's stream, with a column for each element. */
  private final List<ComplexMatrix> fields;

  /** The squared modulus of each entry of the fields. */
  private final List<double[][]> powers;

  /** The power of each stream over all elements, in each subband. */
  private final List<double[]> totalPowers;

  /**
   * Stores a panel's field. If {@code useTables} is false, every path is summed over all elements,
   * which needs no memory but is slow.
   */
  RadiatingPanel(AntennaArray array, Subbands band, List<ComplexMatrix> fields, boolean useTables) {
    this.useTables = useTables;
    this.array = array;
    this.band = band;
    this.fields = fields;
    powers =
        fields.stream()
            .map(
                field ->
                    IntStream.range(0, field.rows())
                        .mapToObj(
                            j ->
                                IntStream.range(0, field.columns())
                                    .mapToDouble(field.row(j)::abs2)
                                    .toArray())
                        .toArray(double[][]::new))
            .toList();
    totalPowers =
        powers.stream()
            .map(power -> Stream.of(power).mapToDouble(StatUtils::sum).toArray())
            .toList();
  }

  RadiatingPanel withoutTables() {
    return new RadiatingPanel(array, band, fields, false);
  }

  AntennaArray array() {
    return array;
  }

  /**
   * Adds what a spot receives to each subband's sum. It leaves out paths that are negligible beside
   * {@code directW}, each stream's power without panels.
   */
  void addTo(
      List<Sum> sums,
      List<double[]> directW,
      PropagationModel model,
      AntennaArray spot,
      ElementRays rays) {
    double negligibleShare = negligibleShare(directW, spot);
    if (negligibleShare > 1) {
      return;
    }
    LinkPaths link = model.toSpot(array, spot);
    for (int f = 0; f < band.count(); f++) {
      for (int j = 0; j < totalPowers.get(f).length; j++) {
        sums.get(f).fadingW()[j] += link.tailGain() * totalPowers.get(f)[j];
      }
    }
    for (PropagationPath path : link.paths()) {
      if (!(path.powerShare() < negligibleShare)
          && !addFromFarField(sums, link, path)
          && rays.computeFor(link, path, path.to())) {
        addRays(sums, link, rays);
      }
    }
  }

  private void addRays(List<Sum> sums, LinkPaths link, ElementRays rays) {
    double[] amplitudes = rays.amplitudes();
    ComplexVector steady = rays.phasors().scale(amplitudes);
    for (int n = 0; link.fadingShare() > 0 && n < amplitudes.length; n++) {
      amplitudes[n] *= amplitudes[n];
    }
    for (int f = 0; f < band.count(); f++) {
      if (f > 0) {
        rays.nextSubband();
      }
      Sum sum = sums.get(f);
      sum.coherent().add(Math.sqrt(link.steadyShare()), fields.get(f).times(steady));
      for (int j = 0; link.fadingShare() > 0 && j < sum.fadingW().length; j++) {
        sum.fadingW()[j] += link.fadingShare() * Kernels.inner(amplitudes, powers.get(f)[j]);
      }
    }
  }

  /**
   * Returns the share of its free-space power below which a path to a spot is negligible. By the
   * Cauchy–Schwarz inequality, no phases deliver more than the number of elements times the power
   * on them times the gain from the nearest one.
   */
  private double negligibleShare(List<double[]> directW, AntennaArray spot) {
    double wavelength = array.wavelengthM();
    double nearestM = array.grid().distanceTo(spot.position(), wavelength);
    double greatestGain =
        array.grid().size()
            * array.pattern().peakGain()
            * spot.pattern().peakGain()
            * Math.pow(wavelength / (4 * Math.PI * nearestM), 2);
    double share = Double.POSITIVE_INFINITY;
    for (int f = 0; f < band.count(); f++) {
      for (int j = 0; j < directW.get(f).length; j++) {
        double panelW = greatestGain * totalPowers.get(f)[j];
        share = panelW > 0 ? Math.min(share, NEGLIGIBLE_SHARE * directW.get(f)[j] / panelW) : share;
      }
    }
    return share;
  }

  /**
   * Adds one path from the far-field tables, if the link has several paths and they do not fade.
   * Returns false if the path needs the exact sum over all elements, as it does very near the
   * panel.
   */
  private boolean addFromFarField(List<Sum> sums, LinkPaths link, PropagationPath path) {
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
        List<PanelFarField> tables = farField(side);
        for (int f = 0; f < band.count(); f++) {
          tables
              .get(f)
              .addTo(
                  sums.get(f).coherent(),
                  wave,
                  Math.sqrt(gain),
                  path.lengthM(),
                  path.field().getArgument());
        }
        return true;
      }
    }
    return false;
  }

  private List<PanelFarField> farField(int blockSide) {
    List<PanelFarField> cached = farFields.get(blockSide);
    return cached != null
        ? cached
        : farFields.computeIfAbsent(
            blockSide,
            side ->
                IntStream.range(0, band.count())
                    .mapToObj(
                        f ->
                            new PanelFarField(
                                array,
                                fields.get(f),
                                side,
                                2 * Math.PI / array.wavelengthM() + band.wavenumberOffset(f)))
                    .toList());
  }
}
