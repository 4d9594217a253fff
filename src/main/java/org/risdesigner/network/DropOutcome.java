package org.risdesigner.network;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Who is served in one drop. Time is shared fairly, so a user is served if there is enough when
 * nobody for whom it waits gets more than it needs itself.
 */
final class DropOutcome {

  private final Network network;
  private final Drops drops;
  private final int firstSample;
  private final Link[] links;
  private final int[] stations;
  private final Needs needs;
  private final Needs uplinkNeeds;
  private @Nullable Needs quietNeeds;

  DropOutcome(Network network, List<UserGroup> groups, Drops drops, int drop) {
    this.network = network;
    this.drops = drops;
    firstSample = drop * drops.users();
    links = new Link[drops.users()];
    stations = new int[links.length];
    for (int user = 0; user < links.length; user++) {
      int place = drops.placeOf(firstSample + user);
      links[user] =
          network.link(
              place, drops.errorOf(firstSample + user), groups.get(drops.groupOf(user)).demand());
      stations[user] = network.levels().stationAt(place);
    }
    needs = needsOf(Link::need);
    uplinkNeeds = needsOf(link -> link.exists() ? link.uplinkNeed() : Double.POSITIVE_INFINITY);
  }

  private Needs needsOf(ToDoubleFunction<Link> need) {
    return new Needs(
        network.levels().stations(), stations, user -> need.applyAsDouble(links[user]));
  }

  Link linkOf(int user) {
    return links[user];
  }

  /** Returns the index of a user's station, or −1 if none reaches it. */
  int stationOf(int user) {
    return stations[user];
  }

  int placeOf(int user) {
    return drops.placeOf(firstSample + user);
  }

  private boolean fits(int user, Needs all, double need) {
    return network.busyTime(
            placeOf(user), drops.errorOf(firstSample + user), all, need, Link.ALL_TIME)
        <= Link.ALL_TIME;
  }

  private boolean fitsUpwards(int user) {
    return uplinkNeeds.sumUpTo(stations[user], links[user].uplinkNeed()) <= Link.ALL_TIME;
  }

  boolean serves(int user) {
    return links[user].failure() == null
        && fits(user, needs, links[user].need())
        && fitsUpwards(user);
  }

  /** Returns the time that a user with a link needs or waits, in the direction that is busier. */
  double airtimeOf(int user) {
    double all = Double.POSITIVE_INFINITY;
    return Math.max(
        network.busyTime(placeOf(user), drops.errorOf(firstSample + user), needs, all, all),
        uplinkNeeds.sumUpTo(stations[user], all));
  }

  /** Says why a user who is not served is not. */
  Reason reasonOf(int user) {
    Reason alone = links[user].failure();
    if (alone != null) {
      return alone;
    }
    if (fits(user, needs, links[user].need())) {
      return Reason.UPLINK;
    }
    if (quietNeeds == null) {
      // A user who gets no link takes no time, and must not count against the others here either.
      quietNeeds = needsOf(link -> link.exists() ? link.quietNeed() : Double.POSITIVE_INFINITY);
    }
    return fits(user, quietNeeds, links[user].quietNeed()) ? Reason.INTERFERENCE : Reason.AIRTIME;
  }
}
