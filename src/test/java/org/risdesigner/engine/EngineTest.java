package org.risdesigner.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.planning.placement.DeviceKind;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;
import org.risdesigner.task.ProgressTracker;

class EngineTest {
  /**
   * A metal wall hides the east room from the base station, and a panel lights it from the north.
   */
  private static final Scenario ROOM =
      Fixtures.scenario(
              Fixtures.station(1, 1.5, 4),
              Fixtures.panel(1, 2, 6, 270, 8, 16),
              Fixtures.wall(1, 4, 0, 4, 3.5, new Slab(ItuMaterial.METAL, 0.1, 3)))
          .withRoom(Room.DEFAULT.withSize(new Vec3(8, 6, 3)))
          .withChannelSettings(
              ChannelSettings.DEFAULT.withDirect(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.NONE)))
          .withBudgetDbm(-32);

  private static final Scenario WITH_USER = ROOM.with(Fixtures.user(1, 6, 4, 0));

  private final Engine engine = Engine.longLived();

  private <R> R ask(Request<R> request) {
    return engine.run(request, Progress.NONE);
  }

  private static PlacementRequest onePanel(Scenario scenario) {
    return new PlacementRequest(
        scenario, Optional.empty(), DeviceKind.PANEL, 1, PlacementAdvisor.Surfaces.WALLS);
  }

  private static MapRequest map(Scenario scenario, int cells) {
    return new MapRequest(
        scenario,
        new MapSettings(CoverageQuantity.SERVICE, OptionalInt.empty(), 1),
        cells,
        Detail.FINE);
  }

  @Test
  void aZoneIsServedBetterAfterTheAdvisorsPanel() {
    Scenario zoned =
        ROOM.with(
            Zone.of(
                "east",
                "East",
                Zone.rectangle(new Vec2(5, 1), new Vec2(7.5, 5)),
                1,
                1,
                UserTarget.sinrDb(0)));

    double before = ask(new AssessRequest(zoned, 100)).verdict().servedShare();
    double after =
        ask(new AssessRequest(zoned.with(ask(onePanel(zoned)).taken()), 100))
            .verdict()
            .servedShare();

    assertThat(after).isGreaterThan(before + 0.1);
  }

  @Test
  void noAnswerDependsOnWhatTheEngineRemembers() {
    Scenario moved = WITH_USER.with(Fixtures.user(1, 7, 5, 0));
    ask(map(WITH_USER, 8));
    ask(new RemovalCostRequest(WITH_USER));
    ask(new RemovalCostRequest(moved));

    assertThat(ask(map(moved, 8)).values())
        .isEqualTo(Engine.longLived().run(map(moved, 8), Progress.NONE).values());
    assertThat(ask(onePanel(moved)).taken())
        .isNotEmpty()
        .isEqualTo(Engine.longLived().run(onePanel(moved), Progress.NONE).taken());
  }

  @Test
  void requestsFromSeveralThreadsGiveTheSameAnswers() {
    List<MapRequest> requests =
        IntStream.range(0, 8).mapToObj(seed -> map(WITH_USER.withSeed(seed), 6)).toList();

    List<double[]> together =
        requests.parallelStream().map(request -> ask(request).values()).toList();

    assertThat(together)
        .containsExactlyElementsOf(
            requests.stream()
                .map(request -> Engine.longLived().run(request, Progress.NONE).values())
                .toList());
  }

  @Test
  void aCancelledRequestLeavesTheEngineUsable() {
    ProgressTracker cancelled = new ProgressTracker();
    cancelled.cancel();

    assertThatThrownBy(() -> engine.run(onePanel(WITH_USER), cancelled))
        .isInstanceOf(CancellationException.class);
    assertThat(
            engine
                .run(new OptimizeRequest(new ScenarioJob(WITH_USER)), cancelled)
                .result()
                .status())
        .isEqualTo(SolverStatus.CANCELLED);
    assertThat(ask(onePanel(WITH_USER)).taken()).hasSize(1);
  }

  @Test
  void aReviewGrowsFromTheBoundToTheUsersMovement() {
    Job job = new ScenarioJob(Sample.FAR_FIELD.load());
    JobResult result = ask(new OptimizeRequest(job));
    List<ReviewRequest.Review> partials = new ArrayList<>();

    ReviewRequest.Review review =
        engine.run(new ReviewRequest(job, result, false), Progress.NONE, partials::add);

    assertThat(partials.get(0).jobResult().lowerBoundW().orElseThrow())
        .isLessThanOrEqualTo(result.result().powerW());
    assertThat(partials.get(0).moveTolerance()).isEmpty();
    assertThat(review.moveTolerance().orElseThrow().distanceM()).isPositive();
  }
}
