package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.ProgressTracker;

class JobCostTest {
  private static final Scenario OFFICE = Sample.OFFICE.load();

  private static JobCost costOf(Scenario scenario) {
    return JobCost.of(new ScenarioJob(scenario));
  }

  private static JobCost officeWith(UnaryOperator<OptimizerSettings> change) {
    return costOf(OFFICE.withOptimizer(change.apply(OFFICE.optimizer())));
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void everySampleSuitsAQuickStartAtItsCarrier(Sample sample) {
    assertThat(costOf(Fixtures.atCarrier(sample.load())).suitsQuickStart()).isTrue();
  }

  @Test
  void moreWorkNeedsTheFullCompiler() {
    assertThat(officeWith(settings -> settings.withStarts(100)).suitsQuickStart()).isFalse();
    assertThat(officeWith(settings -> settings.withIterations(1000)).suitsQuickStart()).isFalse();
    assertThat(officeWith(settings -> settings.withMethod(Methods.SCA)).suitsQuickStart())
        .isFalse();
    assertThat(costOf(Fixtures.officeFloor(15, 16)).suitsQuickStart()).isFalse();
  }

  @Test
  void onlyALongSolveAnnouncesItsTime() {
    ProgressTracker progress = new ProgressTracker();
    costOf(OFFICE).announce(progress);
    assertThat(progress.status()).isEqualTo(ProgressTracker.Status.WAITING);
    officeWith(settings -> settings.withMethod(Methods.SDR)).announce(progress);
    assertThat(progress.status().activity()).startsWith("solving, which may take ");
  }
}
