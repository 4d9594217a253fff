package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.Kernels;

/**
 * Looks for the most profitable groups of one subband at given prices. That problem has many local
 * maxima, so users join and leave a group by jumps, and its SINRs are tuned after each.
 */
record GroupSearch(
    TurnProblem problem, Uplink uplink, int subband, Prices prices, boolean[][] allowed) {
  private static final int MAX_TUNING_STEPS = 5;

  /** A step must add this share to a group's profit. */
  private static final double MIN_GAIN = 1e-4;

  /** A user who joins tries these shares of the power that would suit it alone. */
  private static final double[] JOINING_SHARES = {1, 0.1};

  /** A change of one user's uplink power, and the profit that it promises. */
  private record Jump(int user, double toW, double promise) {}

  /** Returns the profit of a user who has the subband to itself. */
  double profitAlone(int user) {
    double gain = gainAlone(user);
    double powerW = bestPowerW(user, gain);
    return prices.perNat()[user] * Math.log1p(powerW * gain) - powerW;
  }

  /** Returns the group of one user, which is empty if no rate pays. */
  Group alone(int user) {
    double[] powersW = new double[problem.users()];
    powersW[user] = bestPowerW(user, gainAlone(user));
    return step(powersW, false);
  }

  /** Returns the SNR that one weighted watt gives a lone user at its best server. */
  double gainAlone(int user) {
    double gain = 0;
    for (int server = 0; server < problem.servers(); server++) {
      gain =
          allowed[user][server]
              ? Math.max(gain, uplink.gain(user, server, prices.weights()))
              : gain;
    }
    return gain;
  }

  private double bestPowerW(int user, double gain) {
    return gain > 0
        ? Math.max(0, Math.min(problem.maxSinr(), prices.perNat()[user] * gain - 1)) / gain
        : 0;
  }

  /** Returns the group with the same members or fewer, at SINRs that suit the prices. */
  Group tuned(Group group) {
    return tuned(powersOf(group));
  }

  private Group tuned(double[] powersW) {
    Group best = step(powersW, true);
    for (int steps = 1; steps < MAX_TUNING_STEPS && best.users().length > 1; steps++) {
      Group next = step(powersOf(best), true);
      if (!isBetter(next, best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private boolean isBetter(Group first, Group second) {
    double profit = prices.profitOf(second);
    return prices.profitOf(first)
        > profit
            + MIN_GAIN
                * Math.min(Math.abs(profit), Kernels.inner(prices.weights(), second.stationsW()));
  }

  private double[] powersOf(Group group) {
    return group.byUser(group.uplinkW(), problem.users());
  }

  /**
   * Returns the group whose beams are exactly those of its uplink powers. So they can be formed
   * again, and each station then sends what the group says.
   */
  Group settled(Group group) {
    Group next = step(powersOf(group), false);
    return next.users().length == group.users().length
        ? next.withUplinkW(group.uplinkW())
        : settled(next);
  }

  /**
   * Returns the group that some uplink powers give, and writes each member's price of a nat into
   * {@code perNat}.
   */
  Group measured(double[] powersW, double[] perNat) {
    Uplink.Reception reception = uplink.receive(powersW, prices.weights(), allowed);
    Coupling coupling = couplingAt(reception, powersW);
    for (int k = 0; k < reception.members().length; k++) {
      perNat[reception.members()[k]] = coupling.priceOf(k);
    }
    return groupOf(reception, coupling);
  }

  /** Takes the receivers that suit some uplink powers, and tunes the SINRs for them if asked to. */
  private Group step(double[] powersW, boolean tunes) {
    Uplink.Reception reception = uplink.receive(powersW, prices.weights(), allowed);
    Coupling coupling = couplingAt(reception, powersW);
    int[] members = reception.members();
    for (int turn = 0; tunes && turn < 2 * members.length; turn++) {
      int k = turn % members.length;
      coupling.set(
          k, Math.min(problem.maxSinr(), coupling.bestSinr(k, prices.perNat()[members[k]])));
    }
    return groupOf(reception, coupling);
  }

  private Coupling couplingAt(Uplink.Reception reception, double[] powersW) {
    Coupling coupling = reception.coupling();
    double[] sentW = Arrays.stream(reception.members()).mapToDouble(i -> powersW[i]).toArray();
    for (int k = 0; k < sentW.length; k++) {
      coupling.set(k, Math.min(problem.maxSinr(), coupling.sinrAt(k, sentW)));
    }
    return coupling;
  }

  private Group groupOf(Uplink.Reception reception, Coupling coupling) {
    int[] members = reception.members();
    int[] kept = IntStream.range(0, members.length).filter(k -> coupling.powerW(k) > 0).toArray();
    int[] users = new int[kept.length];
    int[] servers = new int[kept.length];
    double[] sinr = new double[kept.length];
    double[] uplinkW = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      users[k] = members[kept[k]];
      servers[k] = reception.serverOf(users[k]);
      sinr[k] = coupling.sinr(kept[k]);
      uplinkW[k] = coupling.powerW(kept[k]);
    }
    return new Group(
        subband,
        users,
        servers,
        sinr,
        uplinkW,
        coupling.stationsW(problem.stations()),
        prices.weights());
  }

  /**
   * Returns the best group that some jumps reach from a tuned one.
   *
   * @param width how many of the most promising users try to join at each jump, and how many to
   *     leave
   */
  Group climb(Group start, int width, int jumps) {
    Group best = start;
    for (int jump = 0; jump < jumps; jump++) {
      Group before = best;
      double[] powersW = powersOf(before);
      Uplink.Reception reception = uplink.receive(powersW, prices.weights(), allowed);
      for (Jump next :
          Stream.concat(
                  mostPromising(joins(reception, powersW), width),
                  mostPromising(departures(reception, powersW), width))
              .toList()) {
        Group found = tuned(changed(powersW, next));
        best = isBetter(found, best) ? found : best;
      }
      if (!isBetter(best, before)) {
        break;
      }
    }
    return best;
  }

  /**
   * Returns the groups in which one of the most promising users has taken the place of one of the
   * least useful members.
   */
  Stream<Group> swaps(Group group, int width) {
    double[] powersW = powersOf(group);
    return mostPromising(
            departures(uplink.receive(powersW, prices.weights(), allowed), powersW), width)
        .flatMap(
            leaving -> {
              double[] restW = changed(powersW, leaving);
              List<Jump> joins = joins(uplink.receive(restW, prices.weights(), allowed), restW);
              joins.removeIf(joining -> joining.user() == leaving.user());
              return mostPromising(joins, width).map(joining -> tuned(changed(restW, joining)));
            });
  }

  private static double[] changed(double[] powersW, Jump jump) {
    double[] changedW = powersW.clone();
    changedW[jump.user()] = jump.toW();
    return changedW;
  }

  private static Stream<Jump> mostPromising(List<Jump> jumps, int count) {
    return jumps.stream().sorted(Comparator.comparingDouble(jump -> -jump.promise())).limit(count);
  }

  private List<Jump> joins(Uplink.Reception reception, double[] powersW) {
    List<Jump> jumps = new ArrayList<>();
    for (int user = 0; user < powersW.length; user++) {
      double gain = powersW[user] == 0 && prices.perNat()[user] > 0 ? reception.heard(user) : 0;
      double fullW = bestPowerW(user, gain);
      Jump best = null;
      for (int k = 0; k < JOINING_SHARES.length && fullW > 0; k++) {
        double toW = JOINING_SHARES[k] * fullW;
        double promise =
            prices.perNat()[user] * Math.log1p(toW * gain)
                - toW
                + worthOfOthers(reception, user, toW);
        best = best == null || promise > best.promise() ? new Jump(user, toW, promise) : best;
      }
      if (best != null) {
        jumps.add(best);
      }
    }
    return jumps;
  }

  private List<Jump> departures(Uplink.Reception reception, double[] powersW) {
    return reception.members().length < 2
        ? List.of()
        : Arrays.stream(reception.members())
            .mapToObj(
                user ->
                    new Jump(
                        user, 0, powersW[user] + worthOfOthers(reception, user, -powersW[user])))
            .toList();
  }

  /** Returns what the other members' rates are worth after one user's power has changed. */
  private double worthOfOthers(Uplink.Reception reception, int user, double changeW) {
    double worth = 0;
    for (int member : reception.members()) {
      worth +=
          member == user ? 0 : prices.perNat()[member] * reception.rateAfter(member, user, changeW);
    }
    return worth;
  }
}
