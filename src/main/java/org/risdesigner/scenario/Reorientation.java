package org.risdesigner.scenario;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A way to mirror or turn a survey's places, for one that was recorded with other axes than the
 * plan's.
 */
public enum Reorientation implements KeyedChoice {
  MIRROR_Y("mirror-y", "mirrored top to bottom", false, 1, -1),
  MIRROR_X("mirror-x", "mirrored left to right", false, -1, 1),
  TURN_180("turn-180", "turned by 180°", false, -1, -1),
  TURN_LEFT("turn-left", "turned left by 90°", true, -1, 1),
  TURN_RIGHT("turn-right", "turned right by 90°", true, 1, -1),
  SWAP("swap", "with x and y swapped", true, 1, 1),
  SWAP_AND_TURN("swap-turn", "with x and y swapped, and turned by 180°", true, -1, -1),
  SHIFT("shift", "with its negative coordinates counted from the room's far side", false, 1, 1);

  private final String key;
  private final String label;
  private final boolean swaps;
  private final int signX;
  private final int signY;

  Reorientation(String key, String label, boolean swaps, int signX, int signY) {
    this.key = key;
    this.label = label;
    this.swaps = swaps;
    this.signX = signX;
    this.signY = signY;
  }

  @Override
  public String key() {
    return key;
  }

  /** Returns words that follow "the survey". */
  @Override
  public String label() {
    return label;
  }

  /** Moves the places of a scenario's survey, which is then no longer calibrated. */
  public Scenario applyTo(Scenario scenario) {
    List<Survey.Reading> readings = scenario.survey().readings();
    Vec3 size = scenario.room().size();
    ToDoubleFunction<Vec3> x =
        withinRoom(readings, place -> signX * (swaps ? place.y() : place.x()), size.x());
    ToDoubleFunction<Vec3> y =
        withinRoom(readings, place -> signY * (swaps ? place.x() : place.y()), size.y());
    return scenario.withSurvey(
        scenario
            .survey()
            .withCalibration(null)
            .withReadings(
                readings.stream()
                    .map(
                        reading ->
                            reading.withPlace(
                                new Vec3(
                                    x.applyAsDouble(reading.place()),
                                    y.applyAsDouble(reading.place()),
                                    reading.place().z())))
                    .toList()));
  }

  /** A coordinate that comes out negative is counted from the room's far side. */
  private static ToDoubleFunction<Vec3> withinRoom(
      List<Survey.Reading> readings, ToDoubleFunction<Vec3> coordinate, double sizeM) {
    double originM =
        readings.stream().map(Survey.Reading::place).mapToDouble(coordinate).sum() < 0 ? sizeM : 0;
    return place -> Rounding.toStep(originM + coordinate.applyAsDouble(place), 1e-9);
  }
}
