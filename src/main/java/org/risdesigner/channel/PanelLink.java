package org.risdesigner.channel;

import java.util.List;
import java.util.function.UnaryOperator;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Vec3;

/**
 * The link between each element of a panel and one antenna of the base station or of a user.
 *
 * <p>Each path adds its amplitude times {@code sqrt(steadyShare)·e^(−j2πd/λ) +
 * sqrt(fadingShare)·CN(0,1)}. The tail adds {@code sqrt(tailGain)·CN(0,1)}.
 *
 * @param antenna the position of that antenna
 * @param riceFading whether the paths fade by the link's Rice factor; if not, they are steady
 * @param key selects the fading, together with the seed
 */
record PanelLink(LinkPaths link, Vec3 antenna, boolean riceFading, long seed, List<String> key)
    implements LinkCoefficients {
  /** Returns the link from a panel to a user. */
  static PanelLink toUser(LinkPaths link, long seed) {
    return new PanelLink(
        link,
        link.to().position(),
        true,
        seed,
        List.of("reflected", link.from().id(), link.to().id()));
  }

  @Override
  public int size() {
    return panel().grid().size();
  }

  private AntennaArray panel() {
    return link.to().isPanel() ? link.to() : link.from();
  }

  @Override
  public ComplexVector draw() {
    return draw(UnaryOperator.identity());
  }

  /** Draws the coefficients with a change to their fading, which is a vector of CN(0,1) values. */
  ComplexVector draw(UnaryOperator<ComplexVector> fadingChange) {
    ComplexVector sum =
        link.tailGain() > 0
            ? fadingChange.apply(fading()).scale(Math.sqrt(link.tailGain()))
            : new ComplexVector(size());
    ElementRays rays = new ElementRays(panel());
    for (PropagationPath path : link.paths()) {
      if (rays.computeFor(link, path, antenna)) {
        ComplexVector phasors = rays.phasors();
        if (riceFading && link.fadingShare() > 0) {
          phasors
              .scale(Math.sqrt(link.steadyShare()))
              .add(Math.sqrt(link.fadingShare()), fadingChange.apply(fading()));
        }
        sum.add(1, phasors.scale(rays.amplitudes()));
      }
    }
    return sum;
  }

  private ComplexVector fading() {
    return new RandomStream(seed, key.toArray(String[]::new)).complexNormal(size());
  }
}
