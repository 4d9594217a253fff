package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The power gain that a lone user would get at any point, if the base station and all panels were
 * steered to it.
 *
 * <p>With the beam v, the amplitude is {@code |hd·v| + Σ_n |hr_n|·|G_n·v|}. To spare a sum over the
 * elements at every point, a panel's part is taken as its mean |hr| times {@code κ·sqrt(vᴴ·R·v)},
 * where R is the Gram matrix of its G and κ makes that exact for its own best beam. A few
 * fixed-point steps then find v. Each link counts with its mean power, so the result has no fading
 * and no fringes.
 *
 * <p>Of several stations, the best one lights the panels. With joint service, the others add their
 * direct links in phase.
 */
public final class ServiceField {
  private static final int BEAM_STEPS = 4;
  private static final int OWN_BEAM_STEPS = 20;

  /**
   * Within this many of its own diagonals, a panel's elements are too unequally far away to be
   * taken at its centre.
   */
  private static final double NEAR_DIAGONALS = 2;

  /**
   * The gains at a point, with and without the panels. Each is the one that would give the same SNR
   * at the largest budget, with no amplified noise.
   *
   * @param station the index of the best station
   */
  public record Gains(double total, double direct, int station) {}

  /**
   * What a panel makes of the base station's beam v: the amplitude {@code weight·sqrt(vᴴ·gram·v)},
   * which is greatest for {@code beam}.
   *
   * @param index the panel's place in the scenario
   * @param noise what all its amplifiers send, over the noise of a receiver
   */
  private record LitPanel(
      int index, ComplexMatrix gram, ComplexVector beam, double weight, double noise) {}

  /** A base station, with its budget as a share of the largest, and the panels that it lights. */
  private record Source(AntennaArray array, double budgetShare, List<LitPanel> panels) {}

  private final Scenario scenario;
  private final PropagationModel model;
  private final List<Source> stations = new ArrayList<>();
  private final List<AntennaArray> panels;

  /** A direction of the direct link's fading, which stands for all its draws. */
  private final ComplexVector fading;

  /**
   * Prepares the field.
   *
   * @param incident the transpose of G in the middle subband
   * @param cellReach for each panel, the amplitude that its cells add up to in the mean, relative
   *     to ideal ones
   */
  public ServiceField(
      Scenario scenario, ComplexMatrix incident, double[] cellReach, Progress progress) {
    this.scenario = scenario;
    model = ModelCatalog.of(scenario, progress);
    fading = new RandomStream(0, "service").phasors(incident.rows());
    panels =
        scenario.items().panels().stream()
            .map(panel -> AntennaArray.sending(panel, scenario.radio()))
            .toList();
    int antenna = 0;
    for (BaseStation station : scenario.items().stations()) {
      ComplexMatrix rows = incident.rowRange(antenna, antenna + station.array().size());
      antenna += rows.rows();
      List<LitPanel> lit = new ArrayList<>();
      for (int p = 0, offset = 0; p < cellReach.length; offset += panels.get(p++).grid().size()) {
        int from = offset;
        int size = panels.get(p).grid().size();
        ComplexMatrix own =
            new ComplexMatrix(
                rows.rows(), size, m -> rows.row(m).slice(from, from + size).conjugate());
        if (own.norm2() > 0) {
          lit.add(lit(p, own, cellReach[p], scenario.budgetDbm(station), progress));
        }
      }
      stations.add(
          new Source(
              AntennaArray.of(station, scenario.radio()),
              Decibels.toRatio(scenario.budgetDbm(station) - scenario.budgetDbm()),
              lit));
    }
  }

  private ServiceField(ServiceField full, PropagationModel model) {
    scenario = full.scenario;
    this.model = model;
    stations.addAll(full.stations);
    panels = full.panels;
    fading = full.fading;
  }

  /** Returns a rougher field, for the first picture of a map. */
  public ServiceField preview() {
    return new ServiceField(this, model.preview());
  }

  /** Returns the field for one thread, with the paths of {@link PropagationModel#onLattice}. */
  public ServiceField onLattice(double sideM) {
    return new ServiceField(this, model.onLattice(sideM));
  }

  private LitPanel lit(
      int index, ComplexMatrix adjoint, double cellReach, double budgetDbm, Progress progress) {
    ComplexMatrix gram = adjoint.gram(progress);
    ComplexVector beam = fading.slice(0, adjoint.rows());
    for (int step = 0; step < OWN_BEAM_STEPS; step++) {
      beam = unit(gram.times(beam));
    }
    ComplexVector arriving = adjoint.combine(beam.copy().conjugate());
    double sum =
        IntStream.range(0, arriving.length()).mapToDouble(n -> Math.sqrt(arriving.abs2(n))).sum();
    double weight = cellReach * sum / Math.sqrt(arriving.norm2());
    Panel panel = scenario.items().panels().get(index);
    Amplifier amplifier = panel.amplifier();
    if (amplifier == null) {
      return new LitPanel(index, gram, beam, weight, 0);
    }
    // The gain is that at which the panel keeps its limit while the station beams its whole budget
    // at it.
    double cellGain = Math.pow(panel.cell().at(scenario.radio().carrierGhz()).peakAmplitude(), 2);
    double noiseW = cellGain * arriving.length() * amplifier.noiseW(scenario.radio());
    double gain =
        Math.min(
            Decibels.toRatio(amplifier.gainDb()),
            Decibels.toWatts(amplifier.maxOutputDbm())
                / (cellGain * Decibels.toWatts(budgetDbm) * arriving.norm2() + noiseW));
    return new LitPanel(
        index,
        gram,
        beam,
        weight * Math.sqrt(gain),
        gain * noiseW / Decibels.toWatts(scenario.radio().noiseDbm()));
  }

  /**
   * Returns the gains at a point for an antenna like this user's; empty within a wavelength of an
   * array. Any thread may ask.
   */
  public Optional<Gains> at(User user, Vec3 point) {
    double wavelength = scenario.radio().wavelengthM();
    if (scenario.items().ofKind(ArrayDevice.class).stream()
        .anyMatch(device -> device.array().distanceTo(point, wavelength) < wavelength)) {
      return Optional.empty();
    }
    AntennaArray spot = AntennaArray.of(user, scenario.radio()).at(point);
    List<LinkPaths> fromPanels = panels.stream().map(panel -> model.toSpot(panel, spot)).toList();
    double[] amplitudes = fromPanels.stream().mapToDouble(this::meanAmplitude).toArray();
    List<ComplexVector> direct =
        stations.stream()
            .map(station -> typicalDraw(model.toTypicalSpot(station.array(), spot)))
            .toList();
    double[] alone =
        IntStream.range(0, stations.size())
            .mapToDouble(s -> Math.sqrt(stations.get(s).budgetShare() * direct.get(s).norm2()))
            .toArray();
    boolean joint = scenario.optimizer().serving() == OptimizerSettings.Serving.JOINT;
    double directGain = Math.pow(joint ? StatUtils.sum(alone) : StatUtils.max(alone), 2);
    double total = -1;
    int best = 0;
    for (int s = 0; s < stations.size(); s++) {
      List<LitPanel> lit = stations.get(s).panels();
      double others = joint ? StatUtils.sum(alone) - alone[s] : 0;
      double amplitude =
          Math.sqrt(stations.get(s).budgetShare())
              * bestAmplitude(
                  direct.get(s),
                  lit,
                  lit.stream()
                      .mapToDouble(panel -> panel.weight() * amplitudes[panel.index()])
                      .toArray());
      double noise =
          1
              + lit.stream()
                  .filter(panel -> panel.noise() > 0)
                  .mapToDouble(panel -> panel.noise() * fromPanels.get(panel.index()).totalGain())
                  .sum();
      double own =
          Math.max(Math.pow(alone[s] + others, 2), Math.pow(amplitude + others, 2) / noise);
      // With joint service, stations that tie are told apart by their own share.
      if (own > total * (1 + 1e-9) || (own > total * (1 - 1e-9) && alone[s] > alone[best])) {
        total = own;
        best = s;
      }
    }
    return Optional.of(new Gains(Math.max(directGain, total), directGain, best));
  }

  /** Returns coefficients of a direct link that have its mean power. */
  private ComplexVector typicalDraw(LinkPaths link) {
    int antennas = link.from().grid().size();
    return unit(DirectLink.sumOfPaths(link, Subbands.CARRIER)
            .get(0)
            .add(Math.sqrt(link.tailGain()), fading.slice(0, antennas)))
        .scale(Math.sqrt(antennas * link.totalGain()));
  }

  private static double bestAmplitude(
      ComplexVector direct, List<LitPanel> panels, double[] weights) {
    ComplexVector towardsUser = direct.copy().conjugate();
    // The start adds up the best beams of all routes, each in proportion to its amplitude.
    ComplexVector beam = towardsUser.copy();
    for (int p = 0; p < weights.length; p++) {
      LitPanel panel = panels.get(p);
      addInPhase(
          beam,
          panel.beam(),
          weights[p] * Math.sqrt(dot(panel.gram().times(panel.beam()), panel.beam()).getReal()),
          beam);
    }
    double amplitude = 0;
    for (int step = 0; step < BEAM_STEPS; step++) {
      beam = unit(beam);
      ComplexVector next = new ComplexVector(beam.length());
      addInPhase(next, towardsUser, 1, beam);
      amplitude = dot(beam, towardsUser).abs();
      for (int p = 0; p < weights.length; p++) {
        ComplexVector product = panels.get(p).gram().times(beam);
        double root = Math.sqrt(Math.max(Double.MIN_NORMAL, dot(product, beam).getReal()));
        amplitude += weights[p] * root;
        next.add(weights[p] / root, product);
      }
      beam = next;
    }
    return amplitude;
  }

  /** Adds a multiple of a vector to a sum, turned so that it is in phase with a reference. */
  private static void addInPhase(
      ComplexVector sum, ComplexVector vector, double factor, ComplexVector reference) {
    double angle = dot(reference, vector).getArgument();
    Kernels.addScaled(
        factor * Math.cos(angle), factor * Math.sin(angle), vector, sum, 0, sum.length());
  }

  /**
   * Returns the mean |hr| of a panel's elements. Its strongest path is steady, and all else acts as
   * fading.
   */
  private double meanAmplitude(LinkPaths link) {
    Optional<PropagationPath> strongest =
        link.paths().stream().max(Comparator.comparingDouble(link::gainOf));
    double steady = strongest.map(link::gainOf).orElse(0.0) * link.steadyShare();
    // This is within 0.3 dB of the mean of a Rice distribution.
    return Math.sqrt(
            steady
                + Math.PI
                    / 4
                    * Math.max(
                        0,
                        usableGain(link, strongest.map(PropagationPath::lengthM).orElse(0.0))
                            - steady))
        * nearFieldFactor(link.from(), link.to().position());
  }

  /**
   * Returns the gain that one setting of a panel can bring into phase across the band: that of the
   * paths and the fading whose delay the band cannot tell from that of the strongest path.
   */
  private double usableGain(LinkPaths link, double strongestM) {
    if (scenario.band().count() == 1) {
      return link.totalGain();
    }
    double resolutionS = 1 / scenario.radio().bandwidthHz();
    DelayProfile profile = new DelayProfile(link);
    Sinc sinc = new Sinc(true);
    return profile.fadingGainBetween(link.straightDelayS(), link.straightDelayS() + resolutionS)
        + profile.pulses().stream()
            .mapToDouble(
                pulse ->
                    pulse.gain()
                        * Math.pow(
                            sinc.value(
                                (pulse.delayS() - strongestM / Radio.LIGHT_M_PER_S) / resolutionS),
                            2))
            .sum();
  }

  /**
   * Returns the mean amplitude of the straight rays from all over a panel, relative to that from
   * its centre.
   */
  private static double nearFieldFactor(AntennaArray panel, Vec3 point) {
    PlanarArray grid = panel.grid();
    double width = grid.widthM(panel.wavelengthM());
    double height = grid.heightM(panel.wavelengthM());
    if (point.distanceTo(grid.centre()) > NEAR_DIAGONALS * Math.hypot(width, height)
        || !panel.sees(point)) {
      return 1;
    }
    ToDoubleFunction<Vec3> amplitude =
        from -> Math.sqrt(panel.at(from).gainTowards(point)) / from.distanceTo(point);
    PlanarArray samples =
        grid.withGrid(8, 8)
            .withSpacingM(new Vec2(Math.min(100, width / 8), Math.min(100, height / 8)));
    return IntStream.range(0, samples.size())
            .mapToObj(n -> samples.element(n, panel.wavelengthM()))
            .mapToDouble(amplitude)
            .average()
            .orElseThrow()
        / amplitude.applyAsDouble(grid.centre());
  }

  /** Returns {@code Σ a·conj(b)}. */
  private static Complex dot(ComplexVector a, ComplexVector b) {
    ComplexVector result = new ComplexVector(1);
    Kernels.dotConjugate(a, b, 0, a.length(), result, 0);
    return result.get(0);
  }

  private static ComplexVector unit(ComplexVector vector) {
    return vector.scale(1 / Math.sqrt(Math.max(Double.MIN_NORMAL, vector.norm2())));
  }
}
