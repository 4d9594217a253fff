package org.risdesigner.job;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risdesigner.task.Progress;

/**
 * How the panels' saving falls as users move, or as errors grow, while the phases are held.
 *
 * @param exactSavingDb the saving with nothing changed
 * @param curves for each kind of perturbation, the points so far in rising order
 */
public record SensitivityCurves(double exactSavingDb, Map<Kind, List<Point>> curves) {
  /** The draws behind each point. All points use the same ones. */
  public static final int DRAWS = 16;

  /** A smaller saving is lost in the noise of the draws. */
  private static final double MIN_SAVING_DB = 1;

  /** What is varied. */
  public enum Kind {
    MOVE("move_m"),
    CHANNEL_ERROR("channel_error_db"),
    PHASE_ERROR("phase_error_deg");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** Returns the name of its values in files. */
    public String key() {
      return key;
    }

    private Perturbation perturbation(double value) {
      return switch (this) {
        case MOVE -> Perturbation.NONE.withMoveM(OptionalDouble.of(value));
        case CHANNEL_ERROR -> Perturbation.NONE.withChannelErrorDb(value);
        case PHASE_ERROR -> Perturbation.NONE.withPhaseErrorDeg(value);
      };
    }

    private DoubleStream values(Job job) {
      return switch (this) {
        case MOVE ->
            job.scenario().stream()
                .flatMapToDouble(
                    scenario ->
                        DoubleStream.of(0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3)
                            .filter(metres -> metres > scenario.radio().wavelengthM() / 15))
                .limit(7);
        case CHANNEL_ERROR -> DoubleStream.of(-20, -10, -5, 0, 5, 10);
        case PHASE_ERROR -> DoubleStream.of(0, 15, 30, 45, 60, 90);
      };
    }
  }

  /** The saving at one size of the perturbation; NaN if the targets cannot be met. */
  public record Point(double value, double savingDb) {}

  /** Tells whether a result has a saving that could be lost. */
  public static boolean appliesTo(JobResult jobResult) {
    return jobResult.savingDb().orElse(0) >= MIN_SAVING_DB;
  }

  /**
   * Computes all curves for a result that has a solution.
   *
   * @param partial receives the curves so far
   */
  public static SensitivityCurves of(
      Job job,
      JobResult jobResult,
      int draws,
      Progress progress,
      Consumer<SensitivityCurves> partial) {
    SensitivityAnalysis analysis = new SensitivityAnalysis(job, jobResult, progress.quiet());
    SensitivityCurves found =
        new SensitivityCurves(jobResult.savingDb().orElse(Double.NaN), Map.of());
    double total = Stream.of(Kind.values()).flatMapToDouble(kind -> kind.values(job)).count();
    int done = 0;
    for (Kind kind : Kind.values()) {
      for (double value : kind.values(job).toArray()) {
        found = found.with(kind, value, analysis, jobResult, draws);
        partial.accept(found);
        progress.report("charting the sensitivity", ++done / total);
      }
    }
    return found;
  }

  /** Computes the curve for moving users only as far as {@link #halfSavingMoveM} needs it. */
  public static SensitivityCurves untilHalfIsGone(Job job, JobResult jobResult, Progress progress) {
    SensitivityAnalysis analysis = new SensitivityAnalysis(job, jobResult, progress);
    SensitivityCurves found =
        new SensitivityCurves(jobResult.savingDb().orElse(Double.NaN), Map.of());
    for (double metres : Kind.MOVE.values(job).toArray()) {
      found =
          found.halfSavingMoveM().isPresent()
              ? found
              : found.with(Kind.MOVE, metres, analysis, jobResult, DRAWS);
    }
    return found;
  }

  private SensitivityCurves with(
      Kind kind, double value, SensitivityAnalysis analysis, JobResult jobResult, int draws) {
    double savingDb =
        analysis
            .run(List.of(jobResult.solution().orElseThrow()), kind.perturbation(value), draws)
            .get(0)
            .savingDb();
    Map<Kind, List<Point>> more = new TreeMap<>(curves);
    more.put(
        kind, Stream.concat(curve(kind).stream(), Stream.of(new Point(value, savingDb))).toList());
    return new SensitivityCurves(exactSavingDb, more);
  }

  public List<Point> curve(Kind kind) {
    return curves.getOrDefault(kind, List.of());
  }

  /**
   * Returns how far users can move before half of the saving, in decibels, is gone; empty if that
   * was not reached.
   */
  public OptionalDouble halfSavingMoveM() {
    Point before = new Point(0, exactSavingDb);
    for (Point point : curve(Kind.MOVE)) {
      if (exactSavingDb >= MIN_SAVING_DB && point.savingDb() < exactSavingDb / 2) {
        double share =
            (before.savingDb() - exactSavingDb / 2) / (before.savingDb() - point.savingDb());
        return OptionalDouble.of(
            before.value() == 0
                ? share * point.value()
                : before.value() * Math.pow(point.value() / before.value(), share));
      }
      before = Double.isNaN(point.savingDb()) ? before : point;
    }
    return OptionalDouble.empty();
  }
}
