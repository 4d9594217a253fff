package org.risdesigner.channel;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.function.Sinc;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Draws the channels of users who have strayed from their places, each evenly within its radius and
 * without crossing a wall.
 *
 * <p>The paths are found anew. The fading keeps the share sin(kd)/(kd) of its old value after a
 * move by d, as in a field that arrives from all directions, and none from half a wavelength on.
 * Any thread may draw.
 */
public final class StrayUsers {
  private static final int MAX_TRIES = 2000;

  /**
   * The traced tail changes so slowly that a user who moves less than this keeps that of its place.
   */
  private static final double SAME_TAIL_M = 0.5;

  private final Scenario scenario;
  private final Channels atPlaces;
  private final ScenarioLinks links;
  private final PropagationModel model;
  private final PropagationModel pathsAlone;

  /**
   * Prepares the draws for a scenario, whose channels with the users at their places are {@code
   * atPlaces}.
   */
  public StrayUsers(Scenario scenario, Channels atPlaces, Runnable checkpoint) {
    this.scenario = scenario;
    this.atPlaces = atPlaces;
    links = ScenarioLinks.of(scenario, checkpoint, share -> {});
    model = ModelCatalog.of(scenario, checkpoint);
    pathsAlone =
        ModelCatalog.of(scenario.withTracing(tracing -> tracing.withTail(false)), checkpoint);
  }

  /** Draws once. Draws with different keys are independent. */
  public Channels draw(String key) {
    ComplexMatrix direct = atPlaces.direct().copy();
    ComplexMatrix reflected = atPlaces.reflected().copy();
    long seed = scenario.channelSettings().seed();
    for (int i = 0; i < atPlaces.users(); i++) {
      User user = scenario.items().users().get(i);
      if (user.radiusM() > 0) {
        RandomStream random = new RandomStream(seed, "stray", key, user.id());
        Vec3 place = place(user, random);
        double turn =
            2 * Math.PI * place.distanceTo(user.position()) / scenario.radio().wavelengthM();
        double kept = turn < Math.PI ? new Sinc().value(turn) : 0;
        UnaryOperator<ComplexVector> change =
            old ->
                old.scale(kept).add(Math.sqrt(1 - kept * kept), random.complexNormal(old.length()));
        direct
            .row(i)
            .paste(0, new DirectLink(moved(links.direct().get(i), place), seed).draw(change));
        int offset = 0;
        for (LinkPaths link : links.panelsTo(i)) {
          reflected.row(i).paste(offset, PanelLink.toUser(moved(link, place), seed).draw(change));
          offset += link.from().grid().size();
        }
      }
    }
    return atPlaces.withDirect(direct).withReflected(reflected);
  }

  private LinkPaths moved(LinkPaths link, Vec3 place) {
    return scenario.channelSettings().isTraced()
            && place.distanceTo(link.to().position()) < SAME_TAIL_M
        ? pathsAlone.between(link.from(), link.to().at(place)).withTailGain(link.tailGain())
        : model.between(link.from(), link.to().at(place));
  }

  private Vec3 place(User user, RandomStream random) {
    Vec2 home = user.position().floor();
    // Beyond the room's furthest corner, a draw could only be wasted.
    double radiusM =
        scenario.isFreeForUser(user.position())
            ? Math.min(
                user.radiusM(),
                scenario.room().corners().stream()
                    .mapToDouble(home::distanceTo)
                    .max()
                    .orElseThrow())
            : user.radiusM();
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      Segment step =
          new Segment(
              home,
              home.plus(
                  Vec2.heading(360 * random.uniform())
                      .times(radiusM * Math.sqrt(random.uniform()))));
      Vec3 spot = step.to().at(user.position().z());
      // A user who is not in a free spot to begin with, as outside the room, must still move.
      if ((scenario.isFreeForUser(spot) || !scenario.isFreeForUser(user.position()))
          && scenario.items().walls().stream().noneMatch(wall -> step.crosses(wall.line()))) {
        return spot;
      }
    }
    return user.position();
  }
}
