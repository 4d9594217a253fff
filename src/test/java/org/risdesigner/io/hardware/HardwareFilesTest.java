package org.risdesigner.io.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.propagation.AntennaPattern;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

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
    assertThat(text).contains("\"format\": 4");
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

    Files.write(file, Files.readAllLines(file).subList(0, 100));
    assertThatThrownBy(() -> MsiFile.read(file, notes::add)).hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GAIN 15 [dBi]",
        "GAIN 15. dBi",
        "GAIN 15 +/-0.5 dBi",
        "GAIN 1.5e+01 dBi",
        "GAIN (dBi) 15",
        "Gain(dBi): 15,0",
        "GAIN 15dBi",
        "GAIN\t12.85 (dBd)",
        "GAIN 14.5-15.5 dBi",
        "GAIN 15 ± 1 dBi"
      })
  void readsTheGainAsVendorsSpellIt(String line) throws IOException {
    assertThat(MsiFile.read(msi(line), notes::add).gainDbi()).isEqualTo(15);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-20,90/0,180",
        "# measured, in a chamber/gain,phase/dB,deg/-20,90/% the second state/0,180",
        "Gain, phase of my cell/magDB,PhaseDeg,sample/-20,90,7/0,180,8",
        "Amplitude (%);Phase/10;90°/100;180°",
        "Frequency;|S11| (dB);arg(S11)/5e9;-1;0/5e9;-1;9/28e9;-20 dB;90/28e9;0 dB;180",
        "gain_db; phase_deg/-20,0; 90/0; 180",
        "state\tPhase (°)\tAmplitude/off\t90\t0.1/on\t180\t1",
        "My cell/loss phase/ 20   90/  0  180",
        "f_ghz,off_db,off_deg,on_db,on_deg/5,-1,0,-1,10/28.1,-20,90,0,180",
        "Frequency (MHz),gain,phase/5000,-1,0/5000,-1,9/28000,-20,90/28000,0,180"
      })
  void readsStatesAsPeopleWriteThem(String text) {
    assertThat(
            StateTable.parse("a.csv", text.replace('/', '\n'), OptionalDouble.of(28), notes::add)
                .at(28.1)
                .response())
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
        "gain,phase (turns)/-1,0/-1,0.5 | needs a known unit",
        "gain_lin,phase/0.5,0/0.5,180 | needs a known unit",
        "a,b/-1,0/-1,180 | titles gain_db and phase_deg",
        "0,-1,0/1,-1,180 | titles gain_db and phase_deg",
        "f_ghz,db,deg/5,-1,0/6,-1,9 | no carrier"
      })
  void refusesStatesThatAreUnclear(String text, String words) {
    assertThatThrownBy(
            () ->
                StateTable.parse(
                    "a.csv", text.replace('/', '\n'), OptionalDouble.empty(), notes::add))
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
                    data.resolve("measured/opensourceris_states.csv"),
                    OptionalDouble.of(5.53),
                    notes::add)
                .at(5.53)
                .response())
        .isEqualTo(CellPreset.OPEN_SOURCE_RIS.cell().response());
  }

  /** With one setting held, the measured panel stays within 3 dB of its peak over 275 MHz. */
  @Test
  @EnabledIfSystemProperty(named = "ris.data", matches = ".+")
  void aHeldSettingOfOpenRisHasTheMeasuredBand() {
    Path data = Path.of(System.getProperty("ris.data"), "measured");
    Cell cell =
        StateTable.read(data.resolve("openris_states.csv"), OptionalDouble.of(3.58), notes::add);
    Scenario scenario =
        ScenarioReader.read(data.resolve("openris_panel.json"))
            .withEachPanel(panel -> panel.withCell(cell));
    // The measured figure is the median of many set-ups, so the receiver goes round the panel here
    // too,
    // except for the place of the transmitter.
    Vec3 panel = scenario.items().panels().get(0).position();
    User user = scenario.items().users().get(0);
    List<double[]> sweeps =
        IntStream.rangeClosed(2, 10)
            .filter(step -> step != 8)
            .mapToObj(
                step ->
                    scenario.with(
                        user.withPosition(
                            panel.plus(
                                Vec2.heading(15 * step)
                                    .times(user.position().distanceTo(panel))
                                    .at(0)))))
            .map(HardwareFilesTest::heldSweep)
            .toList();
    double[] median =
        IntStream.range(0, 64)
            .mapToDouble(
                f ->
                    new Median().evaluate(sweeps.stream().mapToDouble(sweep -> sweep[f]).toArray()))
            .toArray();
    long widthMhz =
        10 * Arrays.stream(median).filter(gain -> gain > StatUtils.max(median) / 2).count();
    System.out.println("OpenRIS: within 3 dB over " + widthMhz + " MHz");

    assertThat(widthMhz).isCloseTo(275, withinPercentage(20));
  }

  /**
   * Returns the gain in steps of 10 MHz, relative to its peak, of the best setting for the carrier.
   */
  private static double[] heldSweep(Scenario scenario) {
    ComplexVector b = Fixtures.solve(scenario).solution().orElseThrow().reflection();
    PowerProblem band =
        new ScenarioJob(
                scenario.withRadio(scenario.radio().withBandwidthHz(640e6).withSubbands(64)))
            .problem(new ChannelGenerator(), Progress.NONE);
    double[] gains =
        band.subbands().stream()
            .mapToDouble(own -> own.channels().effective(own.cells().reflection(b)).norm2())
            .toArray();
    return Arrays.stream(gains).map(gain -> gain / StatUtils.max(gains)).toArray();
  }
}
