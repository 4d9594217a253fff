package org.risdesigner.io.study;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.risdesigner.chart.paper.PaperFigure;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.Html;
import org.risdesigner.study.paper.ClaimText;
import org.risdesigner.study.paper.PaperExperiment;

/** Fills the report's template with figures and claims. */
final class ReportPage {
  private ReportPage() {}

  static String of(List<PaperFigure> paperFigures) {
    String claims =
        Html.row("th", ClaimText.header())
            + paperFigures.stream()
                .flatMap(paperFigure -> paperFigure.claims().stream())
                .flatMap(
                    claim ->
                        ClaimText.rows(claim).stream()
                            .map(
                                cells ->
                                    Html.row("td", cells)
                                        .replace(
                                            "<tr>",
                                            "<tr class=\""
                                                + claim.verdict().name().toLowerCase(Locale.ROOT)
                                                + "\">")))
                .collect(Collectors.joining());
    return new String(FileAccess.builtIn("assets/report.html"), StandardCharsets.UTF_8)
        .replace("{claims}", claims)
        .replace(
            "{figures}",
            paperFigures.stream().map(ReportPage::section).collect(Collectors.joining()));
  }

  private static String section(PaperFigure paperFigure) {
    String name = paperFigure.multiPlot().name();
    String title = Html.escaped(paperFigure.multiPlot().title());
    return "<h2>"
        + title
        + "</h2>\n<img src=\""
        + name
        + ".png\" alt=\""
        + title
        + "\">\n<p>"
        + Html.escaped(paperFigure.multiPlot().note())
        + " Data: "
        + link(name + ".csv", name + ".csv")
        + ". Studies to copy and change: "
        + PaperExperiment.of(paperFigure.figure()).stream()
            .map(
                experiment ->
                    link("studies/" + experiment.key() + "/study-as-run.json", experiment.key()))
            .collect(Collectors.joining(", "))
        + ".</p>\n";
  }

  private static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + text + "</a>";
  }
}
