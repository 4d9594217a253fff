package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.planning.options.OptionKind;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import picocli.CommandLine.Option;

/** The flags that choose and price the options of {@code suggest} and {@code report}. */
final class OptionFlags {

  static final String DROPS_HELP =
      "The number of drops (default: enough to tell, from 20 to 2000).";

  @Option(
      names = "--without",
      paramLabel = "KIND",
      split = ",",
      description =
          "Rule out kinds of option: move-station, add-station, passive-panel, amplifying-panel,"
              + " transmitting-panel.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = "--price",
      paramLabel = "KIND=PRICE",
      description = "What the device of a kind of option costs, in your own currency.")
  private Map<String, String> prices = new LinkedHashMap<>();

  @Option(names = "--drops", paramLabel = "N", description = DROPS_HELP)
  private @Nullable Integer drops;

  /** Tells whether a kind is ruled out or priced. */
  boolean changeTheKinds() {
    return !without.isEmpty() || !prices.isEmpty();
  }

  boolean anyGiven() {
    return changeTheKinds() || drops != null;
  }

  OptionSearch search(Scenario scenario) {
    Set<OptionKind> kinds = EnumSet.allOf(OptionKind.class);
    without.forEach(
        key ->
            FlagValues.choice("--without", key, kinds(kind -> kind != OptionKind.TODAY))
                .ifPresent(kinds::remove));
    Map<OptionKind, Double> priced = new EnumMap<>(OptionKind.class);
    prices.forEach(
        (key, text) ->
            priced.put(
                FlagValues.choice("--price", key, kinds(OptionKind::buys)).orElseThrow(),
                Objects.requireNonNull(
                    FlagValues.applyNumber(
                            scenario.nextStation(), "--price", text, BaseStation::withPrice)
                        .price())));
    return new OptionSearch(scenario, kinds, priced, dropsOf(drops, scenario));
  }

  static int dropsOf(@Nullable Integer given, Scenario scenario) {
    return given == null
        ? NetworkModel.usualDrops(scenario)
        : FlagValues.range("--drops", given, 1, ZoneAssessment.MAX_DROPS);
  }

  private static OptionKind[] kinds(Predicate<OptionKind> allowed) {
    return Stream.of(OptionKind.values()).filter(allowed).toArray(OptionKind[]::new);
  }
}
