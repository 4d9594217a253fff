package org.risdesigner.planning.placement;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;

/** What the advisor can add to a scenario. */
public enum DeviceKind implements KeyedChoice {
  PANEL("Panel like the last"),
  PASSIVE_PANEL("Passive panel"),
  AMPLIFYING_PANEL("Amplifying panel"),
  TRANSMITTING_PANEL("Transmitting panel"),
  STATION("Base station");

  private final String label;

  DeviceKind(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /**
   * Returns the next device of this kind, which still has to be placed. It is otherwise like the
   * last one.
   */
  public ArrayDevice next(Scenario scenario) {
    Panel panel = scenario.nextPanel();
    return switch (this) {
      case PANEL -> panel;
      case PASSIVE_PANEL -> variant(panel, Panel.Mode.REFLECT, null);
      case AMPLIFYING_PANEL ->
          variant(
              panel,
              Panel.Mode.REFLECT,
              Objects.requireNonNullElse(panel.amplifier(), Amplifier.DEFAULT));
      case TRANSMITTING_PANEL -> variant(panel, Panel.Mode.TRANSMIT, null);
      case STATION -> scenario.nextStation();
    };
  }

  /** The price of one kind of panel says nothing of another's. */
  private static Panel variant(Panel last, Panel.Mode mode, @Nullable Amplifier amplifier) {
    Panel changed = last.withMode(mode).withAmplifier(amplifier);
    return changed.equals(last) ? last : changed.withPrice(null);
  }
}
