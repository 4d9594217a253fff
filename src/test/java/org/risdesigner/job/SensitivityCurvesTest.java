package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.task.Progress;

class SensitivityCurvesTest {
  private static OptionalDouble halfSavingMoveM(double... metresAndDb) {
    List<SensitivityCurves.Point> points =
        IntStream.range(0, metresAndDb.length / 2)
            .mapToObj(n -> new SensitivityCurves.Point(metresAndDb[2 * n], metresAndDb[2 * n + 1]))
            .toList();
    return new SensitivityCurves(10, Map.of(SensitivityCurves.Kind.MOVE, points)).halfSavingMoveM();
  }

  @Test
  void theCrossingIsInterpolatedInTheLogarithmOfTheDistance() {
    assertThat(halfSavingMoveM(0.01, 7, 1, 3).orElseThrow()).isCloseTo(0.1, within(1e-12));
    assertThat(halfSavingMoveM(0.01, 7, 0.1, Double.NaN, 1, 3).orElseThrow())
        .isCloseTo(0.1, within(1e-12));
    assertThat(halfSavingMoveM(0.01, 0).orElseThrow()).isCloseTo(0.005, within(1e-12));
    assertThat(halfSavingMoveM(0.01, 9, 1, 6)).isEmpty();
  }

  /** The distance rests on 16 draws and on points that lie a factor of three apart. */
  @Test
  void halfTheSavingIsGoneWhereUsersOnAGridOverTheDiscLoseIt() {
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(3, 3, 8),
                Fixtures.panel(1, 0, 6, 0, 32, 64),
                Fixtures.user(1, 3, 9, 0)),
            DirectLinkSettings.DEFAULT.model());
    ScenarioJob job = new ScenarioJob(scenario);
    JobResult result = job.run(Progress.NONE);
    double halfDb = result.savingDb().orElseThrow() / 2;
    double metres =
        SensitivityCurves.untilHalfIsGone(job, result, Progress.NONE)
            .halfSavingMoveM()
            .orElseThrow();
    ComplexVector b = result.solution().orElseThrow().reflection();

    assertThat(savingOverDiscDb(scenario, b, metres / 1.4)).isGreaterThan(halfDb);
    assertThat(savingOverDiscDb(scenario, b, metres * 1.4)).isLessThan(halfDb);
  }

  private static double savingOverDiscDb(Scenario scenario, ComplexVector b, double radiusM) {
    User user = scenario.items().users().get(0);
    ChannelGenerator generator = new ChannelGenerator();
    double withPanelW = 0;
    double withoutPanelW = 0;
    for (int cell = 0; cell < 16 * 16; cell++) {
      Vec2 offset = new Vec2(cell % 16 - 7.5, Math.floor(cell / 16.0) - 7.5).times(radiusM / 8);
      if (offset.length() < radiusM) {
        Scenario moved =
            scenario.with(user.withPosition(user.position().floor().plus(offset).at(2)));
        PowerProblem problem = new ScenarioJob(moved).problem(generator, Progress.NONE);
        withPanelW += Fixtures.precode(problem, b).powerW();
        withoutPanelW += Fixtures.precode(problem, new ComplexVector(b.length())).powerW();
      }
    }
    return Decibels.of(withoutPanelW / withPanelW);
  }
}
