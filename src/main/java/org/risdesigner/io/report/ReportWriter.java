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
import java.util.stream.Stream;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanChart;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.coverage.MapText;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.Html;
import org.risdesigner.io.file.PngText;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.job.text.UserRows;
import org.risdesigner.job.text.VerdictText;
import org.risdesigner.network.NetworkTables;
import org.risdesigner.network.NetworkText;
import org.risdesigner.planning.PlannerReport;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.planning.options.RecommendationText;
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
            + "<div class=\"verdict\">\n"
            + verdict()
            + "</div>\n"
            + section(designs().isEmpty() ? "About this report" : "The options", options())
            + section("What to buy, and where to mount it", shopping(tables))
            + section("Where there is service", maps())
            + section(
                scenario.items().zones().isEmpty() ? "Users and stations" : "Zones and stations",
                zones(tables))
            + section("What the simulation assumes", Html.list(tables.assumptions()))
            + "<div class=\"appendix\">\n"
            + section(
                "Appendix: the least power for the placed users",
                report.jobResult().map(solved -> users(tables, solved)).orElse(""))
            + section(
                "Appendix: when people move, or the settings are not exact",
                report
                    .sensitivity()
                    .map(
                        curves ->
                            figure(
                                PlanningCharts.sensitivity(
                                    scenario.name(), curves, ChartStyle.PRINT),
                                CHART.withHeight(640),
                                MovementText.SENSITIVITY))
                    .orElse(""))
            + section(
                "Appendix: how the optimizer got there",
                report.jobResult().map(this::solverCharts).orElse(""))
            + "</div>\n"
            + Html.element(
                "footer",
                "Made with "
                    + ProgramVersion.text()
                    + " on "
                    + LocalDate.now(ZoneId.systemDefault())
                    + report
                        .jobResult()
                        .map(solved -> ". " + new JobResultText(solved).details())
                        .orElse("")
                    + ".")
            + "</body>\n</html>\n";
    FileAccess.write(file, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
  }

  private String verdict() {
    List<String> points = new ArrayList<>();
    report
        .recommendation()
        .ifPresent(
            recommendation -> {
              points.add(
                  (report.serviceBefore().isPresent() ? "Today: " : "")
                      + new NetworkText(report.today()).headline());
              points.addAll(new RecommendationText(recommendation).notes());
            });
    VerdictText.calibration(report.scenario()).ifPresent(points::add);
    report.findings().stream()
        .filter(
            finding -> finding.severity() == Finding.Severity.WARNING || finding.itemId().isEmpty())
        .forEach(finding -> points.add("Caution: " + finding.message()));
    return Html.element("h2", report.recommendation().isPresent() ? "Recommendation" : "Verdict")
        + "<p>"
        + Html.element(
            "strong",
            report
                .recommendation()
                .map(own -> new RecommendationText(own).sentence())
                .orElseGet(report::verdict))
        + "</p>\n"
        + Html.list(points);
  }

  private String options() {
    List<ComparedDesign> designs = designs();
    List<List<String>> rows = new DesignTable(designs).rows(design -> "");
    return Html.table(rows)
        + Html.element(
            "p",
            "This is a simulation of base stations (BS), their users (UE), and panels (RIS) that"
                + " steer the signal round obstacles. Powers are in dBm: 0 dBm is 1 mW, and every"
                + " 10 dB less is a tenth."
                + (!rows.get(0).contains("Δ (dB)") || designs.isEmpty()
                    ? ""
                    : " Δ is the change in power against the first row, and less is better."))
        + Html.list(
            report.recommendation().stream()
                .flatMap(
                    own ->
                        own.options().stream()
                            .flatMap(
                                option ->
                                    own
                                        .changedDevice(option)
                                        .map(
                                            device ->
                                                option.name()
                                                    + ". "
                                                    + new RecommendationText(own)
                                                        .action(option, device)
                                                    + ".")
                                        .stream()))
                .toList());
  }

  private List<ComparedDesign> designs() {
    return Stream.concat(
            report.recommendation().stream().flatMap(own -> own.options().stream()),
            report.otherDesigns().stream())
        .toList();
  }

  private String shopping(ReportTables tables) {
    Scenario scenario = report.scenario();
    Scenario today = report.recommendation().map(own -> own.today().scenario()).orElse(scenario);
    boolean changes = report.serviceBefore().isPresent();
    return Html.table(tables.hardware(today, report.assessment().verdict()))
        + Html.element(
            "p",
            "Positions are those of the centres, from the plan's lower left corner and the floor."
                + " 0° faces right on the plan, and 90° faces up.")
        + figure(
            PlanChart.of(scenario),
            mapSize(),
            (changes ? "The recommended plan. " : "The plan. ") + PlanChart.legend(scenario))
        + view3D
            .map(
                picture ->
                    image(
                        picture,
                        changes
                            ? "The room in 3D, before the recommended change."
                            : "The room in 3D."))
            .orElse("");
  }

  private String maps() {
    return Html.element(
            "p",
            "The maps show the rate that one user alone can count on at each spot. Several users"
                + " share the time.")
        + report
            .serviceBefore()
            .map(
                before ->
                    figure(
                        CoverageChart.of(
                            before, report.recommendation().orElseThrow().today().scenario()),
                        mapSize(),
                        "Today. " + MapText.servedFloor(before)))
            .orElse("")
        + figure(
            CoverageChart.of(report.service(), report.scenario()),
            mapSize(),
            (report.serviceBefore().isPresent() ? "As recommended, on the same scale. " : "")
                + MapText.servedFloor(report.service()));
  }

  private String zones(ReportTables tables) {
    NetworkTables judged = new NetworkTables(report.assessment().verdict());
    return Html.element(
            "p",
            (report.serviceBefore().isPresent()
                    ? "The rest of this report describes the recommended design. "
                    : "")
                + report.assessment().text())
        + Html.table(judged.groupRows())
        + Html.table(judged.stationRows())
        + Html.element(
            "p",
            "A station's airtime is the share of the time that its worst-off user needs or waits."
                + " Over 100%, it is overloaded.")
        + (report.scenario().items().zones().isEmpty() ? "" : Html.table(tables.zones()));
  }

  private String users(ReportTables tables, JobResult solved) {
    List<String> notes =
        report.findings().stream()
            .filter(
                finding ->
                    finding.severity() == Finding.Severity.NOTE && !finding.itemId().isEmpty())
            .map(Finding::message)
            .toList();
    VerdictText verdict = new VerdictText(solved);
    return Html.element(
            "p",
            "If the stations and panels knew the channels exactly, and served all placed users at"
                + " once, this would do. Panels can save more here than with ordinary equipment. "
                + verdict.sentence()
                + " "
                + verdict.inWatts().orElse(""))
        + Html.list(
            Stream.of(
                    new InstallationText(solved).mains().stream(),
                    new JobResultText(solved).remarks("The placement advisor").stream(),
                    report.sensitivity().map(MovementText::movement).stream())
                .flatMap(lines -> lines)
                .toList())
        + Html.element("p", new InstallationText(solved).stations().orElse(""))
        + Html.table(tables.users())
        + Html.table(UserRows.of(solved))
        + (solved.shares().isEmpty() ? "" : Html.element("p", UserRows.HELP))
        + (solved.solution().isPresent() && report.scenario().band().count() > 1
            ? figure(
                ResultChart.BAND.of(RunSnapshot.of(solved), ChartHighlights.NONE, ChartStyle.PRINT),
                CHART.withHeight(560),
                "Each user's signal quality across the band. A user gets more of its rate where"
                    + " that costs less power.")
            : "")
        + Html.list(notes);
  }

  private String solverCharts(JobResult solved) {
    if (solved.solution().isEmpty() || report.scenario().items().panels().isEmpty()) {
      return "";
    }
    RunSnapshot run = RunSnapshot.of(solved);
    return figure(
            ResultChart.CONVERGENCE.of(run, ChartHighlights.NONE, ChartStyle.PRINT),
            CHART,
            (solved.sumRates().isPresent() ? "The sum rate" : "The transmit power")
                + " after each step of the optimizer.")
        + figure(
            ResultChart.ALPHA.of(run, ChartHighlights.NONE, ChartStyle.PRINT),
            CHART,
            "Each panel is cut into tiles. The weight α says how strongly a tile aims at each user."
                + " A tile that carries next to none of the signal is drawn pale.");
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
