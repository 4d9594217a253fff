package org.risdesigner.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ModelCatalog;

class StatedLossTest {

  private static final Radio RADIO = Radio.of(5.5, 1e6, 8);

  @Property(tries = 200, seed = "2")
  void aWallLosesWhatIsStatedHeadOnAndNeverMakesPower(
      @ForAll @DoubleRange(max = 80) double lossDb,
      @ForAll @DoubleRange(min = 0.01, max = 1) double cosine) {
    for (Material material : List.<Material>of(new StatedLoss(lossDb), ItuMaterial.COATED_GLASS)) {
      SlabCoefficients slanted = SlabCoefficients.of(new Layer(material, 0.2), RADIO, cosine);

      assertThat(
              -Decibels.of(
                  SlabCoefficients.of(new Layer(material, 0.2), RADIO, 1).transmittedPower()))
          .isCloseTo(material instanceof StatedLoss ? lossDb : 25.4 + 0.11 * 5.5, within(1e-9));
      assertThat(slanted.reflectedPower() + slanted.transmittedPower())
          .isLessThanOrEqualTo(1 + 1e-9);
    }
  }

  /** A short piece of wall is traced as a box, whose two faces share its loss. */
  @ParameterizedTest
  @CsvSource({"TRACED, 6", "TRACED, 0.25", "STATISTICAL, 6"})
  void theLevelBehindItFallsByItsLoss(ChannelSettings.Model model, double halfLengthM) {
    Scenario open =
        Fixtures.lineOfSight(
                Fixtures.scenario(Fixtures.station(2, 6, 1)).withRadio(RADIO),
                DirectLinkSettings.Model.GEOMETRIC)
            .withModel(model)
            .withRoom(Room.DEFAULT);
    Scenario walled =
        open.with(
            Fixtures.wall(
                1, 5, 6 - halfLengthM, 5, 6 + halfLengthM, new Slab(new StatedLoss(12), 0.2, 3)));
    ToDoubleFunction<Scenario> straightDb =
        scenario -> {
          LinkPaths link =
              ModelCatalog.of(
                      scenario.withTracing(
                          tracing -> tracing.withReflections(0).withDiffraction(false)))
                  .between(
                      AntennaArray.of(scenario.items().stations().get(0), RADIO),
                      AntennaArray.of(Fixtures.user(1, 9, 6, 0), RADIO));
          return Decibels.of(link.pathGain());
        };

    assertThat(straightDb.applyAsDouble(open) - straightDb.applyAsDouble(walled))
        .isCloseTo(12, within(0.01));
  }

  @Test
  void aFileHoldsTheLossInPlaceOfAMaterial() {
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.wall(1, 0, 0, 5, 0, new Slab(new StatedLoss(7.5), 0.1, 3)),
            Opening.Kind.WINDOW
                .create("window", "Window", "wall-1", 2)
                .withSlab(new Slab(ItuMaterial.COATED_GLASS, 0.02, 1)));
    String text = ScenarioWriter.text(scenario);

    assertThat(ScenarioReader.read("saved", text.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(scenario);
    assertThatThrownBy(
            () ->
                ScenarioReader.read(
                    "both",
                    text.replace("\"loss_db\"", "\"material\": \"brick\", \"loss_db\"")
                        .getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("keep either");
  }
}
