package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
import lombok.With;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Scenario;

/**
 * A design under a name.
 *
 * @param figures absent until they have been computed for this very design
 * @param jobResult present if the design was optimized since the program started
 * @param option present if the design is one of the options that were tried together
 */
@With
public record KeptDesign(
    String name,
    Job job,
    Optional<DesignFigures> figures,
    Optional<JobResult> jobResult,
    Optional<Option> option) {
  /**
   * What is known of an option beside its figures.
   *
   * @param price what it costs to get there, or NaN
   * @param hangsOn sentences that name what would change the recommendation. Only the recommended
   *     option has them, or else that of today.
   * @param holdsWith sentences that name what was tried and does not change it
   */
  @With
  public record Option(
      OptionKind kind, double price, List<String> hangsOn, List<String> holdsWith) {}

  /**
   * Keeps a result. With zones, one result says too little, so the figures are left to be computed.
   */
  public static KeptDesign of(String name, Job job, JobResult jobResult) {
    return new KeptDesign(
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
   * Tells whether the design is for another building, or for other users and zones, than a
   * scenario.
   */
  boolean isForOtherTaskThan(Scenario present) {
    return job.scenario().filter(own -> !task(own).equals(task(present))).isPresent();
  }

  private static List<Object> task(Scenario scenario) {
    return List.of(
        scenario.room().withFloorPlan(null),
        scenario.items().all().stream().filter(item -> !(item instanceof ArrayDevice)).toList());
  }

  /** Tells whether the design is a scenario, whatever its name, its floor plan and its survey. */
  public boolean isOf(Scenario other) {
    return job.scenario()
        .filter(own -> own.withName(other.name()).withSiteOf(other).equals(other))
        .isPresent();
  }
}
