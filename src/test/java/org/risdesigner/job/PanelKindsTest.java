package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.optimize.Termination;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

/**
 * Amplifying and transmitting panels, and the watts, against closed forms for one antenna and one
 * user.
 */
class PanelKindsTest {
  private static final Panel PANEL = Fixtures.panel(1, 10, 6, 180, 6, 8);
  private static final Radio RADIO = Radio.of(28, 100e6, 8);

  private static Scenario link(Panel panel, double userX) {
    return Fixtures.lineOfSight(
            Fixtures.scenario(Fixtures.station(5, 6, 1), panel, Fixtures.user(1, userX, 9, 10)),
            DirectLinkSettings.Model.NONE)
        .withRadio(RADIO);
  }

  private static JobResult solve(Scenario scenario) {
    return new ScenarioJob(scenario).run(Progress.NONE);
  }

  /** The gain of an element with the paper's pattern, to a 3 dBi antenna. */
  private static double elementGain(double distanceM, double cosine) {
    return Decibels.toRatio(3)
        * Math.PI
        * Math.pow(cosine, 0.57)
        * Math.pow(RADIO.wavelengthM() / (4 * Math.PI * distanceM), 2);
  }

  private static double powerW(double gain, double elementNoiseW) {
    double out = elementGain(5, 0.8);
    return 10
        * (Decibels.toWatts(RADIO.noiseDbm()) + gain * elementNoiseW * 48 * out)
        / (gain * 48 * 48 * elementGain(5, 1) * out);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 20, 60})
  void anAmplifierAddsItsGainAndItsNoise(double gainDb) {
    Scenario scenario = link(PANEL.withAmplifier(new Amplifier(gainDb, 12, 100)), 6);

    assertThat(solve(scenario).result().powerW())
        .isCloseTo(
            powerW(Decibels.toRatio(gainDb), Decibels.toWatts(-174 + 80 + 12)),
            withinPercentage(0.1));
    assertThat(
            ScenarioChecks.of(scenario).stream()
                .anyMatch(finding -> finding.label().equals("amplified noise dominates")))
        .isEqualTo(gainDb == 60);
  }

  @Test
  void theGainIsLoweredUntilTheOutputFits() {
    Amplifier amplifier = new Amplifier(40, 6, -10);
    Scenario scenario = link(PANEL.withAmplifier(amplifier), 6).withBudgetDbm(20);
    JobResult jobResult =
        solve(scenario.withOptimizer(scenario.optimizer().withGoal(OptimizerSettings.Goal.RATE)));
    double inputW = 48 * (0.1 * elementGain(5, 1) + amplifier.noiseW(RADIO));

    assertThat(Decibels.of(jobResult.solution().orElseThrow().reflection().abs2(0)))
        .isCloseTo(Decibels.of(1e-4 / inputW), within(0.05));
    assertThat(new JobResultText(jobResult).remarks())
        .anyMatch(remark -> remark.startsWith("The gain of RIS 1 is lowered to"));
  }

  @Test
  void targetsThatNeedMoreThanThePanelMaySendAreRefused() {
    assertThat(
            solve(link(PANEL.withAmplifier(new Amplifier(20, 6, -60)), 6))
                .result()
                .termination()
                .reason())
        .isEqualTo(Termination.Reason.AMPLIFIER_AT_ITS_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({
    "STATISTICAL, 10",
    "STATISTICAL, 9.9",
    "STATISTICAL, 10.101",
    "TRACED, 10",
    "TRACED, 9.9",
    "TRACED, 10.101"
  })
  void aTransmittingPanelRadiatesThroughItsOwnWall(ChannelSettings.Model model, double wallX) {
    Wall wall = Fixtures.wall(1, wallX, 0, wallX, 12, new Slab(ItuMaterial.METAL, 0.2, 3));
    Scenario scenario =
        link(PANEL.withMode(Panel.Mode.TRANSMIT), 14)
            .with(wall)
            .withModel(model)
            .withTracing(
                tracing ->
                    tracing
                        .withReflections(0)
                        .withDiffraction(false)
                        .withTail(false)
                        .withScattering(0));

    assertThat(solve(scenario).result().powerW()).isCloseTo(powerW(1, 0), withinPercentage(0.5));
    assertThat(solve(scenario.with(PANEL)).result().powerW()).isGreaterThan(1e6 * powerW(1, 0));
  }

  @Test
  void theInstallationDrawsWhatItsDevicesDo() {
    Scenario bare =
        Fixtures.scenario(
                Fixtures.station(5, 6, 2).withConsumption(new Consumption.OfStation(10, 4)),
                PANEL,
                Fixtures.user(1, 6, 9, 40))
            .withRadio(RADIO);
    JobResult jobResult = solve(bare.with(PANEL.withConsumption(new Consumption.OfPanel(5, 20))));

    assertThat(jobResult.mains().totalW().orElseThrow())
        .isCloseTo(10 + 4 * jobResult.result().powerW() + 5 + 48 * 0.02, within(1e-9));
    assertThat(jobResult.mains().noRisW().orElseThrow())
        .isCloseTo(10 + 4 * jobResult.result().noRisPowerW().orElseThrow(), within(1e-9));
    assertThat(solve(bare).mains().totalW()).isEmpty();
  }

  @Test
  void aNewPanelIsRealInATracedRoomAndIdealOtherwise() {
    assertThat(Scenario.BLANK.nextPanel())
        .extracting(Panel::patternExponent, Panel::phaseBits, panel -> panel.cell().lossDb())
        .containsExactly(1.0, 2, 3.0);
    assertThat(Scenario.EMPTY.nextPanel().cell()).isEqualTo(Cell.IDEAL);
  }
}
