package org.risdesigner.io.drawing;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.TextDecoder;
import org.risdesigner.scenario.InvalidInputException;

/** Splits a DXF file in text form into its sections and their records. */
final class DxfFile {
  private static final int MAX_BYTES = 64 << 20;
  private static final int HEAD_BYTES = 4096;
  private static final Pattern CODE_PAGE =
      Pattern.compile("ANSI_(\\d{3,4})", Pattern.CASE_INSENSITIVE);
  private static final Set<String> NEEDED_SECTIONS =
      Set.of("HEADER", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS");

  private DxfFile() {}

  /** Returns the file's text, or refuses a kind of file that cannot be read. */
  static String text(Path file) {
    String head = new String(FileAccess.head(file, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    if (head.matches("(?s)AC[12][.\\d].*")) {
      throw new InvalidInputException(
          file
              + " is a DWG drawing. Save it as a text (ASCII) DXF in the CAD program, or convert it"
              + " with LibreCAD or the ODA File Converter.");
    }
    if (head.startsWith("AutoCAD Binary DXF")) {
      throw new InvalidInputException(
          file + " is a binary DXF. Save it again, and choose the text (ASCII) form of DXF.");
    }
    if (head.startsWith("%PDF")) {
      throw new InvalidInputException(
          file + " is a PDF. Open it in the window, where you can trace its walls.");
    }
    if (file.toFile().length() > MAX_BYTES) {
      throw new InvalidInputException(
          file
              + " is larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MB. In the CAD program, save one floor with only its walls.");
    }
    byte[] bytes = FileAccess.read(file, MAX_BYTES);
    // Older files name their code page, and newer ones are UTF-8 whatever they name.
    Matcher page = CODE_PAGE.matcher(head);
    String charset = "windows-" + (page.find() ? page.group(1) : "1252");
    List<String> notUnicode = new ArrayList<>();
    String text = TextDecoder.decode(file.toString(), bytes, notUnicode::add);
    return notUnicode.isEmpty() || !Charset.isSupported(charset)
        ? text
        : new String(bytes, Charset.forName(charset));
  }

  /**
   * Returns the records of each section by its name. The first record of a section holds the values
   * before its first type.
   */
  static Map<String, List<DxfEntity>> sections(String text) {
    Map<String, List<DxfEntity>> sections = new HashMap<>();
    List<DxfEntity> records = new ArrayList<>();
    DxfEntity current = new DxfEntity("", 1, new ArrayList<>());
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext() && !current.type().equals("EOF"); line += 2) {
      String codeText = lines.next().strip();
      if (!lines.hasNext()) {
        break;
      }
      int code = codeOf(codeText, line);
      String value = lines.next().strip();
      if (code != 0) {
        current.tags().add(new DxfEntity.Tag(code, value));
        continue;
      }
      current = new DxfEntity(value.toUpperCase(Locale.ROOT), line, new ArrayList<>());
      if (current.type().equals("ENDSEC") && !records.isEmpty()) {
        String name = records.get(0).text(2, "");
        sections.put(name, NEEDED_SECTIONS.contains(name) ? records : List.of());
        records = new ArrayList<>();
      } else {
        records.add(current);
      }
    }
    if (!sections.containsKey("ENTITIES")) {
      throw new InvalidInputException(
          "ends before its list of entities is complete. Copy or export the drawing again.");
    }
    return sections;
  }

  private static int codeOf(String text, int line) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw damaged(line, "a DXF group code should stand there");
    }
  }

  static InvalidInputException damaged(int line, String problem) {
    return new InvalidInputException(
        "is damaged at line "
            + line
            + ": "
            + problem
            + ". Export the drawing again as a text DXF.");
  }
}
