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
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.job.text.UserRows;
import org.risdesigner.job.text.VerdictText;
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
            + section("Zones", zones(tables))
            + section("What the simulation assumes", Html.list(tables.assumptions()))
            + "<div class=\"appendix\">\n"
            + section(
                "Appendix: "
                    + (scenario.items().users().isEmpty() ? "the users of one drop" : "the users"),
                users(tables))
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
            + section("Appendix: how the optimizer got there", solverCharts())
            + "</div>\n"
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
    VerdictText usersVerdict = new VerdictText(report.jobResult());
    InstallationText installation = new InstallationText(report.jobResult());
    List<String> points = new ArrayList<>();
    report
        .recommendation()
        .ifPresent(recommendation -> points.addAll(new RecommendationText(recommendation).notes()));
    if (report.zones().isEmpty()) {
      points.add(
          ((report.recommendation().isPresent() ? usersVerdict.sentence() + " " : "")
                  + usersVerdict.inWatts().orElse(""))
              .strip());
      installation.mains().ifPresent(points::add);
      points.addAll(new JobResultText(report.jobResult()).remarks("The placement advisor"));
    }
    report
        .sensitivity()
        .map(MovementText::movement)
        .filter(
            sentence -> points.stream().noneMatch(point -> point.contains("Half of the saving")))
        .ifPresent(points::add);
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
    return Html.table(new DesignTable(designs).rows(design -> ""))
        + Html.element(
            "p",
            "This is a simulation of base stations (BS), their users (UE), and panels (RIS) that"
                + " steer the signal round obstacles. Powers are in dBm: 0 dBm is 1 mW, and every"
                + " 10 dB less is a tenth."
                + (designs.isEmpty()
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
    return Html.table(tables.hardware(today))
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
            "The maps show the rate that one user alone would get at each spot within the budget,"
                + " with everything steered to it. Several users share the power.")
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
    return report
        .zones()
        .map(
            zones ->
                Html.table(tables.zones())
                    + Html.element("p", "One user alone would get these rates in each zone.")
                    + Html.table(new DesignTable(designs()).zoneRows())
                    + Html.element(
                        "p",
                        (report.serviceBefore().isPresent()
                                ? "The rest of this report describes the recommended design. "
                                : "")
                            + zones.text())
                    + figure(
                        PlanningCharts.zones(zones, ChartStyle.PRINT),
                        CHART.withHeight(640),
                        "The share of the drops in which a power serves every user."))
        .orElse("");
  }

  private String users(ReportTables tables) {
    List<String> notes =
        report.findings().stream()
            .filter(
                finding ->
                    finding.severity() == Finding.Severity.NOTE && !finding.itemId().isEmpty())
            .map(Finding::message)
            .toList();
    return Html.element(
            "p",
            report.zones().isEmpty()
                ? ""
                : new VerdictText(report.jobResult())
                    .sentenceFor(new ScenarioJob(report.scenario())))
        + Html.element("p", new InstallationText(report.jobResult()).stations().orElse(""))
        + Html.table(tables.users())
        + Html.table(UserRows.of(report.jobResult()))
        + (report.jobResult().shares().isEmpty() ? "" : Html.element("p", UserRows.HELP))
        + (report.jobResult().solution().isPresent() && report.scenario().band().count() > 1
            ? figure(
                ResultChart.BAND.of(
                    RunSnapshot.of(report.jobResult()), ChartHighlights.NONE, ChartStyle.PRINT),
                CHART.withHeight(560),
                "Each user's signal quality across the band. A user gets more of its rate where"
                    + " that costs less power.")
            : "")
        + Html.list(notes);
  }

  private String solverCharts() {
    if (report.jobResult().solution().isEmpty() || report.scenario().items().panels().isEmpty()) {
      return "";
    }
    RunSnapshot run = RunSnapshot.of(report.jobResult());
    return figure(
            ResultChart.CONVERGENCE.of(run, ChartHighlights.NONE, ChartStyle.PRINT),
            CHART,
            (report.jobResult().sumRates().isPresent() ? "The sum rate" : "The transmit power")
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
