package org.risdesigner.planning.calibration;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * Calibrates a building's walls against its survey. The whole fit is repeated without each part of
 * the places, and judged at those. If that shows no gain over the drawn walls, nothing is changed.
 *
 * @param after the same as {@code before} if nothing is changed
 * @param heldOutBeforeDb the held-out error of the drawn walls, with only the offsets fitted
 * @param heldOutDb the held-out error of the result
 */
public record Calibration(
    SurveyFit before,
    SurveyFit after,
    double heldOutBeforeDb,
    double heldOutDb,
    List<Change> changes) {
  private static final int MIN_PLACES = 5;

  /** The folds of several groups can need buildings of their own, so there are fewer. */
  private static final int FOLDS_OF_ONE_GROUP = 10;

  private static final int FOLDS = 5;
  private static final double MIN_GAIN_DB = 0.05;

  /** What a group of walls has become. */
  public record Change(List<Wall> walls, Layer from, Layer to) {}

  /** Calibrates a scenario that has a survey. */
  public static Calibration of(Scenario scenario, Progress progress) {
    SurveyFit drawn = SurveyFit.of(scenario, progress.part("calibrating", 0, 0.05));
    return of(drawn, new WallFit(drawn, progress), drawn.places(), progress);
  }

  /** Calibrates from some of a survey's places. */
  static Calibration of(SurveyFit drawn, WallFit fit, List<Vec3> places, Progress progress) {
    if (places.size() < MIN_PLACES) {
      throw new InvalidInputException(
          "The survey has "
              + NumberText.counted(places.size(), "place")
              + ", and a calibration needs at least "
              + MIN_PLACES
              + " to be checked. Measure at more places.");
    }
    IntPredicate used = k -> places.contains(drawn.readings().get(k).place());
    double wholeShare = fit.groups().size() > 1 ? 0.5 : 0.9;
    List<Layer> layers =
        fit.fit(used, share -> progress.report("calibrating", 0.05 + (wholeShare - 0.05) * share));
    int folds = Math.min(places.size(), fit.groups().size() > 1 ? FOLDS : FOLDS_OF_ONE_GROUP);
    int[] foldOf =
        drawn.readings().stream()
            .mapToInt(reading -> places.indexOf(reading.place()) % folds)
            .toArray();
    double squaresBefore = 0;
    double squaresAfter = 0;
    for (int fold = 0; fold < folds; fold++) {
      int held = fold;
      IntPredicate heldOut = k -> foldOf[k] == held;
      IntPredicate fitted = used.and(heldOut.negate());
      squaresBefore += squares(drawn.errorsDb(fitted), heldOut);
      SurveyFit refitted =
          layers.equals(fit.asDrawn())
              ? drawn
              : fit.traced(
                  fit.fit(
                      fitted,
                      share ->
                          progress.report(
                              "calibrating",
                              wholeShare + (1 - wholeShare) * (held + share) / folds)));
      squaresAfter += squares(refitted.errorsDb(fitted), heldOut);
    }
    long count = IntStream.range(0, foldOf.length).filter(used).count();
    double beforeDb = Math.sqrt(squaresBefore / count);
    double afterDb = Math.sqrt(squaresAfter / count);
    if (afterDb > beforeDb - MIN_GAIN_DB) {
      return new Calibration(drawn, drawn, beforeDb, beforeDb, List.of());
    }
    return new Calibration(
        drawn,
        fit.traced(layers),
        beforeDb,
        afterDb,
        IntStream.range(0, layers.size())
            .mapToObj(g -> new Change(fit.groups().get(g), fit.asDrawn().get(g), layers.get(g)))
            .filter(change -> !change.from().equals(change.to()))
            .toList());
  }

  private static double squares(double[] errors, IntPredicate counted) {
    return IntStream.range(0, errors.length)
        .filter(counted)
        .mapToDouble(k -> errors[k] * errors[k])
        .sum();
  }

  /** Returns the calibrated scenario, which remembers its remaining error. */
  public Scenario scenario() {
    Scenario fitted = after.scenario();
    return fitted.withSurvey(
        fitted
            .survey()
            .withCalibration(
                new Survey.Calibration(
                    Rounding.toStep(heldOutDb, 0.01), Survey.checksumOf(fitted))));
  }

  /** Says what was changed, and what that has gained. */
  public String text() {
    String error =
        "At places that the fit had not seen, the levels are "
            + NumberText.fixed(heldOutDb, 1)
            + " dB off (rms)";
    return changes.isEmpty()
        ? "No other walls predict the survey better, so nothing is changed. " + error + "."
        : changes.stream()
                .map(
                    change ->
                        NumberText.counted(change.walls().size(), "wall")
                            + " of "
                            + change.from().text()
                            + (change.walls().size() == 1 ? " is now " : " are now ")
                            + change.to().text()
                            + ". ")
                .collect(Collectors.joining())
            + error
            + ", against "
            + NumberText.fixed(heldOutBeforeDb, 1)
            + " dB before. Other walls with the same loss would fit as well.";
  }
}
