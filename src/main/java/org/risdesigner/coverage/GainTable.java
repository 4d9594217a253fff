package org.risdesigner.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.catalog.KnownRows;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * The mean power gain from each of some stations and panels to each of many places. Maps, zones and
 * calibration all read it.
 *
 * <p>Rows are remembered, so a moved station costs one row, and a new power or target costs none.
 */
public final class GainTable {

  /** The memory that a place takes in a station's row, in a panel's row, and by itself. */
  private static final int STATION_BYTES = 4;

  private static final int PANEL_BYTES = 80;
  private static final int PLACE_BYTES = 250;

  /**
   * With more stations than this, every place is near one, and fine rows would spend their rays on
   * shadows that others fill.
   */
  private static final int MOST_FINE_STATIONS = 64;

  private final Map<String, GainRow> rows = new HashMap<>();

  private GainTable() {}

  /** Returns the table of all stations and panels of a scenario. */
  public static GainTable of(Scenario scenario, Places places, Detail detail, Progress progress) {
    boolean dense =
        detail == Detail.FINE && scenario.items().stations().size() > MOST_FINE_STATIONS;
    return of(
        scenario,
        scenario.items().ofKind(ArrayDevice.class),
        places,
        dense ? Detail.MEDIUM : detail,
        progress);
  }

  /**
   * Returns the table of some sources in a scenario's building. A rough table is only a preview,
   * and takes the fine rows that are at hand.
   */
  public static GainTable of(
      Scenario scenario,
      List<? extends ArrayDevice> sources,
      Places places,
      Detail detail,
      Progress progress) {
    KnownRows known = new KnownRows(scenario, places, progress);
    GainTable table = new GainTable();
    List<ArrayDevice> missing = new ArrayList<>();
    for (ArrayDevice device : sources) {
      known
          .ifKnown(device, detail == Detail.ROUGH ? Detail.FINE : detail)
          .or(() -> known.ifKnown(device, detail))
          .ifPresentOrElse(row -> table.rows.put(device.id(), row), () -> missing.add(device));
    }
    TaskRunner.of(progress)
        .forEach(
            "mapping",
            missing.size(),
            (k, quiet) -> known.get(missing.get(k), detail, quiet),
            (row, k) -> table.rows.put(missing.get(k).id(), row));
    progress.checkpoint();
    return table;
  }

  /** Refuses a number of places whose table would not fit in memory. */
  public static void requireMemory(Scenario scenario, double places) {
    MemoryLimit.require(
        places
            * (PLACE_BYTES
                + STATION_BYTES * scenario.items().stations().size()
                + PANEL_BYTES * scenario.items().panels().size()),
        "This map",
        "Use fewer cells");
  }

  /** Returns the row of one of the sources, which the caller must not change. */
  public GainRow rowOf(String sourceId) {
    return Objects.requireNonNull(rows.get(sourceId));
  }
}
