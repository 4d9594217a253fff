package org.risdesigner.cli;

import java.util.Locale;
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
              int width = setup.userNames().stream().mapToInt(String::length).reduce(4, Math::max);
              String line = "%-" + width + "s  %11s  %9s  %15s  %11s\n";
              text.append('\n')
                  .append(
                      String.format(
                          Locale.ROOT,
                          line,
                          "user",
                          "target (dB)",
                          "SINR (dB)",
                          "rate (bit/s/Hz)",
                          "power (dBm)"));
              for (int i = 0; i < setup.userNames().size(); i++) {
                text.append(
                    String.format(
                        Locale.ROOT,
                        line,
                        setup.userNames().get(i),
                        Numbers.fixed(Decibels.of(setup.sinrTargets()[i]), 2),
                        Numbers.fixed(Decibels.of(solution.sinr()[i]), 2),
                        Numbers.fixed(Target.bitsPerHertz(solution.sinr()[i]), 3),
                        Numbers.fixed(Decibels.dbm(solution.userPowerW(i)), 2)));
              }
            });
    return text.toString();
  }
}
