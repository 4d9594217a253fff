package org.risdesigner.scenario;

import lombok.With;

/** The settings of the traced channel model. */
@With
public record TraceSettings(
    @Key(
            name = "reflections",
            label = "Reflections",
            unit = "at most",
            min = 0,
            max = TraceSettings.MAX_REFLECTIONS,
            byDefault = "2",
            flag = "--reflections",
            help =
                "How often one traced path may bounce off walls, floor and ceiling. The tail stands"
                    + " for paths that bounce more often. Each further one makes tracing several"
                    + " times slower.")
        int reflections,
    @Key(
            name = "scattering",
            label = "Scattering",
            unit = "0 to 1",
            min = 0,
            max = 1,
            byDefault = "0.3",
            help =
                "How rough the surfaces are. They scatter the square of this share of the power"
                    + " that they reflect: none at 0, 9% at 0.3, and all at 1.")
        double scattering,
    @Key(
            name = "diffraction",
            label = "Diffraction",
            byDefault = "true",
            help = "Lets paths bend round corners, door frames and the tops of obstacles.")
        boolean diffraction,
    @Key(
            name = "tail",
            label = "Tail",
            byDefault = "true",
            help =
                "Adds, as random fading, all power that has been scattered or has bounced more"
                    + " often. Without it, shadows are far too deep.")
        boolean tail) {
  public static final TraceSettings DEFAULT = FieldTable.of(TraceSettings.class).create();
  public static final int MAX_REFLECTIONS = 8;

  /** Checks the values. */
  public TraceSettings {
    FieldTable.check(TraceSettings.class, reflections, scattering, diffraction, tail);
  }
}
