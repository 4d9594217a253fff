package org.risdesigner.io.report;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.risdesigner.chart.AnswerCharts;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanChart;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.Html;
import org.risdesigner.io.file.PngText;
import org.risdesigner.job.JobResultText;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.UserRows;
import org.risdesigner.job.VerdictText;
import org.risdesigner.planning.PlannerReport;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.ProgramVersion;

/**
 * Writes a report as one HTML page that holds its own pictures, and needs no script and no network.
 */
public record ReportWriter(PlannerReport report, Optional<BufferedImage> view3D) {
  private static final ChartSize CHART = new ChartSize(1440, 800, ChartSize.Unit.PIXELS);
  private static final String STYLE = "assets/planner-report.css";

  /** Refuses a file that could not be written, so that no long run is wasted on it. */
  public static void check(Path file) {
    if (!Set.of("html", "htm").contains(FileAccess.extension(file))) {
      throw new InvalidInputException(
          "Cannot write "
              + file
              + ": a report must end in .html. For a PDF, print it from a browser.");
    }
    FileAccess.requireFolderOf(file);
  }

  /** Writes the page, replacing any file of that name. */
  public void write(Path file) {
    Scenario scenario = report.scenario();
    ReportTables tables = new ReportTables(scenario);
    String page =
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\">\n"
            + "<head>\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + Html.element("title", scenario.name() + ": radio plan")
            + "<style>\n"
            + new String(FileAccess.builtIn(STYLE), StandardCharsets.UTF_8)
            + "</style>\n</head>\n<body>\n"
            + Html.element("h1", scenario.name() + ": radio plan")
            + Html.element(
                "p",
                "A simulation of one base station (BS), its users (UE), and reconfigurable"
                    + " intelligent surfaces (RIS). These panels steer what they reflect, and so"
                    + " carry the signal round obstacles. Powers are in dBm: 0 dBm is 1 mW, and"
                    + " every 10 dB less is a tenth.")
            + "<div class=\"verdict\">\n"
            + verdict()
            + "</div>\n"
            + section(
                "The room",
                figure(
                        PlanChart.of(scenario),
                        mapSize(),
                        "The plan. Squares are the base station and the panels, and rings are"
                            + " users.")
                    + view3D.map(picture -> image(picture, "The room in 3D.")).orElse(""))
            + section(
                "Hardware",
                Html.element(
                        "p",
                        "Positions are those of the centres, from the plan's lower left corner and"
                            + " the floor. 0° faces right on the plan, and 90° faces up.")
                    + Html.table(tables.hardware()))
            + section(
                "Where there is service",
                Html.element("p", PlanningText.servedFloor(report.service()))
                    + figure(
                        CoverageChart.of(report.service()),
                        mapSize(),
                        "The rate that one user alone would get at each spot within the budget,"
                            + " with everything steered to it. Several users share the power."
                            + (report.service().contour().isEmpty()
                                ? ""
                                : " The red line bounds the places that reach the target.")))
            + section("Users", users(tables))
            + report
                .zones()
                .map(
                    zones ->
                        section(
                            "Zones",
                            Html.table(tables.zones())
                                + Html.element("p", zones.text())
                                + figure(
                                    AnswerCharts.zones(zones, ChartStyle.PRINT),
                                    CHART,
                                    "The share of the drops in which a power serves every user.")))
                .orElse("")
            + report
                .sensitivity()
                .map(
                    curves ->
                        section(
                            "When people move, or the settings are not exact",
                            figure(
                                AnswerCharts.sensitivity(scenario.name(), curves, ChartStyle.PRINT),
                                CHART.withHeight(640),
                                PlanningText.SENSITIVITY)))
                .orElse("")
            + section("How the optimizer got there", solverCharts())
            + section("What the simulation assumes", Html.list(tables.assumptions()))
            + Html.element(
                "footer",
                "Made with "
                    + ProgramVersion.text()
                    + " on "
                    + LocalDate.now(ZoneId.systemDefault())
                    + ". "
                    + new JobResultText(report.jobResult()).details()
                    + ".")
            + "</body>\n</html>\n";
    FileAccess.write(file, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
  }

  private String verdict() {
    JobResultText text = new JobResultText(report.jobResult());
    List<String> points = new ArrayList<>();
    VerdictText usersVerdict = new VerdictText(report.jobResult());
    String watts = usersVerdict.inWatts().orElse("");
    if (report.zones().isPresent()) {
      points.add(
          (usersVerdict.sentenceFor(new ScenarioJob(report.scenario())) + " " + watts).strip());
    }
    points.add(PlanningText.servedFloor(report.service()));
    report.sensitivity().map(PlanningText::movement).ifPresent(points::add);
    points.addAll(text.remarks("The placement advisor"));
    report.findings().stream()
        .filter(
            finding -> finding.severity() == Finding.Severity.WARNING || finding.itemId().isEmpty())
        .forEach(finding -> points.add("Caution: " + finding.message()));
    return Html.element("h2", "Verdict")
        + "<p>"
        + Html.element("strong", report.verdict())
        + Html.escaped(report.zones().isPresent() ? "" : watts)
        + "</p>\n"
        + Html.list(points);
  }

  private String users(ReportTables tables) {
    List<String> notes =
        report.findings().stream()
            .filter(
                finding ->
                    finding.severity() == Finding.Severity.NOTE && !finding.itemId().isEmpty())
            .map(Finding::message)
            .toList();
    return Html.table(tables.users())
        + Html.table(UserRows.of(report.jobResult()))
        + (report.jobResult().shares().isEmpty() ? "" : Html.element("p", UserRows.HELP))
        + Html.list(notes);
  }

  private String solverCharts() {
    if (report.jobResult().result().solution().isEmpty()) {
      return "";
    }
    RunSnapshot run = RunSnapshot.of(report.jobResult());
    return figure(
            ResultChart.CONVERGENCE.of(run, ChartHighlights.NONE, ChartStyle.PRINT),
            CHART,
            "The transmit power after each step of the optimizer.")
        + (report.scenario().items().panels().isEmpty()
            ? ""
            : figure(
                ResultChart.ALPHA.of(run, ChartHighlights.NONE, ChartStyle.PRINT),
                CHART,
                "Each panel is cut into tiles. The weight α says how strongly a tile aims at each"
                    + " user. Pale tiles carry next to none of the signal."));
  }

  private ChartSize mapSize() {
    return ChartSize.around(report.scenario().room());
  }

  private static String section(String title, String content) {
    return content.isEmpty()
        ? ""
        : "<section>\n" + Html.element("h2", title) + content + "</section>\n";
  }

  private static String figure(Figure figure, ChartSize size, String caption) {
    return image(size.render(figure.untitled()), caption);
  }

  private static String image(BufferedImage picture, String caption) {

    return "<figure>\n<img alt=\""
        + Html.escaped(caption)
        + "\" src=\"data:image/png;base64,"
        + PngText.base64(picture)
        + "\">\n"
        + Html.element("figcaption", caption)
        + "</figure>\n";
  }
}
