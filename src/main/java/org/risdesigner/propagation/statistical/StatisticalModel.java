package org.risdesigner.propagation.statistical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.FadingMix;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.PathLoss;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * The channel model of the paper. A link has one straight ray, which the walls weaken. Random
 * fading stands for everything else, and does not depend on the walls.
 */
public final class StatisticalModel implements PropagationModel {
  private static final double FREE_SPACE_EXPONENT = 2;

  private final ChannelSettings settings;
  private final DirectLinkSettings direct;
  private final Radio radio;

  /** Each station's offset by its id, for the textbook's loss, which ignores the antennas. */
  private final Map<String, Double> offsetsDb;

  private final WallLoss walls;
  private final Progress progress;
  private final Function<String, FadingMix> fading;

  /** Sets the model up for a scenario. */
  public StatisticalModel(Scenario scenario, Progress progress) {
    this.progress = progress;
    settings = scenario.channelSettings();
    direct = settings.direct();
    radio = scenario.radio();
    offsetsDb =
        scenario.items().stations().stream()
            .collect(Collectors.toMap(BaseStation::id, BaseStation::offsetDb));
    walls = new WallLoss(scenario);
    fading = FadingMix.ofUsers(scenario);
  }

  @Override
  public LinkPaths between(AntennaArray from, AntennaArray to) {
    return link(from, to, distance -> drawnIndoorGain(from, to, distance));
  }

  @Override
  public LinkPaths toSpot(AntennaArray from, AntennaArray spot) {
    return link(from, spot, this::meanIndoorGain);
  }

  @Override
  public GainRow gainsFrom(AntennaArray source, Places places, Detail detail) {
    AntennaArray antenna = places.antenna(radio.wavelengthM());
    float[] gains = new float[places.size()];
    List<PanelLeg> legs = new ArrayList<>();
    for (int place = 0; place < gains.length; place++) {
      progress.checkpoint();
      LinkPaths link =
          link(
              source,
              antenna.at(source.atLeastAWavelengthAway(places.points().get(place))),
              this::typicalIndoorGain);
      // A textbook's law would promise more than is sent, close to the source.
      gains[place] = (float) Math.min(1, link.totalGain());
      if (source.isPanel()) {
        legs.add(PanelLeg.strongestOf(link));
      }
    }
    return new GainRow(gains, legs);
  }

  @Override
  public List<Interaction> obstaclesBetween(AntennaArray from, AntennaArray to) {
    return settings.usesPathLoss() ? List.of() : walls.crossings(from, to);
  }

  private LinkPaths link(AntennaArray from, AntennaArray to, DoubleUnaryOperator indoorGain) {
    PathLoss law = settings.pathLoss();
    return (law == null ? inRoom(from, to, indoorGain) : byPathLoss(law, from, to))
        .withDecayS(IndoorPathLoss.officeDelaySpreadS(radio.carrierGhz()));
  }

  private LinkPaths byPathLoss(PathLoss law, AntennaArray from, AntennaArray to) {
    double exponent =
        to.isPanel() ? law.bsPanel() : from.isPanel() ? law.panelUser() : law.direct();
    double distanceM = from.position().distanceTo(to.position());
    double gain =
        Decibels.toRatio(offsetsDb.getOrDefault(from.id(), 0.0) - law.at1mDb())
            / Math.pow(distanceM, exponent);
    double shareOfFreeSpace = gain * Math.pow(4 * Math.PI * distanceM / radio.wavelengthM(), 2);
    AntennaArray start = from.withoutPattern();
    AntennaArray end = to.withoutPattern();
    if (from.isPanel() || to.isPanel()) {
      return new LinkPaths(
          start,
          end,
          List.of(ray(from, to, List.of(), shareOfFreeSpace, exponent)),
          0,
          to.isPanel() ? settings.riceBsPanel() : settings.ricePanelUser());
    }
    double fadingShare = 1 / (direct.rice() + 1);
    return direct.model() == DirectLinkSettings.Model.NONE
        ? directLink(start, end, List.of(), 0)
        : directLink(
            start,
            end,
            List.of(ray(from, to, List.of(), (1 - fadingShare) * shareOfFreeSpace, exponent)),
            fadingShare * gain);
  }

  private LinkPaths inRoom(AntennaArray from, AntennaArray to, DoubleUnaryOperator indoorGain) {
    if (from.isPanel() || to.isPanel()) {
      boolean inFront = from.sees(to.position()) && to.sees(from.position());
      return new LinkPaths(
          from,
          to,
          inFront ? List.of(rayThroughWalls(from, to)) : List.of(),
          0,
          to.isPanel() ? settings.riceBsPanel() : settings.ricePanelUser());
    }
    double distance = from.position().distanceTo(to.position());
    double antennaGains = from.gainTowards(to.position()) * to.gainTowards(from.position());
    return switch (direct.model()) {
      case NONE -> directLink(from, to, List.of(), 0);
      case NLOS ->
          directLink(from, to, List.of(), antennaGains * indoorGain.applyAsDouble(distance));
      case GEOMETRIC ->
          directLink(
              from,
              to,
              List.of(rayThroughWalls(from, to)),
              antennaGains * indoorGain.applyAsDouble(distance));
      case POWER_LAW -> powerLaw(from, to, distance, antennaGains);
    };
  }

  private static LinkPaths directLink(
      AntennaArray from, AntennaArray to, List<PropagationPath> paths, double tailGain) {
    return new LinkPaths(from, to, paths, tailGain, Double.POSITIVE_INFINITY);
  }

  private PropagationPath rayThroughWalls(AntennaArray from, AntennaArray to) {
    List<Interaction> crossings = walls.crossings(from, to);
    return ray(from, to, crossings, WallLoss.transmission(crossings), FREE_SPACE_EXPONENT);
  }

  /**
   * The power law gives the whole gain of the link, so the antennas' peak gains are divided out of
   * it. The shape of a pattern still counts.
   */
  private LinkPaths powerLaw(
      AntennaArray from, AntennaArray to, double distanceM, double antennaGains) {
    double shareOfFreeSpace = Math.pow(distanceM, FREE_SPACE_EXPONENT - direct.exponent());
    double fadingShare = 1 / (direct.rice() + 1);
    double peakGains = from.pattern().peakGain() * to.pattern().peakGain();
    PropagationPath ray =
        ray(
            from,
            to,
            List.of(),
            (1 - fadingShare) * shareOfFreeSpace / peakGains,
            direct.exponent());
    return directLink(
        from,
        to,
        List.of(ray),
        fadingShare
            * shareOfFreeSpace
            * Math.pow(radio.wavelengthM() / (4 * Math.PI * distanceM), 2)
            * (antennaGains / peakGains));
  }

  private static PropagationPath ray(
      AntennaArray from,
      AntennaArray to,
      List<Interaction> crossings,
      double powerShare,
      double distanceExponent) {
    return new PropagationPath(
        from.position(),
        to.position(),
        crossings,
        new Complex(Math.sqrt(powerShare)),
        from.position().distanceTo(to.position()),
        distanceExponent);
  }

  /**
   * Returns the gain in the environment, and with the shadowing, that the seed draws for this user.
   */
  private double drawnIndoorGain(AntennaArray station, AntennaArray user, double distanceM) {
    // Users who are so close that they share their fading stand in one environment.
    String userId = fading.apply(user.id()).terms().get(0).deviceId();
    RandomStream stream = new RandomStream(settings.seed(), "environment", station.id(), userId);
    IndoorPathLoss indoor =
        stream.uniform() < direct.mallProbability() ? IndoorPathLoss.MALL : IndoorPathLoss.OFFICE;
    double shadowingDb = direct.shadowing() ? indoor.shadowingDb() * stream.normal() : 0;
    return Decibels.toRatio(-indoor.lossDb(distanceM, radio.carrierGhz()) - shadowingDb);
  }

  /**
   * Returns the mean gain over both environments. Shadowing counts with its median of 0 dB, because
   * a few lucky draws would dominate its mean.
   */
  private double meanIndoorGain(double distanceM) {
    double ghz = radio.carrierGhz();
    return direct.mallProbability() * Decibels.toRatio(-IndoorPathLoss.MALL.lossDb(distanceM, ghz))
        + (1 - direct.mallProbability())
            * Decibels.toRatio(-IndoorPathLoss.OFFICE.lossDb(distanceM, ghz));
  }

  /** Returns the gain whose loss in decibels is the mean over both environments. */
  private double typicalIndoorGain(double distanceM) {
    double ghz = radio.carrierGhz();
    return Decibels.toRatio(
        -direct.mallProbability() * IndoorPathLoss.MALL.lossDb(distanceM, ghz)
            - (1 - direct.mallProbability()) * IndoorPathLoss.OFFICE.lossDb(distanceM, ghz));
  }
}
