package org.risdesigner.io.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.text.NumberText;

/**
 * The rows of a long survey, each of which names its station. A scanner's export also has the
 * neighbours' networks, several columns that could be a name, and perhaps several bands.
 *
 * @param column the column that names the stations
 */
record StationRows(TextTable table, SurveyLayout layout, int column) {
  /**
   * A row belongs to another band if its frequency differs from the carrier by more than this
   * share.
   */
  private static final double SAME_BAND = 0.12;

  /**
   * Takes the column in which most rows name one of the scenario's stations, if any column could.
   */
  static Optional<StationRows> of(TextTable table, SurveyLayout layout) {
    boolean hasLevels = table.titles().stream().anyMatch(SurveyLayout::isLevel);
    boolean isWide = table.titles().stream().anyMatch(title -> layout.ofTitle(title).isPresent());
    return SurveyLayout.columns(
            table.titles(), title -> SurveyLayout.isStation(title) && (hasLevels || !isWide))
        .stream()
        .map(column -> new StationRows(table, layout, column))
        .filter(
            rows ->
                !SurveyLayout.plain(table.titles().get(rows.column)).equals("name")
                    || rows.namedCount() > 0)
        .max(Comparator.comparingLong(StationRows::namedCount));
  }

  private long namedCount() {
    return byName().entrySet().stream()
        .filter(entry -> layout.named(entry.getKey()).isPresent())
        .mapToLong(entry -> entry.getValue().size())
        .sum();
  }

  private Map<String, List<TextRow>> byName() {
    return table.rows().stream()
        .collect(
            Collectors.groupingBy(
                row -> row.cell(column), LinkedHashMap::new, Collectors.toList()));
  }

  /** Hands each station its rows at a carrier, and names in notes what is left out. */
  void forEach(
      double carrierGhz, BiConsumer<BaseStation, TextRow> rowOfStation, Consumer<String> notes) {
    List<String> unknown = new ArrayList<>();
    byName()
        .forEach(
            (name, rows) ->
                layout
                    .named(name)
                    .ifPresentOrElse(
                        station -> {
                          List<TextRow> inBand =
                              rows.stream().filter(row -> isInBand(row, carrierGhz)).toList();
                          if (inBand.size() < rows.size()) {
                            notes.accept(
                                table.source()
                                    + ": "
                                    + "the rows of "
                                    + station.name()
                                    + " in another band than the scenario's "
                                    + NumberText.plain(carrierGhz)
                                    + " GHz are left out.");
                          }
                          requireOneTransmitter(station, inBand);
                          inBand.forEach(row -> rowOfStation.accept(station, row));
                        },
                        () -> unknown.add(quoted(name))));
    if (!unknown.isEmpty()) {
      notes.accept(
          table.source()
              + ": the scenario has no base station "
              + TerminationText.list(unknown)
              + ", so those levels are left out.");
    }
  }

  /** Lists the first few names in the table. */
  String names() {
    return TerminationText.list(byName().keySet().stream().map(StationRows::quoted).toList());
  }

  private static String quoted(String name) {
    return name.isEmpty() ? "(no name)" : "\"" + name + "\"";
  }

  /** Returns the rows of unknown networks, if the table is a scanner's. */
  List<TextRow> rowsOfOtherNetworks() {
    return byName().entrySet().stream()
        .filter(
            entry ->
                table.titles().stream().anyMatch(SurveyLayout::isNetwork)
                    && layout.named(entry.getKey()).isEmpty())
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /** Returns the columns that tell the stations and the bands apart. */
  List<Integer> usedColumns() {
    return Stream.concat(
            Stream.of(column),
            SurveyLayout.columns(
                table.titles(),
                title -> SurveyLayout.isFrequency(title) || SurveyLayout.isTransmitter(title))
                .stream())
        .toList();
  }

  private boolean isInBand(TextRow row, double carrierGhz) {
    return SurveyLayout.columns(table.titles(), SurveyLayout::isFrequency).stream()
        .flatMapToDouble(
            own -> NumberText.parse(row.cell(own).replaceAll("(?i) ?[mg]hz", "")).stream())
        .allMatch(
            frequency ->
                DoubleStream.of(1, 1e3, 1e9)
                    .anyMatch(perGhz -> Math.abs(frequency / perGhz / carrierGhz - 1) < SAME_BAND));
  }

  /** All access points of one network have the same name, and their levels must not be pooled. */
  private void requireOneTransmitter(BaseStation station, List<TextRow> rows) {
    for (int own : SurveyLayout.columns(table.titles(), SurveyLayout::isTransmitter)) {
      List<String> addresses =
          rows.stream()
              .map(row -> row.cell(own).toLowerCase(Locale.ROOT))
              .filter(address -> !address.isEmpty())
              .distinct()
              .toList();
      if (own != column && addresses.size() > 1) {
        throw new InvalidInputException(
            table.source()
                + ": the rows of "
                + station.name()
                + " come from "
                + addresses.size()
                + " transmitters, "
                + TerminationText.list(addresses)
                + ". Name each base station after its "
                + table.title(own)
                + ", or keep the rows of one transmitter.");
      }
    }
  }
}
