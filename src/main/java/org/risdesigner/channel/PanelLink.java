package org.risdesigner.channel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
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
 * @param key selects the fading, together with the seed and the mix
 */
record PanelLink(
    LinkPaths link,
    Vec3 antenna,
    boolean riceFading,
    long seed,
    List<String> key,
    FadingMix mix,
    Subbands band)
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
  static PanelLink fromAntenna(LinkPaths link, int antenna, long seed, Subbands band) {
    return new PanelLink(
        link,
        link.from().grid().element(antenna, link.from().wavelengthM()),
        true,
        seed,
        incidentKey(link, antenna),
        FadingMix.alone(link.to().id()),
        band);
  }

  /** Returns the steady link to a panel from the base station's centre, at the carrier. */
  static PanelLink fromCentre(LinkPaths link, long seed) {
    return new PanelLink(
        link,
        link.from().position(),
        false,
        seed,
        incidentKey(link, 0),
        FadingMix.alone(link.to().id()),
        Subbands.CARRIER);
  }

  private static List<String> incidentKey(LinkPaths link, int antenna) {
    return List.of("incident", link.from().id(), String.valueOf(antenna));
  }

  /** Returns the link from a panel to a user. */
  static PanelLink toUser(LinkPaths link, long seed, FadingMix mix, Subbands band) {
    return new PanelLink(
        link, link.to().position(), true, seed, List.of("reflected", link.from().id()), mix, band);
  }

  @Override
  public int size() {
    return link.panel().grid().size();
  }

  @Override
  public List<ComplexVector> draw(UnaryOperator<BandFading> fadingChange) {
    Supplier<List<ComplexVector>> fading = () -> fadingChange.apply(fading()).across(band, link);
    double[] tail = tailAmplitudes();
    List<ComplexVector> sums =
        Arrays.stream(tail).anyMatch(amplitude -> amplitude > 0)
            ? fading.get().stream().map(values -> values.scale(tail)).toList()
            : zeros(size());
    if (link.to().isPanel() && link.fadingShare() == 0 && band.count() > 1) {
      List<ComplexVector> steady =
          STEADY_SUMS.get(
              new Incidence(link, antenna, band),
              Progress.NONE,
              () -> withPaths(zeros(size()), fading));
      IntStream.range(0, band.count()).forEach(f -> sums.get(f).add(1, steady.get(f)));
      return sums;
    }
    return withPaths(sums, fading);
  }

  /** Adds the paths of all parts to each subband's sum, and returns the sums. */
  private List<ComplexVector> withPaths(
      List<ComplexVector> sums, Supplier<List<ComplexVector>> fading) {
    if (link.parts().isEmpty()) {
      addPaths(link, fading, sums);
    }
    for (LinkPaths.Part part : link.parts()) {
      int[] elements = part.elementsOf(link.panel().grid());
      List<ComplexVector> own = zeros(elements.length);
      addPaths(part.link(), fading, own);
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
      LinkPaths own, Supplier<List<ComplexVector>> fading, List<ComplexVector> sums) {
    ElementRays rays = new ElementRays(own.panel(), band);
    for (PropagationPath path : own.paths()) {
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

  private BandFading fading() {
    return BandFading.of(
        size(),
        mix,
        id ->
            new RandomStream(
                seed, Stream.concat(key.stream(), Stream.of(id)).toArray(String[]::new)));
  }
}
