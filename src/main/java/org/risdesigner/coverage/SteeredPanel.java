package org.risdesigner.coverage;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.Vec2;

/**
 * The mean gain of the route over a panel that aims at one user. This is the only estimate of it:
 * maps, link budgets and the advisor all use it.
 *
 * <p>The panel brings one path in and one path out into phase, and cannot know the fading. With N
 * elements, the gains g of the two legs and the share s of their product that is steady, the route
 * has the gain {@code a·g_in·g_out·(N²·s·r·q + N·(1 − s))}. Here a is the cells' peak gain with any
 * amplifier, r is the share that their states bring into phase over the band, and q is what the
 * beam's squint over the band leaves.
 */
public final class SteeredPanel {
  /**
   * A route from one antenna of a station.
   *
   * @param noiseRatio the noise that the panel's amplifiers send to the user, over that of the
   *     user's receiver
   */
  public record Route(double gain, double noiseRatio) {
    /** Returns the gain that would give the same SNR without amplified noise. */
    public double quietGain() {
      return gain / (1 + noiseRatio);
    }
  }

  /** A base station, and its strongest path to a panel. */
  public record Lighting(BaseStation station, PanelLeg leg) {}

  private static final int NEAREST_STATIONS = 16;

  private final Scenario scenario;
  private final @Nullable Amplifier amplifier;
  private final double elements;
  private final double peakGain;
  private final double inPhaseShare;

  /** The panel's width and height in wavelengths. */
  private final Vec2 size;

  private final double relativeBandwidth;

  private final double amplifierNoiseW;
  private final double receiverNoiseW;

  /** Describes a panel's hardware, wherever it hangs. */
  public SteeredPanel(Scenario scenario, Panel panel) {
    this.scenario = scenario;
    Radio radio = scenario.radio();
    Subbands band = scenario.band();
    amplifier = panel.amplifier();
    elements = panel.array().size();
    Cell cell = panel.cell().at(radio.carrierGhz());
    peakGain = Math.pow(cell.peakAmplitude(), 2);
    int bits = Objects.requireNonNullElse(panel.phaseBits(), scenario.optimizer().phaseBits());
    CellModel atCarrier = new CellModel(cell.response(), bits);
    inPhaseShare =
        IntStream.range(0, cell.equals(panel.cell()) ? 1 : band.count())
            .mapToObj(f -> panel.cell().at(radio.subbandGhz(band, f)))
            .mapToDouble(
                own ->
                    Math.pow(
                            own.peakAmplitude()
                                * atCarrier.meanReach(new CellModel(own.response(), bits)),
                            2)
                        / peakGain)
            .average()
            .orElseThrow();
    size =
        new Vec2(
                panel.array().widthM(radio.wavelengthM()),
                panel.array().heightM(radio.wavelengthM()))
            .times(1 / radio.wavelengthM());
    relativeBandwidth = band.bandwidthHz() / (1e9 * radio.carrierGhz());
    amplifierNoiseW = amplifier == null ? 0 : amplifier.noiseW(radio);
    receiverNoiseW = Decibels.toWatts(radio.noiseDbm());
  }

  /**
   * Returns the route along two legs.
   *
   * @param outGain the gain of all paths from an element to the user, over which the amplified
   *     noise comes
   */
  public Route route(BaseStation station, PanelLeg in, PanelLeg out, double outGain) {
    return route(
        Decibels.toWatts(scenario.budgetDbm(station)) * station.array().size(), in, out, outGain);
  }

  /**
   * Returns the route from a station that does not send its budget. {@code beamedW} is its power
   * times its antennas.
   */
  Route route(double beamedW, PanelLeg in, PanelLeg out, double outGain) {
    double gain = peakGain * amplification(beamedW, in);
    double steady = in.steadyShare() * out.steadyShare();
    return new Route(
        gain
            * in.gain()
            * out.gain()
            * elements
            * (elements * steady * steeredShare(in, out) + 1 - steady),
        gain * elements * outGain * amplifierNoiseW / receiverNoiseW);
  }

  /**
   * The gain is that at which the panel keeps its limit while the station beams its whole power at
   * it.
   */
  private double amplification(double beamedW, PanelLeg in) {
    if (amplifier == null) {
      return 1;
    }
    double arrivingW = beamedW * in.gain();
    return Math.min(
        Decibels.toRatio(amplifier.gainDb()),
        Decibels.toWatts(amplifier.maxOutputDbm())
            / (peakGain * elements * (arrivingW + amplifierNoiseW)));
  }

  /**
   * The phases are right only at the carrier, so over the band the beam squints. Near the mirror
   * angle all cells can take their best state, and then lose only by the variance of the wanted
   * phases.
   */
  private double steeredShare(PanelLeg in, PanelLeg out) {
    double turnsAcross = size.x() * (in.direction().y() + out.direction().y());
    double turnsUp = size.y() * (in.direction().z() + out.direction().z());
    double rampSquared = turnsAcross * turnsAcross + turnsUp * turnsUp;
    double curvature = scenario.radio().wavelengthM() * (1 / in.lengthM() + 1 / out.lengthM()) / 2;
    double asMirror =
        rampSquared > 1
            ? 0
            : Math.exp(
                -4
                    * Math.PI
                    * Math.PI
                    * (rampSquared / 12
                        + curvature
                            * curvature
                            * (Math.pow(size.x(), 4) + Math.pow(size.y(), 4))
                            / 180));
    return Math.max(inPhaseShare, asMirror)
        * PanelLeg.shareOverBeamwidths(relativeBandwidth * Math.sqrt(rampSquared));
  }

  /** Returns the base station that lights a panel best with its budget. */
  public static Optional<Lighting> lightingOf(
      Scenario scenario, Panel panel, PropagationModel model) {
    return lightingsOf(scenario, panel, model).stream()
        .max(
            Comparator.comparingDouble(
                lighting ->
                    Decibels.toWatts(scenario.budgetDbm(lighting.station()))
                        * lighting.leg().gain()));
  }

  /**
   * Returns those of the nearest base stations that light a panel. One that stands within a
   * wavelength of it does not count.
   */
  static List<Lighting> lightingsOf(Scenario scenario, Panel panel, PropagationModel model) {
    Radio radio = scenario.radio();
    return scenario.items().stations().stream()
        .filter(
            station ->
                panel.array().distanceTo(station.position(), radio.wavelengthM())
                    >= radio.wavelengthM())
        .sorted(
            Comparator.comparingDouble(station -> station.position().distanceTo(panel.position())))
        .limit(NEAREST_STATIONS)
        .map(
            station ->
                new Lighting(
                    station,
                    PanelLeg.strongestOf(
                        model.between(
                            AntennaArray.of(station, radio), AntennaArray.of(panel, radio)))))
        .filter(lighting -> lighting.leg().gain() > 0)
        .toList();
  }
}
