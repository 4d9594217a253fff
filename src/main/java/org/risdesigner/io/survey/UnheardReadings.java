package org.risdesigner.io.survey;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/**
 * Finds the places at which a survey heard nothing of a station.
 *
 * @param readings is changed in place
 */
record UnheardReadings(String source, List<Survey.Reading> readings, Consumer<String> notes) {
  /** Survey programs write one of these for a station that was not heard. */
  private static final Set<Double> MARKERS =
      Set.of(-100.0, -105.0, -110.0, -120.0, -127.0, -128.0, -140.0);

  /**
   * A marker that is not the lowest level counts as one if at least this share of the levels have
   * it.
   */
  private static final double MARKER_SHARE = 0.1;

  /**
   * A scanner lists every network that it hears, so a station that its list lacks was not heard.
   */
  void addMissingFromScans(List<Vec3> scanned) {
    int before = readings.size();
    readings.stream()
        .collect(
            Collectors.groupingBy(
                Survey.Reading::stationId,
                TreeMap::new,
                Collectors.mapping(Survey.Reading::place, Collectors.toSet())))
        .forEach(
            (id, places) ->
                scanned.stream()
                    .filter(place -> !places.contains(place))
                    .forEach(
                        place ->
                            readings.add(new Survey.Reading(id, place, Double.NEGATIVE_INFINITY))));
    if (readings.size() > before) {
      notes.accept(
          source
              + ": where a scan lists other networks but not a station, that station counts as not"
              + " heard.");
    }
  }

  /**
   * Turns the markers among the levels into readings that heard nothing, and says how many there
   * are.
   */
  void mark(List<BaseStation> stations) {
    double lowest =
        readings.stream()
            .filter(Survey.Reading::heard)
            .mapToDouble(Survey.Reading::dbm)
            .min()
            .orElse(0);
    List<Double> found =
        MARKERS.stream()
            .sorted()
            .filter(
                marker ->
                    marker == lowest
                        || readings.stream().filter(reading -> reading.dbm() == marker).count()
                            > Math.max(2, MARKER_SHARE * readings.size()))
            .toList();
    readings.replaceAll(
        reading ->
            found.contains(reading.dbm()) ? reading.withDbm(Double.NEGATIVE_INFINITY) : reading);
    long notHeard = readings.stream().filter(reading -> !reading.heard()).count();
    if (notHeard > 0) {
      notes.accept(
          source
              + ": "
              + NumberText.counted(notHeard, "reading")
              + (found.isEmpty()
                  ? ""
                  : ", such as those with " + NumberText.plain(found.get(0)) + ",")
              + (notHeard == 1 ? " says" : " say")
              + " that a station was not heard. Its level there counts as under the receiver's"
              + " floor.");
    }
    Set<String> heard =
        readings.stream()
            .filter(Survey.Reading::heard)
            .map(Survey.Reading::stationId)
            .collect(Collectors.toSet());
    stations.stream()
        .filter(
            station ->
                !heard.contains(station.id())
                    && readings.stream()
                        .anyMatch(reading -> reading.stationId().equals(station.id())))
        .forEach(
            station ->
                notes.accept(
                    source
                        + ": "
                        + station.name()
                        + " was heard nowhere, so the survey says nothing of it. Check that it was"
                        + " switched on."));
  }
}
