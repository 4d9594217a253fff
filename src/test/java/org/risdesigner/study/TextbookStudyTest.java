package org.risdesigner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.study.StudyFile;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;

/** The study of one user between a base station and a panel, after Wu and Zhang (2019). */
class TextbookStudyTest {
  private static final Study STUDY =
      StudyFile.read(Path.of("studies/user-distance.json"), note -> {});

  /**
   * G has rank one, so all elements add up in phase to one amplitude A along the station's beam a.
   * The best gain is then {@code ‖hd‖² + 2·A·|hd·conj(a)| + A²}.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 5, 7})
  void thePowerIsTheExactOptimum(int point) {
    for (int trial = 1; trial <= 10; trial++) {
      Scenario scenario = STUDY.scenarioOf(point, trial, Methods.REFINED);
      Channels channels = ChannelGenerator.draw(scenario);
      ComplexMatrix incident = channels.incident().transpose();
      double amplitude =
          IntStream.range(0, channels.elements())
              .mapToDouble(
                  n -> channels.reflected().get(0, n).abs() * Math.sqrt(incident.row(n).norm2()))
              .sum();
      ComplexVector beam = incident.row(channels.elements() / 2).copy().conjugate();
      double along = channels.direct().times(beam).get(0).abs() / Math.sqrt(beam.norm2());
      double gain = channels.direct().norm2() + 2 * amplitude * along + amplitude * amplitude;

      assertThat(Fixtures.powerDbm(Fixtures.solve(scenario)))
          .isCloseTo(10 - 80 - Decibels.of(gain), within(0.02));
    }
  }

  @Test
  void eachLinkHasTheMeanGainOfItsLaw() {
    SummaryStatistics direct = new SummaryStatistics();
    SummaryStatistics reflected = new SummaryStatistics();
    Channels last = null;
    for (int trial = 1; trial <= 500; trial++) {
      last = ChannelGenerator.draw(STUDY.scenarioOf(4, trial, Methods.REFINED));
      direct.addValue(last.direct().meanSquare());
      reflected.addValue(last.reflected().meanSquare());
    }

    assertThat(Decibels.of(last.incident().meanSquare()))
        .isCloseTo(-30 - 20 * Math.log10(51), within(0.001));
    assertThat(Decibels.of(direct.getMean()))
        .isCloseTo(-30 - 35 * Math.log10(Math.hypot(40, 2)), within(0.3));
    assertThat(Decibels.of(reflected.getMean()))
        .isCloseTo(-30 - 28 * Math.log10(Math.hypot(11, 2)), within(0.1));
  }
}
