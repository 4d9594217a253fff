package org.risdesigner.io.study;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.risdesigner.chart.paper.Exhibit;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.study.paper.Claim;
import org.risdesigner.study.paper.Experiment;

/** Fills the report's template with figures and claims. */
final class ReportPage {
  private ReportPage() {}

  static String of(List<Exhibit> exhibits) {
    String claims =
        row("th", Claim.header())
            + exhibits.stream()
                .flatMap(exhibit -> exhibit.claims().stream())
                .map(
                    claim ->
                        row("td", claim.cells())
                            .replace(
                                "<tr>",
                                "<tr class=\""
                                    + claim.verdict().name().toLowerCase(Locale.ROOT)
                                    + "\">"))
                .collect(Collectors.joining());
    return new String(FileAccess.builtIn("assets/report.html"), StandardCharsets.UTF_8)
        .replace("{claims}", claims)
        .replace(
            "{figures}", exhibits.stream().map(ReportPage::section).collect(Collectors.joining()));
  }

  private static String section(Exhibit exhibit) {
    String name = exhibit.plate().name();
    String title = escaped(exhibit.plate().title());
    return "<h2>"
        + title
        + "</h2>\n<img src=\""
        + name
        + ".png\" alt=\""
        + title
        + "\">\n<p>"
        + escaped(exhibit.plate().note())
        + " Data: "
        + link(name + ".csv", name + ".csv")
        + ". Studies to copy and change: "
        + Experiment.of(exhibit.figure()).stream()
            .map(
                experiment ->
                    link("studies/" + experiment.key() + "/study-as-run.json", experiment.key()))
            .collect(Collectors.joining(", "))
        + ".</p>\n";
  }

  private static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + text + "</a>";
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escaped(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
