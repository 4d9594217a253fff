package org.risdesigner.planning.options;

import java.util.List;
import java.util.Optional;
import lombok.With;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Scenario;

/**
 * A design in its building, as a row of a comparison.
 *
 * @param figures absent until they have been computed for this very job
 * @param jobResult present if the design was optimized since the program started
 * @param option present if the design is one of the options that were tried together
 */
@With
public record ComparedDesign(
    String name,
    Job job,
    Optional<DesignFigures> figures,
    Optional<JobResult> jobResult,
    Optional<Option> option) {
  /**
   * Takes a result. With zones, one result says too little, so the figures are left to be computed.
   */
  public static ComparedDesign of(String name, Job job, JobResult jobResult) {
    return new ComparedDesign(
        name,
        job,
        Optional.of(DesignFigures.of(jobResult))
            .filter(figures -> job.scenarioWithZones().isEmpty()),
        Optional.of(jobResult),
        Optional.empty());
  }

  /** Returns the design's scenario. It must not be that of a channel file. */
  public Scenario scenario() {
    return job.scenario().orElseThrow();
  }

  /**
   * Tells whether the design stands in the same building as a scenario, with the same users and
   * zones.
   */
  public boolean hasSameTaskAs(Scenario other) {
    return job.scenario().map(own -> task(own).equals(task(other))).orElse(true);
  }

  private static List<Object> task(Scenario scenario) {
    return List.of(
        scenario.room().withFloorPlan(null),
        scenario.items().all().stream().filter(item -> !(item instanceof ArrayDevice)).toList());
  }

  /** Tells whether the design is a scenario, whatever its name, its floor plan and its survey. */
  public boolean isOf(Scenario other) {
    return job.scenario()
        .filter(own -> own.withName(other.name()).withSurveyAndPlanOf(other).equals(other))
        .isPresent();
  }
}
