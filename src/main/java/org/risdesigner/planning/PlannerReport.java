package org.risdesigner.planning;

import java.util.List;
import java.util.Optional;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.network.NetworkText;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Scenario;

/**
 * All that a report says. It describes the recommended design if there is one, and otherwise the
 * scenario as it is.
 *
 * @param recommendation absent for placed users in the statistical model, unless the options were
 *     tried before
 * @param otherDesigns the designs that the user has kept, as far as they are up to date
 * @param today the verdict on the scenario as it is
 * @param jobResult what Optimize finds for the placed users, if there are any and it can take them
 * @param service the map of a lone user's rate
 * @param serviceBefore the same map as things are today, if the design differs from that
 * @param sensitivity present if the panels save anything in that result
 */
public record PlannerReport(
    Scenario scenario,
    Optional<Recommendation> recommendation,
    List<ComparedDesign> otherDesigns,
    Verdict today,
    ZoneAssessment assessment,
    Optional<JobResult> jobResult,
    List<Finding> findings,
    CoverageMap service,
    Optional<CoverageMap> serviceBefore,
    Optional<SensitivityCurves> sensitivity) {

  /** Returns what the design achieves. */
  public String verdict() {
    return new NetworkText(assessment.verdict()).headline();
  }
}
