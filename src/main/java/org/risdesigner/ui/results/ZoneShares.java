package org.risdesigner.ui.results;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.Job;
import org.risdesigner.planning.ZoneAssessment;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.WindowServices;

/** Assesses the zones of the designs that are compared, one after another in the background. */
final class ZoneShares {
  private record Share(Scenario scenario, double served) {}

  private final BackgroundTask<Share> task;

  /** The shares that are known. Comparing whole buildings by value would be too slow. */
  private final IdentityHashMap<Scenario, Double> known = new IdentityHashMap<>();

  private @Nullable Scenario beingAssessed;

  /** Starts with no share known; {@code changed} runs whenever a further share is known. */
  ZoneShares(WindowServices services, Runnable changed) {
    task =
        new BackgroundTask<>(
            services,
            share -> {
              known.put(share.scenario(), share.served());
              changed.run();
            });
  }

  /** Forgets the shares of all other jobs, and starts on the first of these that lacks its own. */
  @SuppressWarnings("ReferenceEquality")
  void follow(List<Job> jobs) {
    List<Scenario> wanted = jobs.stream().flatMap(job -> job.scenarioWithZones().stream()).toList();
    known.keySet().removeIf(old -> wanted.stream().noneMatch(scenario -> scenario == old));
    Optional<Scenario> next =
        wanted.stream().filter(scenario -> !known.containsKey(scenario)).findFirst();
    if (next.isEmpty()) {
      stop();
    } else if (next.get() != beingAssessed) {
      beingAssessed = next.get();
      task.start((report, checkpoint) -> report.accept(assess(next.get(), checkpoint)), () -> {});
    }
  }

  /** Stops any work, and keeps the shares that are known. */
  void stop() {
    beingAssessed = null;
    task.cancel();
  }

  /** Returns the share of the drops that a job serves within its budget, for a table's cell. */
  String text(Job job) {
    return job.scenarioWithZones()
        .map(
            scenario ->
                Optional.ofNullable(known.get(scenario))
                    .map(NumberText::percent)
                    .orElse("working…"))
        .orElse("no zones");
  }

  private static Share assess(Scenario scenario, Runnable checkpoint) {
    ZoneAssessment zones =
        ZoneAssessment.of(scenario, ZoneAssessment.USUAL_DROPS, checkpoint, progress -> {});
    return new Share(scenario, zones.servedShare(zones.withPanels()));
  }
}
