package org.risdesigner.io.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.coverage.FloorAreas;
import org.risdesigner.io.table.ColumnHeading;
import org.risdesigner.io.table.TableReader;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.planning.calibration.SurveyFit;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Reorientation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/** Reads a survey from a table. Whatever it leaves out is named in a note. */
public final class SurveyTable {
  private static final double USUAL_HEIGHT_M = 1;
  private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—?.x]*|#?n/?a|nan|null");

  private static final Pattern NOT_HEARD =
      Pattern.compile(
          "(?i)none|[-−]inf(inity)?|not (heard|detected)|no signal|(<|≤|<=) ?[-−]\\d+( ?dbm)?");

  private static final double LOWEST_LEVEL_DBM = -150;

  private final Scenario scenario;
  private final SurveyLayout layout;
  private final TextTable table;
  private final Consumer<String> notes;
  private final List<Integer> numeric = new ArrayList<>();
  private final List<Survey.Reading> readings = new ArrayList<>();

  private SurveyTable(String source, String text, Scenario scenario, Consumer<String> notes) {
    this.scenario = scenario;
    this.notes = notes;
    layout = new SurveyLayout(scenario.items().stations());
    table = new TableReader(layout).parse(source, text, notes);
  }

  /** Reads a file. */
  public static Survey read(Path file, Scenario scenario, Consumer<String> notes) {
    return read(file, scenario, UnaryOperator.identity(), notes);
  }

  /**
   * Reads a file that the caller will mirror or turn, so that the notes speak of where its places
   * then lie.
   */
  public static Survey read(
      Path file, Scenario scenario, UnaryOperator<Scenario> oriented, Consumer<String> notes) {
    String text =
        TableReader.textOf(
            file, SurveyLayout.MAX_BYTES, Optional.empty(), note -> notes.accept(note + "."));
    return new SurveyTable(file.toString(), text, scenario, notes).survey(oriented);
  }

  /** Reads text, which messages call {@code source}. */
  public static Survey parse(
      String source, String text, Scenario scenario, Consumer<String> notes) {
    return new SurveyTable(source, text, scenario, notes).survey(UnaryOperator.identity());
  }

  /** Tells whether text has the columns of a survey, and so is no table of users. */
  public static boolean isSurvey(String text, Scenario scenario) {
    try {
      SurveyTable read = new SurveyTable("", text, scenario, note -> {});
      return read.table.titles().stream()
          .anyMatch(title -> SurveyLayout.isLevel(title) || read.layout.ofTitle(title).isPresent());
    } catch (InvalidInputException noHeader) {
      return false;
    }
  }

  private Survey survey(UnaryOperator<Scenario> oriented) {
    List<Optional<Integer>> axes =
        Stream.of(ColumnHeading.Meaning.X, ColumnHeading.Meaning.Y, ColumnHeading.Meaning.Z)
            .map(axis -> column(title -> SurveyLayout.isAxis(title, axis)))
            .toList();
    requireOneStorey();
    Optional<StationRows> station = StationRows.of(table, layout);
    List<Integer> levels = levelColumns(station.isPresent());
    axes.forEach(axis -> axis.ifPresent(numeric::add));
    numeric.addAll(levels);
    if (axes.get(2).isEmpty()) {
      notes.accept(
          table.source()
              + " has no column z, so the places are taken to be "
              + NumberText.plain(USUAL_HEIGHT_M)
              + " m high.");
    }
    Function<TextRow, Vec3> placeOf =
        row ->
            new Vec3(
                metres(row, axes.get(0).orElseThrow()),
                metres(row, axes.get(1).orElseThrow()),
                axes.get(2).map(column -> metres(row, column)).orElse(USUAL_HEIGHT_M));
    UnheardReadings unheard = new UnheardReadings(table.source(), readings, notes);
    if (station.isPresent()) {
      station
          .get()
          .forEach(
              scenario.radio().carrierGhz(),
              (own, row) -> add(row, levels.get(0), own, placeOf.apply(row)),
              notes);
      unheard.addMissingFromScans(
          station.get().rowsOfOtherNetworks().stream().map(placeOf).distinct().toList());
    } else {
      List<BaseStation> owners =
          levels.stream()
              .map(
                  column ->
                      layout
                          .ofTitle(table.titles().get(column))
                          .orElseGet(() -> layout.stations().get(0)))
              .toList();
      for (TextRow row : table.rows()) {
        Vec3 place = placeOf.apply(row);
        IntStream.range(0, levels.size())
            .forEach(k -> add(row, levels.get(k), owners.get(k), place));
      }
    }
    table.noteUnused(
        Stream.concat(
                numeric.stream(), station.stream().flatMap(rows -> rows.usedColumns().stream()))
            .toList(),
        note ->
            notes.accept(station.isPresent() ? note : note + " No base station has such a name."));
    unheard.mark(layout.stations());
    if (readings.stream().noneMatch(Survey.Reading::heard)) {
      throw new InvalidInputException(
          table.source()
              + " has no level of a base station. "
              + (readings.isEmpty()
                  ? stationNames()
                      + station
                          .filter(rows -> !table.rows().isEmpty())
                          .map(
                              rows ->
                                  " The table has " + rows.names() + ". Give them the same names.")
                          .orElse("")
                  : "All its cells say that nothing was heard."));
    }
    return surveyOfReadings(oriented);
  }

  private Survey surveyOfReadings(UnaryOperator<Scenario> oriented) {
    // Scans that hear nothing at one place all say the same.
    List<Survey.Reading> kept =
        Stream.concat(
                readings.stream().filter(Survey.Reading::heard),
                readings.stream().filter(reading -> !reading.heard()).distinct())
            .toList();
    Limits.count(table.source(), "levels", kept.size(), Survey.MAX_READINGS);
    Scenario surveyed =
        scenario.withSurvey(scenario.survey().replacedBy(kept)).withSurveyedStations();
    if (Stream.concat(
            Stream.of(surveyed),
            Stream.of(Reorientation.values()).map(other -> other.applyTo(surveyed)))
        .flatMap(own -> own.survey().readings().stream())
        .noneMatch(reading -> scenario.room().contains(reading.place()))) {
      throw new InvalidInputException(
          table.source()
              + " has no level of a base station at a place in the room. Positions are measured in"
              + " metres from the plan's lower left corner.");
    }
    notePlacesOutside(oriented.apply(surveyed).survey());
    return surveyed.survey();
  }

  private void requireOneStorey() {
    for (int column : SurveyLayout.columns(table.titles(), SurveyLayout::isStorey)) {
      List<String> storeys =
          table.rows().stream()
              .map(row -> row.cell(column))
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .toList();
      if (storeys.size() > 1) {
        throw new InvalidInputException(
            table.source()
                + " has levels from the floors "
                + TerminationText.list(storeys)
                + " in its column "
                + table.title(column)
                + ". Which one does the plan show? Keep only its rows.");
      }
    }
  }

  /** One column of levels needs no station's name if the scenario has only one station. */
  private List<Integer> levelColumns(boolean isLong) {
    List<Integer> wide =
        isLong
            ? List.of()
            : SurveyLayout.columns(table.titles(), title -> layout.ofTitle(title).isPresent());
    for (int column : wide) {
      wide.stream()
          .filter(
              other ->
                  other > column
                      && layout
                          .ofTitle(table.titles().get(other))
                          .equals(layout.ofTitle(table.titles().get(column))))
          .findFirst()
          .ifPresent(
              other -> {
                throw table.sameMeaning(column, other);
              });
    }
    if (!wide.isEmpty()) {
      return wide;
    }
    int column =
        column(title -> SurveyLayout.isLevel(title) && SurveyLayout.isInDbm(title))
            .or(() -> column(SurveyLayout::isLevel))
            .filter(found -> isLong || layout.stations().size() == 1)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        table.source()
                            + " has no levels of a base station. "
                            + layout.advice()
                            + " "
                            + stationNames()));
    if (!SurveyLayout.isInDbm(table.titles().get(column))) {
      throw new InvalidInputException(
          table.source()
              + ": the levels in "
              + table.title(column)
              + " must be in dBm. Convert them.");
    }
    return List.of(column);
  }

  private String stationNames() {
    return layout.stations().isEmpty()
        ? "Add the base stations first."
        : "The scenario has "
            + TerminationText.list(layout.stations().stream().map(BaseStation::name).toList())
            + ".";
  }

  private Optional<Integer> column(Predicate<String> test) {
    List<Integer> found = SurveyLayout.columns(table.titles(), test);
    if (found.size() > 1) {
      throw table.sameMeaning(found.get(0), found.get(1));
    }
    return found.stream().findFirst();
  }

  private double metres(TextRow row, int column) {
    ColumnHeading titled = ColumnHeading.parse(table.titles().get(column)).orElseThrow();
    Function<String, ColumnHeading> inUnit =
        unit ->
            unit.isEmpty()
                ? titled
                : new ColumnHeading(titled.meaning(), ColumnHeading.unitOf(unit));
    TextTable.Quantity quantity =
        table.quantity(row, column, numeric, unit -> inUnit.apply(unit).countsInThousands());
    ColumnHeading heading = inUnit.apply(quantity.unit());
    if (!heading.hasKnownUnit() || Math.abs(heading.metres(quantity.value())) > Limits.EXTENT_M) {
      throw table.error(
          row,
          table.title(column)
              + " must be a position on the plan, in "
              + heading.knownUnits()
              + ".");
    }
    return heading.metres(quantity.value());
  }

  private void add(TextRow row, int column, BaseStation station, Vec3 place) {
    if (NO_VALUE.matcher(row.cell(column)).matches()) {
      return;
    }
    TextTable.Quantity level =
        NOT_HEARD.matcher(row.cell(column)).matches()
            ? new TextTable.Quantity(0, "")
            : table.quantity(row, column, numeric, unit -> false);
    if (!level.unit().matches("(?i)(dbm?)?") || (level.value() > 0 && level.value() < 100)) {
      throw table.error(
          row,
          table.title(column)
              + " must be a received level in dBm, such as -67, not \""
              + row.cell(column)
              + "\".");
    }
    readings.add(
        new Survey.Reading(
            station.id(),
            place,
            level.value() >= 0 || level.value() < LOWEST_LEVEL_DBM
                ? Double.NEGATIVE_INFINITY
                : level.value()));
  }

  /**
   * A place beyond the outer walls may be a real one, but one off the plan cannot be traced. It is
   * kept, since mirroring the survey may bring it in.
   */
  private void notePlacesOutside(Survey survey) {
    Predicate<Vec2> indoors = new FloorAreas(scenario).indoors().orElse(spot -> true);
    Map<Boolean, List<String>> outside =
        survey.readings().stream()
            .map(Survey.Reading::place)
            .distinct()
            .filter(place -> !scenario.room().contains(place) || !indoors.test(place.floor()))
            .collect(
                Collectors.partitioningBy(
                    scenario.room()::contains,
                    Collectors.mapping(SurveyFit::text, Collectors.toList())));
    outside.forEach(
        (kept, places) -> {
          if (!places.isEmpty()) {
            notes.accept(
                table.source()
                    + ": the levels at "
                    + TerminationText.list(places)
                    + (kept
                        ? " lie outside the building's walls. Check the origin and the unit."
                        : " lie outside the room, or above or below it, and are left out."));
          }
        });
  }
}
