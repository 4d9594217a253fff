package org.risdesigner.study.paper;

import java.util.List;
import java.util.stream.Collectors;
import org.risdesigner.text.NumberText;

/** Writes claims as rows of a table and as sentences. */
public final class ClaimText {
  private ClaimText() {}

  /** Returns the headings of a table of claims. */
  public static List<String> header() {
    return List.of("Figure", "Claim", "Measure", "Paper", "Ours", "Verdict");
  }

  /** Returns a claim's row in that table. */
  public static List<String> cells(Claim claim) {
    return List.of(
        String.valueOf(claim.figure()),
        claim.statement(),
        claim.measure(),
        list(claim.paper()),
        list(claim.ours()),
        claim.verdict().displayName());
  }

  /** Returns a claim and its verdict as sentences. */
  public static String sentence(Claim claim) {
    return claim.statement()
        + ": "
        + claim.verdict().displayName()
        + ". Ours "
        + list(claim.ours())
        + (claim.paper().isEmpty() ? "" : ", the paper's " + list(claim.paper()))
        + " ("
        + claim.measure()
        + ").";
  }

  private static String list(List<Double> values) {
    return values.isEmpty()
        ? "–"
        : values.stream()
            .map(
                value ->
                    NumberText.fixedOrDash(
                        value,
                        value == Math.rint(value) || Math.abs(value) >= 100
                            ? 0
                            : Math.abs(value) < 1 ? 2 : 1))
            .collect(Collectors.joining("; "));
  }
}
