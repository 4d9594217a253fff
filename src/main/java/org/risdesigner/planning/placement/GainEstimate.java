package org.risdesigner.planning.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.coverage.SteeredPanel;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Estimates from mean gains, without optimizing, the power that is needed with a device at each of
 * many places.
 *
 * <p>Each user counts as if it were alone, with its best station and with all routes in phase. The
 * estimate is the present power, times the ratio of the users' summed needs with and without the
 * change. Links are reciprocal, so they are traced from the few users to the many places, which is
 * far quicker than the other way round.
 */
public final class GainEstimate {
  /** The first pass tries about this many places, evenly spread. */
  private static final int FIRST_PASS_PLACES = 150;

  /** Each further pass tries this many untried places that lie nearest to the best ones. */
  private static final int LATER_PASS_PLACES = 30;

  private static final int LATER_PASSES = 2;
  private static final int BEST_FOLLOWED = 5;
  public static final int MAX_USERS = 24;

  /**
   * An unreached user counts with this gain, so that places can still be told apart by the others.
   */
  private static final double LEAST_GAIN = 1e-25;

  /** The strongest path and the whole gain of a link between a panel and a user. */
  private record Outgoing(PanelLeg leg, double gain) {
    Outgoing(LinkPaths link) {
      this(PanelLeg.strongestOf(link), link.totalGain());
    }
  }

  private final Scenario others;

  /** Where the device is now, unless it is a new one. */
  private final Optional<Vec3> present;

  private final Radio radio;
  private final int sharingUsers;
  private final PropagationModel model;
  private final List<User> users;
  private final List<AntennaArray> userArrays;
  private final double meanGain;

  /** For each other station and each user, the amplitude of all routes together. */
  private final List<double[]> amplitudes;

  private final List<SteeredPanel> otherPanels;

  /** The hardware of the device, if it is a panel. */
  private final Optional<SteeredPanel> ownPanel;

  /** For each other panel, its link to each user. */
  private final List<List<Outgoing>> outgoing;

  private final double wattsPerNeed;

  /**
   * Prepares the estimates for a device that is added to the evaluator's scenario, or moved in it.
   */
  public GainEstimate(PlacementEvaluator evaluator, ArrayDevice device) {
    this(
        evaluator.scenario(),
        evaluator.allUsers(),
        evaluator.presentW(),
        evaluator.scenario().items().users().size() + evaluator.scenario().items().zoneUsers(),
        device,
        evaluator.progress());
  }

  /** Prepares estimates that only rank the places, for users who take turns. */
  public GainEstimate(
      Scenario scenario, List<User> someUsers, ArrayDevice device, Progress progress) {
    this(scenario, someUsers, Double.POSITIVE_INFINITY, 1, device, progress);
  }

  private GainEstimate(
      Scenario scenario,
      List<User> someUsers,
      double presentW,
      int sharingUsers,
      ArrayDevice device,
      Progress progress) {
    others = scenario.withItems(scenario.items().without(Set.of(device.id())));
    radio = scenario.radio();
    this.sharingUsers = sharingUsers;
    present = scenario.items().find(device.id()).map(item -> device.position());
    model = ModelCatalog.of(scenario, progress);
    users = someUsers.stream().limit(MAX_USERS).toList();
    userArrays = users.stream().map(user -> AntennaArray.of(user, radio)).toList();
    meanGain = AntennaArray.of(device, radio).pattern().meanGain();
    otherPanels =
        others.items().panels().stream().map(panel -> new SteeredPanel(scenario, panel)).toList();
    ownPanel =
        device instanceof Panel panel
            ? Optional.of(new SteeredPanel(scenario, panel))
            : Optional.empty();
    outgoing =
        others.items().panels().stream()
            .map(
                panel ->
                    userArrays.stream()
                        .map(
                            user ->
                                new Outgoing(
                                    model.between(AntennaArray.sending(panel, radio), user)))
                        .toList())
            .toList();
    amplitudes = others.items().stations().stream().map(this::amplitudesFrom).toList();
    double presentNeed =
        needOf(scenario.items().stations().stream().map(this::amplitudesFrom).toList());
    wattsPerNeed =
        Double.isFinite(presentW) ? presentW / presentNeed : Decibels.toWatts(radio.noiseDbm());
  }

  /**
   * Returns the places that were tried, each turned to its best direction, from the least power up.
   */
  public List<PlacementAdvice.Rating> rank(List<CandidatePlace> places, Progress progress) {
    List<PlacementAdvice.Rating> rated = new ArrayList<>();
    List<CandidatePlace> untried = new ArrayList<>(places);
    // Steps of the golden ratio fall in with no row or period of the list.
    double share = (double) FIRST_PASS_PLACES / Math.max(1, places.size());
    Stream<CandidatePlace> spread =
        IntStream.range(0, places.size())
            .filter(p -> p * (Math.sqrt(5) - 1) / 2 % 1 < share)
            .mapToObj(places::get);
    // A device that has been placed with care may owe much to its exact spot.
    Stream<CandidatePlace> nearby =
        present.stream()
            .flatMap(
                position ->
                    places.stream()
                        .sorted(
                            Comparator.comparingDouble(
                                place -> place.position().distanceTo(position)))
                        .limit(LATER_PASS_PLACES / BEST_FOLLOWED));
    List<CandidatePlace> next = Stream.concat(spread, nearby).distinct().toList();
    for (int pass = 0; pass <= LATER_PASSES; pass++) {
      List<CandidatePlace> now = next;
      untried.removeAll(new HashSet<>(now));
      rated.addAll(
          TaskRunner.of(
                  progress.part(
                      "estimating the gains",
                      pass == 0 ? 0 : 0.55 + 0.15 * pass,
                      0.7 + 0.15 * pass))
              .map("estimating the gains", now.size(), (p, quiet) -> rate(now.get(p))));
      rated.sort(Comparator.comparingDouble(PlacementAdvice.Rating::powerW));
      next =
          rated.stream()
              .limit(BEST_FOLLOWED)
              .flatMap(
                  best ->
                      untried.stream()
                          .sorted(Comparator.comparingDouble(best.place()::distanceTo))
                          .limit(LATER_PASS_PLACES / BEST_FOLLOWED))
              .distinct()
              .toList();
    }
    return rated;
  }

  private PlacementAdvice.Rating rate(CandidatePlace place) {
    if (place.device() instanceof Panel panel) {
      return new PlacementAdvice.Rating(place, wattsPerNeed * needWith(panel));
    }
    AntennaArray plain = AntennaArray.of(place.device(), radio).withUnitGain();
    List<LinkPaths> direct = userArrays.stream().map(user -> toward(user, plain)).toList();
    List<LinkPaths> lighting =
        others.items().panels().stream()
            .map(panel -> toward(centreOf(AntennaArray.of(panel, radio)), plain))
            .toList();
    return StationPlaces.directions(place).stream()
        .map(
            turned -> {
              AntennaArray array = AntennaArray.of(turned.device(), radio);
              double[] own =
                  combined(
                      (BaseStation) turned.device(),
                      direct.stream().mapToDouble(link -> gainWith(array, link)).toArray(),
                      lighting.stream().map(link -> legWith(array, link)).toList());
              return new PlacementAdvice.Rating(
                  turned,
                  wattsPerNeed
                      * needOf(Stream.concat(amplitudes.stream(), Stream.of(own)).toList()));
            })
        .min(Comparator.comparingDouble(PlacementAdvice.Rating::powerW))
        .orElseThrow();
  }

  /** The statistical model is quick either way, and its links depend on the direction. */
  private LinkPaths toward(AntennaArray fixed, AntennaArray tried) {
    return others.channelSettings().isTraced()
        ? model.between(fixed, tried)
        : model.between(tried, fixed);
  }

  /** Returns a panel's middle element, whose links need no cutting into blocks. */
  private static AntennaArray centreOf(AntennaArray panel) {
    return panel.withGrid(panel.grid().withGrid(1, 1));
  }

  /**
   * Applies a station's pattern to a link that was found without it. Half of the tail is taken to
   * leave along the paths, as it does down a corridor, and half in all directions.
   */
  private double gainWith(AntennaArray station, LinkPaths link) {
    boolean arrives = link.to().role() == AntennaArray.Role.STATION;
    double pathGain =
        link.paths().stream()
            .mapToDouble(
                path ->
                    link.gainOf(path)
                        * station.gainTowards(
                            arrives
                                ? path.forwardWave(path.from()).apparentSource(path.to())
                                : path.backwardWave(path.to()).apparentSource(path.from())))
            .sum();
    double alongPaths = pathGain > 0 ? pathGain / link.pathGain() : meanGain;
    return pathGain + link.tailGain() * (meanGain + alongPaths) / 2;
  }

  /**
   * Applies a station's pattern to the strongest path to a panel, as it acts on the link as a
   * whole.
   */
  private PanelLeg legWith(AntennaArray station, LinkPaths link) {
    PanelLeg plain = PanelLeg.strongestOf(link);
    return plain.gain() > 0
        ? plain.withGain(plain.gain() * gainWith(station, link) / link.totalGain())
        : plain;
  }

  private double[] amplitudesFrom(BaseStation station) {
    AntennaArray array = AntennaArray.of(station, radio);
    return combined(
        station,
        userArrays.stream().mapToDouble(user -> model.between(array, user).totalGain()).toArray(),
        others.items().panels().stream()
            .map(panel -> PanelLeg.strongestOf(model.between(array, AntennaArray.of(panel, radio))))
            .toList());
  }

  /** Adds up the amplitudes of a station's routes to each user. */
  private double[] combined(BaseStation station, double[] directGains, List<PanelLeg> lighting) {
    double[] sums = new double[users.size()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Math.sqrt(station.array().size() * directGains[i]);
      for (int p = 0; p < lighting.size(); p++) {
        sums[i] += overPanel(otherPanels.get(p), station, lighting.get(p), outgoing.get(p).get(i));
      }
    }
    return sums;
  }

  private double needWith(Panel panel) {
    AntennaArray lit = centreOf(AntennaArray.of(panel, radio));
    AntennaArray radiating = centreOf(AntennaArray.sending(panel, radio));
    List<double[]> raised = new ArrayList<>();
    List<Outgoing> out =
        userArrays.stream().map(user -> new Outgoing(toward(user, radiating))).toList();
    for (BaseStation station : others.items().stations()) {
      PanelLeg in = PanelLeg.strongestOf(model.between(AntennaArray.of(station, radio), lit));
      double[] before = amplitudes.get(raised.size());
      raised.add(
          IntStream.range(0, before.length)
              .mapToDouble(
                  i -> before[i] + overPanel(ownPanel.orElseThrow(), station, in, out.get(i)))
              .toArray());
    }
    return needOf(raised);
  }

  /**
   * Returns the amplitude of the route over a panel, relative to the noise with that of its
   * amplifiers. The users of one drop share the panel.
   */
  private double overPanel(SteeredPanel panel, BaseStation station, PanelLeg in, Outgoing out) {
    return Math.sqrt(
        station.array().size()
            * panel.route(station, in, out.leg(), out.gain()).quietGain()
            / sharingUsers);
  }

  private double needOf(List<double[]> byStation) {
    return IntStream.range(0, users.size())
        .mapToDouble(
            i ->
                users.get(i).target().sinr(radio)
                    / (LEAST_GAIN
                        + Math.pow(
                            byStation.stream().mapToDouble(own -> own[i]).max().orElse(0), 2)))
        .sum();
  }
}
