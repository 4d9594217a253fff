package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.CloseAntennas;
import org.risdesigner.propagation.FadingMix;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.RandomPlaces;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Draws the channels of users who have moved from their places, each evenly within its radius and
 * without crossing a wall.
 *
 * <p>The paths are found anew. The fading keeps the share {@link FadingMix#correlation} of its old
 * value. Any thread may draw.
 */
public final class MovingUsers {

  /**
   * The traced tail changes so slowly that a user who moves less than this keeps that of its place.
   */
  private static final double SAME_TAIL_M = 0.5;

  private final Scenario scenario;
  private final List<Channels> atPlaces;
  private final ScenarioLinks links;
  private final Function<String, FadingMix> fading;
  private final Function<LinkPaths, CloseAntennas> close;
  private final Progress progress;
  private final PropagationModel model;
  private final PropagationModel pathsAlone;

  /**
   * Prepares the draws for a scenario, whose channels with the users at their places are {@code
   * atPlaces}.
   */
  public MovingUsers(Scenario scenario, List<Channels> atPlaces, Progress progress) {
    this.scenario = scenario;
    this.atPlaces = atPlaces;
    this.progress = progress;
    fading = FadingMix.ofUsers(scenario);
    links = ScenarioLinks.of(scenario, progress.quiet());
    close = links.closeAntennas();
    model = ModelCatalog.of(scenario, progress);
    pathsAlone =
        ModelCatalog.of(scenario.withTracing(tracing -> tracing.withTail(false)), progress);
  }

  /** Draws the channels of each subband once. Draws with different keys are independent. */
  public List<Channels> draw(String key) {
    long seed = scenario.channelSettings().seed();
    Subbands band = scenario.band();
    List<List<ComplexVector>> direct = new ArrayList<>();
    List<List<ComplexVector>> reflected = new ArrayList<>();
    for (int i = 0; i < scenario.items().users().size(); i++) {
      User user = scenario.items().users().get(i);
      int row = i;
      if (user.radiusM() == 0) {
        direct.add(atPlaces.stream().map(channels -> channels.direct().row(row)).toList());
        reflected.add(atPlaces.stream().map(channels -> channels.reflected().row(row)).toList());
        continue;
      }
      RandomStream random = new RandomStream(seed, "stray", key, user.id());
      Vec3 place = place(scenario, user, random);
      double kept =
          FadingMix.correlation(place.distanceTo(user.position()), scenario.radio().wavelengthM());
      FadingMix mix = fading.apply(user.id());
      // Stations that share their fading share its change too.
      Map<List<BandFading.Source>, BandFading> renewed = new HashMap<>();
      UnaryOperator<BandFading> change =
          old -> renewed.computeIfAbsent(old.sources(), sources -> old.renewed(kept, random));
      direct.add(
          ChannelGenerator.joined(
              links.stationsTo(i).stream()
                  .map(
                      link ->
                          new DirectLink(moved(link, place), close.apply(link), seed, mix, band)
                              .draw(change, progress))
                  .toList()));
      reflected.add(
          ChannelGenerator.joined(
              links.panelsTo(i).stream()
                  .map(
                      link ->
                          PanelLink.toUser(moved(link, place), seed, mix, band)
                              .draw(change, progress))
                  .toList()));
    }
    return IntStream.range(0, band.count())
        .mapToObj(
            f -> {
              Channels old = atPlaces.get(f);
              return old.withDirect(
                      new ComplexMatrix(old.users(), old.antennas(), i -> direct.get(i).get(f)))
                  .withReflected(
                      new ComplexMatrix(old.users(), old.elements(), i -> reflected.get(i).get(f)));
            })
        .toList();
  }

  private LinkPaths moved(LinkPaths link, Vec3 place) {
    return scenario.channelSettings().isTraced()
            && place.distanceTo(link.to().position()) < SAME_TAIL_M
        ? pathsAlone.between(link.from(), link.to().at(place)).withTailOf(link)
        : model.between(link.from(), link.to().at(place));
  }

  /** Draws the place to which a user moves. */
  static Vec3 place(Scenario scenario, User user, RandomStream random) {
    boolean startsFree = scenario.isFreeForUser(user.position());
    Vec2 home = user.position().floor();
    // Beyond the room's furthest corner, a draw could only be wasted.
    double radiusM =
        startsFree
            ? Math.min(
                user.radiusM(),
                scenario.room().corners().stream()
                    .mapToDouble(home::distanceTo)
                    .max()
                    .orElseThrow())
            : user.radiusM();
    // A user who is not in a free spot to begin with, as outside the room, must still move.
    return RandomPlaces.first(
            Stream.generate(
                () ->
                    home.plus(
                        Vec2.heading(360 * random.uniform())
                            .times(radiusM * Math.sqrt(random.uniform())))),
            user.position().z(),
            spot ->
                (!startsFree || scenario.isFreeForUser(spot))
                    && scenario.items().walls().stream()
                        .noneMatch(wall -> new Segment(home, spot.floor()).crosses(wall.line())))
        .orElse(user.position());
  }
}
