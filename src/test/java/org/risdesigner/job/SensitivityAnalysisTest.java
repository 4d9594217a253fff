package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.task.Progress;

class SensitivityAnalysisTest {
  /** One user whom only a panel reaches, in line of sight. */
  private static final Scenario LINK =
      Fixtures.lineOfSight(
          Fixtures.scenario(
              Fixtures.station(9, 6, 1),
              Fixtures.panel(1, 0, 6, 0, 8, 64),
              Fixtures.user(1, 3, 8, 0)),
          DirectLinkSettings.Model.NONE);

  private static SensitivityResult perturbed(Scenario scenario, Perturbation perturbation) {
    ScenarioJob job = new ScenarioJob(scenario);
    JobResult result = job.run(Progress.NONE);
    return new SensitivityAnalysis(job, result, Progress.NONE)
        .run(List.of(result.solution().orElseThrow()), perturbation, 200)
        .get(0);
  }

  private static double exactDbm() {
    return Fixtures.powerDbm(Fixtures.solve(LINK));
  }

  @Test
  void withoutAPerturbationNothingChanges() {
    SensitivityResult result = perturbed(LINK, Perturbation.NONE);

    assertThat(result.meanDbm()).isCloseTo(exactDbm(), within(1e-6));
    assertThat(result.targetsMetShare()).isEqualTo(1);
  }

  @Test
  void aPhaseErrorCostsRuzesLoss() {
    assertThat(perturbed(LINK, Perturbation.NONE.withPhaseErrorDeg(40)).meanDbm() - exactDbm())
        .isCloseTo(Decibels.of(Math.exp(Math.pow(Math.toRadians(40), 2))), within(0.05));
  }

  @Test
  void anErrorAsStrongAsTheChannelHalvesTheCoherentPower() {
    assertThat(perturbed(LINK, Perturbation.NONE.withChannelErrorDb(0)).meanDbm() - exactDbm())
        .isCloseTo(Decibels.of(2), within(0.1));
  }

  @Test
  void aMoveCostsWhatUsersPlacedAllOverTheDiscNeed() {
    ComplexVector b = Fixtures.solve(LINK).solution().orElseThrow().reflection();
    User user = LINK.items().users().get(0);
    SummaryStatistics watts = new SummaryStatistics();
    for (int i = -10; i < 10; i++) {
      for (int k = -10; k < 10; k++) {
        Vec2 offset = new Vec2(0.008 * (i + 0.5), 0.008 * (k + 0.5));
        if (offset.length() < 0.08) {
          Scenario moved = LINK.with(user.withPosition(user.position().floor().plus(offset).at(2)));
          watts.addValue(
              Fixtures.precode(
                      new ScenarioJob(moved).problem(new ChannelGenerator(), Progress.NONE), b)
                  .powerW());
        }
      }
    }

    assertThat(Decibels.dbm(watts.getMean())).isGreaterThan(exactDbm() + 1);
    assertThat(perturbed(LINK, Perturbation.NONE.withMoveM(OptionalDouble.of(0.08))).meanDbm())
        .isCloseTo(Decibels.dbm(watts.getMean()), within(0.3));
  }

  @Test
  void aRadiusWidensTheBeamAndIsJudgedOnFreshDraws() {
    JobResult robust = new ScenarioJob(LINK.withRadius(0.2)).run(Progress.NONE);
    JobResult.MovementResult movement = robust.movement().orElseThrow();

    assertThat(Fixtures.powerDbm(robust.result())).isGreaterThan(exactDbm());
    assertThat(movement.result().meanDbm())
        .isLessThan(movement.exactDesign().orElseThrow().meanDbm() - 3);
    assertThat(String.join(" ", new JobResultText(robust).remarks()))
        .contains("fresh draws", "Optimizing for moving users saves");
  }

  @Test
  void aRadiusThatChangesNothingIsSaidNotToHelp() {
    JobResult result = new ScenarioJob(LINK.withRadius(0.001)).run(Progress.NONE);

    assertThat(String.join(" ", new JobResultText(result).remarks()))
        .contains("fresh draws", "saves no power here");
  }

  @Test
  void aPanelsShareIsWhatTheSignalLosesWithoutIt() {
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.station(9, 6, 1),
            Fixtures.panel(1, 0, 6, 0, 30, 30),
            Fixtures.panel(2, 4, 0, 90, 20, 20),
            Fixtures.user(1, 3, 4, 0));
    JobResult result = new ScenarioJob(scenario).run(Progress.NONE);
    SignalShares shares = result.shares().get(0);
    double withoutSecondDb =
        Fixtures.powerDbm(
                Fixtures.solve(scenario.withItems(scenario.items().without(Set.of("ris-2")))))
            - Fixtures.powerDbm(result.result());

    assertThat(shares.direct() + shares.panels()[0] + shares.panels()[1])
        .isCloseTo(1, within(1e-9));
    assertThat(-20 * Math.log10(1 - shares.panels()[1])).isCloseTo(withoutSecondDb, within(0.01));
    assertThat(shares.noRisPowerW())
        .isCloseTo(result.result().noRisPowerW().orElseThrow(), withinPercentage(1e-6));
  }
}
