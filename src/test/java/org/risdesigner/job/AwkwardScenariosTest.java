package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** Each of these works, or says plainly why not. */
class AwkwardScenariosTest {
  private static final BaseStation STATION = Fixtures.station(18, 6, 4);
  private static final Panel PANEL = Fixtures.panel(1, 5, 6, 0, 20, 20);

  @ParameterizedTest
  @MethodSource("org.risdesigner.optimize.catalog.Methods#all")
  void oneUser(Method method) {
    Scenario scenario =
        Fixtures.scenario(STATION, Fixtures.panel(1, 5, 6, 0, 10, 10), Fixtures.user(1, 7, 8, 10));
    assertTargetsMet(scenario.withOptimizer(scenario.optimizer().withMethod(method)));
  }

  @ParameterizedTest
  @MethodSource("org.risdesigner.optimize.catalog.Methods#all")
  void noPanels(Method method) {
    Scenario scenario =
        Fixtures.scenario(STATION, Fixtures.user(1, 7, 8, 10), Fixtures.user(2, 3, 3, 5));
    SolverResult result =
        assertTargetsMet(scenario.withOptimizer(scenario.optimizer().withMethod(method)));
    assertThat(result.solution().orElseThrow().powerW())
        .isCloseTo(result.noRisPowerW().orElseThrow(), withinPercentage(1e-9));
  }

  @Test
  void moreUsersThanAntennas() {
    Scenario scenario =
        Fixtures.scenario(STATION, PANEL)
            .with(
                IntStream.rangeClosed(1, 6).mapToObj(i -> Fixtures.user(i, 6 + i, i, 0)).toList());
    assertTargetsMet(scenario);
    SolverResult result = Fixtures.solve(scenario.withTargets(UserTarget.sinrDb(10)));
    assertThat(result.status()).isEqualTo(SolverStatus.INFEASIBLE);
    assertThat(result.solution()).isEmpty();
    assertThat(TerminationText.of(result.termination()))
        .contains("6 users share 4 independent beams", "below 3.0 dB", "add antennas");
    assertTargetsMet(scenario.withTargets(UserTarget.sinrDb(2.99)));
  }

  @Test
  void twoUsersInOneSpot() {
    Scenario scenario =
        Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 8, 8, 3), Fixtures.user(2, 8, 8, 3));
    assertThat(Fixtures.solve(scenario).solution()).isEmpty();
    assertTargetsMet(scenario.with(Fixtures.user(2, 8.01, 8, 3)));
    Scenario identical = Fixtures.lineOfSight(scenario, DirectLinkSettings.Model.NONE);
    assertThat(TerminationText.of(Fixtures.solve(identical).termination()))
        .contains("UE 1 and UE 2", "below 0.0 dB", "move them apart");
    assertTargetsMet(identical.withTargets(UserTarget.sinrDb(-1)));
  }

  @Test
  void userBehindAPanel() {
    Scenario scenario =
        Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 2, 6, 0), Fixtures.user(2, 8, 8, 0));
    assertThat(assertTargetsMet(scenario).solution().orElseThrow().alpha().abs2(0, 0)).isZero();
    assertThat(ScenarioChecks.of(scenario))
        .extracting(Finding::message)
        .singleElement()
        .asString()
        .startsWith("UE 1 is behind every panel");
  }

  @Test
  void nobodyIsAskedToMoveADroppedUser() {
    Zone behind =
        Zone.of(
            "store",
            "Store",
            List.of(new Vec2(1.9, 5.9), new Vec2(2.1, 5.9), new Vec2(2, 6.1)),
            2,
            1,
            UserTarget.sinrDb(0));

    assertThat(ScenarioChecks.of(Fixtures.scenario(STATION, PANEL, behind)))
        .filteredOn(finding -> finding.label().equals("behind every panel"))
        .singleElement()
        .matches(finding -> finding.severity() == Finding.Severity.NOTE)
        .matches(finding -> !finding.message().contains("Move"));
  }

  @Test
  void userWhomNothingReaches() {
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 8, 8, 0), Fixtures.user(2, 2, 6, 0)),
            DirectLinkSettings.Model.NONE);
    SolverResult result = Fixtures.solve(scenario);
    assertThat(result.status()).isEqualTo(SolverStatus.INFEASIBLE);
    assertThat(TerminationText.of(result.termination())).startsWith("Nothing reaches UE 2.");
  }

  @Test
  void deviceOnTopOfAnother() {
    assertRefused(
        Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 18, 6, 0)), "UE 1 is on top of BS");
    assertRefused(
        Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 5, 6.03, 0)), "UE 1 is on top of RIS 1");
    assertRefused(
        Fixtures.scenario(Fixtures.station(5, 6, 4), PANEL, Fixtures.user(1, 9, 6, 0)),
        "BS is on top of RIS 1");
    Scenario stacked =
        Fixtures.scenario(
            STATION, PANEL, PANEL.withIdentity("ris-2", "RIS 2"), Fixtures.user(1, 9, 6, 0));
    assertTargetsMet(stacked);
    assertThat(ScenarioChecks.of(stacked))
        .extracting(Finding::label)
        .containsExactly("overlaps RIS 1");
  }

  @Test
  void missingDevices() {
    assertRefused(Fixtures.scenario(PANEL, Fixtures.user(1, 9, 6, 0)), "no base station");
    assertRefused(Fixtures.scenario(STATION, PANEL), "no users");
  }

  @Test
  void panelBehindThickWallsBesideAGoodOne() {
    Scenario good =
        Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 9, 4, 5), Fixtures.user(2, 8, 8, 5));
    Scenario both =
        good.with(
            List.of(
                Fixtures.panel(2, 0, 6, 0, 10, 10),
                Fixtures.wall(1, 2, 0, 2, 12, Wall.DEFAULT_SLAB.withThicknessM(1.5))));
    assertThat(ScenarioChecks.of(both)).extracting(Finding::label).contains("hidden from the BS");
    assertThat(Fixtures.powerDbm(assertTargetsMet(both)))
        .isCloseTo(Fixtures.powerDbm(Fixtures.solve(good)), within(0.5));
  }

  @Test
  void aPanelThatReachesNoUserIsSaidToAddNextToNothing() {
    Scenario good = Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 9, 4, 5));
    Scenario both =
        good.with(
            List.of(
                Fixtures.panel(2, 14, 12, 270, 20, 20),
                Fixtures.wall(1, 10, 10, 13.5, 10, Wall.DEFAULT_SLAB)));
    assertThat(ScenarioChecks.of(both))
        .extracting(Finding::message)
        .anyMatch(message -> message.startsWith("RIS 2 adds under 0.1 dB"));
    assertThat(Fixtures.powerDbm(Fixtures.solve(both)))
        .isCloseTo(Fixtures.powerDbm(Fixtures.solve(good)), within(0.1));
  }

  @Test
  void jobPastTheHeapIsRefusedAtOnce() {
    Scenario scenario =
        Fixtures.scenario(
                Fixtures.station(18, 6, 256), Fixtures.panel(1, 0, 6, 0, 512, 512).withTiles(1024))
            .with(
                IntStream.rangeClosed(1, 64)
                    .mapToObj(i -> Fixtures.user(i, 4, i * 0.1, 0))
                    .toList());
    assertRefused(scenario, "MB of memory");
  }

  @Test
  void rateIsTheSameDemandAsItsSinr() {
    Scenario scenario = Fixtures.scenario(STATION, PANEL, Fixtures.user(1, 7, 8, Decibels.of(3)));
    double expected = Fixtures.powerDbm(Fixtures.solve(scenario));
    for (UserTarget rate :
        List.of(
            new UserTarget(UserTarget.Unit.RATE_BPS_HZ, 2),
            new UserTarget(UserTarget.Unit.RATE_BPS, 60_000))) {
      assertThat(Fixtures.powerDbm(Fixtures.solve(scenario.withTargets(rate))))
          .isCloseTo(expected, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  @Tag("slow")
  void everySampleIsSoundAndGainsFromItsPanels(Sample sample) {
    Scenario scenario = sample.load();
    assertThat(ScenarioChecks.of(scenario))
        .allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    SolverResult result = assertTargetsMet(scenario);
    if (scenario.items().panels().isEmpty()) {
      return;
    }
    SolverResult random =
        Fixtures.solve(scenario.withOptimizer(scenario.optimizer().withMethod(Methods.RANDOM)));
    assertThat(Fixtures.powerDbm(result))
        .isLessThan(Fixtures.powerDbm(random) - 3)
        .isLessThan(Decibels.dbm(result.noRisPowerW().orElseThrow()) - 3);
  }

  private static SolverResult assertTargetsMet(Scenario scenario) {
    SolverResult result = Fixtures.solve(scenario);
    assertThat(result.status()).isIn(SolverStatus.CONVERGED, SolverStatus.ITERATION_LIMIT);
    assertThat(result.solution().orElseThrow().sinr())
        .containsExactly(new ScenarioJob(scenario).description().sinrTargets(), within(1e-7));
    return result;
  }

  private static void assertRefused(Scenario scenario, String words) {
    assertThatThrownBy(() -> Fixtures.solve(scenario))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
