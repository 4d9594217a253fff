package org.risdesigner.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.risdesigner.scenario.InvalidInputException;

class TextDecoderTest {
  /** All that the program itself has ever saved is UTF-8, so no name in it may be misread. */
  @Property(tries = 3000, seed = "5")
  void utf8IsNeverTakenForACodePage(@ForAll long seed) {
    Random random = new Random(seed);
    int[] scripts = {
      0xA0, 0xC0, 0x100, 0x390, 0x410, 0x5D0, 0x621, 0xE01, 0x2010, 0x3041, 0x4E00, 0x8000, 0xAC00,
      0x1F600
    };
    int script = scripts[random.nextInt(scripts.length)];
    StringBuilder name = new StringBuilder();
    random
        .ints(1 + random.nextInt(1 << random.nextInt(9)), 0, 64)
        .forEach(k -> name.appendCodePoint(random.nextInt(3) == 0 ? 'a' + k % 26 : script + k));
    String text =
        "{\"pad\": \"" + "x".repeat(random.nextInt(9000)) + "\", \"name\": \"" + name + "\"}";

    assertThat(
            TextDecoder.decode(
                "a",
                text.getBytes(StandardCharsets.UTF_8),
                note -> {
                  throw new AssertionError(note);
                }))
        .isEqualTo(text);
  }

  @Test
  void aCodePageIsNamedInANote() {
    List<String> notes = new ArrayList<>();
    String text = "Name;X;Y\nBüro;1;2\nCafé;3;4\n";

    assertThat(
            TextDecoder.decode("a.csv", text.getBytes(Charset.forName("windows-1252")), notes::add))
        .isEqualTo(text);
    assertThat(notes).singleElement().asString().contains("a.csv", "Windows-1252");
  }

  @Test
  void utf16WithoutItsMarkIsRefusedWithTheCure() {
    assertThatThrownBy(
            () ->
                TextDecoder.decode(
                    "a.csv", "x,y\n1,2\n".getBytes(StandardCharsets.UTF_16LE), note -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("a.csv", "save it as UTF-8");
  }

  @Test
  void aDamagedCharacterGetsANote() {
    List<String> notes = new ArrayList<>();
    byte[] bytes =
        "Büro, Küche, Café, Größe, Tür, Süd, Höhe, Fuß".repeat(40).getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xFF;

    TextDecoder.decode("a.csv", bytes, notes::add);

    assertThat(notes).singleElement().asString().contains("a.csv", "UTF-8");
  }
}
