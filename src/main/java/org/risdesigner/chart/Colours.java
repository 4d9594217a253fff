package org.risdesigner.chart;

import java.awt.Color;

/** The colours that carry meaning, the same in charts, plan and 3D view. */
public final class Colours {
  /**
   * Okabe and Ito's palette for colour-blind readers without its yellow, then four of Paul Tol's.
   */
  private static final int[] USERS = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0x999933, 0xAA4499, 0x44AA99,
    0x888888
  };

  /** Viridis, by van der Walt and Smith, at nine even steps. */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Colours() {}

  /**
   * Returns the colour of the user with this index. Beyond the palette, hues follow each other at
   * the golden angle, in three lightnesses.
   */
  public static Color user(int index) {
    if (index < USERS.length) {
      return new Color(USERS[index]);
    }
    double hue = index * Math.PI * (3 - Math.sqrt(5));
    return oklab(0.52 + 0.13 * (index % 3), 0.14 * Math.cos(hue), 0.14 * Math.sin(hue));
  }

  /** Maps 0 to 1 onto a perceptually uniform scale from dark to light. */
  public static Color sequential(double share) {
    double position = clamp(share) * (VIRIDIS.length - 1);
    int below = Math.min((int) position, VIRIDIS.length - 2);
    float[] rgb = new Color(VIRIDIS[below]).getRGBColorComponents(null);
    float[] above = new Color(VIRIDIS[below + 1]).getRGBColorComponents(null);
    for (int c = 0; c < rgb.length; c++) {
      rgb[c] = (float) clamp(rgb[c] + (position - below) * (above[c] - rgb[c]));
    }
    return new Color(rgb[0], rgb[1], rgb[2]);
  }

  /**
   * Maps 0 to 1 onto a uniform scale from white to dark red, for errors that are drawn over a heat
   * map.
   */
  public static Color error(double share) {
    return oklab(0.98 - 0.55 * clamp(share), 0.15 * clamp(share), 0.07 * clamp(share));
  }

  /**
   * Maps 0 to 1 onto oranges below the middle and blues from there up, so that pass and fail differ
   * at a glance.
   */
  public static Color passOrFail(double share) {
    double distance = Math.abs(2 * clamp(share) - 1);
    return share < 0.5
        ? oklab(0.82 - 0.24 * distance, 0.05 + 0.09 * distance, 0.11)
        : oklab(0.86 - 0.22 * distance, -0.04, -0.05 - 0.07 * distance);
  }

  /** Returns a pale colour for the area of the station with this index. */
  public static Color station(int index) {
    double hue = 4.4 + index * Math.PI * (3 - Math.sqrt(5));
    return oklab(0.72 + 0.14 * (index % 2), 0.09 * Math.cos(hue), 0.09 * Math.sin(hue));
  }

  /**
   * Maps a turn onto a closed loop in Ottosson's Oklab space, through light, orange, dark and blue.
   * It avoids the red–green axis.
   */
  public static Color cyclic(double turns) {
    double lightness = 0.64 - 0.26 * Math.cos(2 * Math.PI * turns);
    double warmth = -Math.sin(2 * Math.PI * turns);
    return oklab(lightness, 0.04 * warmth, 0.125 * warmth);
  }

  private static Color oklab(double lightness, double a, double b) {
    double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return new Color(
        toSrgb(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
        toSrgb(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
        toSrgb(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
  }

  /** Applies the sRGB transfer function. */
  private static float toSrgb(double linear) {
    return (float)
        clamp(linear < 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
