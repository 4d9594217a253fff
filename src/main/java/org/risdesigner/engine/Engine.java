package org.risdesigner.engine;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;
import org.risdesigner.task.RecentCache;

/**
 * Answers requests, from any number of threads. It remembers work that the next request is likely
 * to need, and no answer depends on what it remembers.
 *
 * <p>Bad input throws an {@link InvalidInputException}. Cancelling throws a {@link
 * java.util.concurrent.CancellationException}, unless the request says otherwise.
 */
public final class Engine {
  private final boolean longLived;
  private final RecentCache<Scenario, PlacementEvaluator> evaluators = new RecentCache<>(1);
  private final AtomicReference<@Nullable ChannelGenerator> idleGenerator = new AtomicReference<>();

  private Engine(boolean longLived) {
    this.longLived = longLived;
  }

  /** Creates an engine for a process that ends after one command. */
  public static Engine forOneCommand() {
    return new Engine(false);
  }

  /** Creates an engine for a process that answers many requests. */
  public static Engine longLived() {
    return new Engine(true);
  }

  /**
   * Solves a sample, so that the JIT compiler has done its work before a long-lived process gets
   * its first request.
   */
  public static void warmUp(Scenario sample) {
    Kernels.warmUp(() -> new ScenarioJob(sample).run(Progress.NONE));
  }

  /** Answers a request. */
  public <R> R run(Request<R> request, Progress progress) {
    return run(request, progress, partial -> {});
  }

  /** Answers a request, and shows the answer as it grows. */
  public <R> R run(Request<R> request, Progress progress, Consumer<R> partial) {
    return request.answer(this, progress, partial);
  }

  /**
   * Runs a small solve with the loops that end it soonest. One command never waits for the vector
   * loops to be compiled.
   */
  <T> T withQuickestLoops(Supplier<T> work) {
    return longLived ? Kernels.withReadyLoops(work) : Kernels.withScalarLoops(work);
  }

  /** Returns the evaluator of a scenario, which the advisor's requests share. */
  PlacementEvaluator evaluatorOf(Scenario scenario, Progress progress) {
    return evaluators
        .get(scenario, progress, () -> new PlacementEvaluator(scenario, progress))
        .withProgress(progress);
  }

  /**
   * Lends a generator that knows the links it drew last. A request that comes meanwhile gets a new
   * one.
   */
  <T> T withGenerator(Function<ChannelGenerator, T> work) {
    ChannelGenerator generator =
        Objects.requireNonNullElseGet(idleGenerator.getAndSet(null), ChannelGenerator::new);
    T result = work.apply(generator);
    idleGenerator.set(generator);
    return result;
  }
}
