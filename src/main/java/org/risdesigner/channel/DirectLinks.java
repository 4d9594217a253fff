package org.risdesigner.channel;

import java.util.function.DoubleUnaryOperator;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLink;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/** The links from the base station's antennas straight to a user. */
final class DirectLinks {
  /**
   * The indoor NLOS alpha-beta-gamma fits of the 5G Channel Model white paper (2016), as the paper
   * uses them.
   */
  private enum Indoor {
    OFFICE(3.83, 17.30, 2.49, 8.03),
    MALL(3.21, 18.09, 2.24, 6.97);

    private final double alpha;
    private final double betaDb;
    private final double gamma;
    private final double shadowingDb;

    Indoor(double alpha, double betaDb, double gamma, double shadowingDb) {
      this.alpha = alpha;
      this.betaDb = betaDb;
      this.gamma = gamma;
      this.shadowingDb = shadowingDb;
    }

    double lossDb(double distanceM, double carrierGhz) {
      return alpha * Decibels.of(Math.max(1, distanceM)) + betaDb + gamma * Decibels.of(carrierGhz);
    }
  }

  /**
   * The mean power gains of a link's straight ray and of its scattered part, from the array's
   * centre.
   */
  record Gains(double ray, double scattered) {}

  private final Scenario scenario;
  private final BaseStation station;
  private final Building building;

  DirectLinks(Scenario scenario, BaseStation station, Building building) {
    this.scenario = scenario;
    this.station = station;
    this.building = building;
  }

  /**
   * Returns the mean gains, given the environment and shadowing that the seed draws for this user.
   */
  Gains gains(User user) {
    return gains(user, distance -> indoorGain(user, distance));
  }

  /**
   * Returns the mean gains over both environments, for a point where no user has drawn one.
   * Shadowing counts with its median, 0 dB; its mean would be that of the lucky few.
   */
  Gains meanGains(User user) {
    DirectLink link = scenario.propagation().direct();
    double ghz = scenario.radio().carrierGhz();
    return gains(
        user,
        distance ->
            link.mallProbability() * Decibels.toRatio(-Indoor.MALL.lossDb(distance, ghz))
                + (1 - link.mallProbability())
                    * Decibels.toRatio(-Indoor.OFFICE.lossDb(distance, ghz)));
  }

  private Gains gains(User user, DoubleUnaryOperator indoorGain) {
    DirectLink link = scenario.propagation().direct();
    double distance = station.position().distanceTo(user.position());
    double antennas = Decibels.toRatio(station.gainDbi() + user.gainDbi());
    double atOneMetre = Math.pow(scenario.radio().wavelengthM() / (4 * Math.PI), 2);
    return switch (link.model()) {
      case NONE -> new Gains(0, 0);
      case NLOS -> new Gains(0, antennas * indoorGain.applyAsDouble(distance));
      case GEOMETRIC ->
          new Gains(
              antennas
                  * atOneMetre
                  / (distance * distance)
                  * Building.transmission(building.crossings(station, user)),
              antennas * indoorGain.applyAsDouble(distance));
      case POWER_LAW -> {
        Rice rice = Rice.of(link.rice());
        double gain = atOneMetre / Math.pow(distance, link.exponent());
        yield new Gains(gain * rice.ray() * rice.ray(), gain * rice.scatter() * rice.scatter());
      }
    };
  }

  /** Returns the link from each antenna. */
  Link to(User user) {
    return row(user, gains(user));
  }

  /** Returns the straight ray from each antenna, given its gain from the array's centre. */
  ComplexVector rays(User user, double gain) {
    return row(user, new Gains(gain, 0)).draw();
  }

  private Link row(User user, Gains gains) {
    DirectLink link = scenario.propagation().direct();
    return new Row(
        station.array(),
        user.position(),
        gains,
        link.model() == DirectLink.Model.POWER_LAW ? link.exponent() : 2,
        scenario.radio().wavelengthM(),
        scenario.propagation().seed(),
        station.id(),
        user.id());
  }

  private record Row(
      PlanarArray array,
      Vec3 user,
      Gains gains,
      double exponent,
      double wavelengthM,
      long seed,
      String stationId,
      String userId)
      implements Link {
    @Override
    public int size() {
      return array.size();
    }

    @Override
    public ComplexVector draw() {
      double centreDistance = array.centre().distanceTo(user);
      ComplexVector row =
          gains.scattered() == 0
              ? new ComplexVector(size())
              : new RandomStream(seed, "direct", stationId, userId)
                  .complexNormal(size())
                  .scale(Math.sqrt(gains.scattered()));
      for (int m = 0; m < row.length() && gains.ray() > 0; m++) {
        double distance = array.element(m, wavelengthM).distanceTo(user);
        double amplitude = Math.sqrt(gains.ray() * Math.pow(centreDistance / distance, exponent));
        double phase = -2 * Math.PI * distance / wavelengthM;
        row.re()[m] += amplitude * Math.cos(phase);
        row.im()[m] += amplitude * Math.sin(phase);
      }
      return row;
    }
  }

  private double indoorGain(User user, double distanceM) {
    DirectLink link = scenario.propagation().direct();
    RandomStream stream =
        new RandomStream(scenario.propagation().seed(), "environment", station.id(), user.id());
    Indoor indoor = stream.uniform() < link.mallProbability() ? Indoor.MALL : Indoor.OFFICE;
    double shadowingDb = link.shadowing() ? indoor.shadowingDb * stream.normal() : 0;
    return Decibels.toRatio(-indoor.lossDb(distanceM, scenario.radio().carrierGhz()) - shadowingDb);
  }
}
