package org.risdesigner.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.With;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.text.NumberText;

/**
 * A building with its users and zones, and one design in it. An edit makes a new one, so a
 * background job can hold it safely. {@link FieldTable} tells how to add a field to one of its
 * parts.
 */
@With
public record Scenario(
    String name,
    Radio radio,
    Room room,
    Items items,
    ChannelSettings channelSettings,
    OptimizerSettings optimizer,
    PlanningSettings planning,
    Survey survey) {
  public static final Scenario EMPTY =
      new Scenario(
          "Untitled",
          Radio.DEFAULT,
          Room.DEFAULT,
          Items.NONE,
          ChannelSettings.DEFAULT,
          OptimizerSettings.DEFAULT,
          PlanningSettings.DEFAULT,
          Survey.NONE);

  /**
   * The scenario that a new design starts with. It uses the traced channel model. Its radio is one
   * in real use, not the paper's 30 kHz. If the user switches it to the statistical model, the
   * walls still act on the direct link.
   */
  public static final Scenario BLANK =
      EMPTY
          .withRadio(RadioPreset.NR_28.applyTo(Radio.DEFAULT))
          .withChannelSettings(
              ChannelSettings.DEFAULT.withDirect(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.GEOMETRIC)))
          .withModel(ChannelSettings.Model.TRACED);

  /** Checks what the parts cannot check alone. */
  public Scenario {
    Limits.label("name", name);
    items.users().forEach(user -> check(user, user.target(), radio));
    items.zones().forEach(zone -> check(zone, zone.target(), radio));
  }

  private static void check(Item owner, UserTarget target, Radio radio) {
    try {
      target.check(radio);
    } catch (InvalidValueException e) {
      throw new InvalidValueException(
          e.key(),
          e.problem()
              + " (the target of "
              + owner.name()
              + " in a bandwidth of "
              + NumberText.plain(radio.bandwidthHz())
              + " Hz)");
    }
  }

  /** Replaces the items with the same ids, and adds the others. */
  public Scenario with(Collection<? extends Item> changed) {
    return withItems(items.with(changed));
  }

  /** Replaces the item with the same id, or adds it. */
  public Scenario with(Item changed) {
    return with(List.of(changed));
  }

  /**
   * Replaces all users. If an item of another kind has a user's id, a "+" is appended to the user's
   * id.
   */
  public Scenario withUsers(List<User> users) {
    Items others = items.without(items.users().stream().map(User::id).collect(Collectors.toSet()));
    return withItems(
        others.with(
            users.stream()
                .map(
                    user ->
                        others.find(user.id()).isEmpty()
                            ? user
                            : user.withIdentity(user.id() + "+", user.name()))
                .toList()));
  }

  /**
   * Returns the next panel to add, which the caller still has to place. It is a copy of the last
   * panel, if there is one, with an unused id and name. The first panel of a traced room has real
   * hardware.
   */
  public Panel nextPanel() {
    Panel template =
        items.panels().stream().reduce((earlier, later) -> later).orElseGet(this::firstPanel);
    return (Panel) template.numbered("ris", "RIS", items.all());
  }

  private Panel firstPanel() {
    PlanarArray array = new PlanarArray(Vec2.ZERO.at(0), 0, 40, 80);
    double halfM = array.heightM(radio.wavelengthM()) / 2;
    double heightM =
        Math.min(
            2.2, Math.max(room.size().z() / 2, Math.floor(100 * (room.size().z() - halfM)) / 100));
    Panel ideal = Panel.of("ris", "RIS", array.withCentre(Vec2.ZERO.at(heightM))).withTiles(2);
    return channelSettings.isTraced() ? ideal.withRealHardware() : ideal;
  }

  /**
   * Returns the next base station to add, which the caller still has to place. It is a copy of the
   * last one, or else typical of the radio, with the median offset and no set channel.
   */
  public BaseStation nextStation() {
    return numberedStation().withOffsetDb(medianOffsetDb()).withChannel(null);
  }

  private BaseStation numberedStation() {
    if (items.stations().isEmpty()) {
      BaseStation first =
          RadioPreset.nearest(radio)
              .equip(
                  BaseStation.of(
                      BaseStation.DEFAULT_ID,
                      BaseStation.DEFAULT_NAME,
                      new PlanarArray(Vec2.ZERO.at(Math.min(2.5, room.size().z())), 0, 1, 1)));
      return items.find(first.id()).isEmpty()
          ? first
          : (BaseStation) first.numbered("bs", "BS", items.all());
    }
    return (BaseStation)
        items.stations().get(items.stations().size() - 1).numbered("bs", "BS", items.all());
  }

  private double medianOffsetDb() {
    return items.stations().isEmpty()
        ? survey.medianOffsetDb().orElse(0)
        : new Median()
            .evaluate(items.stations().stream().mapToDouble(BaseStation::offsetDb).toArray());
  }

  /**
   * Takes the stations' offsets from another design, if a calibration has fitted those. A station
   * that the other lacks takes the median, unless it was surveyed itself.
   */
  public Scenario withOffsetsOf(Scenario other) {
    return other.survey.medianOffsetDb().isEmpty()
        ? this
        : withEachStation(
            station ->
                other.items.find(station.id()).orElse(null) instanceof BaseStation same
                    ? station.withOffsetDb(same.offsetDb())
                    : station.offsetDb() != 0 && other.survey.sourceOf(station.id()).isPresent()
                        ? station
                        : station.withOffsetDb(other.medianOffsetDb()));
  }

  /**
   * Notes in the survey where its stations stand now and what they send, unless it knows that
   * already.
   */
  public Scenario withSurveyedStations() {
    return withSurvey(
        survey.withSources(
            Stream.concat(
                    survey.sources().stream(),
                    items.stations().stream()
                        .filter(station -> survey.sourceOf(station.id()).isEmpty())
                        .map(station -> Survey.Source.of(station, sentDbm(station))))
                .toList()));
  }

  /** Declares that the survey was measured with the stations as they are drawn now. */
  public Scenario withStationsSurveyedAsDrawn() {
    return withSurvey(survey.withSources(List.of())).withSurveyedStations();
  }

  /** Returns where the subbands lie. */
  public Subbands band() {
    return Subbands.of(this);
  }

  /** Returns what one of the base stations can send. */
  public double budgetDbm(BaseStation station) {
    return Objects.requireNonNullElse(station.powerBudgetDbm(), optimizer.powerBudgetDbm());
  }

  /**
   * Returns what a station sends in a network: its budget, or less if the EIRP limit demands it.
   */
  public double sentDbm(BaseStation station) {
    Double limit = radio.maxEirpDbm();
    return Math.min(
        budgetDbm(station),
        limit == null ? Double.POSITIVE_INFINITY : limit - station.eirpGainDb());
  }

  /** Changes the radio, and frees the stations whose set channels it no longer has. */
  public Scenario withRadioAndItsChannels(Radio other) {
    return withRadio(other)
        .withEachStation(
            station ->
                other.channels().equals(radio.channels())
                        || station.channel() == null
                        || other.usableChannels().contains(station.channel())
                    ? station
                    : station.withChannel(null));
  }

  /** Returns how far a real level may lie from the predicted one, in dB rms. */
  public double errorDb() {
    return Objects.requireNonNullElseGet(
        planning.errorDb(),
        () ->
            calibratedRmsDb()
                .orElse(channelSettings.isTraced() ? PlanningSettings.UNCALIBRATED_ERROR_DB : 0));
  }

  /** Returns the largest of the base stations' budgets. */
  public double budgetDbm() {
    return items.stations().stream()
        .mapToDouble(this::budgetDbm)
        .max()
        .orElse(optimizer.powerBudgetDbm());
  }

  /** Gives all base stations this budget, also those that had their own. */
  public Scenario withBudgetDbm(double dbm) {
    return withOptimizer(optimizer.withPowerBudgetDbm(dbm))
        .withEachStation(station -> station.withPowerBudgetDbm(null));
  }

  /** Changes every panel in the same way. */
  public Scenario withEachPanel(UnaryOperator<Panel> change) {
    return with(items.panels().stream().map(change).toList());
  }

  /** Changes every base station. */
  public Scenario withEachStation(UnaryOperator<BaseStation> change) {
    return with(items.stations().stream().map(change).toList());
  }

  /** Gives all panels this many phase bits, also those that had their own. */
  public Scenario withPhaseBits(int bits) {
    return withOptimizer(optimizer.withPhaseBits(bits))
        .withEachPanel(panel -> panel.withPhaseBits(null));
  }

  /** Gives every user and zone the same target. */
  public Scenario withTargets(UserTarget target) {
    return withEachTarget(old -> target);
  }

  /** Changes the target of every user and zone in the same way. */
  public Scenario withEachTarget(UnaryOperator<UserTarget> change) {
    return with(items.users().stream()
            .map(user -> user.withTarget(change.apply(user.target())))
            .toList())
        .with(
            items.zones().stream()
                .map(zone -> zone.withTarget(change.apply(zone.target())))
                .toList());
  }

  /** Lets every user move this far from its place. */
  public Scenario withRadius(double radiusM) {
    return with(items.users().stream().map(user -> user.withRadiusM(radiusM)).toList());
  }

  public Scenario withSeed(long seed) {
    return withChannelSettings(channelSettings.withSeed(seed));
  }

  /** Takes the floor plan and the survey from another scenario. No optimization depends on them. */
  public Scenario withSurveyAndPlanOf(Scenario other) {
    return withRoom(room.withFloorPlan(other.room.floorPlan())).withSurvey(other.survey);
  }

  /**
   * Returns the error that remains after calibration, if the building as it is now has been
   * calibrated.
   */
  public OptionalDouble calibratedRmsDb() {
    Survey.Calibration calibration = survey.calibration();
    return calibration != null
            && calibration.heldOutRmsDb() <= Survey.MAX_CALIBRATED_RMS_DB
            && calibration.building() == Survey.checksumOf(this)
            && ModelRevision.whyCalibrationDiffers(calibration.modelRevision(), this).isEmpty()
        ? OptionalDouble.of(calibration.heldOutRmsDb())
        : OptionalDouble.empty();
  }

  /** Removes the zones. */
  public Scenario withoutZones() {
    return items.zones().isEmpty()
        ? this
        : withItems(
            items.without(items.zones().stream().map(Zone::id).collect(Collectors.toSet())));
  }

  /**
   * Replaces the zones with the users of one drop, who join the scenario's own.
   *
   * @throws InvalidInputException if those are more than Optimize can serve
   */
  public Scenario withDrop() {
    if (items.users().size() + items.zoneUsers() > Limits.USERS) {
      throw new InvalidInputException(
          OptimizeLimits.tooManyUsers(items.users().size() + items.zoneUsers()));
    }
    return items.zones().isEmpty()
        ? this
        : withoutZones()
            .withUsers(Stream.concat(items.users().stream(), ZoneDrop.of(this).stream()).toList());
  }

  /**
   * Returns what Optimize solves: the scenario's users or, if it has only zones, one drop. If that
   * is too large, there are no users.
   */
  public Scenario withUsersToServe() {
    return items.users().isEmpty() && items.zoneUsers() <= Limits.USERS
        ? withDrop()
        : withoutZones();
  }

  /**
   * Tells whether a user can stand at a spot: in the room, outside walls and obstacles, and clear
   * of the arrays.
   */
  public boolean isFreeForUser(Vec3 spot) {
    return room.contains(spot) && isClearOfItems(spot);
  }

  /** Tells whether a spot is in no wall or obstacle, and at least a wavelength from every array. */
  public boolean isClearOfItems(Vec3 spot) {
    double wavelength = radio.wavelengthM();
    return !items.isInsideBuildingPart(spot)
        && Stream.<ArrayDevice>concat(items.stations().stream(), items.panels().stream())
            .allMatch(device -> device.array().distanceTo(spot, wavelength) >= wavelength);
  }

  /**
   * Switches the channel model. On switching to the traced one, a room with neither floor nor
   * ceiling gets concrete ones.
   */
  public Scenario withModel(ChannelSettings.Model model) {
    boolean needsFloorAndCeiling =
        model == ChannelSettings.Model.TRACED
            && !channelSettings.isTraced()
            && room.floor() == null
            && room.ceiling() == null;
    return withChannelSettings(channelSettings.withModel(model))
        .withRoom(
            needsFloorAndCeiling
                ? room.withFloor(Layer.CONCRETE).withCeiling(Layer.CONCRETE)
                : room);
  }

  /** Changes the settings of the traced model. */
  public Scenario withTracing(UnaryOperator<TraceSettings> change) {
    return withChannelSettings(
        channelSettings.withTracing(change.apply(channelSettings.tracing())));
  }

  /** Tells whether a user can be dropped into a zone. */
  public boolean hasFreePlace(Zone zone) {
    return ZoneDrop.place(this, zone, new SplittableRandom(0)).isPresent();
  }
}
