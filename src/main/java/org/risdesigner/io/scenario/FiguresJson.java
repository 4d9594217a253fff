package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.scenario.Scenario;

/**
 * A kept design's figures as a file holds them, with what tells whether they still hold. A figure
 * that does not exist is absent.
 */
public record FiguresJson(
    @Key(name = "checksum", help = "Tells for which design and building the figures hold.")
        String checksum,
    @Key(
            name = "model_revision",
            byDefault = "" + ModelRevision.OF_FORMAT_3,
            help = "The revision of the program's models that found them.")
        int modelRevision,
    @Key(
            name = "drops",
            byDefault = "0",
            help = "The number of drops behind them, or 0 for one result.")
        int drops,
    @Key(
            name = "served",
            help =
                "Whether every zone and user is served. It is absent if the drops are too few to"
                    + " tell.")
        @Nullable Boolean served,
    @Key(name = "served_share", help = "The share of the users that are served.")
        double servedShare,
    @Key(
            name = "power_dbm",
            unit = "dBm",
            help = "The power that serves 95% of each zone, or that of the one result.")
        @Nullable Double powerDbm,
    @Key(
            name = "goal_score",
            help = "For one result with a goal of rates, the headroom or the sum rate.")
        @Nullable Double goalScore,
    @Key(name = "consumption_w", unit = "W", help = "What the installation draws from the mains.")
        @Nullable Double consumptionW,
    @Key(name = "zones", help = "What the users of each zone get.")
        List<DesignFigures.InZone> zones) {
  private static final int CHECKSUM_DIGITS = 16;

  static FiguresJson of(DesignFigures figures, Scenario judged) {
    return new FiguresJson(
        checksumOf(judged),
        ModelRevision.CURRENT,
        figures.drops(),
        figures.answer().orNull(),
        figures.servedShare(),
        ifFinite(figures.powerDbm()),
        ifFinite(figures.goalScore()),
        ifFinite(figures.consumptionW()),
        figures.zones());
  }

  /** Returns the figures of some zones, as a command prints them. */
  public static JsonNode zones(List<DesignFigures.InZone> zones) {
    return JsonText.numbers()
        .addAll(
            zones.stream()
                .map(
                    zone ->
                        zone.reason() == null
                            ? FieldWriter.tree(zone).putNull("reason")
                            : FieldWriter.tree(zone))
                .toList());
  }

  DesignFigures figures() {
    return new DesignFigures(
        drops,
        Verdict.Answer.of(served),
        servedShare,
        Objects.requireNonNullElse(powerDbm, Double.POSITIVE_INFINITY),
        Objects.requireNonNullElse(goalScore, Double.NaN),
        Objects.requireNonNullElse(consumptionW, Double.NaN),
        zones);
  }

  /** Returns the checksum of all that figures depend on. */
  static String checksumOf(Scenario scenario) {
    return checksumOf(
        ScenarioWriter.tree(scenario.withSurveyAndPlanOf(Scenario.EMPTY).withName("design")));
  }

  static String checksumOf(ObjectNode scenario) {
    return Checksums.of("", JsonText.of(scenario, false).getBytes(StandardCharsets.UTF_8))
        .sha256()
        .substring(0, CHECKSUM_DIGITS);
  }

  private static @Nullable Double ifFinite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
