package org.risdesigner.project;

import java.util.List;
import java.util.Optional;
import lombok.With;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Comparison;
import org.risdesigner.scenario.Scenario;

/**
 * All that a scenario file holds.
 *
 * @param scenario the one building, with its survey, its zones and users, and the main design
 */
@With
public record Project(Scenario scenario, KeptDesigns designs) {
  /** Creates a project without kept designs. */
  public Project(Scenario scenario) {
    this(scenario, KeptDesigns.NONE);
  }

  /** Returns the kept designs in the building. */
  public Comparison comparison() {
    return designs.in(scenario);
  }

  /** Replaces all options. */
  public Project withOptions(List<ComparedDesign> options) {
    Project withOthers = withDesigns(designs.withOptions(List.of()));
    for (ComparedDesign option : options) {
      withOthers =
          withOthers.withDesigns(
              withOthers.designs.with(
                  KeptDesign.of(option)
                      .withDesign(
                          Optional.of(withOthers.designOf(option.name(), option.scenario())))));
    }
    return withDesigns(designs.withOptions(withOthers.designs.options()));
  }

  /**
   * Takes back a kept design's scenario after work on it. The main design stays, and what the work
   * did to the shared building holds for all. The design is then the user's own, so that new
   * options do not replace it.
   */
  public Project withChanged(KeptDesign kept, Scenario changed) {
    Project shared = withSharedPartsOf(kept, changed);
    KeptDesign next =
        kept.withOption(Optional.empty())
            .withDesign(Optional.of(shared.designOf(kept.name(), changed)));
    return shared.withDesigns(designs.replaced(kept, next));
  }

  /**
   * Makes a kept design's scenario, after work on it, the main one. The main design so far is kept,
   * unless it is kept already.
   */
  public Project withMain(KeptDesign kept, Scenario changed) {
    Project before = withSharedPartsOf(kept, changed);
    Design main = Design.of(scenario);
    KeptDesigns all =
        designs.all().stream()
                .anyMatch(
                    other -> other.option().isEmpty() && other.design().equals(Optional.of(main)))
            ? designs
            : designs.with(KeptDesign.of(designs.freeName(), main));
    KeptDesigns moved = KeptDesigns.NONE;
    for (KeptDesign other : all.all()) {
      Variant own = moved.variantFor(other.name(), other.variant().over(before.scenario), changed);
      moved =
          moved.with(
              other.withDesign(
                  other
                      .design()
                      .map(
                          design ->
                              design
                                  .withVariant(own)
                                  .withTitle(
                                      Optional.of(design.title().orElse(scenario.name()))
                                          .filter(title -> !title.equals(changed.name()))))));
    }
    return new Project(changed, moved);
  }

  /**
   * Gives the main scenario the building and the survey of a changed one, unless the design has its
   * own building. Other zones or users never replace the main ones, but become the design's
   * variant.
   */
  private Project withSharedPartsOf(KeptDesign kept, Scenario changed) {
    Variant building =
        Variant.NONE.withBuilding(
            Optional.of(Building.of(changed)).filter(own -> kept.variant().building().isEmpty()));
    Scenario shared =
        Design.of(scenario).withVariant(building).in(scenario).withSurvey(changed.survey());
    boolean newlyCalibrated =
        shared.calibratedRmsDb().isPresent() && !changed.survey().equals(scenario.survey());
    // A calibration of other walls, or at another carrier, does not replace one that still holds.
    Scenario asCalibrated =
        shared.withSurvey(changed.survey().withCalibration(scenario.survey().calibration()));
    return withScenario(
        shared.calibratedRmsDb().isEmpty() && asCalibrated.calibratedRmsDb().isPresent()
            ? asCalibrated
            : newlyCalibrated ? shared.withOffsetsOf(changed) : shared);
  }

  /**
   * Returns the design of a scenario, in a variant if its building, zones or users are not this
   * project's.
   */
  private Design designOf(String name, Scenario other) {
    return Design.of(other)
        .withVariant(designs.variantFor(name, Variant.NONE.over(other), scenario))
        .withTitle(Optional.of(other.name()).filter(title -> !title.equals(scenario.name())));
  }
}
