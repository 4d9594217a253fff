package org.risdesigner.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.CloseAntennas;
import org.risdesigner.propagation.FadingMix;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.task.RecentCache;

/**
 * The link between each element of a panel and one antenna of the base station or of a user.
 *
 * <p>Each path adds its amplitude times {@code sqrt(steadyShare)·e^(−j2πd/λ) +
 * sqrt(fadingShare)·CN(0,1)}. The tail adds {@code sqrt(tailGain)·CN(0,1)}.
 *
 * @param antenna the position of that antenna
 * @param riceFading whether the paths fade by the link's Rice factor; if not, they are steady
 * @param mix selects the fading, together with the seed and the panel
 */
record PanelLink(
    LinkPaths link, Vec3 antenna, boolean riceFading, long seed, FadingMix mix, Subbands band)
    implements LinkCoefficients {

  /** The paths from one antenna to a panel. */
  private record Incidence(LinkPaths link, Vec3 antenna, Subbands band) {}

  /**
   * Only the tail of a traced link from a base station changes from draw to draw, so the sum of its
   * paths is remembered.
   */
  private static final RecentCache<Incidence, List<ComplexVector>> STEADY_SUMS =
      new RecentCache<>(128);

  /** Returns the link to a panel from the base station's antenna with this index. */
  static PanelLink fromAntenna(
      LinkPaths link, int antenna, CloseAntennas close, long seed, Subbands band) {
    return new PanelLink(
        link,
        link.from().grid().element(antenna, link.from().wavelengthM()),
        true,
        seed,
        close.mixOf(link.from(), antenna),
        band);
  }

  /** Returns the steady link to a panel from the base station's centre, at the carrier. */
  static PanelLink fromCentre(LinkPaths link, long seed) {
    return new PanelLink(
        link,
        link.from().position(),
        false,
        seed,
        FadingMix.alone(link.from().id() + "\n0"),
        Subbands.CARRIER);
  }

  /** Returns the link from a panel to a user. */
  static PanelLink toUser(LinkPaths link, long seed, FadingMix mix, Subbands band) {
    return new PanelLink(link, link.to().position(), true, seed, mix, band);
  }

  @Override
  public int size() {
    return link.panel().grid().size();
  }

  @Override
  public List<ComplexVector> draw(UnaryOperator<BandFading> fadingChange, Progress progress) {
    Supplier<List<ComplexVector>> fading = () -> fading(fadingChange, progress);
    double[] tail = tailAmplitudes();
    List<ComplexVector> sums =
        Arrays.stream(tail).anyMatch(amplitude -> amplitude > 0)
            ? fading.get().stream().map(values -> values.scale(tail)).toList()
            : zeros(size());
    if (link.to().isPanel() && link.fadingShare() == 0 && band.count() > 1) {
      List<ComplexVector> steady =
          STEADY_SUMS.get(
              new Incidence(link, antenna, band),
              progress,
              () -> withPaths(zeros(size()), fading, progress));
      IntStream.range(0, band.count()).forEach(f -> sums.get(f).add(1, steady.get(f)));
      return sums;
    }
    return withPaths(sums, fading, progress);
  }

  /** Adds the paths of all parts to each subband's sum, and returns the sums. */
  private List<ComplexVector> withPaths(
      List<ComplexVector> sums, Supplier<List<ComplexVector>> fading, Progress progress) {
    if (link.parts().isEmpty()) {
      addPaths(link, fading, sums, progress);
    }
    for (LinkPaths.Part part : link.parts()) {
      int[] elements = part.elementsOf(link.panel().grid());
      List<ComplexVector> own = zeros(elements.length);
      addPaths(part.link(), fading, own, progress);
      for (int f = 0; f < band.count(); f++) {
        ComplexVector sum = sums.get(f);
        ComplexVector added = own.get(f);
        for (int k = 0; k < elements.length; k++) {
          sum.re()[elements[k]] += added.re()[k];
          sum.im()[elements[k]] += added.im()[k];
        }
      }
    }
    return sums;
  }

  private List<ComplexVector> zeros(int length) {
    return Stream.generate(() -> new ComplexVector(length)).limit(band.count()).toList();
  }

  private double[] tailAmplitudes() {
    double[] amplitudes = new double[size()];
    Arrays.fill(amplitudes, Math.sqrt(link.tailGain()));
    for (LinkPaths.Part part : link.tailParts()) {
      for (int element : part.elementsOf(link.panel().grid())) {
        amplitudes[element] = Math.sqrt(part.link().tailGain());
      }
    }
    return amplitudes;
  }

  /**
   * Adds the paths of the whole link, or of one part. Only a link without parts has Rice fading.
   */
  private void addPaths(
      LinkPaths own,
      Supplier<List<ComplexVector>> fading,
      List<ComplexVector> sums,
      Progress progress) {
    ElementRays rays = new ElementRays(own.panel(), band);
    for (PropagationPath path : own.paths()) {
      progress.checkpoint();
      if (rays.computeFor(own, path, antenna)) {
        boolean fades = riceFading && own.fadingShare() > 0;
        List<ComplexVector> faded = fades ? fading.get() : List.of();
        ComplexVector steady = rays.phasors().scale(rays.amplitudes());
        for (int f = 0; f < band.count(); f++) {
          if (f > 0) {
            rays.nextSubband();
          }
          sums.get(f).add(fades ? Math.sqrt(own.steadyShare()) : 1, steady);
          if (fades) {
            sums.get(f).add(Math.sqrt(own.fadingShare()), faded.get(f).scale(rays.amplitudes()));
          }
        }
      }
    }
  }

  /** Returns CN(0,1) values for each subband and element. */
  private List<ComplexVector> fading(UnaryOperator<BandFading> change, Progress progress) {
    AntennaArray panel = link.panel();
    Optional<ScatteredWaves> waves =
        Optional.of(panel.grid())
            .filter(grid -> grid.isDense(panel.wavelengthM()))
            .map(grid -> new ScatteredWaves(grid, panel.wavelengthM()));
    BandFading drawn =
        BandFading.of(
            waves.map(ScatteredWaves::count).orElse(size()),
            mix,
            id ->
                link.to().isPanel()
                    ? new RandomStream(seed, "incident", id, panel.id())
                    : new RandomStream(seed, "reflected", panel.id(), id));
    return change.apply(drawn).across(band, link, progress).stream()
        .map(values -> waves.map(own -> own.atElements(values, progress)).orElse(values))
        .toList();
  }
}
