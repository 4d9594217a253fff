package org.risdesigner.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.paint.Color;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Colours;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Material;

/** The light or dark colours for the controls and for everything drawn on a canvas. */
public enum Theme {
  LIGHT,
  DARK;

  /** Switches the controls of all windows to this theme. */
  public void install() {
    String stylesheet =
        (this == LIGHT ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet();
    if (!stylesheet.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(stylesheet);
    }
  }

  /** Returns the address of a file under assets/. */
  public static String asset(String name) {
    return Objects.requireNonNull(Theme.class.getResource("/assets/" + name), name)
        .toExternalForm();
  }

  public ChartStyle charts() {
    return this == LIGHT ? ChartStyle.LIGHT : ChartStyle.DARK;
  }

  /** Returns the colour around the room. */
  public Color backdrop() {
    return pick(0xEEF1F4, 0x090C10);
  }

  public Color floor() {
    return pick(0xFFFFFF, 0x161B22);
  }

  public Color grid() {
    return pick(0xE6EAEE, 0x252C35);
  }

  public Color text() {
    return pick(0x24292F, 0xE0E6EC);
  }

  public Color muted() {
    return pick(0x6E7781, 0x8B949E);
  }

  public Color accent() {
    return pick(0x0969DA, 0x58A6FF);
  }

  /** Returns the colour of a panel that serves nobody yet. */
  public Color panel() {
    return pick(0x8250DF, 0xA371F7);
  }

  /** Returns the colour of a finding. */
  public Color of(Finding.Severity severity) {
    return switch (severity) {
      case ERROR -> pick(0xCF222E, 0xFF7B72);
      case WARNING -> pick(0x9A6700, 0xE3B341);
      case MISSING, NOTE -> muted();
    };
  }

  /** Returns the colour of a material. */
  public Color of(Material material) {
    if (!(material instanceof ItuMaterial itu)) {
      return pick(0x5E9C8F, 0x6FB3A4);
    }
    return switch (itu) {
      case CONCRETE -> pick(0x6A737D, 0x8B949E);
      case BRICK -> pick(0xA5705C, 0xA5705C);
      case PLASTERBOARD, STUD_PARTITION -> pick(0xB0A998, 0xC9C3B3);
      case WOOD -> pick(0xC9A26B, 0xB08D5B);
      case GLASS -> pick(0x74BDE0, 0x6CB6DB);
      case COATED_GLASS -> pick(0x2F7FB5, 0x3F8FC4);
      case METAL -> pick(0x3F4E63, 0x7189A8);
      case CEILING_BOARD -> pick(0xC4C0B4, 0xDAD6CA);
      case CHIPBOARD -> pick(0xB08A4E, 0x9C7B45);
      case PLYWOOD -> pick(0xD9B77E, 0xC7A56D);
      case MARBLE -> pick(0x9C93AD, 0xB4ABC4);
    };
  }

  /** Returns a chart's colour for a canvas. */
  public static Color of(java.awt.Color colour) {
    return rgb(colour.getRGB());
  }

  /** Returns the colour of the user with this index. */
  public static Color user(int index) {
    return of(Colours.user(index));
  }

  /** Returns the colour of a share from 0 to 1 on the scale of all heat maps. */
  public static Color sequential(double share) {
    return of(Colours.sequential(share));
  }

  private Color pick(int light, int dark) {
    return rgb(this == LIGHT ? light : dark);
  }

  private static Color rgb(int rgb) {
    return Color.rgb((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
