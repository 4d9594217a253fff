package org.risdesigner.network;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Zone;
import org.risdesigner.text.NumberText;

/** The sentences that give a verdict. */
public record NetworkText(Verdict verdict) {

  private static final int MOST_NAMES = 3;

  /** Says what is served, and why the rest is not. */
  public String headline() {
    return (summary() + " " + causes()).strip();
  }

  private String summary() {
    List<Verdict.Group> all = verdict.groups();
    int failing = verdict.failing().size();
    String share = NumberText.servedPercent(verdict.servedShare());
    return switch (verdict.answer()) {
      case TOO_FEW_DROPS ->
          "With "
              + NumberText.counted(verdict.drops(), "drop")
              + ", it is too early to tell: "
              + share
              + " of the users were served. Use more drops.";
      case SERVED ->
          all.size() == 1
              ? all.get(0).item().name() + " is served."
              : (all.size() == 2 ? "Both " + kinds() : "All " + count(all.size()) + " " + kinds())
                  + " are served.";
      case NOT_SERVED ->
          all.size() == 1
              ? all.get(0).item().name() + " is not served."
              : failing == all.size()
                  ? "None of the " + count(failing) + " " + kinds() + " is served."
                  : count(failing)
                      + " of "
                      + count(all.size())
                      + " "
                      + kinds()
                      + (failing == 1 ? " is" : " are")
                      + " not served.";
    };
  }

  private static String count(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private String kinds() {
    Items items = verdict.scenario().items();
    return items.users().isEmpty()
        ? "zones"
        : items.zones().isEmpty() ? "users" : "zones and placed users";
  }

  /** Names each cause with those that it strikes, the worst first. */
  private String causes() {
    return verdict.failing().stream()
        .collect(
            Collectors.groupingBy(
                group -> group.failure().orElseThrow().reason(),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> cause(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private String cause(Reason reason, List<Verdict.Group> groups) {
    boolean one = groups.size() == 1;
    String who =
        verdict.groups().size() == 1
            ? "It"
            : names(groups.stream().map(group -> group.item().name()).toList());

    return who
        + switch (reason) {
          case WEAK_SIGNAL -> (one ? " has" : " have") + " too weak a signal.";
          case UPLINK -> (one ? " fails" : " fail") + " on the uplink.";
          case INTERFERENCE -> (one ? " has" : " have") + " too much interference.";
          case AIRTIME -> (one ? " lacks" : " lack") + " airtime, since " + overload(groups);
        };
  }

  /** Names the stations of some groups, and then the other overloaded ones. */
  private String overload(List<Verdict.Group> groups) {
    List<BaseStation> always =
        verdict.stations().stream()
            .filter(own -> own.airtime() > Link.ALL_TIME)
            .map(Verdict.Station::station)
            .toList();
    List<BaseStation> own =
        groups.stream().flatMap(group -> group.failure().orElseThrow().station().stream()).toList();
    List<String> stations =
        Stream.concat(own.stream(), always.stream()).distinct().map(BaseStation::name).toList();
    return names(stations)
        + (stations.size() == 1 ? " is" : " are")
        + (Collections.disjoint(own, always) ? " overloaded at times." : " overloaded.");
  }

  private static String names(List<String> all) {
    List<String> shown =
        all.size() <= MOST_NAMES
            ? all
            : Stream.concat(
                    all.stream().limit(MOST_NAMES - 1),
                    Stream.of(count(all.size() - MOST_NAMES + 1) + " more"))
                .toList();
    return shown.size() == 1
        ? shown.get(0)
        : String.join(", ", shown.subList(0, shown.size() - 1))
            + " and "
            + shown.get(shown.size() - 1);
  }

  /** Says in one line what ordinary equipment gives the users of an optimized result. */
  public String besideOptimize() {
    Scenario scenario = verdict.scenario();
    DoubleSummaryStatistics sent =
        verdict.stations().stream().mapToDouble(Verdict.Station::powerDbm).summaryStatistics();
    int users = verdict.groups().size();
    int served = users - verdict.failing().size();
    double airtime =
        verdict.stations().stream().mapToDouble(Verdict.Station::airtime).max().orElse(0);
    String whom = users == 1 ? "this user" : users == 2 ? "both users" : "all " + users + " users";
    return "Ordinary "
        + (scenario.radio().system() == RadioSystem.IDEAL
            ? "equipment"
            : scenario.radio().system().label())
        + " at "
        + (sent.getMin() < sent.getMax() ? "up to " : "")
        + NumberText.fixed(sent.getMax(), 1)
        + " dBm serves "
        + (served == users
            ? whom + ", in " + percent(airtime) + " of the airtime."
            : served
                + " of "
                + NumberText.counted(users, "user")
                + (scenario.errorDb() > 0
                    ? " reliably, "
                        + NumberText.servedPercent(verdict.servedShare())
                        + " on average. "
                    : ". ")
                + causes());
  }

  /** Says how the verdict was found. */
  public String method() {
    Scenario scenario = verdict.scenario();
    return "Over "
        + NumberText.counted(verdict.drops(), "drop")
        + ", "
        + NumberText.servedPercent(verdict.servedShare())
        + " of the users are served, and "
        + (scenario.items().zones().isEmpty()
            ? "each must be in " + wanted() + " of the drops. "
            : "each zone must reach "
                + wanted()
                + ". A drop puts the zones' users at random places. ")
        + (scenario.errorDb() == 0
            ? "The levels are taken to be exact."
            : "Each user's levels get a random error of "
                + NumberText.significant(scenario.errorDb())
                + " dB (rms)"
                + (scenario.planning().errorDb() != null
                    ? "."
                    : scenario.calibratedRmsDb().isPresent()
                        ? ", which is what the calibration has left."
                        : ", which is usual without a calibration."));
  }

  private String wanted() {
    return NumberText.plain(100 * verdict.scenario().planning().share()) + "%";
  }

  /** Returns, by their ids, what the verdict says of each zone and each station. */
  public Map<String, String> details() {
    Map<String, String> details = new HashMap<>();
    verdict.groups().stream()
        .filter(group -> group.item() instanceof Zone)
        .forEach(
            group ->
                details.put(
                    group.item().id(),
                    NumberText.servedPercent(group.servedShare())
                        + " of its users are served."
                        + group
                            .failure()
                            .map(
                                failure ->
                                    " The dots mark where the others fail ("
                                        + failure.reason().label().toLowerCase(Locale.ROOT)
                                        + "). "
                                        + cure(group))
                            .orElse("")));
    verdict
        .stations()
        .forEach(
            own ->
                details.put(
                    own.station().id(),
                    "It sends "
                        + NumberText.fixed(own.powerDbm(), 1)
                        + " dBm on channel "
                        + own.channel()
                        + ", which is an EIRP of "
                        + NumberText.fixed(own.eirpDbm(), 1)
                        + " dBm"
                        + (own.powerDbm() < verdict.scenario().budgetDbm(own.station()) - 0.05
                            ? " and all that the limit allows."
                            : ".")));
    return details;
  }

  /** Says what a planner can do for a group that is not served. */
  public String cure(Verdict.Group group) {
    Reason reason = group.failure().orElseThrow().reason();
    double alone = group.alone().servedShare();
    return cure(reason)
        + (reason == Reason.AIRTIME && alone > 0 && alone < verdict.scenario().planning().share()
            ? " Even alone, only "
                + NumberText.servedPercent(alone)
                + " of its users would be served, so it also needs a better signal."
            : "");
  }

  private static String cure(Reason reason) {
    return switch (reason) {
      case WEAK_SIGNAL -> "Bring a station or a panel nearer.";
      case UPLINK ->
          "The station hears the users too weakly, or has too little time for what they send. Bring"
              + " a station nearer; more power does not help.";
      case INTERFERENCE -> "Give the stations more channels, or move them apart.";
      case AIRTIME ->
          "Add a station on another channel, or lower the target or the number of users.";
    };
  }

  /** Names a station's channel, if there are several. */
  public Optional<String> channelOf(Verdict.Station own) {
    return Optional.of("ch " + own.channel())
        .filter(
            text ->
                verdict.scenario().radio().channels().size() > 1
                    || own.station().channel() != null);
  }

  /** Gives a station's users and its airtime, if there are zones. */
  public Optional<String> loadOf(Verdict.Station own) {
    return Optional.of(
            NumberText.counted(Math.round(own.users()), "user")
                + ", "
                + percent(own.airtime())
                + " busy")
        .filter(text -> !verdict.scenario().items().zones().isEmpty());
  }

  /** Writes an airtime, so that an overload never reads as 100%. */
  public static String percent(double airtime) {
    return airtime > Link.ALL_TIME
        ? NumberText.roundedUp(100 * airtime, 0) + "%"
        : NumberText.percent(airtime);
  }
}
