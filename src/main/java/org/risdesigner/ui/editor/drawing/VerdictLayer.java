package org.risdesigner.ui.editor.drawing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.paint.Color;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.network.NetworkText;
import org.risdesigner.network.Verdict;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;

/**
 * What a verdict adds to the picture of the room, by the items' ids.
 *
 * @param unserved for each zone or user that is not served, places where its users fail
 * @param remarks for each station, the ever shorter texts that can follow its name
 * @param details for each zone and station, its part of the verdict in words
 */
public record VerdictLayer(
    Map<String, List<Vec3>> unserved,
    Map<String, List<String>> remarks,
    Set<String> overloaded,
    Map<String, String> details) {

  public static final VerdictLayer NONE = new VerdictLayer(Map.of(), Map.of(), Set.of(), Map.of());

  public static VerdictLayer of(Verdict verdict) {
    NetworkText text = new NetworkText(verdict);
    return new VerdictLayer(
        verdict.failing().stream()
            .collect(
                Collectors.toMap(
                    group -> group.item().id(), group -> group.failure().orElseThrow().places())),
        verdict.stations().stream()
            .collect(
                Collectors.toMap(
                    own -> own.station().id(),
                    own -> {
                      String channel = text.channelOf(own).map(words -> " · " + words).orElse("");
                      return List.of(
                          channel + text.loadOf(own).map(words -> "\n" + words).orElse(""),
                          channel
                              + text.loadOf(own)
                                  .map(words -> " · " + NetworkText.percent(own.airtime()))
                                  .orElse(""),
                          channel);
                    })),
        verdict.stations().stream()
            .filter(own -> own.airtime() > 1)
            .map(own -> own.station().id())
            .collect(Collectors.toSet()),
        text.details());
  }

  /** Tells whether an item is a zone or user that is not served, or an overloaded station. */
  boolean faults(Item item) {
    return unserved.containsKey(item.id()) || overloaded.contains(item.id());
  }

  /**
   * Outlines the zones that are not served, and marks in the selected ones where their users fail.
   */
  public void paint(RoomCanvas canvas, Scenario scenario, Set<String> selection) {
    Color red = canvas.theme().of(Finding.Severity.ERROR);
    for (Zone zone : scenario.items().zones()) {
      if (faults(zone)) {
        zone.outline().forEach(side -> canvas.line(side.from().at(0), side.to().at(0), red, 2.5));
      }
      if (selection.contains(zone.id())) {
        unserved
            .getOrDefault(zone.id(), List.of())
            .forEach(
                place ->
                    canvas.dot(
                        canvas.projection().toScreen(place), 2.6, red, canvas.theme().floor()));
      }
    }
  }
}
