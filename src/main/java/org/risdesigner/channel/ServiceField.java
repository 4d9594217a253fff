package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * The power gain that a lone user would get at any point, if the base station and all panels were
 * steered to it.
 *
 * <p>With the beam v, the amplitude is {@code |hd·v| + Σ_n |hr_n|·|G_n·v|}. To spare a sum over the
 * elements at every point, a panel's part is taken as its mean |hr| times {@code κ·sqrt(vᴴ·R·v)},
 * where R is the Gram matrix of its G and κ makes that exact for its own best beam. A few
 * fixed-point steps then find v. Each link counts with its mean power, so the result has no fading
 * and no fringes.
 */
public final class ServiceField {
  private static final int BEAM_STEPS = 4;
  private static final int OWN_BEAM_STEPS = 20;

  /**
   * Within this many of its own diagonals, a panel's elements are too unequally far away to be
   * taken at its centre.
   */
  private static final double NEAR_DIAGONALS = 2;

  /** The gains at a point, with and without the panels. */
  public record Gains(double total, double direct) {}

  /**
   * What a panel makes of the base station's beam v: the amplitude {@code weight·sqrt(vᴴ·gram·v)},
   * which is greatest for {@code beam}.
   */
  private record LitPanel(
      AntennaArray array, ComplexMatrix gram, ComplexVector beam, double weight) {}

  private final Scenario scenario;
  private final PropagationModel model;
  private final AntennaArray station;
  private final List<LitPanel> panels;

  /** A direction of the direct link's fading, which stands for all its draws. */
  private final ComplexVector fading;

  /**
   * Prepares the field.
   *
   * @param incident the transpose of G
   * @param cellReach for each panel, the amplitude that its cells add up to in the mean, relative
   *     to ideal ones
   */
  public ServiceField(
      Scenario scenario, ComplexMatrix incident, double[] cellReach, Runnable checkpoint) {
    this.scenario = scenario;
    model = ModelCatalog.of(scenario, checkpoint);
    station = AntennaArray.of(scenario.items().baseStation().orElseThrow(), scenario.radio());
    fading = new RandomStream(0, "service").phasors(incident.rows());
    panels = new ArrayList<>();
    int offset = 0;
    for (int p = 0; p < cellReach.length; p++) {
      AntennaArray array = AntennaArray.of(scenario.items().panels().get(p), scenario.radio());
      int from = offset;
      ComplexMatrix own =
          new ComplexMatrix(
              incident.rows(),
              array.grid().size(),
              m -> incident.row(m).slice(from, from + array.grid().size()).conjugate());
      if (own.norm2() > 0) {
        panels.add(lit(array, own, cellReach[p], checkpoint));
      }
      offset += array.grid().size();
    }
  }

  private ServiceField(ServiceField full) {
    scenario = full.scenario;
    model = full.model.preview();
    station = full.station;
    panels = full.panels;
    fading = full.fading;
  }

  /** Returns a rougher field, for the first picture of a map. */
  public ServiceField preview() {
    return new ServiceField(this);
  }

  private LitPanel lit(
      AntennaArray array, ComplexMatrix adjoint, double cellReach, Runnable checkpoint) {
    ComplexMatrix gram = adjoint.gram(checkpoint);
    ComplexVector beam = fading;
    for (int step = 0; step < OWN_BEAM_STEPS; step++) {
      beam = unit(gram.times(beam));
    }
    ComplexVector arriving = adjoint.combine(beam.copy().conjugate());
    double sum =
        IntStream.range(0, arriving.length()).mapToDouble(n -> Math.sqrt(arriving.abs2(n))).sum();
    return new LitPanel(array, gram, beam, cellReach * sum / Math.sqrt(arriving.norm2()));
  }

  /**
   * Returns the gains at a point for an antenna like this user's; empty within a wavelength of an
   * array. Any thread may ask.
   */
  public Optional<Gains> at(User user, Vec3 point) {
    double wavelength = station.wavelengthM();
    if (scenario.items().ofKind(ArrayDevice.class).stream()
        .anyMatch(device -> device.array().distanceTo(point, wavelength) < wavelength)) {
      return Optional.empty();
    }
    AntennaArray spot = AntennaArray.of(user, scenario.radio()).at(point);
    LinkPaths link = model.toTypicalSpot(station, spot);
    double directGain = station.grid().size() * link.totalGain();
    ComplexVector direct =
        unit(DirectLink.sumOfPaths(link).add(Math.sqrt(link.tailGain()), fading))
            .scale(Math.sqrt(directGain));
    double[] weights =
        panels.stream()
            .mapToDouble(panel -> panel.weight() * meanAmplitude(model.toSpot(panel.array(), spot)))
            .toArray();
    double amplitude = bestAmplitude(direct, weights);
    return Optional.of(new Gains(Math.max(directGain, amplitude * amplitude), directGain));
  }

  private double bestAmplitude(ComplexVector direct, double[] weights) {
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
  private static double meanAmplitude(LinkPaths link) {
    double strongest = link.paths().stream().mapToDouble(link::gainOf).max().orElse(0);
    double steady = strongest * link.steadyShare();
    // This is within 0.3 dB of the mean of a Rice distribution.
    return Math.sqrt(steady + Math.PI / 4 * Math.max(0, link.totalGain() - steady))
        * nearFieldFactor(link.from(), link.to().position());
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
        || !grid.faces(point)) {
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
