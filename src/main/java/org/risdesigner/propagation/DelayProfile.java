package org.risdesigner.propagation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.risdesigner.scenario.Radio;

/**
 * A link's power over delay: a pulse for the steady part of each path, and an exponential decay for
 * the tail and all other fading.
 */
public record DelayProfile(LinkPaths link) {
  /** The mean power gain that arrives at one delay. */
  public record Pulse(double delayS, double gain) {}

  /** Returns the steady part of each path that carries any power. */
  public List<Pulse> pulses() {
    return link.paths().stream()
        .map(
            path ->
                new Pulse(
                    path.lengthM() / Radio.LIGHT_M_PER_S, link.steadyShare() * link.gainOf(path)))
        .filter(pulse -> pulse.gain() > 0)
        .toList();
  }

  /** Returns the mean power gain of all that fades. */
  public double fadingGain() {
    return link.tailGain() + link.fadingShare() * link.pathGain();
  }

  /** Returns the part of the fading's gain that arrives between two delays. */
  public double fadingGainBetween(double fromS, double toS) {
    return fadingGain() * (shareAfter(fromS) - shareAfter(toS));
  }

  private double shareAfter(double delayS) {
    return delayS <= link.straightDelayS()
        ? 1
        : Math.exp((link.straightDelayS() - delayS) / link.decayS());
  }

  /** Returns the mean delay, or NaN if nothing arrives. */
  public double meanS() {
    return mean(Pulse::delayS);
  }

  /** Returns the rms delay spread, or NaN if nothing arrives. */
  public double spreadS() {
    double meanS = meanS();
    double fadingShare = fadingGain() / (fadingGain() + link.steadyShare() * link.pathGain());
    return Math.sqrt(
        mean(pulse -> Math.pow(pulse.delayS() - meanS, 2))
            + fadingShare * link.decayS() * link.decayS());
  }

  /** An exponential decay has its decay time as both its mean and its standard deviation. */
  private double mean(ToDoubleFunction<Pulse> value) {
    List<Pulse> all =
        Stream.concat(
                pulses().stream(),
                Stream.of(new Pulse(link.straightDelayS() + link.decayS(), fadingGain())))
            .toList();
    return all.stream().mapToDouble(pulse -> pulse.gain() * value.applyAsDouble(pulse)).sum()
        / all.stream().mapToDouble(Pulse::gain).sum();
  }
}
