package org.risdesigner.network;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

/**
 * A scenario's stations and users, with all the gains between them. Judging it traces nothing more.
 */
public final class NetworkModel {

  private final Scenario scenario;
  private final LinkRates rates;
  private final List<UserGroup> groups;
  private final SignalLevels levels;
  private final StationHearing hearing;
  private final Drops drops;

  NetworkModel(
      Scenario scenario,
      List<UserGroup> groups,
      SignalLevels levels,
      StationHearing hearing,
      Drops drops) {
    this.scenario = scenario;
    this.groups = groups;
    this.levels = levels;
    this.hearing = hearing;
    this.drops = drops;
    rates = new LinkRates(scenario.radio());
  }

  /** Returns the number of drops that is enough to tell whether each zone and user is served. */
  public static int usualDrops(Scenario scenario) {
    return Drops.usualCount(scenario.items());
  }

  /** Finds the gains of a scenario, which must have a station. */
  public static NetworkModel of(Scenario scenario, int drops, Detail detail, Progress progress) {
    List<UserGroup> groups = UserGroup.allOf(scenario, new LinkRates(scenario.radio()), progress);
    Drops drawn = new Drops(groups, drops, scenario.errorDb(), scenario.channelSettings().seed());
    SignalLevels levels =
        SignalLevels.of(
            scenario,
            rowsOf(scenario, groups, detail, progress.part("finding the levels", 0, 0.8)),
            progress);
    return new NetworkModel(
        scenario,
        groups,
        levels,
        StationHearing.of(scenario, detail, progress.part("finding the levels", 0.8, 1)),
        drawn);
  }

  /**
   * Returns the rows to the places of all groups in their order. Those whose antennas have the same
   * gain share a table.
   */
  private static Function<String, GainRow> rowsOf(
      Scenario scenario, List<UserGroup> groups, Detail detail, Progress progress) {
    Map<Double, List<Vec3>> places = new LinkedHashMap<>();
    int[] starts = new int[groups.size()];
    for (int g = 0; g < groups.size(); g++) {
      List<Vec3> alike = places.computeIfAbsent(groups.get(g).gainDbi(), dbi -> new ArrayList<>());
      starts[g] = alike.size();
      alike.addAll(groups.get(g).places());
    }
    Map<Double, GainTable> tables = new HashMap<>();
    places.forEach(
        (dbi, alike) ->
            tables.put(dbi, GainTable.of(scenario, new Places(alike, dbi), detail, progress)));
    if (tables.size() == 1) {
      return tables.values().iterator().next()::rowOf;
    }
    return id -> {
      FloatBuffer gains = FloatBuffer.allocate(places.values().stream().mapToInt(List::size).sum());
      List<PanelLeg> legs = new ArrayList<>();
      for (int g = 0; g < groups.size(); g++) {
        GainRow row = Objects.requireNonNull(tables.get(groups.get(g).gainDbi())).rowOf(id);
        int count = groups.get(g).places().size();
        gains.put(row.gains(), starts[g], count);
        legs.addAll(
            row.legs().isEmpty() ? List.of() : row.legs().subList(starts[g], starts[g] + count));
      }
      return new GainRow(gains.array(), legs);
    };
  }

  public NetworkModel withoutPanels() {
    return new NetworkModel(scenario, groups, levels.withoutPanels(), hearing, drops);
  }

  /**
   * Returns the model in which all stations send the same power, whatever their limits. Their
   * channels are chosen anew.
   */
  NetworkModel withPowerDbm(double dbm) {
    return new NetworkModel(scenario, groups, levels.withPowerDbm(dbm), hearing, drops);
  }

  double highestSentDbm() {
    return scenario.items().stations().stream().mapToDouble(scenario::sentDbm).max().orElseThrow();
  }

  List<UserGroup> groups() {
    return groups;
  }

  Drops drops() {
    return drops;
  }

  ChannelCosts channelCosts() {
    return ChannelCosts.of(groups, levels, hearing, rates, scenario.errorDb());
  }

  Network network() {
    return new Network(
        levels, hearing, ChannelPlan.of(scenario, this::channelCosts), rates, drops.largestError());
  }

  /** Returns users who stand for all: those of the first drops, and at most so many of them. */
  public List<User> someUsers(int most) {
    List<Vec3> places = groups.stream().flatMap(group -> group.places().stream()).toList();
    int count = Math.min(most, drops.count() * drops.users());
    return IntStream.range(0, count)
        .map(k -> (int) ((long) k * Math.max(count, drops.users()) / count))
        .mapToObj(
            sample -> {
              UserGroup group = groups.get(drops.groupOf(sample % drops.users()));
              return group.item() instanceof Zone zone
                  ? User.of(
                          "sample-" + sample,
                          zone.name(),
                          places.get(drops.placeOf(sample)),
                          zone.target())
                      .withGainDbi(group.gainDbi())
                  : (User) group.item();
            })
        .distinct()
        .toList();
  }

  /** Judges all drops. */
  public Verdict verdict(Progress progress) {
    Network network = network();
    List<GroupTally> tallies = new ArrayList<>();
    for (int g = 0, firstPlace = 0;
        g < groups.size();
        firstPlace += groups.get(g++).places().size()) {
      tallies.add(new GroupTally(groups.get(g), firstPlace, drops.count()));
    }
    double[] users = new double[levels.stations()];
    double[] airtimes = new double[users.length];
    for (int drop = 0; drop < drops.count(); drop++) {
      progress.checkpoint();
      DropOutcome outcome = new DropOutcome(network, groups, drops, drop);
      double[] worst = new double[users.length];
      for (int user = 0; user < drops.users(); user++) {
        tallies.get(drops.groupOf(user)).add(outcome, user);
        int station = outcome.stationOf(user);
        if (station >= 0) {
          users[station]++;
          worst[station] =
              Math.max(worst[station], outcome.linkOf(user).exists() ? outcome.airtimeOf(user) : 0);
        }
      }
      Arrays.setAll(airtimes, station -> airtimes[station] + worst[station]);
    }
    List<BaseStation> stations = scenario.items().stations();
    return new Verdict(
        scenario,
        drops.count(),
        tallies.stream().map(tally -> tally.result(scenario)).toList(),
        IntStream.range(0, users.length)
            .mapToObj(
                s ->
                    new Verdict.Station(
                        stations.get(s),
                        Objects.requireNonNullElse(stations.get(s).channel(), network.channelOf(s)),
                        scenario.sentDbm(stations.get(s)),
                        users[s] / drops.count(),
                        airtimes[s] / drops.count()))
            .toList());
  }
}
