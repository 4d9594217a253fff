package org.risdesigner.network;

import java.util.Collections;
import java.util.List;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The mean gains between the stations.
 *
 * @param gains for each station, the gain from it to each other, with both antennas
 */
record StationHearing(List<float[]> gains) {

  /**
   * Traces the gains, if Wi-Fi's waiting or the choice of channels needs them. They are only held
   * against a threshold, so they need no fine rows.
   */
  static StationHearing of(Scenario scenario, Detail detail, Progress progress) {
    List<BaseStation> stations = scenario.items().stations();
    if (stations.size() == 1
        || (scenario.radio().system() != RadioSystem.WIFI && !ChannelPlan.hasChoice(scenario))) {
      return new StationHearing(Collections.nCopies(stations.size(), new float[stations.size()]));
    }
    GainTable table =
        GainTable.of(
            scenario,
            stations,
            new Places(stations.stream().map(BaseStation::position).toList(), 0),
            detail == Detail.ROUGH ? detail : Detail.MEDIUM,
            progress);
    List<float[]> gains =
        stations.stream().map(station -> table.rowOf(station.id()).gains().clone()).toList();
    for (int to = 0; to < stations.size(); to++) {
      AntennaArray receiver = AntennaArray.of(stations.get(to).withOffsetDb(0), scenario.radio());
      // Echoes arrive from all sides, so a station hears one that is behind it with its mean gain.
      double meanGain = receiver.pattern().meanGain();
      for (int from = 0; from < stations.size(); from++) {
        Vec3 sender = receiver.atLeastAWavelengthAway(stations.get(from).position());
        gains.get(from)[to] *=
            scenario.channelSettings().usesPathLoss()
                ? 1
                : (float) Math.max(meanGain, receiver.gainTowards(sender));
      }
    }
    return new StationHearing(gains);
  }

  double levelW(int from, int to, SignalLevels levels) {
    return levels.powerW(from) * gains.get(from)[to];
  }

  /** Tells whether a Wi-Fi station would wait for another on its channel. */
  boolean hears(int to, int from, SignalLevels levels) {
    return levelW(from, to, levels) >= LinkRates.WIFI_HEARD_W;
  }
}
