package org.risdesigner.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * What a receiver gets at each place of a gain table, with every station at a given power.
 *
 * <p>A level is a station's power times the mean gain, without beamforming. A panel belongs to the
 * station that lights it best. That station takes the better of its direct link and the route over
 * the panel, and not their sum. The route does not interfere with other stations.
 */
public final class SignalLevels {

  /**
   * More reflections than this would make the search for a panel's strongest path slow, and hardly
   * ever find it.
   */
  private static final int MAX_REFLECTIONS_TO_PANEL = 2;

  /** A panel, the paths to it from the stations with these indices, and its row. */
  private record LitPanel(SteeredPanel panel, SortedMap<Integer, PanelLeg> in, GainRow out) {}

  private final List<BaseStation> stations;
  private final List<float[]> gains;
  private final List<LitPanel> panels;
  private final double[] powersW;
  private final int[] best;
  private final double[] levelsW;
  private final double[] secondsW;
  private final double[] noiseRatios;

  private SignalLevels(
      List<BaseStation> stations, List<float[]> gains, List<LitPanel> panels, double[] powersW) {
    this.stations = stations;
    this.gains = gains;
    this.panels = panels;
    this.powersW = powersW;
    int places = gains.get(0).length;
    best = new int[places];
    levelsW = new double[places];
    secondsW = new double[places];
    noiseRatios = new double[places];
    Arrays.fill(best, -1);
    Map<Integer, List<LitPanel>> byStation =
        panels.stream().collect(Collectors.groupingBy(this::ownerOf));
    for (int s = 0; s < stations.size(); s++) {
      add(s, byStation.getOrDefault(s, List.of()));
    }
  }

  /**
   * Returns the levels at the powers that the stations send, of which there must be at least one.
   * {@code rows} gives the row of a device's id.
   */
  public static SignalLevels of(
      Scenario scenario, Function<String, GainRow> rows, Progress progress) {
    List<BaseStation> stations = scenario.items().stations();
    List<LitPanel> panels = new ArrayList<>();
    if (!scenario.items().panels().isEmpty()) {
      PropagationModel model = pathsOnly(scenario, progress);
      for (Panel panel : scenario.items().panels()) {
        SortedMap<Integer, PanelLeg> in = new TreeMap<>();
        SteeredPanel.lightingsOf(scenario, panel, model)
            .forEach(lit -> in.put(stations.indexOf(lit.station()), lit.leg()));
        if (!in.isEmpty()) {
          panels.add(new LitPanel(new SteeredPanel(scenario, panel), in, rows.apply(panel.id())));
        }
      }
    }
    return new SignalLevels(
        stations,
        stations.stream().map(station -> rows.apply(station.id()).gains()).toList(),
        panels,
        stations.stream().mapToDouble(scenario::sentDbm).map(Decibels::toWatts).toArray());
  }

  /**
   * Returns a model without the tail, and with no more reflections than the building can afford.
   */
  private static PropagationModel pathsOnly(Scenario scenario, Progress progress) {
    IntFunction<PropagationModel> withReflections =
        most ->
            ModelCatalog.of(
                scenario.withTracing(
                    tracing ->
                        tracing
                            .withTail(false)
                            .withReflections(Math.min(most, tracing.reflections()))),
                progress);
    PropagationModel usual = withReflections.apply(MAX_REFLECTIONS_TO_PANEL);
    return usual
        .excessiveWork(AntennaArray.of(scenario.items().stations().get(0), scenario.radio()), 0, 0)
        .map(work -> withReflections.apply(work.affordableReflections()))
        .orElse(usual);
  }

  /** Returns the levels if all stations sent the same power. */
  public SignalLevels withPowerDbm(double dbm) {
    return new SignalLevels(
        stations,
        gains,
        panels,
        stations.stream().mapToDouble(station -> Decibels.toWatts(dbm)).toArray());
  }

  public SignalLevels withoutPanels() {
    return panels.isEmpty() ? this : new SignalLevels(stations, gains, List.of(), powersW);
  }

  private int ownerOf(LitPanel lit) {
    return Collections.max(
            lit.in().entrySet(),
            Comparator.comparingDouble(path -> powersW[path.getKey()] * path.getValue().gain()))
        .getKey();
  }

  private void add(int station, List<LitPanel> own) {
    float[] direct = gains.get(station);
    for (int place = 0; place < direct.length; place++) {
      double gain = direct[place];
      double noiseRatio = 0;
      for (int p = 0; p < own.size(); p++) {
        LitPanel lit = own.get(p);
        SteeredPanel.Route route =
            lit.panel()
                .route(
                    powersW[station] * antennas(station),
                    Objects.requireNonNull(lit.in().get(station)),
                    lit.out().legs().get(place),
                    lit.out().gains()[place]);
        if (route.quietGain() > gain / (1 + noiseRatio)) {
          gain = route.gain();
          noiseRatio = route.noiseRatio();
        }
      }
      double ownW = powersW[station] * gain;
      if (ownW > levelsW[place]) {
        secondsW[place] = levelsW[place];
        best[place] = station;
        levelsW[place] = ownW;
        noiseRatios[place] = noiseRatio;
      } else if (ownW > secondsW[place]) {
        secondsW[place] = ownW;
      }
    }
  }

  public int places() {
    return best.length;
  }

  public int stations() {
    return powersW.length;
  }

  public double powerW(int station) {
    return powersW[station];
  }

  public int antennas(int station) {
    return stations.get(station).array().size();
  }

  /**
   * Returns the gains of a station's direct links, with which it interferes. The caller must not
   * change them.
   */
  public float[] directGains(int station) {
    return gains.get(station);
  }

  /** Returns the index of the station with the highest level, or −1 if none arrives. */
  public int stationAt(int place) {
    return best[place];
  }

  /** Returns the level of the best station. */
  public double levelW(int place) {
    return levelsW[place];
  }

  /** Returns the level of the second-best station. */
  public double secondW(int place) {
    return secondsW[place];
  }

  /** Returns the noise of the amplifiers on the best route, over that of the receiver. */
  public double noiseRatio(int place) {
    return noiseRatios[place];
  }
}
