package org.risdesigner.diagnostics;

import java.util.List;
import java.util.stream.Collectors;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.text.NumberText;

/** Describes paths and walls in the words that the window and the command {@code paths} share. */
public final class PathText {
  private static final int MAX_INTERACTIONS = 5;

  private PathText() {}

  /** Says which way a path takes: "off North wall, through Door 2 (-8.1 dB)". */
  public static String course(PropagationPath path) {
    List<Interaction> met = path.interactions();
    if (met.isEmpty()) {
      return "straight";
    }
    return met.stream()
            .limit(MAX_INTERACTIONS)
            .map(PathText::step)
            .collect(Collectors.joining(", "))
        + (met.size() > MAX_INTERACTIONS
            ? " and " + (met.size() - MAX_INTERACTIONS) + " more"
            : "");
  }

  private static String step(Interaction interaction) {
    return switch (interaction.kind()) {
      case REFLECTION -> "off " + interaction.partName();
      case DIFFRACTION -> "round an edge of " + interaction.partName();
      case TRANSMISSION ->
          "through "
              + interaction.partName()
              + " ("
              + (interaction.powerShare() > 0 ? gain(interaction.powerShare()) : "blocked")
              + ")";
    };
  }

  /** Writes a power ratio in dB, or says that nothing arrives. */
  public static String gain(double ratio) {
    return ratio > 0 ? NumberText.fixed(Decibels.of(ratio), 1) + " dB" : "none";
  }

  /** Says how much a wall, a door or one face of an obstacle takes from a ray at the carrier. */
  public static String loss(BuildingPart part, Radio radio) {
    if (part instanceof Opening opening && opening.open()) {
      return "It stands open, so it has no loss.";
    }
    SlabCoefficients headOn = SlabCoefficients.of(part.slab().layer(), radio, 1);
    double slanted = SlabCoefficients.of(part.slab().layer(), radio, 0.5).transmittedPower();
    return "At "
        + NumberText.plain(radio.carrierGhz())
        + " GHz, "
        + (part instanceof Obstacle ? "each face " : "it ")
        + (slanted > 1e-100
            ? "has a loss of "
                + gain(1 / headOn.transmittedPower())
                + " head-on and "
                + gain(1 / slanted)
                + " at 60°"
            : "lets nothing through")
        + ". It reflects "
        + Math.round(100 * headOn.reflectedPower())
        + "% of the power head-on.";
  }
}
