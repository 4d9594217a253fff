package org.risdesigner.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.function.Sinc;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;

/**
 * The random streams from which one user's fading is drawn. A user within half a wavelength of an
 * earlier one takes over a share of the nearest one's fading, just as a user who had moved there
 * would.
 *
 * @param terms the first belongs to the earliest of the users who share this fading
 */
public record FadingMix(List<Term> terms) {
  /** The stream of one device, with the amplitude that it adds. */
  public record Term(String deviceId, double weight) {}

  /** Returns the mix of a device that shares its fading with no other. */
  public static FadingMix alone(String deviceId) {
    return new FadingMix(List.of(new Term(deviceId, 1)));
  }

  /** Returns the mix of each user of a scenario, by the user's id. */
  public static Function<String, FadingMix> ofUsers(Scenario scenario) {
    Map<String, FadingMix> shared = new HashMap<>();
    Function<String, FadingMix> mixOf = id -> shared.getOrDefault(id, alone(id));
    List<User> users = scenario.items().users();
    for (int i = 1; i < users.size(); i++) {
      User user = users.get(i);
      ToDoubleFunction<User> distanceM = other -> other.position().distanceTo(user.position());
      User nearest = Collections.min(users.subList(0, i), Comparator.comparingDouble(distanceM));
      double kept = correlation(distanceM.applyAsDouble(nearest), scenario.radio().wavelengthM());
      if (kept > 0) {
        List<Term> terms = new ArrayList<>();
        mixOf
            .apply(nearest.id())
            .terms()
            .forEach(term -> terms.add(new Term(term.deviceId(), kept * term.weight())));
        terms.add(new Term(user.id(), Math.sqrt(1 - kept * kept)));
        shared.put(user.id(), new FadingMix(terms));
      }
    }
    return mixOf;
  }

  /**
   * Returns the correlation of the fading at two points. That is sin(kd)/(kd), as in a field that
   * arrives from all directions, and none from half a wavelength on.
   */
  public static double correlation(double distanceM, double wavelengthM) {
    double turn = 2 * Math.PI * distanceM / wavelengthM;
    return turn < Math.PI ? new Sinc().value(turn) : 0;
  }
}
