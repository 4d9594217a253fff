package org.risdesigner.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;

/** The answer to problem PO. */
public sealed interface Precoding {
  /** Returns the least power in watts, which is infinite if the targets cannot be met. */
  double powerW();

  /**
   * The optimal precoder.
   *
   * @param beams the transpose of V: a row per user in √W, turned so that h_i·v_i is real
   * @param uplinkW the powers q of the dual uplink, which are also the constraints' multipliers
   */
  record Feasible(ComplexMatrix beams, double[] uplinkW) implements Precoding {
    @Override
    public double powerW() {
      return beams.norm2();
    }

    /** Returns the power spent on each user. */
    public double[] userPowerW() {
      return IntStream.range(0, beams.rows()).mapToDouble(i -> beams.row(i).norm2()).toArray();
    }
  }

  /**
   * No power is enough for this group of users.
   *
   * @param load the group's Σ Γ/(1+Γ), which must stay below {@code rank}
   * @param rank the rank of the group's channels
   */
  record Infeasible(List<Integer> group, double load, int rank) implements Precoding {
    private static final int NAMES_SHOWN = 4;

    @Override
    public double powerW() {
      return Double.POSITIVE_INFINITY;
    }

    /** Says what is wrong and how to mend it. */
    public String reason(Problem problem) {
      String who = names(problem.userNames());
      if (rank == 0) {
        return "Nothing reaches "
            + who
            + ". Give it a direct link, or a panel that faces both it and the base station.";
      }
      if (rank >= group.size() || load < rank - 1e-6) {
        return "The channels of "
            + who
            + " are too nearly alike to meet their targets. Lower the targets, move the users apart"
            + " or add antennas.";
      }
      // With equal targets, n·Γ/(1+Γ) < rank.
      double highestDb = Math.floor(100 * Math.log10((double) rank / (group.size() - rank))) / 10;
      int antennas = problem.channels().antennas();
      return String.format(
          Locale.ROOT,
          "No power can meet the targets of %s: these %d users share %d independent %s. Set their"
              + " SINR targets well below %.1f dB, %s.",
          who,
          group.size(),
          rank,
          rank == 1 ? "beam" : "beams",
          highestDb,
          rank == antennas
              ? "remove users or add antennas"
              : "move them apart or give them more paths");
    }

    private String names(List<String> userNames) {
      List<String> shown =
          group.stream()
              .limit(NAMES_SHOWN)
              .map(userNames::get)
              .collect(Collectors.toCollection(ArrayList::new));
      if (group.size() > NAMES_SHOWN) {
        shown.add(group.size() - NAMES_SHOWN + " more");
      }
      String last = shown.remove(shown.size() - 1);
      return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }
  }
}
