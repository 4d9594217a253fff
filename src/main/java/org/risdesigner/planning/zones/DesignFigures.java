package org.risdesigner.planning.zones;

import java.util.List;
import lombok.With;
import org.risdesigner.job.JobResult;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Key;

/**
 * The figures by which a design is compared. A value that does not exist is NaN.
 *
 * @param drops the number of drops behind them, or 0 for one result
 * @param powerDbm over drops, what the busiest station needs for 95% of them; otherwise the
 *     result's power. It is infinite if no power is enough.
 * @param goalScore for a goal of rates, the headroom in dB or the sum rate in bit/s/Hz that 95% of
 *     the drops reach
 */
@With
public record DesignFigures(
    int drops,
    double servedShare,
    double powerDbm,
    double goalScore,
    double consumptionW,
    List<InZone> zones) {
  /** The share of the drops that a design must serve. */
  public static final int SERVED_PERCENT = 95;

  /** What a lone user gets in a zone, within the budget. */
  public record InZone(
      @Key(name = "name", help = "The zone's name.") String name,
      @Key(
              name = "area_served_share",
              help = "The share of its area on which a lone user is served.")
          double areaServedShare,
      @Key(name = "median_rate_bps", unit = "bit/s", help = "A lone user's median rate.")
          double medianRateBps,
      @Key(
              name = "p5_rate_bps",
              unit = "bit/s",
              help = "A lone user's rate in the worst 5% of the area.")
          double p5RateBps) {}

  /** Returns the figures of one result. */
  public static DesignFigures of(JobResult jobResult) {
    return new DesignFigures(
        0,
        jobResult.served() ? 1 : 0,
        Decibels.dbm(jobResult.result().powerW()),
        jobResult
            .sumRates()
            .map(JobResult.SumRates::withPanels)
            .or(() -> jobResult.headroom().map(JobResult.Headroom::db))
            .orElse(Double.NaN),
        jobResult.mains().totalW().orElse(Double.NaN),
        List.of());
  }

  /** Tells whether enough of the drops are served. */
  public boolean serves() {
    return servedShare >= SERVED_PERCENT / 100.0 - 1e-12;
  }
}
