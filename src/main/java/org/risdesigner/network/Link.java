package org.risdesigner.network;

import org.jspecify.annotations.Nullable;

/**
 * One user's link. A need is the share of the time that it takes to meet its demand, and is
 * infinite if there is no link.
 *
 * @param rateBps the downlink's rate while it is this user's turn
 * @param quietNeed the need if nothing interfered
 * @param uplinkNeed the need in the uplink's own share of the time, if the system has one
 * @param failure why it is not served even if it is alone
 */
record Link(
    double rateBps, double need, double quietNeed, double uplinkNeed, @Nullable Reason failure) {

  /** The whole time, with room for rounding. */
  static final double ALL_TIME = 1 + 1e-9;

  static Link none(Reason reason) {
    return new Link(
        0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, reason);
  }

  boolean exists() {
    return rateBps > 0;
  }
}
