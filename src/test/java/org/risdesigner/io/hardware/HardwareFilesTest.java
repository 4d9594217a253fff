package org.risdesigner.io.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.propagation.AntennaPattern;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

class HardwareFilesTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  /** Writes a beam that points 30° to the right and 10° down, in steps of 5°. */
  private Path msi(String gainLine) throws IOException {
    BiFunction<String, Integer, String> cut =
        (keyword, peak) ->
            IntStream.range(0, 72)
                .mapToObj(
                    step ->
                        5 * step
                            + "\t"
                            + Math.min(25, Math.abs(Math.IEEEremainder(5 * step - peak, 360)) / 4))
                .collect(Collectors.joining("\r\n", keyword + " 72\r\n", "\r\n"));
    return Files.writeString(
        folder.resolve("beam.msi"),
        "NAME A beam\r\nFREQUENCY 3400-3600\r\n"
            + gainLine
            + "\r\n"
            + cut.apply("HORIZONTAL", 30)
            + cut.apply("VERTICAL", 10));
  }

  private static Vec3 towards(double rightDeg, double downDeg) {
    return PlanarArray.Axes.of(-rightDeg, downDeg).front();
  }

  @Test
  void aPatternKeepsBothItsCutsAndTravelsInsideTheScenario() throws IOException {
    MsiFile antenna = MsiFile.read(msi("GAIN 10 dBd"), notes::add);
    assertThat(antenna.gainDbi()).isEqualTo(12.15);
    assertThat(antenna.pattern().frequencyGhz()).isEqualTo(3.5);
    assertThat(antenna.pattern().lossDb(towards(30, 10))).isCloseTo(0, within(1e-9));
    assertThat(antenna.pattern().lossDb(towards(-12, 10))).isCloseTo(10.5, within(1e-9));
    assertThat(antenna.pattern().lossDb(towards(30, -22))).isCloseTo(8, within(1e-9));
    assertThat(notes).isEmpty();
    Scenario scenario =
        Fixtures.scenario(
            antenna.applyTo(Fixtures.station(1, 1, 2)),
            CellPreset.OPEN_SOURCE_RIS.applyTo(Fixtures.panel(1, 4, 4, 0, 2, 2)),
            CellPreset.VARACTOR.applyTo(Fixtures.panel(2, 6, 4, 0, 2, 2)).withPhaseBits(0));
    String text = ScenarioWriter.text(scenario);
    assertThat(text).contains("\"format\": 2");
    assertThat(ScenarioReader.read("a.json", text.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(scenario);
    assertThat(ScenarioChecks.of(scenario))
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("cells that hold at 5.53 GHz"))
        .anyMatch(message -> message.contains("measured at 3.5 GHz"));
  }

  @Test
  void aDoubtfulPatternFileGetsANoteOrAnError() throws IOException {
    assertThat(MsiFile.read(msi("GAIN 10"), notes::add).gainDbi()).isEqualTo(12.15);
    assertThat(notes).singleElement().asString().contains("dBd is taken");
    assertThatThrownBy(() -> MsiFile.read(msi(""), notes::add)).hasMessageContaining("GAIN 8 dBi");
    Path file = msi("GAIN 8 dBi");
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Files.readAllLines(file).subList(0, 100));
    assertThatThrownBy(() -> MsiFile.read(file, notes::add)).hasMessageContaining("cut short");
    for (int seed = 0; seed < 150; seed++) {
      Files.write(file, Fixtures.mutated(whole, seed));
      Fixtures.assertResultOrClearError(() -> MsiFile.read(file, notes::add), "beam.msi");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-20,90/0,180",
        "gain_db; phase_deg/-20,0; 90/0; 180",
        "state\tPhase (°)\tAmplitude/off\t90\t0.1/on\t180\t1",
        "My cell/loss phase/ 20   90/  0  180",
        "f_ghz,off_db,off_deg,on_db,on_deg/5,-1,0,-1,10/28.1,-20,90,0,180",
        "Frequency (MHz),gain,phase/5000,-1,0/28000,-20,90/28000,0,180"
      })
  void readsStatesAsPeopleWriteThem(String text) {
    assertThat(StateTable.parse("a.csv", text.replace('/', '\n'), OptionalDouble.of(28)).response())
        .isEqualTo(
            new CellResponse.States(
                List.of(new CellResponse.State(-20, 90), new CellResponse.State(0, 180))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.8,0/0.7,180 | cannot amplify",
        "-1,0 | from 2 to 256",
        "-1,0/-1,x | line 2",
        "0,-1,0/1,-1,180 | titles gain_db and phase_deg",
        "f_ghz,db,deg/5,-1,0/6,-1,9 | no carrier"
      })
  void refusesStatesThatAreUnclear(String text, String words) {
    assertThatThrownBy(
            () -> StateTable.parse("a.csv", text.replace('/', '\n'), OptionalDouble.empty()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  @EnabledIfSystemProperty(named = "ris.data", matches = ".+")
  void vendorsAntennasRadiateLessThanTheyAreFedAndThePresetIsTheMeasuredBoard() throws IOException {
    Path data = Path.of(System.getProperty("ris.data"));
    try (Stream<Path> files = Files.list(data.resolve("antennas"))) {
      // The anonymous file claims 9.8 dBi for an omnidirectional beam some 30° high, which earns it
      // a warning.
      assertThat(
              files
                  .sorted()
                  .map(file -> MsiFile.read(file, notes::add))
                  .map(
                      antenna ->
                          new AntennaPattern.Directional(
                                  Decibels.toRatio(antenna.gainDbi()), antenna.pattern())
                              .meanGain()))
          .satisfiesExactly(
              huawei -> assertThat(huawei).isBetween(0.5, 1.0),
              galtronics -> assertThat(galtronics).isBetween(0.5, 1.0),
              anonymous -> assertThat(anonymous).isGreaterThan(2));
    }
    assertThat(
            StateTable.read(
                data.resolve("measured/opensourceris_states.csv"), OptionalDouble.of(5.53)))
        .isEqualTo(CellPreset.OPEN_SOURCE_RIS.cell());
  }
}
