package org.risdesigner.io.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.risdesigner.scenario.InvalidInputException;

/** Turns a text file's bytes into characters. */
public final class TextDecoder {
  private TextDecoder() {}

  /**
   * Decodes Unicode or, failing that, Windows-1252.
   *
   * @param notes receives a sentence, without its full stop, if the text is not Unicode
   */
  public static String decode(String name, byte[] bytes, Consumer<String> notes) {
    try {
      return unicode(name, bytes);
    } catch (InvalidInputException notUnicode) {
      String text = new String(bytes, Charset.forName("windows-1252"));
      // A picture or a program has control characters, and damaged UTF-16 has zero bytes.
      if (text.chars().anyMatch(c -> c < '\t')) {
        throw notUnicode;
      }
      notes.accept(
          name
              + " is not Unicode, and was read as Windows-1252. If its names look wrong, save it as"
              + " UTF-8");
      return text;
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and refuses anything else.
   */
  private static String unicode(String name, byte[] bytes) {
    CharsetDecoder decoder = detect(bytes).newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (failed) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new InvalidInputException(
          name
              + ", line "
              + line
              + ": this is not Unicode text. If it is the right file, save it as UTF-8.");
    }
    return text.position(text.hasRemaining() && text.get(0) == 0xFEFF ? 1 : 0).toString();
  }

  /**
   * Detects the encoding from the byte-order mark or, without one, from the zero bytes of the first
   * character.
   */
  private static Charset detect(byte[] bytes) {
    int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((head & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }
}
