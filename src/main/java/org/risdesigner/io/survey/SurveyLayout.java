package org.risdesigner.io.survey;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.io.table.ColumnHeading;
import org.risdesigner.io.table.TableLayout;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.InvalidInputException;

/**
 * Finds the columns of a survey: one for the station and one for the level, or else one of levels
 * for each station.
 */
record SurveyLayout(List<BaseStation> stations) implements TableLayout {
  private static final String LEVEL_WORDS =
      "rssi|rsrp|rss|(rx|received|signal)?(level|power|strength)|signal|dbm";
  private static final String MEAN = "avg|average|mean|median";
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?:"
              + MEAN
              + ")?(?:"
              + LEVEL_WORDS
              + ")(?:"
              + MEAN
              + ")?(?:in)?(dbm|db|mw|w|%|percent)?");
  private static final Pattern STATION =
      Pattern.compile(
          "(base)?station(name|id)?|ap(name|id)?|accesspoint(name)?|bs|anchor|tx|transmitter|[be]?ssid|mac(address)?|network(name)?|name");

  private static final Pattern TRANSMITTER = Pattern.compile("bssid|mac(address)?");

  private static final Pattern FREQUENCY =
      Pattern.compile("(center|centre|channel)?freq(uency)?(in)?([mg]hz)?");

  private static final int LINES_OF_A_PREAMBLE = 50;

  static final int MAX_BYTES = 32 << 20;

  /** Keeps only a name's letters and digits, in lower case. */
  static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}%]", "");
  }

  static List<Integer> columns(List<String> titles, Predicate<String> test) {
    return IntStream.range(0, titles.size())
        .filter(column -> test.test(titles.get(column)))
        .boxed()
        .toList();
  }

  static boolean isAxis(String title, ColumnHeading.Meaning axis) {
    return ColumnHeading.parse(title).filter(heading -> heading.meaning() == axis).isPresent();
  }

  static boolean isStation(String title) {
    return STATION.matcher(plain(title)).matches();
  }

  static boolean isTransmitter(String title) {
    return TRANSMITTER.matcher(plain(title)).matches();
  }

  static boolean isNetwork(String title) {
    return plain(title).matches("[be]?ssid|network(name)?");
  }

  static boolean isFrequency(String title) {
    return FREQUENCY.matcher(plain(title)).matches();
  }

  static boolean isStorey(String title) {
    return plain(title).matches("(floor|stor(e)?y)(id|name|number|no)?");
  }

  static boolean isLevel(String title) {
    return LEVEL.matcher(plain(title)).matches();
  }

  static boolean isInDbm(String title) {
    return !plain(title).matches(".*(mw|(?<!m)w|%|percent)");
  }

  /**
   * Finds the station of a name. Case, spaces and punctuation count only if they tell two stations
   * apart.
   */
  Optional<BaseStation> named(String name) {
    List<BaseStation> similar =
        stations.stream().filter(station -> plain(station.name()).equals(plain(name))).toList();
    return stations.stream()
        .filter(station -> station.name().equals(name))
        .findFirst()
        .or(() -> similar.stream().filter(station -> similar.size() == 1).findFirst());
  }

  /** Finds the station of a title such as "AP 1", "rssi_ap1" or "AP 1 (dBm)". */
  Optional<BaseStation> ofTitle(String title) {
    return named(title)
        .or(
            () ->
                named(
                    plain(title)
                        .replaceAll(
                            "^(" + LEVEL_WORDS + ")|(" + LEVEL_WORDS + ")?(in)?(dbm)?$", "")));
  }

  @Override
  public int maxBytes() {
    return MAX_BYTES;
  }

  @Override
  public boolean isHeader(List<String> cells) {
    return Stream.of(ColumnHeading.Meaning.X, ColumnHeading.Meaning.Y)
        .allMatch(axis -> cells.stream().anyMatch(cell -> isAxis(cell, axis)));
  }

  @Override
  public boolean knowsUnits(List<String> titles) {
    return titles.stream()
        .allMatch(
            title -> ColumnHeading.parse(title).map(ColumnHeading::hasKnownUnit).orElse(true));
  }

  @Override
  public Optional<TextTable> withoutHeader(
      String source, List<TextRow> lines, Consumer<String> notes) {
    if (lines.stream()
        .limit(LINES_OF_A_PREAMBLE)
        .anyMatch(
            line ->
                Stream.of(
                        "(current|gps)?lat(itude)?(deg)?",
                        "(current|gps)?(lon|lng|long|longitude)(deg)?")
                    .allMatch(
                        name ->
                            line.cells().stream().anyMatch(cell -> plain(cell).matches(name))))) {
      throw new InvalidInputException(
          source
              + " gives its places as latitude and longitude, which say nothing of where they lie"
              + " on the plan. Add the columns x and y, in metres from the plan's lower left"
              + " corner.");
    }
    return Optional.empty();
  }

  @Override
  public String neededTitles() {
    return "x and y";
  }

  @Override
  public String advice() {
    return "A survey has the columns station, x, y, z and dbm, or x, y, z and one column of levels"
        + " under each station's name.";
  }
}
