package org.risdesigner.network;

import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Zone;

/** What one user asks for. */
public record Demand(double targetBps, double uplinkBps, double minLevelW) {

  static Demand of(Zone zone, LinkRates rates) {
    Double minDbm = zone.minLevelDbm();
    return new Demand(
        rates.targetBps(zone.target()),
        zone.uplinkBps(),
        minDbm == null ? 0 : Decibels.toWatts(minDbm));
  }

  static Demand of(UserTarget target, LinkRates rates) {
    return new Demand(rates.targetBps(target), 0, 0);
  }
}
