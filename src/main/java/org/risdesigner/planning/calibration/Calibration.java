package org.risdesigner.planning.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Reorientation;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * Calibrates a building's walls and its stations' offsets against its survey. The whole fit is
 * repeated without each part of the places, and judged at those. If that shows no gain over the
 * drawn walls, they stay. A survey that fits badly even so, or far better with other axes, changes
 * nothing at all.
 *
 * @param after the same as {@code before} if nothing is changed
 * @param heldOutBeforeDb the held-out error of the drawn walls, with only the offsets fitted
 * @param heldOutDb the held-out error of the result, or of the best fit if that is refused
 * @param offer other axes, with which the survey fits far better
 */
public record Calibration(
    SurveyFit before,
    SurveyFit after,
    double heldOutBeforeDb,
    double heldOutDb,
    List<Change> changes,
    Optional<Offer> offer) {
  private static final int MIN_PLACES = 5;

  /** The folds of several groups can need buildings of their own, so there are fewer. */
  private static final int FOLDS_OF_ONE_GROUP = 10;

  private static final int FOLDS = 5;
  private static final double MIN_GAIN_DB = 0.05;

  /** Other axes are fitted in full if they take the drawn building's error below this share. */
  private static final double PROMISING_SHARE = 0.9;

  /**
   * Other axes are offered if they take the held-out error below this share, by more than chance
   * would.
   */
  private static final double CONVINCING_SHARE = 0.8;

  private static final double LEAST_EVIDENCE = 8;

  /** A survey that fits this well has the right axes. */
  private static final double GOOD_FIT_DB = 3;

  /** Other axes for the survey, and the held-out error with them. */
  public record Offer(Reorientation reorientation, double heldOutDb) {}

  /** What a group of walls has become. */
  public record Change(List<Wall> walls, Layer from, Layer to) {}

  /** Calibrates a scenario that has a survey. */
  public static Calibration of(Scenario scenario, Progress progress) {
    if (placesOf(scenario) < MIN_PLACES && scenario.channelSettings().isTraced()) {
      bestAxes(scenario, progress)
          .ifPresent(
              axes -> {
                throw new InvalidInputException(
                    "Too few of the survey's places lie in the room. It fits best "
                        + axes.getKey().label()
                        + ". Choose that under \"Correct the survey\" in the window, or add"
                        + " --orient "
                        + axes.getKey().key()
                        + ".");
              });
    }
    SurveyFit drawn = SurveyFit.of(scenario, progress.part("calibrating", 0, 0.05));
    Calibration found = of(drawn, progress);
    Optional<Offer> offer =
        found.heldOutDb < GOOD_FIT_DB
            ? Optional.empty()
            : bestAxes(scenario, progress)
                .filter(axes -> axes.getValue().rmsDb() < PROMISING_SHARE * drawn.rmsDb())
                .map(
                    axes ->
                        new Offer(
                            axes.getKey(),
                            of(axes.getValue(), progress.part("calibrating with other axes", 0, 1))
                                .heldOutDb))
                .filter(
                    other ->
                        other.heldOutDb()
                                <= Math.min(
                                    Survey.MAX_CALIBRATED_RMS_DB,
                                    CONVINCING_SHARE * found.heldOutDb)
                            && 2
                                    * drawn.heardCount()
                                    * Math.log(found.heldOutDb / other.heldOutDb())
                                > LEAST_EVIDENCE);
    return offer.isEmpty() && found.holds()
        ? found
        : new Calibration(drawn, drawn, found.heldOutBeforeDb, found.heldOutDb, List.of(), offer);
  }

  private static int placesOf(Scenario scenario) {
    return (int) SurveyFit.usable(scenario).stream().map(Survey.Reading::place).distinct().count();
  }

  /**
   * Finds the other axes with which the drawn building fits best, among those that keep about as
   * many places in the room.
   */
  private static Optional<Map.Entry<Reorientation, SurveyFit>> bestAxes(
      Scenario scenario, Progress progress) {
    Reorientation[] all = Reorientation.values();
    double least =
        Math.max(
            MIN_PLACES,
            0.9
                * Math.max(
                    placesOf(scenario),
                    Stream.of(all)
                        .mapToInt(axes -> placesOf(axes.applyTo(scenario)))
                        .max()
                        .orElseThrow()));
    return IntStream.range(0, all.length)
        .filter(k -> placesOf(all[k].applyTo(scenario)) >= least)
        .mapToObj(
            k ->
                Map.entry(
                    all[k],
                    SurveyFit.of(
                        all[k].applyTo(scenario),
                        progress.part(
                            "trying other axes", (double) k / all.length, (k + 1.0) / all.length))))
        .min(Comparator.comparingDouble(axes -> axes.getValue().rmsDb()));
  }

  private static Calibration of(SurveyFit drawn, Progress progress) {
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
    double[] errorsBefore = new double[foldOf.length];
    double[] errorsAfter = new double[foldOf.length];
    for (int fold = 0; fold < folds; fold++) {
      int held = fold;
      IntPredicate heldOut = k -> foldOf[k] == held;
      IntPredicate fitted = used.and(heldOut.negate());
      copy(drawn.errorsDb(fitted), heldOut, errorsBefore);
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
      copy(refitted.errorsDb(fitted), heldOut, errorsAfter);
    }
    double beforeDb = drawn.rmsDb(errorsBefore, used);
    double afterDb = drawn.rmsDb(errorsAfter, used);
    if (afterDb > beforeDb - MIN_GAIN_DB) {
      return new Calibration(drawn, drawn, beforeDb, beforeDb, List.of(), Optional.empty());
    }
    return new Calibration(
        drawn,
        fit.traced(layers),
        beforeDb,
        afterDb,
        IntStream.range(0, layers.size())
            .mapToObj(g -> new Change(fit.groups().get(g), fit.asDrawn().get(g), layers.get(g)))
            .filter(change -> !change.from().equals(change.to()))
            .toList(),
        Optional.empty());
  }

  private static void copy(double[] errors, IntPredicate copied, double[] into) {
    IntStream.range(0, errors.length).filter(copied).forEach(k -> into[k] = errors[k]);
  }

  /** Tells whether the building is calibrated. Otherwise nothing changes. */
  public boolean holds() {
    return offer.isEmpty() && heldOutDb <= Survey.MAX_CALIBRATED_RMS_DB;
  }

  /**
   * Returns the calibrated scenario, which remembers its remaining error. A station that was not
   * surveyed takes the median offset.
   */
  public Scenario scenario() {
    if (!holds()) {
      return before.scenario();
    }
    Map<String, Double> offsetsDb = after.offsetsDb();
    double medianDb =
        Rounding.toStep(
            new Median().evaluate(offsetsDb.values().stream().mapToDouble(db -> db).toArray()),
            0.01);
    Scenario fitted =
        after
            .scenario()
            .withSurveyedStations()
            .withEachStation(
                station -> station.withOffsetDb(offsetsDb.getOrDefault(station.id(), medianDb)));
    return fitted.withSurvey(
        fitted
            .survey()
            .withCalibration(
                new Survey.Calibration(
                    Rounding.toStep(heldOutDb, 0.01), Survey.checksumOf(fitted), medianDb)));
  }

  /** Says what was changed, and what that has gained. */
  public String text() {
    if (!holds()) {
      return "The building is not calibrated, and nothing is changed: even the best walls leave the"
          + " levels "
          + NumberText.fixed(heldOutDb, 1)
          + " dB off (rms). "
          + offer
              .map(
                  other ->
                      "The survey fits far better "
                          + other.reorientation().label()
                          + ", to "
                          + NumberText.fixed(other.heldOutDb(), 1)
                          + " dB.")
              .orElse(
                  "Check the survey's origin, unit and scale, the stations' places, and that no"
                      + " wall is missing.");
    }
    return wallsText() + " " + after.offsetsText();
  }

  private String wallsText() {
    String error =
        "At places that the fit had not seen, the levels are "
            + NumberText.fixed(heldOutDb, 1)
            + " dB off (rms)";
    return changes.isEmpty()
        ? "No other walls predict the survey better, so they stay as drawn. " + error + "."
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
