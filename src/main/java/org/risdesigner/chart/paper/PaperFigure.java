package org.risdesigner.chart.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.risdesigner.chart.MultiPlotFigure;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.chart.Subplot;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.paper.Claim;
import org.risdesigner.study.paper.Claims;
import org.risdesigner.study.paper.PaperEvidence;
import org.risdesigner.study.paper.PaperExperiment;

/** One figure of the paper as reproduced here, with the claims that rest on it. */
public record PaperFigure(
    int figure,
    MultiPlotFigure multiPlot,
    List<Claim> claims,
    Map<PaperExperiment, StudyResults> studyResults) {
  public static final int FIRST = 2;
  public static final int LAST = 10;

  private static final List<String> SUBJECTS =
      List.of(
          "Complexity",
          "Tiles in the far field",
          "Tiles in the near field",
          "With and without projection",
          "The dual function",
          "RIS against no RIS",
          "Office and mall mixes",
          "Against SDR",
          "Against SCA");

  /** Returns the numbers of all figures. */
  public static List<Integer> figures() {
    return IntStream.rangeClosed(FIRST, LAST).boxed().toList();
  }

  /** Returns a figure's number with what it shows. */
  public static String title(int figure) {
    return "Figure " + figure + ". " + SUBJECTS.get(figure - FIRST);
  }

  /** Draws a figure whose experiments have been run. */
  public static PaperFigure of(int figure, PaperEvidence evidence) {
    IterationSubplots curves = new IterationSubplots(evidence);
    BarSubplots bars = new BarSubplots(evidence);
    List<Subplot> subplots =
        switch (figure) {
          case 2 -> new ComplexitySubplots(evidence).all();
          case 3 -> curves.tiles(3, PaperExperiment.FIGURE_3);
          case 4 -> curves.tiles(4, PaperExperiment.FIGURE_4);
          case 5 -> curves.projection();
          case 6 -> curves.dual();
          case 7 -> bars.saving();
          case 8 -> curves.environment();
          case 9 -> bars.againstSdr();
          default -> curves.againstSca();
        };
    return new PaperFigure(
        figure,
        new MultiPlotFigure(
            "figure-" + figure,
            title(figure),
            note(figure, evidence),
            figure >= 9 ? 3 : 2,
            subplots),
        Claims.of(figure, evidence),
        evidence.results());
  }

  private static String note(int figure, PaperEvidence evidence) {
    List<StudyResults> studyResults =
        PaperExperiment.of(figure).stream().map(evidence::of).toList();
    return "Ours: "
        + StudyChart.trials(studyResults.get(0))
        + (studyResults.size() > 1
            ? " With "
                + (figure == 2 ? "SDR and SCA" : figure == 9 ? "SDR" : "SCA")
                + ": "
                + StudyChart.trials(studyResults.get(1))
            : "")
        + (figure == 7 || figure == 9 ? " Whiskers: 95% confidence." : "")
        + (figure == 2 ? " Formulas" : " Printed points")
        + ": Palmucci et al., arXiv:2410.04567.";
  }
}
