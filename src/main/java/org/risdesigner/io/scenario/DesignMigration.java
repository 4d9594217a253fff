package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.job.MoveTolerance;
import org.risdesigner.planning.options.Check;
import org.risdesigner.planning.options.Option;
import org.risdesigner.planning.options.OptionKind;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Variant;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Scenario;

/**
 * Brings the kept designs of format 3 into format 4. Formats 1 and 2 have none, and need no other
 * migration.
 *
 * <p>In format 3 a design had its own copy of the building, its figures had a checksum of that
 * format's text, and an option held sentences.
 */
final class DesignMigration {
  static final List<String> SENTENCE_KEYS = List.of("hangs_on", "holds_with");

  /** The keys over which format 3 took a checksum, in their order there. */
  private static final List<String> CHECKED_KEYS =
      List.of(
          "radio",
          "room",
          "base_station",
          "base_stations",
          "panels",
          "users",
          "zones",
          "channel",
          "optimizer");

  private static final Pattern FADE = Pattern.compile("a fade of (\\d+\\.\\d) dB");
  private static final Pattern MOVE =
      Pattern.compile("users move (about )?(\\d+(?:\\.\\d+)?) (mm|cm|m)\\b");

  private DesignMigration() {}

  /**
   * Returns the variant for what a design has of its own, where that differs from the main
   * scenario.
   */
  static Variant variantOf(
      JsonObject design, Scenario main, List<ArrayDevice> devices, KeptDesigns earlier) {
    return earlier.variantFor(design.text("name"), VariantJson.parts(design, main, devices), main);
  }

  /** Tells whether a design of format 3, as it stands in its file, has this checksum. */
  static boolean hasChecksum(JsonObject design, JsonObject root, String checksum) {
    if (root.integer("format", 0) != 3) {
      return false;
    }
    ObjectNode own = design.tree();
    ObjectNode shared = root.tree();
    if (ItemReader.hasStations(design)) {
      shared.remove(List.of("base_station", "base_stations"));
    }
    shared.setAll(own);
    ObjectNode scenario = JsonText.object().put("format", 3).put("name", "design");
    CHECKED_KEYS.stream().filter(shared::has).forEach(key -> scenario.set(key, shared.get(key)));
    if (scenario.get("room") instanceof ObjectNode room) {
      room.remove("floor_plan");
    }
    if (scenario.path("zones").isEmpty()) {
      scenario.remove("zones");
    }
    // The text named the oldest format that could hold the design.
    return IntStream.rangeClosed(1, 3)
        .anyMatch(
            format -> FiguresJson.checksumOf(scenario.put("format", format)).equals(checksum));
  }

  /** Adds the findings that an option's stored sentences state. */
  static Option withStoredSentences(Option option, JsonObject json) {
    Option migrated = option;
    List<Check> checks = new ArrayList<>(option.checks());
    for (String key : SENTENCE_KEYS) {
      for (String sentence : json.keys().contains(key) ? json.texts(key) : List.<String>of()) {
        Matcher move = MOVE.matcher(sentence);
        if (sentence.startsWith("The search was stopped")) {
          migrated = migrated.withStopped(true).withUntried(untried(sentence));
        } else if (move.find()) {
          double perMetre =
              switch (move.group(3)) {
                case "mm" -> 1000;
                case "cm" -> 100;
                default -> 1;
              };
          migrated =
              migrated.withMoveTolerance(
                  new MoveTolerance(
                      Double.parseDouble(move.group(2)) / perMetre, move.group(1) != null));
        } else {
          checks.addAll(checks(sentence, key.equals("holds_with")));
        }
      }
    }
    return migrated.withChecks(List.copyOf(checks));
  }

  /** A long list ended in "and 1 more", which was the last kind. */
  private static List<OptionKind> untried(String sentence) {
    return Stream.of(OptionKind.values())
        .filter(
            kind ->
                names(sentence, kind)
                    || (kind == OptionKind.TRANSMITTING_PANEL && sentence.contains("and 1 more")))
        .toList();
  }

  private static List<Check> checks(String sentence, boolean holds) {
    Matcher fade = FADE.matcher(sentence);
    Double fadeDb = fade.find() ? Double.valueOf(fade.group(1)) : null;
    OptionKind answer =
        holds
            ? null
            : sentence.contains("nothing would be needed")
                ? OptionKind.TODAY
                : Stream.of(OptionKind.values())
                    .filter(kind -> names(sentence, kind))
                    .findFirst()
                    .orElse(null);
    // What follows the first sentence names the user's own doors and walls.
    String finding = sentence.split("\\. Check on site", 2)[0];
    return Stream.of(Check.Condition.values())
        .filter(condition -> finding.contains(condition.words()))
        .map(condition -> new Check(condition, fadeDb, holds, answer))
        .toList();
  }

  private static boolean names(String sentence, OptionKind kind) {
    return sentence.contains("\"" + kind.label() + "\"");
  }
}
