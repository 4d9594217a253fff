package org.risdesigner.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** Writes text in a terminal's encoding, and spells out the symbols that the encoding lacks. */
public final class ConsoleWriter extends Writer {
  private static final Map<Character, String> SPELLINGS =
      Map.ofEntries(
          Map.entry('·', "|"),
          Map.entry('×', "x"),
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('±', "+/-"),
          Map.entry('α', "alpha"),
          Map.entry('κ', "kappa"),
          Map.entry('λ', "lambda"),
          Map.entry('µ', "u"),
          Map.entry('°', " deg"),
          Map.entry('∞', "inf"),
          Map.entry('…', "..."),
          Map.entry('→', "->"),
          Map.entry('²', "^2"),
          Map.entry('₂', "2"),
          Map.entry('³', "^3"),
          Map.entry('▸', ">"));

  private final Writer target;
  private final CharsetEncoder encoder;

  ConsoleWriter(OutputStream stream, Charset charset) {
    target = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  /**
   * Returns a writer for a standard stream. A Windows console has a code page of its own, which
   * Java names in a property. Under the plain C locale, terminals show UTF-8 although Java assumes
   * ASCII.
   *
   * @param name "stdout" or "stderr"
   */
  public static PrintWriter of(OutputStream stream, String name) {
    String encoding =
        System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding"));
    Charset charset =
        encoding != null && Charset.isSupported(encoding)
            ? Charset.forName(encoding)
            : Charset.defaultCharset();
    boolean unicode =
        charset.equals(StandardCharsets.US_ASCII) || "cp65001".equalsIgnoreCase(encoding);
    return new PrintWriter(
        new ConsoleWriter(stream, unicode ? StandardCharsets.UTF_8 : charset), true);
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    StringBuilder spelt = new StringBuilder(length);
    for (int i = offset; i < offset + length; i++) {
      if (text[i] > 127 && SPELLINGS.containsKey(text[i]) && !encoder.canEncode(text[i])) {
        spelt.append(SPELLINGS.get(text[i]));
      } else {
        spelt.append(text[i]);
      }
    }
    try {
      target.append(spelt);
    } catch (IOException e) {
      throwUnlessReaderHasLeft(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      target.flush();
    } catch (IOException e) {
      throwUnlessReaderHasLeft(e);
    }
  }

  /** A reader such as {@code head} closes its pipe once it has enough, which is no failure. */
  private static void throwUnlessReaderHasLeft(IOException failure) throws IOException {
    if (!String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      throw failure;
    }
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
