package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.optimize.Result;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Target;
import org.risdesigner.study.Outcome;
import org.risdesigner.study.Setup;

/** A result as text for a terminal. */
final class Report {
  private Report() {}

  static String of(Outcome outcome) {
    Result result = outcome.result();
    Setup setup = outcome.setup();
    StringBuilder text =
        new StringBuilder(
            setup.name() + ": " + outcome.headline() + "\n" + outcome.details() + "\n");
    outcome
        .lowerBoundW()
        .ifPresent(
            bound ->
                text.append(
                        ("Lower bound "
                                + Numbers.fixed(Decibels.dbm(bound), 2)
                                + " dBm. "
                                + outcome.proof().orElse(""))
                            .strip())
                    .append('\n'));
    result
        .solution()
        .ifPresent(
            solution -> {
              List<List<String>> rows = new ArrayList<>();
              rows.add(
                  List.of("user", "target (dB)", "SINR (dB)", "rate (bit/s/Hz)", "power (dBm)"));
              for (int i = 0; i < setup.userNames().size(); i++) {
                rows.add(
                    List.of(
                        setup.userNames().get(i),
                        Numbers.fixed(Decibels.of(setup.sinrTargets()[i]), 2),
                        Numbers.fixed(Decibels.of(solution.sinr()[i]), 2),
                        Numbers.fixed(Target.bitsPerHertz(solution.sinr()[i]), 3),
                        Numbers.fixed(Decibels.dbm(solution.userPowerW(i)), 2)));
              }
              text.append('\n').append(columns(rows));
            });
    return text.toString();
  }

  /** Lines up a table: the first column at the left, the others at the right. */
  static String columns(List<List<String>> rows) {
    String line =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                c ->
                    (c == 0 ? "%-" : "%")
                        + rows.stream().mapToInt(row -> row.get(c).length()).reduce(1, Math::max)
                        + "s")
            .collect(Collectors.joining("  ", "", "\n"));
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, line, row.toArray()))
        .collect(Collectors.joining());
  }
}
