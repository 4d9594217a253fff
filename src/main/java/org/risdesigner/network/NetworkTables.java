package org.risdesigner.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.text.NumberText;

/** The tables of a verdict. Each starts with its header. */
public record NetworkTables(Verdict verdict) {

  /**
   * Returns the zones and placed users in the order of their rows, with those first that are not
   * served.
   */
  public List<Verdict.Group> listedGroups() {
    return verdict.groups().stream()
        .sorted(Comparator.comparing(Verdict.Group::answer).reversed())
        .toList();
  }

  /** Returns a row for each zone and placed user. */
  public List<List<String>> groupRows() {
    return table(
        List.of(
            verdict.scenario().items().zones().isEmpty() ? "User" : "Zone",
            "Users",
            "Target (Mbit/s)",
            "Served",
            "Cause",
            "Lone user (Mbit/s)"),
        listedGroups().stream()
            .map(
                group ->
                    List.of(
                        group.item().name(),
                        String.valueOf(group.users()),
                        megabits(group.targetBps()),
                        NumberText.servedPercent(group.servedShare()),
                        group.failure().map(failure -> failure.reason().label()).orElse("–"),
                        megabits(group.alone().medianRateBps()))));
  }

  /** Returns a row for each station. */
  public List<List<String>> stationRows() {
    return table(
        List.of("Station", "Channel", "Sends (dBm)", "EIRP (dBm)", "Users", "Airtime"),
        verdict.stations().stream()
            .map(
                own ->
                    List.of(
                        own.station().name(),
                        String.valueOf(own.channel()),
                        NumberText.fixed(own.powerDbm(), 1),
                        NumberText.fixed(own.eirpDbm(), 1),
                        NumberText.fixed(own.users(), 1),
                        NetworkText.percent(own.airtime()))));
  }

  /** Writes a rate in Mbit/s. */
  public static String megabits(double bitsPerSecond) {
    return NumberText.significant(bitsPerSecond < 1 ? 0 : bitsPerSecond / 1e6);
  }

  private static List<List<String>> table(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows).toList();
  }
}
