package org.risdesigner.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

/**
 * Maps what the gain table and the network model tell, at the stations' set powers. That needs no
 * users and no result.
 */
public final class SignalMap {

  /** A share of all users is mapped as this one, since no finite margin serves everyone. */
  private static final double MOST_SHARE = 0.999;

  private static final int CHANCE_STEPS = 500;

  private final MapSettings settings;
  private final Scenario scenario;
  private final MapGrid grid;
  private final LinkRates rates;
  private final SignalLevels levels;
  private final Detail detail;
  private final Progress progress;

  /** By how much a level lies above that which the wanted share of the users reaches. */
  private final double marginDb;

  private SignalMap(
      MapSettings settings, Scenario scenario, MapGrid grid, Detail detail, Progress progress) {
    this.settings = settings;
    this.scenario = scenario;
    this.grid = grid;
    this.detail = detail;
    this.progress = progress;
    rates = new LinkRates(scenario.radio());
    marginDb =
        scenario.errorDb()
            * Drops.normalQuantile(Math.min(MOST_SHARE, scenario.planning().share()));
    Places places =
        new Places(
            IntStream.range(0, grid.count())
                .mapToObj(cell -> grid.centre(cell).at(settings.heightM()))
                .toList(),
            settings.receiverGainDbi(scenario));
    levels =
        SignalLevels.of(
            scenario, GainTable.of(scenario, places, detail, progress)::rowOf, progress);
  }

  /**
   * Maps the room.
   *
   * @param cells the number of cells along the room's longer side
   */
  public static CoverageMap of(
      MapSettings settings, Scenario scenario, int cells, Detail detail, Progress progress) {
    if (scenario.items().stations().isEmpty()) {
      throw new InvalidInputException(
          "The scenario has no base station, so there is no signal to map. Add one.");
    }
    MapGrid grid = MapGrid.of(scenario.room(), cells);
    GainTable.requireMemory(scenario, grid.count());
    return new SignalMap(settings, scenario, grid, detail, progress).map();
  }

  private CoverageMap map() {
    return switch (settings.quantity()) {
      case LEVEL ->
          mapOf(cell -> Decibels.dbm(levels.levelW(cell)), Optional.of(needed(this::neededDbm)));
      case SECOND ->
          mapOf(cell -> Decibels.dbm(levels.secondW(cell)), Optional.of(needed(this::neededDbm)));
      case STATION ->
          mapOf(
              cell -> levels.stationAt(cell) < 0 ? Double.NaN : levels.stationAt(cell) + 1,
              Optional.empty());
      case SNR -> {
        Network network = networks().apply(levels);
        yield mapOf(
            cell -> Decibels.of(network.sinr(cell)),
            Optional.of(needed(demand -> neededDbm(demand) - scenario.radio().noiseDbm())));
      }
      case SERVICE, ADDED -> mapOfRates();
      case POWER, SINR, GAIN -> throw new IllegalStateException("this map needs a result");
    };
  }

  private CoverageMap mapOf(IntToDoubleFunction value, Optional<CoverageMap.Needed> needed) {
    return new CoverageMap(
        settings, scenario, grid, valuesOf(value), new double[0], needed, OptionalDouble.empty());
  }

  private double[] valuesOf(IntToDoubleFunction value) {
    return IntStream.range(0, grid.count()).mapToDouble(value).toArray();
  }

  /** Returns what makes a network of some levels, on the channels of the verdict. */
  private Function<SignalLevels, Network> networks() {
    StationHearing hearing = StationHearing.of(scenario, detail, progress);
    int[] channels =
        ChannelPlan.of(
            scenario, () -> NetworkModel.of(scenario, 1, detail, progress).channelCosts());
    return some ->
        new Network(
            some,
            hearing,
            channels,
            rates,
            Decibels.toRatio(scenario.errorDb() * Drops.normalQuantile(MOST_SHARE)));
  }

  private CoverageMap mapOfRates() {
    Function<SignalLevels, Network> networks = networks();
    Demand[] demands = demands();
    Network network = networks.apply(levels);
    double[] with = ratesMbps(network, demands);
    double[] without = ratesMbps(networks.apply(levels.withoutPanels()), demands);
    boolean added = settings.quantity() == CoverageQuantity.ADDED;
    return new CoverageMap(
        settings,
        scenario,
        grid,
        added ? valuesOf(cell -> with[cell] - without[cell]) : with,
        without,
        added
            ? Optional.empty()
            : Optional.of(
                needed(
                    demand -> demand.targetBps() / 1e6 / Link.ALL_TIME,
                    scenario.errorDb() > 0 && detail != Detail.ROUGH
                        ? chances(network, demands)
                        : new double[0])),
        OptionalDouble.empty());
  }

  /**
   * Returns the rate that a lone user can count on, beside its uplink. It has none where its zone's
   * lowest level or its uplink is not reached.
   */
  private double[] ratesMbps(Network network, Demand[] demands) {
    double error = Decibels.toRatio(-marginDb);
    return valuesOf(
        cell -> {
          Link link =
              network.link(
                  cell, error, new Demand(0, demands[cell].uplinkBps(), demands[cell].minLevelW()));
          return link.failure() == null && link.exists()
              ? link.rateBps() * Math.max(0, 1 - link.need()) / 1e6
              : 0;
        });
  }

  /**
   * Returns the level that serves the wanted share of lone users, with the kind of station that
   * needs most.
   */
  private double neededDbm(Demand demand) {
    return marginDb
        + IntStream.range(0, levels.stations())
            .mapToObj(s -> Map.entry(levels.antennas(s), levels.powerW(s)))
            .distinct()
            .mapToDouble(kind -> rates.neededDbm(demand, kind.getKey(), kind.getValue()))
            .max()
            .orElseThrow();
  }

  /**
   * A lone user who is served with some error is served with any higher one, so the chance is found
   * by halving.
   */
  private double[] chances(Network network, Demand[] demands) {
    double[] errors =
        IntStream.range(0, CHANCE_STEPS)
            .mapToDouble(
                k ->
                    Decibels.toRatio(
                        scenario.errorDb() * Drops.normalQuantile((k + 0.5) / CHANCE_STEPS)))
            .toArray();
    return valuesOf(
        cell -> {
          int failing = -1;
          int served = CHANCE_STEPS;
          while (served - failing > 1) {
            int middle = (failing + served) / 2;
            if (network.link(cell, errors[middle], demands[cell]).failure() == null) {
              served = middle;
            } else {
              failing = middle;
            }
          }
          return 1 - (double) served / CHANCE_STEPS;
        });
  }

  private CoverageMap.Needed needed(ToDoubleFunction<Demand> value) {
    return needed(value, new double[0]);
  }

  private CoverageMap.Needed needed(ToDoubleFunction<Demand> value, double[] chances) {
    Map<Demand, Double> known = new HashMap<>();
    Function<Demand, Double> once = demand -> known.computeIfAbsent(demand, value::applyAsDouble);
    return new CoverageMap.Needed(
        once.apply(highestDemand()),
        Stream.of(demands()).mapToDouble(once::apply).toArray(),
        chances);
  }

  /**
   * Returns the demand in each cell: its zone's, or else the highest. A chosen user's holds
   * everywhere.
   */
  private Demand[] demands() {
    Demand[] demands = new Demand[grid.count()];
    Arrays.fill(demands, highestDemand());
    List<Zone> zones = settings.user().isPresent() ? List.of() : scenario.items().zones();
    // Where zones overlap, the higher target counts.
    zones.stream()
        .sorted(Comparator.comparingDouble(zone -> rates.targetBps(zone.target())))
        .forEach(
            zone -> {
              Demand own = Demand.of(zone, rates);
              grid.cellsIn(zone.bounds())
                  .filter(cell -> zone.contains(grid.centre(cell)))
                  .forEach(cell -> demands[cell] = own);
            });
    return demands;
  }

  /**
   * Returns the chosen user's demand, or else that with the highest target. Without any, it is an
   * SINR of 0 dB.
   */
  private Demand highestDemand() {
    List<User> users = scenario.items().users();
    if (settings.user().isPresent()) {
      return Demand.of(users.get(settings.user().getAsInt()).target(), rates);
    }
    return Stream.concat(
            users.stream().map(user -> Demand.of(user.target(), rates)),
            scenario.items().zones().stream().map(zone -> Demand.of(zone, rates)))
        .max(Comparator.comparingDouble(Demand::targetBps).thenComparingDouble(Demand::minLevelW))
        .orElseGet(() -> Demand.of(UserTarget.sinrDb(0), rates));
  }
}
