package org.risdesigner.study.paper;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A claim of the paper, with the paper's numbers and ours.
 *
 * @param measure what the numbers are, with their unit and the test that they must pass
 * @param paper the paper's number for each case; empty if it prints none
 */
public record Claim(
    int figure,
    String statement,
    String measure,
    List<Double> paper,
    List<Double> ours,
    Verdict verdict) {
  /** The largest difference in decibels at which two values count as agreeing. */
  static final double AGREEMENT_DB = 1;

  /** Whether our results support a claim. */
  public enum Verdict {
    HOLDS("holds"),
    DIFFERS("holds, but the size differs"),
    FAILS("does not hold");

    private final String displayName;

    Verdict(String displayName) {
      this.displayName = displayName;
    }

    public String displayName() {
      return displayName;
    }
  }

  /** Creates a claim about differences in decibels, each of which must pass a test. */
  static Claim ofDifferences(
      int figure,
      String statement,
      String measure,
      List<Double> paper,
      List<Double> ours,
      DoublePredicate test) {
    return new Claim(
        figure,
        statement,
        measure,
        paper,
        ours,
        !ours.stream().allMatch(test::test)
            ? Verdict.FAILS
            : agree(paper, ours) ? Verdict.HOLDS : Verdict.DIFFERS);
  }

  /** Creates a claim about absolute powers, which holds if ours agree with the paper's. */
  static Claim ofAbsolutePowers(
      int figure, String statement, String measure, List<Double> paper, List<Double> ours) {
    return withVerdict(figure, statement, measure, paper, ours, agree(paper, ours));
  }

  static Claim withVerdict(
      int figure,
      String statement,
      String measure,
      List<Double> paper,
      List<Double> ours,
      boolean holds) {
    return new Claim(
        figure, statement, measure, paper, ours, holds ? Verdict.HOLDS : Verdict.FAILS);
  }

  private static boolean agree(List<Double> paper, List<Double> ours) {
    return IntStream.range(0, ours.size())
        .allMatch(n -> Math.abs(paper.get(n) - ours.get(n)) <= AGREEMENT_DB);
  }
}
