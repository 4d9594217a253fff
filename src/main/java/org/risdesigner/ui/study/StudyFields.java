package org.risdesigner.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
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
  private static final String DRAWN = "As in the scenario";
  private static final String RECTANGLE = "Random, in a rectangle";
  private static final String DISC = "Random, in a disc";

  private StudyFields() {}

  static List<Field<Study>> of(Study study) {
    List<Field<Study>> fields =
        new ArrayList<>(
            List.of(
                Field.text("Name", "The title of the charts.", Study::name, Study::withName),
                Field.whole(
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
                Field.heading("Compare values")));
    for (int slot = 0;
        slot < Math.min(study.sweeps().size() + 1, SweepParameter.values().length);
        slot++) {
      fields.addAll(sweep(study, slot));
    }
    fields.add(Field.heading("Methods, on the same draws"));
    for (OptimizerSettings.Method method : OptimizerSettings.Method.values()) {
      fields.add(
          Field.toggle(
              OptimizerFields.label(method),
              OptimizerFields.METHOD_HELP,
              now -> now.methods().contains(method),
              (now, on) ->
                  now.withMethods(
                      Stream.concat(
                              now.methods().stream().filter(other -> other != method),
                              Stream.of(method).filter(own -> on))
                          .toList())));
    }
    fields.add(Field.heading("Users"));
    fields.add(
        Field.choice(
            "Places",
            "Keep the users where they are and draw only the fading, or place them anew in every"
                + " trial.",
            List.of(DRAWN, RECTANGLE, DISC),
            name -> name,
            StudyFields::places,
            StudyFields::withPlaces));
    study
        .users()
        .ifPresent(
            users ->
                fields.addAll(
                    Field.<Study, RandomUsers>within(
                        now -> now.users().orElse(users),
                        (now, changed) -> now.withUsers(Optional.of(changed)),
                        users(users))));
    return fields;
  }

  private static List<Field<Study>> sweep(Study study, int slot) {
    String number = slot == 0 ? "" : " " + (slot + 1);
    Function<Study, Optional<Sweep>> read = now -> now.sweeps().stream().skip(slot).findFirst();
    BiFunction<Study, Optional<Sweep>, Study> write =
        (now, sweep) ->
            now.withSweeps(
                Stream.of(
                        now.sweeps().stream().limit(slot),
                        sweep.stream(),
                        now.sweeps().stream().skip(slot + 1L))
                    .flatMap(part -> part)
                    .toList());
    Field<Study> what =
        Field.choice(
            "Sweep" + number,
            "Repeats the study for several values of this. Several sweeps run in every"
                + " combination.",
            Stream.concat(
                    Stream.of(Optional.<SweepParameter>empty()),
                    Arrays.stream(SweepParameter.values()).map(Optional::of))
                .toList(),
            choice -> choice.map(SweepParameter::label).orElse("Nothing"),
            now -> read.apply(now).map(Sweep::what),
            (now, choice) -> write.apply(now, choice.map(SweepParameter::usual)));
    return read.apply(study)
        .map(
            sweep ->
                List.of(
                    what,
                    new Field<Study>(
                        Field.Editor.TEXT,
                        "Values" + number,
                        sweep.what().unit(),
                        "A list, such as 1, 2, 4.",
                        List.of(),
                        now -> read.apply(now).map(Sweep::text).orElse(""),
                        (now, text) ->
                            write.apply(
                                now,
                                read.apply(now)
                                    .map(present -> Sweep.parse(present.what(), text))))))
        .orElse(List.of(what));
  }

  private static String places(Study study) {
    return study
        .users()
        .map(users -> users.area() instanceof UserArea.Disc ? DISC : RECTANGLE)
        .orElse(DRAWN);
  }

  private static Study withPlaces(Study study, String places) {
    Vec2 size = study.scenario().room().size().floor();
    return study.withUsers(
        places.equals(DRAWN)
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
                Field.whole(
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
          now -> now.area() instanceof UserArea.Rectangle own ? own : box;
      fields.addAll(
          point(
              "From",
              now -> read.apply(now).from(),
              (now, at) -> now.withArea(new UserArea.Rectangle(at, read.apply(now).to()))));
      fields.addAll(
          point(
              "To",
              now -> read.apply(now).to(),
              (now, at) -> now.withArea(new UserArea.Rectangle(read.apply(now).from(), at))));
    } else if (users.area() instanceof UserArea.Disc disc) {
      Function<RandomUsers, UserArea.Disc> read =
          now -> now.area() instanceof UserArea.Disc own ? own : disc;
      fields.addAll(
          point(
              "Centre",
              now -> read.apply(now).centre(),
              (now, at) -> now.withArea(new UserArea.Disc(at, read.apply(now).radiusM()))));
      fields.add(
          Field.number(
              "Radius",
              "m",
              "The radius of the disc.",
              now -> read.apply(now).radiusM(),
              (now, radius) -> now.withArea(new UserArea.Disc(read.apply(now).centre(), radius))));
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
