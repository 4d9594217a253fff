package org.risdesigner.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource({
    "0.0184, 18.4 mW",
    "0.000457, 457 µW",
    "0.9996, 1 W",
    "1234, 1.23 kW",
    "2e-14, 0.02 pW",
    "5e9, 5000 MW"
  })
  void aPowerTakesTheUnitThatSuitsIt(double watts, String text) {
    assertThat(NumberText.watts(watts)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"11.61, 20, 11.7", "-8.49, 20, -8.4", "19.92, 19.95, 19.95", "20.01, 20, 20.1"})
  void aNeededLevelIsEnoughAndStaysOnItsSideOfTheLimit(double level, double limit, String text) {
    assertThat(NumberText.needed(level, limit)).isEqualTo(text);
  }
}
