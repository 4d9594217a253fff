package org.risdesigner.study.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.text.NumberText;

/** Writes claims as rows of a table and as sentences. */
public final class ClaimText {
  private ClaimText() {}

  /** Returns the headings of a table of claims. */
  public static List<String> header() {
    return List.of("Figure", "Claim", "Measure", "Case", "Paper", "Ours", "Verdict");
  }

  /** Returns a claim's rows in that table, one for each case. Only the first has the words. */
  public static List<List<String>> rows(Claim claim) {
    return IntStream.range(0, claim.ours().size())
        .mapToObj(
            n ->
                List.of(
                    n > 0 ? "" : String.valueOf(claim.figure()),
                    n > 0 ? "" : claim.statement(),
                    n > 0 ? "" : claim.measure(),
                    caseName(claim, n),
                    claim.paper().isEmpty() ? "–" : number(claim.paper().get(n)),
                    number(claim.ours().get(n)),
                    n > 0 ? "" : claim.verdict().displayName()))
        .toList();
  }

  /** Returns a claim and its verdict as sentences. */
  public static String sentence(Claim claim) {
    return claim.statement()
        + ": "
        + claim.verdict().displayName()
        + ". Ours "
        + list(claim, claim.ours())
        + (claim.paper().isEmpty() ? "" : ", the paper's " + list(claim, claim.paper()))
        + " ("
        + claim.measure()
        + ").";
  }

  private static String list(Claim claim, List<Double> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            n -> number(values.get(n)) + (values.size() > 1 ? " for " + caseName(claim, n) : ""))
        .collect(Collectors.joining(" and "));
  }

  /** Names one of the two cases that a figure of the paper compares. */
  private static String caseName(Claim claim, int index) {
    List<String> names =
        switch (claim.figure()) {
          case 2 -> List.of("sdr", "sca");
          case 10 -> List.of("κ = 1", "κ = 10");
          default -> List.of("SINR 0 dB", "SINR 10 dB");
        };
    return claim.ours().size() > 1 ? names.get(index) : "";
  }

  private static String number(double value) {
    boolean whole = value == Math.rint(value) || Math.abs(value) >= 100;
    return NumberText.fixedOrDash(value, whole ? 0 : Math.abs(value) < 1 ? 2 : 1);
  }
}
