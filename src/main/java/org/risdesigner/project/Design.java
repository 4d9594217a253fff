package org.risdesigner.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;

/**
 * What is installed in a building, and how that is run.
 *
 * @param devices the base stations, and then the panels
 * @param title the scenario's name while this design is in use, if it has its own
 */
@With
public record Design(
    Radio radio,
    List<ArrayDevice> devices,
    ChannelSettings channelSettings,
    OptimizerSettings optimizer,
    Variant variant,
    Optional<String> title) {
  /** Returns the design that is installed in a scenario. */
  public static Design of(Scenario scenario) {
    return new Design(
        scenario.radio(),
        scenario.items().ofKind(ArrayDevice.class),
        scenario.channelSettings(),
        scenario.optimizer(),
        Variant.NONE,
        Optional.empty());
  }

  /**
   * Installs this design in a scenario's building, in place of the one that is there. The offsets
   * that a calibration has fitted hold for all designs.
   *
   * @throws InvalidInputException if they do not go together, as when the design's radio cannot
   *     carry a zone's target
   */
  public Scenario in(Scenario present) {
    Scenario empty = variant.emptied(present, radio);
    return empty
        .withItems(
            new Items(Stream.concat(devices.stream(), empty.items().all().stream()).toList()))
        .withChannelSettings(channelSettings)
        .withOptimizer(optimizer)
        .withName(title.orElse(present.name()))
        .withOffsetsOf(present);
  }
}
