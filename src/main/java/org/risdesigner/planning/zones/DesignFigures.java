package org.risdesigner.planning.zones;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.MainsPower;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.network.PowerSearch;
import org.risdesigner.network.Reason;
import org.risdesigner.network.Verdict;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

/**
 * The figures by which a design is compared. A value that does not exist is NaN.
 *
 * @param drops the number of drops behind them, or 0 for one result of Optimize
 * @param powerDbm over drops, the least power at all stations that serves 95% of each zone;
 *     otherwise the result's power. It is infinite if no power is enough.
 * @param goalScore for a result with a goal of rates, the headroom in dB or the sum rate in
 *     bit/s/Hz
 */
@With
public record DesignFigures(
    int drops,
    Verdict.Answer answer,
    double servedShare,
    double powerDbm,
    double goalScore,
    double consumptionW,
    List<InZone> zones) {

  /** The share of each zone's users that the power is given for. */
  public static final double POWER_SHARE = 0.95;

  /** What the users of a zone get. */
  public record InZone(
      @Key(name = "name", help = "The zone's name.") String name,
      @Key(name = "served_share", byDefault = "0", help = "The share of its users that are served.")
          double servedShare,
      @Key(name = "reason", help = "Why too few of them are.") @Nullable Reason reason,
      @Key(name = "area_served_share", help = "The share that would be served if each were alone.")
          double areaServedShare,
      @Key(name = "median_rate_bps", unit = "bit/s", help = "A lone user's median rate.")
          double medianRateBps,
      @Key(name = "p5_rate_bps", unit = "bit/s", help = "The rate that 95% of lone users reach.")
          double p5RateBps) {

    /** Takes the figures of a zone, or of a placed user. */
    public static InZone of(Verdict.Group group) {
      return new InZone(
          group.item().name(),
          group.servedShare(),
          group.failure().map(Verdict.Failure::reason).orElse(null),
          group.alone().servedShare(),
          group.alone().medianRateBps(),
          group.alone().p5RateBps());
    }
  }

  /** Returns the figures of one result. */
  public static DesignFigures of(JobResult jobResult) {
    return new DesignFigures(
        0,
        Verdict.Answer.of(jobResult.served()),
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

  /** Judges a model, and finds its power. */
  public static DesignFigures of(NetworkModel model, Progress progress) {
    return of(model.verdict(progress), new PowerSearch(model, progress).leastDbm(POWER_SHARE));
  }

  static DesignFigures of(Verdict verdict, double powerDbm) {
    return new DesignFigures(
        verdict.drops(),
        verdict.answer(),
        verdict.servedShare(),
        powerDbm,
        Double.NaN,
        MainsPower.atSetPowersW(verdict.scenario()),
        verdict.groups().stream()
            .filter(group -> group.item() instanceof Zone)
            .map(InZone::of)
            .toList());
  }

  /** Tells whether every zone and user is known to be served. */
  public boolean serves() {
    return answer == Verdict.Answer.SERVED;
  }
}
