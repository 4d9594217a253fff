package org.risdesigner.scenario;

import java.util.List;
import lombok.With;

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
   *
   * @param minAmplitude m
   * @param shiftDeg φ
   * @param steepness a
   */
  @With
  record Varactor(double minAmplitude, double shiftDeg, double steepness) implements CellResponse {
    public static final Varactor DEFAULT = new Varactor(0.2, 77.4, 1.6);

    /** Checks the values. */
    public Varactor {
      Limits.range("min_amplitude", minAmplitude, 0, 1);
      Limits.range("shift_deg", shiftDeg, -360, 360);
      Limits.range("steepness", steepness, 0, 20);
    }

    @Override
    public Kind kind() {
      return Kind.VARACTOR;
    }
  }

  /** One of a list of measured coefficients. A controller numbers them from 0 in this order. */
  record States(List<State> states) implements CellResponse {
    public static final int MAX_STATES = 256;

    /** Checks the values. */
    public States {
      if (states.size() < 2 || states.size() > MAX_STATES) {
        throw new InvalidValueException(
            "states", "must list from 2 to " + MAX_STATES + " states, not " + states.size());
      }
      states = List.copyOf(states);
    }

    @Override
    public Kind kind() {
      return Kind.STATES;
    }
  }

  /** One measured reflection coefficient. */
  record State(double gainDb, double phaseDeg) {
    /** Checks the values. */
    public State {
      if (gainDb > 0) {
        throw new InvalidValueException(
            "gain_db",
            "must be 0 or below, since a passive cell cannot amplify; write a loss of 2 dB as -2");
      }
      Limits.range("gain_db", gainDb, -100, 0);
      Limits.range("phase_deg", phaseDeg, -3600, 3600);
    }
  }
}
