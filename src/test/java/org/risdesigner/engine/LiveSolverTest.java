package org.risdesigner.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

class LiveSolverTest {
  private static final Scenario START = Sample.FAR_FIELD.load();

  private static Scenario moved(Device device, double metres) {
    return START.with(device.withPosition(device.position().plus(new Vec3(0, metres, 0))));
  }

  @Test
  void movingAUserRedrawsOnlyItsLinksAndGivesTheSameChannels() {
    ChannelGenerator generator = new ChannelGenerator();
    generator.draw(START, Progress.NONE);
    Scenario next = moved(START.items().users().get(2), 0.1);
    Channels kept = generator.draw(next, Progress.NONE).get(0);
    assertThat(generator.computedLinkCount())
        .as("one direct link and one per panel")
        .isEqualTo(1 + 6);
    assertThat(kept)
        .usingRecursiveComparison(Fixtures.wholeArrays())
        .isEqualTo(ChannelGenerator.draw(next));
    next = moved(START.items().panels().get(1), 0.1);
    assertThat(generator.draw(next, Progress.NONE).get(0))
        .usingRecursiveComparison(Fixtures.wholeArrays())
        .isEqualTo(ChannelGenerator.draw(next));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ue-1", "ris-2", "bs"})
  void followsADragClosely(String id) {
    LiveSolver live = new LiveSolver();
    live.startFrom(new ScenarioJob(START), new ScenarioJob(START).run(Progress.NONE));
    for (int step = 1; step <= 8; step++) {
      Scenario now = moved((Device) START.items().find(id).orElseThrow(), 0.1 * step);
      SolverResult update = live.update(new ScenarioJob(now), Progress.NONE).result();
      assertThat(update.iterations())
          .hasSizeLessThan(8)
          .allMatch(iteration -> iteration.stage() == SolverStage.REFINE);
      assertThat(Fixtures.powerDbm(update))
          .isCloseTo(Fixtures.powerDbm(Fixtures.solve(now)), within(0.1));
    }
  }

  @Test
  void startsAfreshWhenTheSizesChange() {
    LiveSolver live = new LiveSolver();
    live.update(new ScenarioJob(START), Progress.NONE);
    Scenario more = START.with(Fixtures.user(7, 9, 9, 0));
    assertThat(Fixtures.powerDbm(live.update(new ScenarioJob(more), Progress.NONE).result()))
        .isEqualTo(Fixtures.powerDbm(Fixtures.solve(more)));
  }

  @Test
  void followsAUserThroughATracedRoom() {
    Scenario office = Fixtures.plain(Sample.OFFICE);
    LiveSolver live = new LiveSolver();
    live.startFrom(new ScenarioJob(office), new ScenarioJob(office).run(Progress.NONE));
    User user = office.items().users().get(0);
    for (int step = 1; step <= 5; step++) {
      Scenario now =
          office.with(user.withPosition(user.position().plus(new Vec3(0, 0.1 * step, 0))));
      SolverResult update = live.update(new ScenarioJob(now), Progress.NONE).result();
      assertThat(Fixtures.powerDbm(update))
          .isCloseTo(Fixtures.powerDbm(Fixtures.solve(now)), within(0.1));
    }
  }
}
