package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
  @ParameterizedTest
  @CsvSource({
    "IBM437, '8 dBm · α 4x4 Büro'",
    "windows-1252, '8 dBm · alpha 4×4 Büro'",
    "IBM866, '8 dBm · alpha 4x4 B?ro'",
    "UTF-8, '8 dBm · α 4×4 Büro'"
  })
  void spellsOutOnlyWhatTheCodePageLacks(String codePage, String shown) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ConsoleWriter writer = new ConsoleWriter(bytes, Charset.forName(codePage))) {
      writer.write("8 dBm · α 4×4 Büro");
    }
    assertThat(bytes.toString(codePage)).isEqualTo(shown);
  }
}
