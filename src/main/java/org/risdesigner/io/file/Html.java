package org.risdesigner.io.file;

import java.util.List;
import java.util.stream.Collectors;

/** Builds pieces of HTML from plain text, which stays text whatever it holds. */
public final class Html {
  private Html() {}

  /** Escapes text for use in an element or a quoted attribute. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns an element that holds text, or nothing for empty text. */
  public static String element(String tag, String text) {
    return text.isEmpty() ? "" : "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  /** Returns a row of a table, whose cells have the tag {@code th} or {@code td}. */
  public static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escaped(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  /** Returns a table whose first row is its header, or nothing if it has no other. */
  public static String table(List<List<String>> rows) {
    return rows.size() < 2
        ? ""
        : rows.stream()
            .skip(1)
            .map(cells -> row("td", cells))
            .collect(
                Collectors.joining(
                    "", "<table>\n<thead>" + row("th", rows.get(0)) + "</thead>\n", "</table>\n"));
  }

  /** Returns a list, or nothing if it has no entries. */
  public static String list(List<String> entries) {
    return entries.isEmpty()
        ? ""
        : entries.stream()
            .map(entry -> element("li", entry))
            .collect(Collectors.joining("", "<ul>\n", "</ul>\n"));
  }
}
