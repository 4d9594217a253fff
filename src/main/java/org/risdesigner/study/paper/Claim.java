package org.risdesigner.study.paper;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A claim of the paper, as numbers of its own and of ours.
 *
 * @param measure what the numbers are, with their unit and the test that they must pass
 * @param paper one per case; none if the paper prints no number
 */
public record Claim(
    int figure,
    String statement,
    String measure,
    List<Double> paper,
    List<Double> ours,
    Verdict verdict) {
  /** Figures in decibels agree if they are this close. */
  static final double AGREEMENT_DB = 1;

  /** How a claim fares. */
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

  /** Judges differences in decibels, each of which must pass a test. */
  static Claim inDb(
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

  /** Judges absolute powers, which must agree. */
  static Claim level(
      int figure, String statement, String measure, List<Double> paper, List<Double> ours) {
    return judged(figure, statement, measure, paper, ours, agree(paper, ours));
  }

  static Claim judged(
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
