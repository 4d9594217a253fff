package org.risdesigner.io.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.scenario.InvalidInputException;

/**
 * Reads what channels/make-hdf5.py wrote. Each array must come out right, or be refused by name.
 */
class Hdf5ReaderTest {
  private static final Path FOLDER = Path.of("src/test/resources/channels");

  /** Returns the message of each array that is refused, and checks the values of all others. */
  private static Map<String, String> refusals(String name) {
    ArrayFile file = ArrayFile.open(FOLDER.resolve("hdf5").resolve(name));
    Map<String, String> refusals = new TreeMap<>();
    assertThat(file.variables()).hasSize(34);
    for (ArrayVariable variable : file.variables()) {
      double[] values = new double[(int) ArrayVariable.count(variable.shape())];
      try {
        variable.read(-1, 0, (index, imaginary, value) -> values[(int) index] += value);
        if (variable.defect().isEmpty()) {
          assertThat(values)
              .as(variable.name())
              .containsExactly(
                  IntStream.rangeClosed(1, values.length)
                      .mapToDouble(i -> i / 7.123456789)
                      .toArray());
        } else {
          refusals.put(variable.name(), variable.defect());
        }
      } catch (InvalidInputException e) {
        assertThat(e.getMessage())
            .contains(name + ": " + variable.name(), "Save it again")
            .doesNotContain("damaged");
        refusals.put(variable.name(), e.getMessage());
      }
    }
    return refusals;
  }

  @Test
  void theDefaultFormatIsReadInEveryLayout() {
    Map<String, String> refusals = refusals("default.h5");
    assertThat(refusals)
        .containsOnlyKeys("partial", "hole", "scaleoffset", "szip", "longdouble", "record");
    assertThat(refusals.get("partial")).contains("never written");
    assertThat(refusals.get("szip")).contains("a filter other than");
    assertThat(refusals.get("longdouble")).contains("long doubles");
  }

  @Test
  void theNewerChunkIndexesAreReadOnlyWhereTheirOrderIsKnown() {
    Map<String, String> refusals = refusals("v110.h5");
    assertThat(refusals.keySet())
        .noneMatch(name -> name.matches("(fixed|first|all)_.*|single|slices|implicit|reim"));
    assertThat(refusals.get("last_raw")).contains("room to grow");
    assertThat(refusals.get("hole")).contains("never written");
  }

  @ParameterizedTest
  @CsvSource({
    "latest-compressed.h5, the file format of HDF5 2.0",
    "latest-complex.h5, the file format of HDF5 2.0",
    "virtual.h5, Virtual storage"
  })
  void aValidFileThatCannotBeReadIsNotCalledDamaged(String name, String reason) {
    assertThatThrownBy(
            () ->
                ChannelReader.read(
                    ArrayFile.open(FOLDER.resolve("hdf5").resolve(name)),
                    VariableMapping.DEFAULT,
                    note -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(name, reason, "Save it again")
        .hasMessageNotContaining("damaged");
  }

  @Test
  void aMatFileIsToldToBeHdf5ByItsVersionWord(@TempDir Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(FOLDER.resolve("v73.mat"));
    bytes["MATLAB 7.".length()] = '0';
    assertThat(
            ArrayFile.open(Files.write(folder.resolve("older.mat"), bytes))
                .find("G")
                .orElseThrow()
                .shape())
        .containsExactly(8, 3);
  }
}
