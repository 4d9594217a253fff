package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;

class JobSizeTest {
  @Test
  void theOfficeSuitsAQuickStartUntilItsWorkGrows() {
    Scenario office = Sample.OFFICE.load();
    assertThat(JobSize.suitsQuickStart(office)).isTrue();
    assertThat(JobSize.suitsQuickStart(office.withOptimizer(office.optimizer().withStarts(100))))
        .isFalse();
    assertThat(
            JobSize.suitsQuickStart(
                office.withOptimizer(office.optimizer().withMethod(OptimizerSettings.Method.SCA))))
        .isFalse();
    assertThat(JobSize.suitsQuickStart(Fixtures.officeFloor(15, 16))).isFalse();
  }
}
