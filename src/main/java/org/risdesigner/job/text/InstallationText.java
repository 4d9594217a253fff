package org.risdesigner.job.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.MainsPower;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;

/** The sentences about a result's stations, its amplifiers, and what it draws from the mains. */
public record InstallationText(JobResult jobResult) {
  /** Names the budgets: "the budget of 20 dBm", or "the budgets of 20 dBm each". */
  public static String budgets(List<JobDescription.Station> stations) {
    List<String> values =
        stations.stream().map(station -> NumberText.plain(station.budgetDbm())).toList();
    return values.size() == 1
        ? "the budget of " + values.get(0) + " dBm"
        : values.stream().distinct().count() == 1
            ? "the budget of " + values.get(0) + " dBm for each station"
            : "the stations' budgets of " + TerminationText.list(values) + " dBm";
  }

  /** Says what each of several stations sends, and what the result assumes of them. */
  public Optional<String> stations() {
    List<JobDescription.Station> stations = jobResult.description().stations();
    return jobResult
        .solution()
        .filter(solution -> stations.size() > 1)
        .map(FeasibleSolution::stationPowersW)
        .map(
            powersW ->
                TerminationText.list(
                        IntStream.range(0, powersW.length)
                            .mapToObj(
                                s ->
                                    stations.get(s).name()
                                        + " sends "
                                        + (powersW[s] > 0
                                            ? NumberText.beside(
                                                    Decibels.dbm(powersW[s]),
                                                    stations.get(s).budgetDbm())
                                                + " dBm"
                                            : "nothing"))
                            .toList())
                    + ". "
                    + assumption(jobResult.settings()));
  }

  /** Says what several stations are taken to do. */
  public static String assumption(OptimizerSettings settings) {
    return "The stations are taken to share the band and to coordinate their beams"
        + (settings.serving() == OptimizerSettings.Serving.JOINT
            ? ", and all serve every user in phase."
            : ".");
  }

  /** Returns the name of a user's station, or "all" with joint service. */
  public String stationOf(int user) {
    return jobResult.description().hasSeveralStations()
            && jobResult.settings().serving() == OptimizerSettings.Serving.JOINT
        ? "all"
        : jobResult
            .description()
            .stations()
            .get(jobResult.solution().orElseThrow().servers()[user])
            .name();
  }

  /** Says what the installation draws with and without its panels, if that is known. */
  public Optional<String> mains() {
    MainsPower mains = jobResult.mains();
    boolean panels =
        jobResult.solution().filter(solution -> solution.reflection().norm2() > 0).isPresent();
    return mains(
        mains.totalW().orElse(Double.NaN), panels ? mains.noRisW().orElse(Double.NaN) : Double.NaN);
  }

  /** Says what an installation draws with and without its panels. An unknown figure is NaN. */
  public static Optional<String> mains(double totalW, double noRisW) {
    return Optional.of(
            "The installation draws "
                + NumberText.significant(totalW)
                + " W from the mains"
                + (Double.isFinite(noRisW)
                    ? "; without panels " + NumberText.significant(noRisW) + " W."
                    : "."))
        .filter(text -> Double.isFinite(totalW));
  }

  /** Names each panel whose gain had to be lowered. */
  List<String> loweredGains() {
    List<String> sentences = new ArrayList<>();
    List<PanelCells> running = jobResult.solution().map(FeasibleSolution::cells).orElse(List.of());
    for (int p = 0; p < running.size() && jobResult.amplifies(); p++) {
      JobDescription.Grid panel = jobResult.description().panels().get(p);
      running
          .get(p)
          .amplifier()
          .filter(own -> !panel.cells().amplifier().equals(Optional.of(own)))
          .ifPresent(
              own ->
                  sentences.add(
                      "The gain of "
                          + panel.name()
                          + " is lowered to "
                          + NumberText.fixed(own.gainDb(), 1)
                          + " dB, since "
                          + (own.loweredForNoise()
                              ? "its noise would otherwise do the users more harm than its signal"
                                  + " does good."
                              : "it would otherwise send more than its "
                                  + NumberText.significant(Decibels.dbm(own.maxOutputW()))
                                  + " dBm.")));
    }
    return sentences;
  }
}
