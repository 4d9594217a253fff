package org.risdesigner.project;

import java.util.Optional;
import lombok.With;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Option;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Scenario;

/**
 * A design that is kept under a name.
 *
 * @param design absent for a channel file, which has no building
 * @param judged what was last found of the design. It counts only while the building, the zones and
 *     the users are as they were then.
 * @param option present if the design is one of the options that were tried together
 */
@With
public record KeptDesign(
    String name, Optional<Design> design, Optional<Judged> judged, Optional<Option> option) {
  /** The figures of a job, and its result if that was found since the program started. */
  public record Judged(Job job, Optional<DesignFigures> figures, Optional<JobResult> jobResult) {}

  /** Keeps a design of which nothing is known yet. */
  public static KeptDesign of(String name, Design design) {
    return new KeptDesign(name, Optional.of(design), Optional.empty(), Optional.empty());
  }

  /** Keeps a row of a comparison, without its building. */
  public static KeptDesign of(ComparedDesign row) {
    return new KeptDesign(
            row.name(), row.job().scenario().map(Design::of), Optional.empty(), row.option())
        .judgedAs(row);
  }

  /** Remembers the figures and the result of a row. */
  public KeptDesign judgedAs(ComparedDesign row) {
    return withJudged(
        Optional.of(new Judged(row.job(), row.figures(), row.jobResult()))
            .filter(known -> row.figures().isPresent() || row.jobResult().isPresent()));
  }

  /** Tells whether a job has this design, in whatever state the building then was. */
  public boolean isDesignOf(Job job) {
    return design
        .map(
            own ->
                job.scenario().map(Design::of).equals(Optional.of(own.withTitle(Optional.empty()))))
        .orElseGet(() -> judged.orElseThrow().job().equals(job));
  }

  public Variant variant() {
    return design.map(Design::variant).orElse(Variant.NONE);
  }

  /**
   * Returns the design in a scenario's building.
   *
   * @throws InvalidInputException if they do not go together
   */
  public Scenario scenarioIn(Scenario present) {
    try {
      return design.orElseThrow().in(present);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(
          "The design \""
              + name
              + "\" does not suit the zones and users as they are now: "
              + e.getMessage()
              + ".",
          e);
    }
  }

  /** Says why the design cannot be installed in a scenario's building, if that is so. */
  public Optional<String> whyUnusableIn(Scenario present) {
    try {
      design.ifPresent(own -> scenarioIn(present));
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(e.inlineMessage());
    }
  }

  /**
   * Returns the design in a scenario's building, with what is known of it there. A design that is
   * unusable there stands in an empty room.
   */
  public ComparedDesign in(Scenario present) {
    ComparedDesign row =
        new ComparedDesign(name, jobIn(present), Optional.empty(), Optional.empty(), option);
    return judged
        .filter(known -> known.job().scenario().map(row::isOf).orElse(true))
        .map(known -> row.withFigures(known.figures()).withJobResult(known.jobResult()))
        .orElse(row);
  }

  private Job jobIn(Scenario present) {
    if (design.isEmpty()) {
      return judged.orElseThrow().job();
    }
    try {
      return new ScenarioJob(scenarioIn(present));
    } catch (InvalidInputException unusable) {
      return new ScenarioJob(design.get().withVariant(Variant.NONE).in(Scenario.EMPTY));
    }
  }
}
