package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Channel files that could be read wrongly without any error. Most hold the channels of plain.npz.
 */
class MisleadingFilesTest {
  private static Invocation optimize(String fileAndFlags) {
    return Invocation.of(
        (Object[]) ("optimize src/test/resources/cases/" + fileAndFlags + " --json").split(" "));
  }

  private static double powerDbm(String fileAndFlags) throws IOException {
    return optimize(fileAndFlags).json().get("power_dbm").asDouble();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "four-axes.npz",
        "direct-other-name.mat --var Hd=Hd_all",
        "noise-in-watts.mat --var noise_w=sigma2",
        "path-loss-apart.mat --scale Hr=loss_r --scale Hd=loss_d",
        "path-loss-apart.mat --scale G=0.001 --scale Hr=1e-3 --scale Hd=loss_d"
      })
  void withTheRightFlagsTheAnswerIsThatOfThePlainFile(String fileAndFlags) throws IOException {
    assertThat(powerDbm(fileAndFlags))
        .isCloseTo(powerDbm("plain.npz"), within(1e-3))
        .isCloseTo(8.7, within(0.05));
    assertThat(optimize(fileAndFlags).err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct-other-name.mat | --var Hd=Hd_all
          noise-in-watts.mat --var noise_dbm=sigma2 | --var noise_w=sigma2
          noise-in-watts.mat --var noise_w=Hd | must be a vector
          path-loss-apart.mat --var noise_w=noise_dbm | must be above 0
          columns-square.mat | Hd is square
          unequal.npz --realisation 1 | G has 2, Hr has 5 realisations
          path-loss-apart.mat --scale Hr=los_r | must give a positive number
          path-loss-apart.mat --scale Hr=-60 | a loss of 60 dB is 0.001
          appended.h5 --realisation 2 | Save it again
          latest.h5 --realisation 2 | the file format of HDF5 2.0
          """)
  void aDoubtfulFileGetsAQuestionThatNamesTheCure(String fileAndFlags, String words) {
    optimize(fileAndFlags).assertBadInput(words);
  }

  @Test
  void aSquareDirectLinkIsTransposedWithTheLinksFromThePanels() throws IOException {
    optimize("columns-square.mat").assertBadInput("--transpose Hd,Hr; add --conjugate Hd,Hr");
    assertThat(powerDbm("columns-square.mat --transpose Hd,Hr --conjugate Hd,Hr"))
        .isCloseTo(12.4, within(0.05));
    assertThat(optimize("columns-square.mat --transpose Hr").err())
        .contains("Hd is 4×4 and is read as stored", "--transpose Hd");
  }

  @Test
  void channelsWithoutPathLossGetANote() {
    assertThat(optimize("path-loss-apart.mat").err())
        .contains("Hd, G and Hr", "carry no path loss", "--scale");
  }
}
