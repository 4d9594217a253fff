package org.risdesigner.planning;

import java.util.List;
import java.util.Optional;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.job.text.VerdictText;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Scenario;

/**
 * All that a report says. It describes the recommended design if there is one, and otherwise the
 * scenario as it is.
 *
 * @param recommendation absent for the statistical model, unless the options were tried before
 * @param otherDesigns the designs that the user has kept, as far as they are up to date
 * @param service the map of a lone user's rate
 * @param serviceBefore the same map as things are today, if the design differs from that
 * @param zones present if the scenario has zones
 * @param sensitivity present if the panels save anything
 */
public record PlannerReport(
    Scenario scenario,
    Optional<Recommendation> recommendation,
    List<ComparedDesign> otherDesigns,
    JobResult jobResult,
    List<Finding> findings,
    CoverageMap service,
    Optional<CoverageMap> serviceBefore,
    Optional<ZoneAssessment> zones,
    Optional<SensitivityCurves> sensitivity) {

  /** Returns what the design achieves: for the zones if there are any, and else for the users. */
  public String verdict() {
    return zones
        .map(assessed -> "Zones: " + assessed.verdict())
        .orElseGet(() -> new VerdictText(jobResult).sentence());
  }
}
