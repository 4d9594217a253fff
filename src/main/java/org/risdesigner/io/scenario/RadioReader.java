package org.risdesigner.io.scenario;

import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.UserRadio;
import org.risdesigner.scenario.WifiRegion;

/**
 * Reads a radio, whose defaults depend on its system. Formats 1 to 3 had no systems, but presets
 * that are recognised by their rate laws.
 */
final class RadioReader {

  /** The highest EIRP that any region allows Wi-Fi. */
  private static final double HIGHEST_EIRP_DBM = 36;

  private RadioReader() {}

  /** Reads the radio of a file, or of one of its designs. */
  static Radio read(JsonObject json, JsonObject root) {
    Radio stated = FieldReader.read(json, Radio.class);
    if (hasOldPreset(json, root)) {
      return migrated(stated);
    }
    Radio usual = stated.asSystem(stated.system());
    return FieldReader.read(json, Radio.class, usual)
        .withUser(FieldReader.read(json.object("user"), UserRadio.class, usual.user()));
  }

  /** Says what has become of a file's radio, if it had a preset's old figures. */
  static Optional<String> migrationNote(JsonObject root) {
    JsonObject json = root.object("radio");
    return Optional.of(json)
        .filter(radio -> hasOldPreset(radio, root))
        .map(radio -> read(radio, root))
        .map(
            radio ->
                "The radio is read as "
                    + radio.system().label()
                    + ", whose rates are lower than in earlier versions. To keep the old rates, add"
                    + " \"system\": \"ideal\" to it.");
  }

  private static boolean hasOldPreset(JsonObject json, JsonObject root) {
    return root.integer("format", 1) < ScenarioReader.FORMAT
        && Stream.of("system", "channels", "max_eirp_dbm", "user").noneMatch(json::has)
        && systemOf(FieldReader.read(json, Radio.class)) != RadioSystem.IDEAL;
  }

  private static RadioSystem systemOf(Radio old) {
    return old.efficiency() == 0.6 && old.maxSinrDb() == 30
        ? RadioSystem.FIVE_G
        : old.efficiency() == 0.645 && old.maxSinrDb() == 35 ? RadioSystem.WIFI : RadioSystem.IDEAL;
  }

  /**
   * The file names no region, so Wi-Fi gets the channels that all regions have, and the highest
   * limit of any. Its users keep their gain.
   */
  private static Radio migrated(Radio old) {
    Radio radio = old.asSystem(systemOf(old));
    radio = radio.withUser(radio.user().withGainDbi(old.user().gainDbi()));
    return radio.system() == RadioSystem.WIFI
        ? radio.inRegion(WifiRegion.EU).withMaxEirpDbm(HIGHEST_EIRP_DBM)
        : radio;
  }
}
