package org.risdesigner.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.OptionKind;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.TerminationText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * Finds what a recommendation hangs on, by trying the options again in variants of the building.
 *
 * <p>A variant runs only the first few drops. The change in the power of their worse half, against
 * the same drops of the drawn building, is added to the option's power for 95%. Options are tried
 * from the simplest on, until one serves.
 */
record OptionChecks(
    List<KeptDesign> options, Map<KeptDesign, ZoneAssessment> assessments, Progress progress) {
  private static final int DROPS = 16;

  /** A drop that no power serves counts with this power. */
  private static final double UNSERVED_DBM = 200;

  /** A guessed wall becomes the next of these that is lighter, or heavier. */
  private static final List<Material> BY_WEIGHT =
      List.of(ItuMaterial.STUD_PARTITION, ItuMaterial.BRICK, ItuMaterial.CONCRETE);

  /**
   * Another state of the building.
   *
   * @param condition such as "all doors shut"
   * @param check what to find out on site
   */
  private record Variant(String condition, String check, List<? extends Item> changed) {}

  /** Returns the options, with the findings at the recommended one, or else at that of today. */
  List<KeptDesign> annotated() {
    Recommendation recommendation = new Recommendation(options);
    Optional<KeptDesign> choice = recommendation.choice();
    List<String> hangsOn = new ArrayList<>();
    List<String> unchanged = new ArrayList<>();
    List<Variant> variants = variants(recommendation.today().scenario().items());
    for (Variant variant : variants) {
      progress.report("checking", (double) variants.indexOf(variant) / variants.size());
      Optional<KeptDesign> then = firstThatFits(option -> shiftDb(option, variant));
      if (then.equals(choice)) {
        unchanged.add(variant.condition());
      } else {
        hangsOn.add("With " + variant.condition() + ", " + outcome(then) + ". " + variant.check());
      }
    }
    List<String> holdsWith = new ArrayList<>();
    if (!unchanged.isEmpty()) {
      holdsWith.add("The answer is the same with " + TerminationText.list(unchanged) + ".");
    }
    OptionalDouble errorDb = recommendation.today().scenario().calibratedRmsDb();
    if (errorDb.isPresent() && choice.isPresent()) {
      Optional<KeptDesign> then = firstThatFits(option -> errorDb.getAsDouble());
      String fade =
          "a fade of "
              + NumberText.fixed(errorDb.getAsDouble(), 1)
              + " dB, which is the error that remains after calibration";
      (then.equals(choice) ? holdsWith : hangsOn)
          .add(
              then.equals(choice)
                  ? "The answer survives " + fade + "."
                  : "The answer does not survive " + fade + ": " + outcome(then) + ".");
    }
    choice
        .filter(
            option ->
                recommendation.changedDevice(option).filter(Panel.class::isInstance).isPresent())
        .map(this::following)
        .ifPresent(hangsOn::add);
    KeptDesign holder = choice.orElse(recommendation.today());
    return options.stream()
        .map(
            option ->
                option.equals(holder)
                    ? option.withOption(
                        option
                            .option()
                            .map(
                                own ->
                                    own.withHangsOn(List.copyOf(hangsOn))
                                        .withHoldsWith(List.copyOf(holdsWith))))
                    : option)
        .toList();
  }

  private Optional<KeptDesign> firstThatFits(ToDoubleFunction<KeptDesign> extraDb) {
    return Recommendation.bySimplicity(options).stream()
        .filter(
            option ->
                option.figures().orElseThrow().powerDbm() + extraDb.applyAsDouble(option)
                    <= option.scenario().budgetDbm())
        .findFirst();
  }

  private String outcome(Optional<KeptDesign> choice) {
    return choice
        .map(
            option ->
                Recommendation.kindOf(option) == OptionKind.TODAY
                    ? "nothing would be needed"
                    : "the answer would be \"" + option.name() + "\"")
        .orElse(options.size() == 1 ? "the design would fall short" : "no option would be enough");
  }

  private double shiftDb(KeptDesign option, Variant variant) {
    ZoneAssessment drawn = Objects.requireNonNull(assessments.get(option));
    int drops = Math.min(DROPS, drawn.drops());
    return worseHalfDbm(
            ZoneAssessment.ofDrops(
                OptionSearch.judged(option.scenario().with(variant.changed())),
                drops,
                progress.quiet(),
                some -> {}),
            drops)
        - worseHalfDbm(drawn, drops);
  }

  private static double worseHalfDbm(ZoneAssessment assessment, int drops) {
    return assessment
        .runs()
        .limit(drops)
        .mapToDouble(run -> run.failed() ? UNSERVED_DBM : Decibels.dbm(run.busiestW()))
        .sorted()
        .skip(drops / 2)
        .average()
        .orElseThrow();
  }

  private static List<Variant> variants(Items items) {
    List<Variant> variants = new ArrayList<>();
    for (boolean open : new boolean[] {true, false}) {
      List<Opening> doors =
          items.openings().stream()
              .filter(opening -> opening.kind() == Opening.Kind.DOOR && opening.open() != open)
              .map(door -> door.withOpen(open))
              .toList();
      if (!doors.isEmpty()) {
        variants.add(
            new Variant(
                open ? "all doors open" : "all doors shut",
                "Check on site how "
                    + names(doors)
                    + (doors.size() == 1 ? " usually stands." : " usually stand."),
                doors));
      }
    }
    for (int step : new int[] {-1, 1}) {
      List<Wall> walls =
          items.walls().stream()
              .filter(Wall::guessed)
              .flatMap(
                  wall -> {
                    // Any other material counts as a light one.
                    int index = Math.max(0, BY_WEIGHT.indexOf(wall.slab().material())) + step;
                    return index < 0 || index >= BY_WEIGHT.size()
                        ? Stream.<Wall>empty()
                        : Stream.of(wall.withSlab(wall.slab().withMaterial(BY_WEIGHT.get(index))));
                  })
              .toList();
      if (!walls.isEmpty()) {
        variants.add(
            new Variant(
                step < 0 ? "the guessed walls lighter" : "the guessed walls heavier",
                "Check on site what "
                    + names(walls)
                    + (walls.size() == 1 ? " is" : " are")
                    + " made of.",
                walls));
      }
    }
    return variants;
  }

  private static String names(List<? extends Item> items) {
    return TerminationText.list(items.stream().map(Item::name).toList());
  }

  /** Says how closely the panels must follow their users, as one drop shows it. */
  private String following(KeptDesign option) {
    Job job = new ScenarioJob(OptionSearch.judged(option.scenario().withDrop().withRadius(0)));
    Job least = job.withSettings(job.settings().withGoal(OptimizerSettings.Goal.POWER));
    JobResult jobResult = least.run(progress.quiet());
    progress.checkpoint();
    String movement =
        SensitivityCurves.appliesTo(jobResult)
            ? PlanningText.movement(
                SensitivityCurves.untilHalfIsGone(least, jobResult, progress.quiet()))
            : "";
    return ("The panel is set anew for each drop, so its controller must know where the users are. "
            + movement)
        .strip();
  }
}
