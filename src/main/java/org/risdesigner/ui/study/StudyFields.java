package org.risdesigner.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.study.RandomUsers;
import org.risdesigner.study.Study;
import org.risdesigner.study.Sweep;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.UserArea;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.inspector.OptimizerFields;

/** The fields of a study. */
final class StudyFields {
  private static final String AS_IN_SCENARIO = "As in the scenario";
  private static final String RECTANGLE = "Random, in a rectangle";
  private static final String DISC = "Random, in a disc";

  private StudyFields() {}

  static List<Field<Study>> of(Study study) {
    List<Field<Study>> fields =
        new ArrayList<>(
            List.of(
                Field.text("Name", "The title of the charts.", Study::name, Study::withName),
                Field.integer(
                    "Trials",
                    "",
                    "How often the fading, and random users, are drawn anew. Four times as many"
                        + " halve the uncertainty.",
                    Study::trials,
                    Study::withTrials),
                Field.seed(
                    "Selects the draws. The same seed repeats the study exactly.",
                    Study::seed,
                    Study::withSeed),
                Field.choice(
                    "Goal",
                    OptimizerFields.goalHelp(),
                    List.of(OptimizerSettings.Goal.values()),
                    OptimizerSettings.Goal::label,
                    Study::goal,
                    Study::withGoal),
                Field.heading("Compare values")));
    for (int slot = 0;
        slot < Math.min(study.sweeps().size() + 1, SweepParameter.values().length);
        slot++) {
      fields.addAll(sweep(study, slot));
    }
    if (study.sweeps().stream().anyMatch(sweep -> sweep.parameter().isPosition())) {
      fields.add(
          Field.choice(
              "Device",
              "The device whose position is swept.",
              Stream.concat(
                      Stream.of(Optional.<String>empty()),
                      Stream.concat(
                              study.device().stream(),
                              study.scenario().items().ofKind(Device.class).stream()
                                  .map(Device::name))
                          .map(Optional::of))
                  .distinct()
                  .toList(),
              name -> name.orElse("The first user"),
              Study::device,
              Study::withDevice));
    }
    fields.add(Field.heading("Methods, on the same draws"));
    for (Method method : Methods.all()) {
      fields.add(
          Field.toggle(
              method.label(),
              method.help(),
              current -> current.methods().contains(method),
              (current, on) ->
                  current.withMethods(
                      Stream.concat(
                              current.methods().stream().filter(other -> !other.equals(method)),
                              Stream.of(method).filter(added -> on))
                          .toList())));
    }
    fields.add(Field.heading("Users"));
    fields.add(
        Field.choice(
            "Places",
            "Keep the users where they are and draw only the fading, or place them anew in every"
                + " trial.",
            List.of(AS_IN_SCENARIO, RECTANGLE, DISC),
            name -> name,
            StudyFields::places,
            StudyFields::withPlaces));
    study
        .users()
        .ifPresent(
            users ->
                fields.addAll(
                    Field.<Study, RandomUsers>within(
                        current -> current.users().orElse(users),
                        (current, changed) -> current.withUsers(Optional.of(changed)),
                        users(users))));
    return fields;
  }

  private static List<Field<Study>> sweep(Study study, int slot) {
    String number = slot == 0 ? "" : " " + (slot + 1);
    Function<Study, Optional<Sweep>> read =
        current -> current.sweeps().stream().skip(slot).findFirst();
    BiFunction<Study, Optional<Sweep>, Study> write =
        (current, sweep) ->
            current.withSweeps(
                Stream.of(
                        current.sweeps().stream().limit(slot),
                        sweep.stream(),
                        current.sweeps().stream().skip(slot + 1L))
                    .flatMap(part -> part)
                    .toList());
    Field<Study> parameterField =
        Field.choice(
            "Sweep" + number,
            "Repeats the study for several values of this. Several sweeps run in every"
                + " combination.",
            Stream.concat(
                    Stream.of(Optional.<SweepParameter>empty()),
                    Arrays.stream(SweepParameter.values()).map(Optional::of))
                .toList(),
            choice -> choice.map(SweepParameter::label).orElse("Nothing"),
            current -> read.apply(current).map(Sweep::parameter),
            (current, choice) -> write.apply(current, choice.map(SweepParameter::usual)));
    return read.apply(study)
        .map(
            sweep ->
                List.of(
                    parameterField,
                    new Field<Study>(
                        Field.Editor.TEXT,
                        "Values" + number,
                        sweep.parameter().unit(),
                        "A list, such as 1, 2, 4.",
                        List.of(),
                        current -> read.apply(current).map(Sweep::text).orElse(""),
                        (current, text) ->
                            write.apply(
                                current,
                                read.apply(current)
                                    .map(present -> Sweep.parse(present.parameter(), text))))))
        .orElse(List.of(parameterField));
  }

  private static String places(Study study) {
    return study
        .users()
        .map(users -> users.area() instanceof UserArea.Disc ? DISC : RECTANGLE)
        .orElse(AS_IN_SCENARIO);
  }

  private static Study withPlaces(Study study, String places) {
    Vec2 size = study.scenario().room().size().floor();
    return study.withUsers(
        places.equals(AS_IN_SCENARIO)
            ? Optional.empty()
            : Optional.of(
                study
                    .users()
                    .orElseGet(() -> RandomUsers.like(study.scenario()))
                    .withArea(
                        places.equals(DISC)
                            ? new UserArea.Disc(size.times(0.5), Math.min(size.x(), size.y()) / 2)
                            : new UserArea.Rectangle(Vec2.ZERO, size))));
  }

  private static List<Field<RandomUsers>> users(RandomUsers users) {
    List<Field<RandomUsers>> fields =
        new ArrayList<>(
            List.of(
                Field.integer(
                    "Count",
                    "",
                    "How many users each trial has.",
                    RandomUsers::count,
                    RandomUsers::withCount),
                Field.number(
                    "SINR target",
                    "dB",
                    "How far every user's signal must stand above interference plus noise.",
                    RandomUsers::sinrDb,
                    RandomUsers::withSinrDb),
                Field.number(
                    "Height",
                    "m",
                    "The height of their antennas.",
                    RandomUsers::heightM,
                    RandomUsers::withHeightM)));
    if (users.area() instanceof UserArea.Rectangle box) {
      Function<RandomUsers, UserArea.Rectangle> read =
          current -> current.area() instanceof UserArea.Rectangle area ? area : box;
      fields.addAll(
          point(
              "From",
              current -> read.apply(current).from(),
              (current, at) ->
                  current.withArea(new UserArea.Rectangle(at, read.apply(current).to()))));
      fields.addAll(
          point(
              "To",
              current -> read.apply(current).to(),
              (current, at) ->
                  current.withArea(new UserArea.Rectangle(read.apply(current).from(), at))));
    } else if (users.area() instanceof UserArea.Disc disc) {
      Function<RandomUsers, UserArea.Disc> read =
          current -> current.area() instanceof UserArea.Disc area ? area : disc;
      fields.addAll(
          point(
              "Centre",
              current -> read.apply(current).centre(),
              (current, at) ->
                  current.withArea(new UserArea.Disc(at, read.apply(current).radiusM()))));
      fields.add(
          Field.number(
              "Radius",
              "m",
              "The radius of the disc.",
              current -> read.apply(current).radiusM(),
              (current, radius) ->
                  current.withArea(new UserArea.Disc(read.apply(current).centre(), radius))));
    }
    return fields;
  }

  private static List<Field<RandomUsers>> point(
      String label,
      Function<RandomUsers, Vec2> read,
      BiFunction<RandomUsers, Vec2, RandomUsers> write) {
    return Field.point(
        label + " x",
        label + " y",
        "Where the area lies on the plan. Nobody is put inside a wall or an obstacle.",
        read,
        write);
  }
}
