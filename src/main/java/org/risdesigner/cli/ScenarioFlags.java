package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Zone;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The flags that override the fields of a scenario. One for a device applies to every device of
 * that kind.
 */
final class ScenarioFlags {
  private static final FieldSpec SEED = FieldTable.of(ChannelSettings.class).field("seed");
  private static final FieldSpec MODEL = FieldTable.of(ChannelSettings.class).field("model");
  private static final FieldSpec SUBBANDS = FieldTable.of(Radio.class).field("subbands");

  private final FieldFlags flags =
      new FieldFlags(
          Stream.concat(Stream.of(UserTarget.Unit.values()).map(UserTarget.Unit::field), fields()));

  @Spec
  void declareFlags(CommandSpec self) {
    flags.addTo(self);
  }

  private static Stream<FieldSpec> fields() {
    return FieldFlags.fieldsOf(
        Radio.class, ChannelSettings.class, BaseStation.class, Panel.class, User.class, Zone.class);
  }

  /** Returns the names of the flags that a channel file cannot use. */
  static Stream<String> onlyForScenarios() {
    return fields()
        .filter(field -> !field.equals(SEED) && !field.equals(SUBBANDS))
        .map(field -> field.about().flag())
        .filter(flag -> !flag.isEmpty());
  }

  Radio apply(Radio stored) {
    return flags.apply(stored, Radio.class);
  }

  /** Applies all flags but those of the radio, which come before a table of users is read. */
  Scenario apply(Scenario stored, Path file) {
    Scenario scenario = target().map(stored::withTargets).orElse(stored);
    scenario =
        flags.value(MODEL, ChannelSettings.Model.class).map(scenario::withModel).orElse(scenario);
    if (!scenario.channelSettings().isTraced()) {
      refuse(TraceSettings.class, "needs the traced channel model. Add --model traced.");
    }
    if (scenario.items().users().isEmpty()) {
      refuse(
          User.class, "needs users with places of their own, and " + file + " has none. Add some.");
    }
    Items items = scenario.items();
    return scenario
        .withChannelSettings(flags.apply(scenario.channelSettings(), ChannelSettings.class))
        .with(
            Stream.of(
                    each(items, BaseStation.class),
                    each(items, Panel.class),
                    each(items, User.class),
                    each(items, Zone.class))
                .flatMap(changed -> changed)
                .toList());
  }

  private <T extends Item> Stream<Item> each(Items items, Class<T> kind) {
    return items.ofKind(kind).stream().map(item -> flags.apply(item, kind));
  }

  private void refuse(Class<?> type, String reason) {
    Optional<FieldSpec> given =
        FieldFlags.fieldsOf(type).filter(field -> flags.text(field).isPresent()).findFirst();
    if (given.isPresent()) {
      throw new InvalidInputException(given.get().about().flag() + " " + reason);
    }
  }

  /** Returns the target for all users, if one was given. */
  Optional<UserTarget> target() {
    List<UserTarget.Unit> given =
        Stream.of(UserTarget.Unit.values())
            .filter(unit -> flags.text(unit.field()).isPresent())
            .toList();
    if (given.size() > 1) {
      throw new InvalidInputException("--sinr and --rate both set the target. Keep one.");
    }
    return given.stream()
        .findFirst()
        .flatMap(
            unit ->
                FlagValues.applyNumber(
                    Optional.empty(),
                    unit.field().about().flag(),
                    flags.text(unit.field()).orElse(null),
                    (none, value) -> Optional.of(new UserTarget(unit, value))));
  }

  /**
   * Returns the length of a channel file's axis of subbands, or 0. It may exceed a scenario's
   * limit.
   */
  int subbands() {
    return FlagValues.apply(
        0,
        SUBBANDS.about().flag(),
        flags.text(SUBBANDS).orElse(null),
        (none, text) -> {
          int count = (Integer) Objects.requireNonNull(SUBBANDS.parse(text, List.of()));
          Limits.range("", count, 1, VariableMapping.MAX_SUBCARRIERS);
          return count;
        });
  }

  long seed(long stored) {
    return flags.value(SEED, Long.class).orElse(stored);
  }
}
