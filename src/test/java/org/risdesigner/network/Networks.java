package org.risdesigner.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserRadio;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Builds networks from given losses, and in free space. */
final class Networks {

  static final Radio WIFI =
      RadioPreset.WIFI_5
          .applyTo(Radio.of(1, 1, 7))
          .withMaxEirpDbm(null)
          .withUser(new UserRadio(0, 20, 1));

  private Networks() {}

  static UserTarget mbps(double rate) {
    return new UserTarget(UserTarget.Unit.RATE_BPS, rate * 1e6);
  }

  static BaseStation station(int number, double x, int antennas) {
    return BaseStation.of(
            "bs-" + number, "AP " + number, new PlanarArray(new Vec3(x, 6, 2), 0, 1, antennas))
        .withGainDbi(0);
  }

  /** Returns a scenario without walls, floor or ceiling, whose levels are exact. */
  static Scenario freeSpace(Radio radio, Item... items) {
    return Scenario.EMPTY
        .withRadio(radio)
        .with(List.of(items))
        .withModel(ChannelSettings.Model.TRACED)
        .withRoom(Room.DEFAULT)
        .withPlanning(PlanningSettings.DEFAULT.withErrorDb(0.0));
  }

  /**
   * Returns stations of 20 dBm with one antenna, and users with one demand.
   *
   * @param channels a negative one is left to the program
   * @param lossDb from each node to each station, the stations first
   */
  static NetworkModel of(
      Radio radio, int[] channels, double[][] lossDb, IntFunction<Demand> demandOf) {
    int count = channels.length;
    List<BaseStation> stations =
        IntStream.range(0, count)
            .mapToObj(s -> station(s, s, 1).withChannel(channels[s] < 0 ? null : channels[s]))
            .toList();
    List<UserGroup> users =
        IntStream.range(0, lossDb.length - count)
            .mapToObj(
                u -> {
                  User user = Fixtures.user(u, 0, 0, 0);
                  return new UserGroup(user, 1, demandOf.apply(u), 0, List.of(user.position()));
                })
            .toList();
    Scenario scenario = freeSpace(radio).with(stations);
    Map<String, GainRow> rows =
        IntStream.range(0, count)
            .boxed()
            .collect(
                Collectors.toMap(
                    s -> stations.get(s).id(),
                    s -> new GainRow(gains(lossDb, s, count, lossDb.length), List.of())));
    return new NetworkModel(
        scenario,
        users,
        SignalLevels.of(scenario, rows::get, Progress.NONE),
        new StationHearing(
            IntStream.range(0, count).mapToObj(s -> gains(lossDb, s, 0, count)).toList()),
        new Drops(users, 1, 0, 1));
  }

  private static float[] gains(double[][] lossDb, int station, int from, int to) {
    float[] gains = new float[to - from];
    for (int node = from; node < to; node++) {
      gains[node - from] = (float) Decibels.toRatio(-lossDb[node][station]);
    }
    return gains;
  }

  static Verdict verdict(Scenario scenario) {
    return NetworkModel.of(
            scenario, NetworkModel.usualDrops(scenario), Detail.MEDIUM, Progress.NONE)
        .verdict(Progress.NONE);
  }

  static double highestAirtime(NetworkModel model) {
    return model.verdict(Progress.NONE).stations().stream()
        .mapToDouble(Verdict.Station::airtime)
        .max()
        .orElseThrow();
  }

  /**
   * Returns the losses between random stations and users in a building of 60 m by 20 m, with an
   * exponent of 4.
   */
  static double[][] randomLossesDb(long seed, int stations, int users) {
    Random random = new Random(seed);
    List<Vec2> nodes =
        Stream.generate(() -> new Vec2(60 * random.nextDouble(), 20 * random.nextDouble()))
            .limit(stations + users)
            .toList();
    return nodes.stream()
        .map(
            node ->
                nodes.stream()
                    .limit(stations)
                    .mapToDouble(station -> 46 + 40 * Math.log10(1 + node.distanceTo(station)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Returns, for each network that ns-3 has simulated, our highest common rate over its. */
  static double[] ratiosToNs3() throws IOException {
    return new ObjectMapper()
        .readTree(Fixtures.resource("/reference/wifi-cases.json"))
        .valueStream()
        .mapToDouble(
            network -> {
              Radio radio =
                  WIFI.withBandwidthHz(1e6 * network.get("width_mhz").asInt())
                      .withNoiseFigureDb(network.get("noise_figure_db").asDouble());
              double shiftDb = 20 - network.get("station_dbm").asDouble();
              NetworkModel model =
                  of(
                      radio.withUser(radio.user().withPowerDbm(60)),
                      network.get("channels").valueStream().mapToInt(JsonNode::asInt).toArray(),
                      network
                          .get("loss_db")
                          .valueStream()
                          .map(
                              row ->
                                  Arrays.stream(Fixtures.numbers(row))
                                      .map(db -> db + shiftDb)
                                      .toArray())
                          .toArray(double[][]::new),
                      user -> new Demand(1e6, 0, 0));
              return 1 / highestAirtime(model) / network.get("ns3_mbps").asDouble();
            })
        .toArray();
  }
}
