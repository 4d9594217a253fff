package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.scenario.Decibels;

/**
 * Channel files that could be read wrongly without any error. Most hold the channels of plain.npz.
 */
class MisleadingFilesTest {
  private static Invocation optimize(String fileAndFlags) {
    return Invocation.of(
        (Object[])
            ("optimize " + fileAndFlags + " --json")
                .replaceAll("[\\w-]+\\.(mat|npz|h5|json|csv|txt)\\b", "src/test/resources/cases/$0")
                .split(" "));
  }

  private static double powerDbm(String fileAndFlags) throws IOException {
    return optimize(fileAndFlags).json().get("power_dbm").asDouble();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "four-axes.npz",
        "only-G.mat only-Hr.mat only-Hd.mat --noise-dbm -94 --sinr 5",
        "struct.mat --var G=ch.G --var Hr=ch.Hr --var Hd=ch.Hd",
        "cascade.mat --var cascade=C",
        "four-axes.npz --var G=G(1,:,:,1) --var Hr=Hr(:,1,:,1)",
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
          four-axes.npz --realisation 2 --realisations-first --var G=G(1,:,:,2) | does not fit G, which is 1×16×4×1
          struct.mat --var G=ch | such as ch.
          struct.mat --var G=ch.G --var Hr=ch.Hr | --var Hd=ch.Hd
          cascade.mat --var cascade=C --transpose cascade | a cascade must be
          plain.npz only-G.mat | plain.npz:G or only-G.mat:G
          room.json room.json | Name only one scenario
          plain.h5 --realisation all | --out DIR
          plain.npz --noise-dbm 1e-12 | in dBm it is -90
          plain.npz --scale G=2 --scale G=3 | given twice
          plain.h5 --realisation some | a whole number or all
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
    assertThat(optimize("plain.npz --scale G=1000").err()).contains("entries of G are so large");
    assertThat(optimize("path-loss-apart.mat").err())
        .contains("Hd, G and Hr", "carry no path loss", "--scale");
  }

  @Test
  void slicesThatMayBeUsersGetANote() {
    assertThat(optimize("four-axes.npz --realisation 1 --realisations-first").err())
        .contains("If the slices of Hr are users");
  }

  @ParameterizedTest
  @CsvSource({
    "one-panel-as-object.json, ''",
    "cp1252.json, Windows-1252",
    "null-carrier.json, radio.carrier_ghz is null"
  })
  void aScenarioAsOtherProgramsWriteItGivesTheSameAnswer(String file, String note)
      throws IOException {
    assertThat(powerDbm(file)).isEqualTo(powerDbm("room.json"));
    assertThat(optimize(file).err()).contains(note);
  }

  @Test
  void receivingMoreThanIsSentGetsAWarning() throws IOException {
    Invocation run = optimize("more-out-than-in.json");
    assertThat(run.err()).contains("warning: The users receive 2.2 dB more than is sent");
    assertThat(run.json().get("message").asText()).contains("does not hold");
    assertThat(optimize("room.json").err()).doesNotContain("more than is sent");
  }

  @Test
  void aResultSaysWhereItCameFromAndItsMappingRepeatsIt() throws IOException {
    JsonNode json =
        optimize("plain.h5 --realisation 2 --scale G=0,5 --conjugate Hr --sinr 3").json();
    assertThat(json.get("program").asText()).startsWith("RIS Designer");
    assertThat(json.at("/inputs/0/name").asText()).isEqualTo("plain.h5");
    // As sha256sum prints it.
    assertThat(json.at("/inputs/0/sha256").asText())
        .isEqualTo("0b3910cb751be3ba0d2f5d63fe0d6e977dd919e5e1a3b6d3020d8bd9d42fd0af");
    assertThat(json.get("realisation").asInt()).isEqualTo(2);
    assertThat(json.at("/noise_dbm/0").asDouble()).isEqualTo(-60);
    assertThat(powerDbm("plain.h5 " + json.get("mapping").asText().replace("'", "")))
        .isEqualTo(json.get("power_dbm").asDouble());
    assertThat(optimize("room.json --users xyz.csv").json().get("inputs").findValuesAsText("name"))
        .containsExactly("room.json", "xyz.csv");
  }

  @Test
  void aDataSetHasTheResultOfEachRealisationAlone(@TempDir Path folder) throws IOException {
    assertThat(powerDbm("plain.h5 --realisation 2")).isCloseTo(-19.6, within(0.05));
    JsonNode json =
        optimize(
                "plain.h5 --realisation all --method tile,refined --chart-format csv --out "
                    + folder)
            .json();
    List<String> rows = Files.readAllLines(folder.resolve("trials.csv"));
    int count = json.get("realisations").asInt();
    assertThat(rows).hasSize(1 + 3 * count);
    double sumW = 0;
    for (int number = 1; number <= count; number++) {
      double alone = powerDbm("plain.h5 --method tile --realisation " + number);
      assertThat(Double.parseDouble(rows.get(3 * number - 1).split(",", -1)[4]))
          .isCloseTo(alone, within(1e-6));
      sumW += Decibels.toWatts(alone);
    }
    assertThat(json.at("/methods/1/mean_power_dbm").asDouble())
        .isCloseTo(Decibels.dbm(sumW / count), within(1e-6));
    assertThat(folder.resolve("cdf.csv")).exists();
    assertThat(folder.resolve("data-set.json")).content().contains("--realisation all");
    optimize("plain.npz --realisation all --out " + folder).assertBadInput("only one realisation");
  }

  @Test
  void aPyTorchFileIsNeverLoaded(@TempDir Path folder) throws IOException {
    Path zipped = folder.resolve("channels.pt");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
      zip.putNextEntry(new ZipEntry("channels/data.pkl"));
    }
    for (Path file :
        List.of(zipped, Files.write(folder.resolve("old.pth"), new byte[] {(byte) 0x80, 2, 0}))) {
      Invocation.of("optimize", file).assertBadInput("PyTorch", "numpy.savez");
    }
  }
}
