package org.risdesigner.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.options.RecommendationText;
import org.risdesigner.planning.placement.DeviceText;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.VariantText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;

/**
 * What Compare says about each row beside its figures.
 *
 * @param resultIsCurrent whether the result on screen is of the present scenario
 */
record DesignRowText(
    KeptDesigns kept, Scenario present, Assessments assessments, boolean resultIsCurrent) {
  /** Says after a row's name why it answers another question than the present one. */
  String remark(ComparedDesign row, List<ComparedDesign> currentOptions) {
    if (kept.named(row.name()).filter(design -> !design.variant().isEmpty()).isPresent()) {
      return " (variant)";
    }
    return (row.option().isPresent()
            ? currentOptions.isEmpty()
            : kept.isFree(row.name()) && !resultIsCurrent)
        ? " (out of date)"
        : "";
  }

  /** Says why a design has no figures. */
  String progressOf(ComparedDesign row) {
    Optional<Assessments.State> state = assessments.of(row.job());
    boolean isKept = !kept.isFree(row.name());
    boolean neverComes =
        row.option().isPresent()
            || state.flatMap(Assessments.State::failure).isPresent()
            || (isKept
                ? kept.named(row.name())
                    .flatMap(design -> design.whyUnusableIn(present))
                    .isPresent()
                : !resultIsCurrent);
    return neverComes ? "unknown" : "waiting";
  }

  /** Returns the paragraphs about a selected row. */
  List<String> details(ComparedDesign row, Optional<Recommendation> advice) {
    Optional<KeptDesign> design = kept.named(row.name());
    return Stream.of(
            design.flatMap(own -> own.whyUnusableIn(present)).stream(),
            design
                .map(KeptDesign::variant)
                .filter(variant -> !variant.isEmpty())
                .map(
                    variant ->
                        VariantText.of(variant)
                            + " \"Use it\" installs the design in this building.")
                .stream(),
            hardware(row, advice).stream())
        .flatMap(lines -> lines)
        .toList();
  }

  private static List<String> hardware(ComparedDesign design, Optional<Recommendation> advice) {
    JobDescription description = design.job().description();
    String what =
        advice
            .filter(own -> own.options().contains(design))
            .flatMap(
                own ->
                    own.changedDevice(design)
                        .map(
                            device ->
                                new RecommendationText(own).action(design, device)
                                    + ". It is "
                                    + DeviceText.hardware(design.scenario(), device)))
            .orElse(
                NumberText.counted(description.stations().size(), "station")
                    + ", "
                    + NumberText.counted(description.panels().size(), "panel")
                    + " with "
                    + NumberText.counted(description.tiling().total(), "element")
                    + ", and the method "
                    + design.job().settings().method().displayName());
    return Stream.concat(
            Stream.of(design.name() + ": " + what + "."),
            design.figures().stream()
                .flatMap(figures -> DesignTable.zoneSentences(figures).stream()))
        .toList();
  }
}
