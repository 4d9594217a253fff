package org.risdesigner.scenario;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.text.NumberText;

/** The reflection coefficients that one cell of a panel can be set to, before the cell's loss. */
public sealed interface CellResponse {
  /** The kinds of response, as files name them. */
  enum Kind implements KeyedChoice {
    IDEAL,
    VARACTOR,
    STATES
  }

  /** Returns which kind this is. */
  Kind kind();

  /** Any phase, with the amplitude 1. */
  record Ideal() implements CellResponse {
    @Override
    public Kind kind() {
      return Kind.IDEAL;
    }
  }

  /**
   * Any phase θ, with the amplitude {@code (1−m)·((sin(θ−φ)+1)/2)^a + m}. This is the model of
   * Abeywickrama, Zhang, Wu and Yuen, "Intelligent Reflecting Surface: Practical Phase Shift Model
   * and Beamforming Optimization" (2020).
   */
  @With
  record Varactor(
      @Key(
              name = "min_amplitude",
              label = "Least amplitude",
              unit = "0 to 1",
              min = 0,
              max = 1,
              byDefault = "0.2",
              help = "The amplitude m at the worst phase.")
          double minAmplitude,
      @Key(
              name = "shift_deg",
              label = "Shift",
              unit = "°",
              min = -360,
              max = 360,
              byDefault = "77.4",
              help = "The amplitude is greatest 90° above this phase φ, and least 90° below it.")
          double shiftDeg,
      @Key(
              name = "steepness",
              label = "Steepness",
              min = 0,
              max = 20,
              byDefault = "1.6",
              help = "The exponent a. The higher it is, the wider the range of weak phases.")
          double steepness)
      implements CellResponse {
    public static final Varactor DEFAULT = FieldTable.of(Varactor.class).create();

    /** Checks the values. */
    public Varactor {
      FieldTable.check(Varactor.class, minAmplitude, shiftDeg, steepness);
    }

    @Override
    public Kind kind() {
      return Kind.VARACTOR;
    }
  }

  /**
   * One of a list of measured coefficients. A controller numbers them from 0 in this order.
   *
   * @param ghz the rising frequencies at which they were measured, or none if they hold at all
   * @param byFrequency the states at each of those frequencies, or the one list of states
   */
  record States(List<Double> ghz, List<List<State>> byFrequency) implements CellResponse {
    public static final int MAX_STATES = 256;
    public static final int MAX_FREQUENCIES = 10_000;

    /** Checks the values. */
    public States {
      int count = byFrequency.get(0).size();
      if (count < 2 || count > MAX_STATES) {
        throw new InvalidValueException(
            "states", "must list from 2 to " + MAX_STATES + " states, not " + count);
      }
      Limits.count("ghz", "frequencies", ghz.size(), MAX_FREQUENCIES);
      for (int k = 0; k < ghz.size(); k++) {
        Limits.range("ghz", ghz.get(k), 0.01, 1000);
        if (k > 0 && ghz.get(k) <= ghz.get(k - 1)) {
          throw new InvalidValueException("ghz", "must list rising frequencies, each only once");
        }
        if (byFrequency.get(k).size() != count) {
          throw new InvalidValueException(
              "states",
              "must be equally many at each frequency, but there are "
                  + count
                  + " at "
                  + NumberText.plain(ghz.get(0))
                  + " GHz and "
                  + byFrequency.get(k).size()
                  + " at "
                  + NumberText.plain(ghz.get(k))
                  + " GHz");
        }
      }
      ghz = List.copyOf(ghz);
      byFrequency = byFrequency.stream().map(List::copyOf).toList();
    }

    /** Creates states that are the same at all frequencies. */
    public States(List<State> states) {
      this(List.of(), List.of(states));
    }

    /** Returns the states at the middle one of the frequencies. */
    public List<State> states() {
      return byFrequency.get(byFrequency.size() / 2);
    }

    /** Interpolates the states at one frequency. Beyond the table, its ends hold. */
    public States at(double frequencyGhz) {
      return ghz.isEmpty()
          ? this
          : new States(
              IntStream.range(0, states().size())
                  .mapToObj(
                      state ->
                          State.interpolated(ghz, k -> byFrequency.get(k).get(state), frequencyGhz))
                  .toList());
    }

    @Override
    public Kind kind() {
      return Kind.STATES;
    }
  }

  /** One measured reflection coefficient. */
  record State(
      @Key(
              name = "gain_db",
              unit = "dB",
              min = -100,
              max = 0,
              byDefault = "0",
              help = "The state's gain, which is 0 or below.")
          double gainDb,
      @Key(name = "phase_deg", unit = "°", min = -3600, max = 3600, help = "The state's phase.")
          double phaseDeg) {
    /** Checks the values. */
    public State {
      if (gainDb > 0) {
        throw new InvalidValueException(
            "gain_db",
            "must be 0 or below, since a passive cell cannot amplify; write a loss of 2 dB as -2");
      }
      FieldTable.check(State.class, gainDb, phaseDeg);
    }

    /**
     * Interpolates one state's gain in dB and its phase, which takes the shorter way round.
     *
     * @param measured gives the state at each of the rising frequencies {@code ghz}
     */
    public static State interpolated(List<Double> ghz, IntFunction<State> measured, double atGhz) {
      int found = Collections.binarySearch(ghz, atGhz);
      int above = found >= 0 ? found : -found - 1;
      if (found >= 0 || above == 0 || above == ghz.size()) {
        return measured.apply(Math.min(above, ghz.size() - 1));
      }
      State low = measured.apply(above - 1);
      State high = measured.apply(above);
      double share = (atGhz - ghz.get(above - 1)) / (ghz.get(above) - ghz.get(above - 1));
      return new State(
          low.gainDb + share * (high.gainDb - low.gainDb),
          Math.IEEEremainder(
              low.phaseDeg + share * Math.IEEEremainder(high.phaseDeg - low.phaseDeg, 360), 360));
    }
  }
}
