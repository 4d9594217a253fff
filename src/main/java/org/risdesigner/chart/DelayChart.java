package org.risdesigner.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.scenario.Decibels;

/** A link's power over delay: a stem for each path, and a line for the tail. */
public final class DelayChart {
  private static final double RANGE_DB = 35;
  private static final double NANOSECOND = 1e-9;

  private DelayChart() {}

  /** Draws a link over which something arrives. */
  public static Figure of(String name, DelayProfile profile, ChartStyle style) {
    double startS = profile.link().straightDelayS();
    double tailDb = Decibels.of(profile.fadingGainBetween(startS, startS + NANOSECOND));
    double strongestDb =
        profile.pulses().stream()
            .mapToDouble(pulse -> Decibels.of(pulse.gain()))
            .reduce(tailDb, Math::max);
    double floorDb =
        Math.min(
            strongestDb - RANGE_DB,
            Double.isFinite(tailDb)
                ? Math.max(tailDb - 10, strongestDb - 2 * RANGE_DB)
                : strongestDb);
    List<Series.Point> stems =
        profile.pulses().stream()
            .filter(pulse -> Decibels.of(pulse.gain()) > floorDb)
            .sorted(Comparator.comparingDouble(DelayProfile.Pulse::delayS))
            .flatMap(
                pulse ->
                    DoubleStream.of(floorDb, Decibels.of(pulse.gain()), Double.NaN)
                        .mapToObj(db -> new Series.Point(pulse.delayS() / NANOSECOND, db)))
            .toList();
    // An exponential decay is a straight line in decibels.
    double endS = startS + profile.link().decayS() * (tailDb - floorDb) / Decibels.of(Math.E);
    List<Series.Point> tail =
        tailDb > floorDb
            ? List.of(
                new Series.Point(startS / NANOSECOND, tailDb),
                new Series.Point(endS / NANOSECOND, floorDb))
            : List.of();
    return new MultiPlotFigure(
            "delays",
            name + ": power over delay",
            AxisSpec.of("Delay (ns)", AxisSpec.Kind.LINEAR),
            AxisSpec.of("Gain (dB)", AxisSpec.Kind.LINEAR),
            List.of(
                new Series("paths", 0, Series.Look.LINE, stems),
                new Series("tail, per ns", 1, Series.Look.DASHED, tail)))
        .figure(style);
  }
}
