package org.risdesigner.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * What a receiver gets at each place of a gain table, with every station at its set power.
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

  private record LitPanel(SteeredPanel panel, PanelLeg in, GainRow out) {}

  private record Source(BaseStation station, double powerW, float[] gains, List<LitPanel> panels) {
    SteeredPanel.Route bestRoute(int place) {
      SteeredPanel.Route best = new SteeredPanel.Route(gains[place], 0);
      for (LitPanel lit : panels) {
        SteeredPanel.Route route =
            lit.panel()
                .route(station, lit.in(), lit.out().legs().get(place), lit.out().gains()[place]);
        best = route.quietGain() > best.quietGain() ? route : best;
      }
      return best;
    }
  }

  /**
   * The signals at one place.
   *
   * @param station the index of the station with the highest level, or −1 if none arrives
   * @param secondW the level of the second-best station
   * @param snr the best level over the noise and all other stations' levels
   */
  public record Reception(int station, double levelW, double secondW, double snr) {}

  private final List<Source> sources;
  private final double noiseW;
  private final boolean joint;

  public SignalLevels(Scenario scenario, GainTable table, Progress progress) {
    sources =
        scenario.items().stations().stream()
            .map(
                station ->
                    new Source(
                        station,
                        Decibels.toWatts(scenario.budgetDbm(station)),
                        table.rowOf(station.id()).gains(),
                        new ArrayList<>()))
            .toList();
    noiseW = Decibels.toWatts(scenario.radio().noiseDbm());
    joint = scenario.optimizer().serving() == OptimizerSettings.Serving.JOINT;
    if (!sources.isEmpty() && !scenario.items().panels().isEmpty()) {
      PropagationModel model = pathsOnly(scenario, progress);
      for (Panel panel : scenario.items().panels()) {
        SteeredPanel.lightingOf(scenario, panel, model)
            .ifPresent(
                lit ->
                    sources
                        .get(scenario.items().stations().indexOf(lit.station()))
                        .panels()
                        .add(
                            new LitPanel(
                                new SteeredPanel(scenario, panel),
                                lit.leg(),
                                table.rowOf(panel.id()))));
      }
    }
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

  public Reception at(int place) {
    int best = -1;
    double levelW = 0;
    double secondW = 0;
    double noiseRatio = 0;
    for (int s = 0; s < sources.size(); s++) {
      SteeredPanel.Route route = sources.get(s).bestRoute(place);
      double ownW = sources.get(s).powerW() * route.gain();
      if (ownW > levelW) {
        secondW = levelW;
        best = s;
        levelW = ownW;
        noiseRatio = route.noiseRatio();
      } else if (ownW > secondW) {
        secondW = ownW;
      }
    }
    double unwantedW = noiseW * (1 + noiseRatio);
    for (int s = 0; s < sources.size(); s++) {
      unwantedW += s == best ? 0 : sources.get(s).powerW() * sources.get(s).gains()[place];
    }
    return new Reception(best, levelW, secondW, levelW / unwantedW);
  }

  /**
   * Returns the SNR of a lone user, at whom the best station beams its power. With joint service
   * all stations do, in phase.
   */
  public double loneUserSnr(int place, boolean withPanels) {
    double amplitude = 0;
    for (Source source : sources) {
      double gain = withPanels ? source.bestRoute(place).quietGain() : source.gains()[place];
      double own = Math.sqrt(source.powerW() * source.station().array().size() * gain);
      amplitude = joint ? amplitude + own : Math.max(amplitude, own);
    }
    return amplitude * amplitude / noiseW;
  }
}
