package org.risdesigner.ui.results;

import java.util.function.Consumer;
import org.risdesigner.job.Job;
import org.risdesigner.scenario.Scenario;

/**
 * What a window does with a kept design.
 *
 * @param use makes a job's design the present one
 * @param openApart opens a scenario in a window of its own
 */
public record DesignActions(Consumer<Job> use, Consumer<Scenario> openApart) {}
