package org.risdesigner.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Numbers the states of the program's models, so that results of two states are never mixed. Every
 * stored result records the revision that made it.
 *
 * <p>When a change moves the results of a part, raise {@link #CURRENT} if it has been released, and
 * give the part that number. Say in CHANGELOG.md what has changed.
 */
public final class ModelRevision {
  public static final int CURRENT = 3;

  /** What a result counts as if nothing tells which revision made it. */
  public static final int FIRST = 1;

  /** The revision of the only program that wrote scenario format 3, which recorded none. */
  public static final int OF_FORMAT_3 = 2;

  /** A part of the program on which results rest, with the revision in which they last changed. */
  private enum Part {
    OPTIMIZER("the optimizer", 1),
    BAND_OPTIMIZER("the optimizer for a band", 3),
    AMPLIFIER_GAINS("the choice of the amplifiers' gains", 3),
    CLOSE_FADING("the fading of antennas under half a wavelength apart", 3),
    STATISTICAL_MODEL("the statistical channel model", 1),
    REAL_RATES("the rate law of Wi-Fi and 5G", 3),
    TRACED_MODEL("the traced channel model", 2),
    PLANNING("the way that zones are judged", 3);

    private final String words;
    private final int lastChange;

    Part(String words, int lastChange) {
      this.words = words;
      this.lastChange = lastChange;
    }
  }

  private ModelRevision() {}

  /**
   * Says why a revision's trials of a scenario would differ from today's, as the end of a sentence.
   * It is empty if they still hold.
   */
  public static Optional<String> whyTrialsDiffer(int recorded, Scenario scenario) {
    return whyDiffers(recorded, partsOfARun(scenario));
  }

  /** Says the same of the figures of a kept design. */
  public static Optional<String> whyFiguresDiffer(int recorded, Scenario scenario) {
    return whyDiffers(recorded, Stream.concat(partsOfARun(scenario), Stream.of(Part.PLANNING)));
  }

  /** Says the same of the error that a calibration has left. */
  public static Optional<String> whyCalibrationDiffers(int recorded, Scenario scenario) {
    return whyDiffers(recorded, Stream.of(channelModel(scenario)));
  }

  private static Stream<Part> partsOfARun(Scenario scenario) {
    double wavelengthM = scenario.radio().wavelengthM();
    List<BaseStation> stations = scenario.items().stations();
    boolean close =
        scenario.items().ofKind(ArrayDevice.class).stream()
                .anyMatch(device -> device.array().isDense(wavelengthM))
            || stations.stream()
                .anyMatch(
                    one ->
                        stations.stream()
                            .anyMatch(
                                other ->
                                    !one.equals(other)
                                        && one.array().isCloseTo(other.array(), wavelengthM)));
    return Stream.of(
            channelModel(scenario),
            Part.OPTIMIZER,
            Part.BAND_OPTIMIZER,
            Part.AMPLIFIER_GAINS,
            Part.CLOSE_FADING,
            Part.REAL_RATES)
        .filter(
            part ->
                switch (part) {
                  case BAND_OPTIMIZER -> scenario.band().count() > 1;
                  case AMPLIFIER_GAINS ->
                      scenario.items().panels().stream()
                          .anyMatch(panel -> panel.amplifier() != null);
                  case CLOSE_FADING -> close;
                  case REAL_RATES -> scenario.radio().system() != RadioSystem.IDEAL;
                  default -> true;
                });
  }

  private static Part channelModel(Scenario scenario) {
    return scenario.channelSettings().isTraced() ? Part.TRACED_MODEL : Part.STATISTICAL_MODEL;
  }

  private static Optional<String> whyDiffers(int recorded, Stream<Part> used) {
    if (recorded > CURRENT) {
      return Optional.of(
          "it is from a newer RIS Designer, with model revision "
              + recorded
              + " where this one has "
              + CURRENT);
    }
    return used.filter(part -> part.lastChange > recorded)
        .findFirst()
        .map(part -> part.words + " has changed since model revision " + recorded);
  }
}
