package org.risdesigner.planning.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Lists the places for a base station, and the directions that it may face at each. */
final class StationPlaces {
  private static final double STEP_M = 0.5;
  private static final int MAX_WALL_PLACES = 600;

  /** A station stands this far from its wall, on a bracket. */
  private static final double BRACKET_M = 0.1;

  /** An upright station keeps this far below the ceiling. */
  private static final double CLEARANCE_M = 0.3;

  private static final int NEIGHBOURING_SPOTS = 4;
  private static final int NEIGHBOURING_DIRECTIONS = 2;

  /** The largest number of places that {@link #neighbours} returns. */
  static final int MAX_NEIGHBOURS = NEIGHBOURING_SPOTS + NEIGHBOURING_DIRECTIONS;

  private StationPlaces() {}

  /**
   * Returns the free places on the walls, and under the ceiling both upright and facing the floor.
   */
  static List<CandidatePlace> all(
      Scenario scenario, BaseStation station, boolean inBuilding, Progress progress) {
    Scenario others = scenario.withItems(scenario.items().without(Set.of(station.id())));
    double halfHeight = station.array().heightM(scenario.radio().wavelengthM()) / 2;
    double top =
        Rounding.toStep(
            Math.max(halfHeight, scenario.room().size().z() - CLEARANCE_M - halfHeight), 0.05);
    PlanarArray upright =
        station
            .array()
            .withTiltDeg(station.array().tiltDeg() == 90 ? 0 : station.array().tiltDeg());
    List<MountingFace> mounts =
        (inBuilding ? MountingFace.built(scenario) : MountingFace.all(scenario)).toList();
    double step =
        Math.max(
            STEP_M,
            mounts.stream().mapToDouble(mount -> mount.face().length()).sum() / MAX_WALL_PLACES);
    List<CandidatePlace> places = new ArrayList<>();
    for (MountingFace mount : mounts) {
      Segment face = mount.face();
      int count = (int) Math.round(face.length() / step);
      for (int n = 0; n < count; n++) {
        progress.checkpoint();
        Segment stretch =
            new Segment(
                face.pointAt(face.length() * n / count),
                face.pointAt(face.length() * (n + 1) / count));
        double z = Math.min(Math.min(station.position().z(), top), mount.heightM() - halfHeight);
        PlanarArray array =
            upright
                .withCentre(
                    stretch.middle().plus(mount.normal().times(BRACKET_M)).roundTo(0.001).at(z))
                .withAzimuthDeg(Rounding.toStep(mount.normal().azimuthDeg() + 360, 0.001) % 360);
        if (z >= halfHeight && CandidatePlace.isFree(others, array, false)) {
          places.add(new CandidatePlace(station.withArray(array), stretch, false));
        }
      }
    }
    // A scene in the open has no ceiling to hang from.
    boolean roofed = !scenario.channelSettings().isTraced() || scenario.room().ceiling() != null;
    for (CandidatePlace overhead :
        roofed ? CeilingPlaces.all(scenario, station, progress) : List.<CandidatePlace>of()) {
      PlanarArray below = upright.withCentre(overhead.position().floor().at(top)).withAzimuthDeg(0);
      if (others.isClearOfItems(below.centre())) {
        places.add(new CandidatePlace(station.withArray(below), overhead.stretch(), true));
      }
      for (double azimuthDeg : new double[] {0, 90}) {
        places.add(
            new CandidatePlace(
                station.withArray(overhead.device().array().withAzimuthDeg(azimuthDeg)),
                overhead.stretch(),
                true));
      }
    }
    return places;
  }

  /**
   * Returns the places one step away: the same spot with the station turned a little to each side,
   * and the nearest spots with the station mounted and facing as nearly alike as they allow.
   */
  static List<CandidatePlace> neighbours(CandidatePlace place, List<CandidatePlace> all) {
    PlanarArray array = place.device().array();
    Comparator<CandidatePlace> leastTurned =
        Comparator.comparingDouble(other -> -other.device().array().heading().dot(array.heading()));
    Map<Vec3, List<CandidatePlace>> bySpot =
        all.stream()
            .filter(other -> other.isOnCeiling() == place.isOnCeiling())
            .filter(other -> other.device().array().tiltDeg() == array.tiltDeg())
            .sorted(Comparator.comparingDouble(place::distanceTo))
            .collect(
                Collectors.groupingBy(
                    CandidatePlace::position, LinkedHashMap::new, Collectors.toList()));
    return bySpot.entrySet().stream()
        .limit(1 + NEIGHBOURING_SPOTS)
        .flatMap(
            spot ->
                spot.getValue().stream()
                    .flatMap(other -> directions(other).stream())
                    .filter(other -> !other.equals(place))
                    .sorted(leastTurned)
                    .limit(spot.getKey().equals(place.position()) ? NEIGHBOURING_DIRECTIONS : 1))
        .toList();
  }

  /**
   * Returns the place with each direction that the device may face there. Only a station's turn
   * leaves its polarisation as it is.
   */
  static List<CandidatePlace> directions(CandidatePlace place) {
    PlanarArray array = place.device().array();
    boolean turns =
        place.device() instanceof BaseStation station
            && array.tiltDeg() < 90
            && station.pattern() != StationPattern.Standard.ISOTROPIC;
    return (!turns
            ? IntStream.of(0)
            : place.isOnCeiling()
                ? IntStream.range(0, 12).map(n -> 30 * n)
                : IntStream.of(0, -30, 30, -60, 60))
        .mapToObj(
            turn ->
                new CandidatePlace(
                    place
                        .device()
                        .withArray(array.withAzimuthDeg((array.azimuthDeg() + turn + 360) % 360)),
                    place.stretch(),
                    place.isOnCeiling()))
        .toList();
  }
}
