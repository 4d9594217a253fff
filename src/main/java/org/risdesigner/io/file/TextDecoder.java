package org.risdesigner.io.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.mozilla.universalchardet.UniversalDetector;
import org.risdesigner.scenario.InvalidInputException;

/** Turns a text file's bytes into characters. */
public final class TextDecoder {
  private TextDecoder() {}

  /**
   * Decodes a file in the encoding that juniversalchardet detects.
   *
   * @param notes receives a sentence, without its full stop, if the text is not sound Unicode
   */
  public static String decode(String name, byte[] bytes, Consumer<String> notes) {
    String encoding = encodingOf(bytes);
    String text =
        Charset.isSupported(encoding) ? new String(bytes, Charset.forName(encoding)) : "\0";
    // A picture or a program has control characters, and so has UTF-16 without its byte-order mark.
    if (text.chars().anyMatch(c -> c < '\t')) {
      throw new InvalidInputException(
          name + " is not text that can be read. If it is the right file, save it as UTF-8.");
    }
    if (!encoding.startsWith("UTF-")) {
      notes.accept(
          name
              + " is not Unicode, and was read as "
              + encoding.replace("WINDOWS", "Windows")
              + ". If its names look wrong, save it as UTF-8");
    } else if (text.indexOf('\ufffd') >= 0) {
      notes.accept(
          name + " has characters that could not be read. Check its names, and save it as UTF-8");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Valid UTF-8 is not left to the detector, which takes a lone "ç" in it for Thai. */
  private static String encodingOf(byte[] bytes) {
    try {
      return Arrays.equals(
              bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8))
          ? "UTF-8"
          : Objects.requireNonNullElse(
              UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)), "WINDOWS-1252");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
