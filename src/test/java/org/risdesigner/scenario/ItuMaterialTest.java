package org.risdesigner.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.geometry.SlabCoefficients;

class ItuMaterialTest {
  @ParameterizedTest
  @CsvSource({
    "CEILING_BOARD, 1.48, 0.0011, 1.075",
    "CHIPBOARD, 2.58, 0.0217, 0.78",
    "PLYWOOD, 2.71, 0.33, 0",
    "MARBLE, 7.074, 0.0055, 0.9262"
  })
  void constantsFollowThePowerLawOfTheRecommendation(
      ItuMaterial material, double permittivity, double c, double d) {
    assertThat(material.permittivity(28)).isEqualTo(permittivity);
    assertThat(material.conductivity(28)).isCloseTo(c * Math.pow(28, d), within(1e-12));
  }

  @Test
  void brickAbove100GhzTakesTheNewerRow() {
    Layer brick = new Slab(ItuMaterial.BRICK, 0.12, 3).layer();
    assertThat(
            -Decibels.of(
                SlabCoefficients.of(brick, Radio.DEFAULT.withCarrierGhz(140), 1)
                    .transmittedPower()))
        .isCloseTo(137, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.025, 0.1, 0.101, 0.3})
  void aStudPartitionIsTwoBoardsHoweverThickItIsDrawn(double thicknessM) {
    assertThat(
            SlabCoefficients.of(
                new Layer(ItuMaterial.STUD_PARTITION, thicknessM), Radio.DEFAULT, 0.7))
        .isEqualTo(
            SlabCoefficients.of(new Layer(ItuMaterial.PLASTERBOARD, 0.025), Radio.DEFAULT, 0.7));
  }

  @Property(tries = 200, seed = "5")
  void aRowThatCoversTheCarrierIsUsedWhereverOneExists(
      @ForAll ItuMaterial material, @ForAll @DoubleRange(min = 110, max = 200) double ghz) {
    assertThat(material.rowAt(ghz).distanceGhz(ghz) == 0)
        .isEqualTo(material != ItuMaterial.METAL && material != ItuMaterial.COATED_GLASS);
  }
}
