package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.QuickNormals;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.FadingMix;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.task.Progress;

/**
 * One link's fading across the band: taps at most 1/bandwidth apart, whose powers fall
 * exponentially, each with its own draw. The taps do not depend on the number of subbands, so every
 * number samples the same channel.
 *
 * <p>The taps are drawn under the condition that they add up to a given fading at the carrier. With
 * free draws w and the correlation R(f) between a subband and the carrier, that gives {@code h(f) =
 * w(f) + R(f)·(h(0) − w(0))}. So a single subband is a sample of the same channel too.
 *
 * @param carrier CN(0,1) values, one for each antenna or element
 * @param sources the streams from which the taps are drawn; their squared weights add up to 1
 */
record BandFading(ComplexVector carrier, List<Source> sources) {
  /** The taps cover this many decay times, which hold 99% of the power. */
  private static final double DECAY_TIMES = 4.6;

  /** With more taps than this, all subbands are as good as independent anyway. */
  private static final int MAX_TAPS = 2 * Radio.MAX_SUBBANDS;

  /** The seed of a stream of taps, and the amplitude that it adds. */
  record Source(long seed, double weight) {}

  /** Draws the fading of a device, given the stream of each device with which it shares it. */
  static BandFading of(int count, FadingMix mix, Function<String, RandomStream> streamOf) {
    ComplexVector carrier = new ComplexVector(count);
    List<Source> sources = new ArrayList<>();
    for (FadingMix.Term term : mix.terms()) {
      RandomStream stream = streamOf.apply(term.deviceId());
      carrier.add(term.weight(), stream.complexNormal(count));
      sources.add(new Source(stream.derivedSeed(), term.weight()));
    }
    return new BandFading(carrier, sources);
  }

  /** Returns fading that keeps a share of this one's amplitude, and draws the rest anew. */
  BandFading renewed(double kept, RandomStream random) {
    double fresh = Math.sqrt(1 - kept * kept);
    ComplexVector drawn = random.complexNormal(carrier.length());
    return new BandFading(
        carrier.copy().scale(kept).add(fresh, drawn),
        Stream.concat(
                sources.stream().map(old -> new Source(old.seed(), kept * old.weight())),
                Stream.of(new Source(Double.doubleToLongBits(drawn.re()[0]), fresh)))
            .filter(source -> source.weight() > 0)
            .toList());
  }

  /** Returns CN(0,1) values for each subband. */
  List<ComplexVector> across(Subbands band, LinkPaths link, Progress progress) {
    if (band.count() == 1) {
      return List.of(carrier);
    }
    int size = carrier.length();
    double spacingS = Math.min(link.decayS(), 1 / band.bandwidthHz());
    double[] powers = tapPowers(link.decayS() > 0 ? spacingS / link.decayS() : DECAY_TIMES);
    List<ComplexVector> subbands =
        Stream.generate(() -> new ComplexVector(size)).limit(band.count()).toList();
    ComplexVector correlations = new ComplexVector(band.count());
    ComplexVector missing = carrier.copy();
    ComplexVector tap = new ComplexVector(size);
    for (int t = 0; t < powers.length; t++) {
      progress.checkpoint();
      drawTap(t, tap);
      double amplitude = Math.sqrt(powers[t]);
      missing.add(-amplitude, tap);
      for (int f = 0; f < band.count(); f++) {
        double phase = -2 * Math.PI * band.offsetHz(f) * (link.straightDelayS() + t * spacingS);
        double cosine = Math.cos(phase);
        double sine = Math.sin(phase);
        Kernels.addScaled(amplitude * cosine, amplitude * sine, tap, subbands.get(f), 0, size);
        correlations.re()[f] += powers[t] * cosine;
        correlations.im()[f] += powers[t] * sine;
      }
    }
    for (int f = 0; f < band.count(); f++) {
      Kernels.addScaled(
          correlations.re()[f], correlations.im()[f], missing, subbands.get(f), 0, size);
    }
    return subbands;
  }

  /** Returns powers that add up to 1, for taps that lie this many decay times apart. */
  private static double[] tapPowers(double spacing) {
    double[] powers =
        IntStream.range(0, (int) Math.min(MAX_TAPS, Math.ceil(DECAY_TIMES / spacing)))
            .mapToDouble(t -> Math.exp(-t * spacing))
            .toArray();
    double sum = Arrays.stream(powers).sum();
    return Arrays.stream(powers).map(power -> power / sum).toArray();
  }

  private void drawTap(int number, ComplexVector tap) {
    Arrays.fill(tap.re(), 0);
    Arrays.fill(tap.im(), 0);
    sources.forEach(source -> QuickNormals.addTo(tap, source.weight(), source.seed(), number));
  }
}
