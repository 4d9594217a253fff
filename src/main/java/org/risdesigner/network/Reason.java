package org.risdesigner.network;

import org.risdesigner.scenario.KeyedChoice;

/** Why a user is not served. */
public enum Reason implements KeyedChoice {
  /** The level is too low for a link, for the zone's lowest level, or for the target. */
  WEAK_SIGNAL,
  /** The station cannot hear the user well enough. */
  UPLINK,
  /** It would be served if the other stations on its channel did not interfere. */
  INTERFERENCE,
  /** The channel has too little time for all who share it. */
  AIRTIME
}
