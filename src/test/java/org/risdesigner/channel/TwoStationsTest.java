package org.risdesigner.channel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

class TwoStationsTest {
  /** Each base station's block of the channels must be what that station alone would have. */
  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void antennasStandSideBySide(ChannelSettings.Model model) {
    Scenario office = Fixtures.plain(Sample.OFFICE).withModel(model);
    BaseStation first = office.items().stations().get(0);
    BaseStation second =
        BaseStation.of("second", "Second", new PlanarArray(new Vec3(3, 3, 2.2), 30, 1, 3));
    Channels both = new ChannelGenerator().draw(office.with(second), Progress.NONE).get(0);
    List<Channels> alone =
        List.of(
            ChannelGenerator.draw(office),
            ChannelGenerator.draw(
                office.withItems(office.items().without(Set.of(first.id()))).with(second)));

    assertThat(both.antennas()).isEqualTo(first.array().size() + 3);
    int offset = 0;
    for (Channels own : alone) {
      for (int m = 0; m < own.antennas(); m++) {
        assertThat(both.incident().row(offset + m))
            .usingRecursiveComparison(Fixtures.wholeArrays())
            .isEqualTo(own.incident().row(m));
        for (int i = 0; i < own.users(); i++) {
          assertThat(both.direct().get(i, offset + m)).isEqualTo(own.direct().get(i, m));
        }
      }
      offset += own.antennas();
    }
  }

  /**
   * The expected values are local minima of an independent NumPy program. Its tracer lets one ray
   * slip through the joint of two walls, which changes the power without panels, so .ci/interop.py
   * checks that on its own channels.
   */
  @ParameterizedTest
  @EnumSource(OptimizerSettings.Serving.class)
  void theReferenceRoomNeedsNoMoreThanItsKnownPower(OptimizerSettings.Serving serving)
      throws IOException {
    Scenario room = ScenarioReader.read("room", Fixtures.resource("/reference/network-room.json"));
    JsonNode expected =
        new ObjectMapper()
            .readTree(Fixtures.resource("/reference/network-expected.json"))
            .get("network-room.json")
            .get(serving.key());

    SolverResult result = Fixtures.solve(room.withOptimizer(room.optimizer().withServing(serving)));

    assertThat(Fixtures.powerDbm(result)).isLessThan(expected.get("refined_dbm").asDouble() + 0.1);
  }

  /**
   * At these places, powers that are free from the start drop a user before the panels can help it.
   * The expected sum is that of the same NumPy program.
   */
  @Test
  void theSumRateOfTheFirstStationIsNotCaughtInAPoorMaximum() throws IOException {
    Scenario room = ScenarioReader.read("room", Fixtures.resource("/reference/network-room.json"));
    List<Vec3> places =
        List.of(
            new Vec3(4.86, 7.82, 1.1),
            new Vec3(11.69, 1.4, 1),
            new Vec3(15.8, 4.31, 1.2),
            new Vec3(6.83, 1.44, 1));
    Scenario moved =
        room.withItems(room.items().without(Set.of(room.items().stations().get(1).id())))
            .with(
                IntStream.range(0, places.size())
                    .mapToObj(i -> room.items().users().get(i).withPosition(places.get(i)))
                    .toList())
            .withOptimizer(
                room.optimizer().withGoal(OptimizerSettings.Goal.SUM_RATE).withPowerBudgetDbm(5));

    assertThat(new ScenarioJob(moved).run(Progress.NONE).sumRates().orElseThrow().withPanels())
        .isGreaterThan(0.997 * 21.856);
  }
}
