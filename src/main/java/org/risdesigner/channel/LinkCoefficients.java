package org.risdesigner.channel;

import java.util.List;
import java.util.function.UnaryOperator;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.task.Progress;

/**
 * The inputs that determine one link's channel coefficients. Equal links give equal coefficients,
 * so they can be cached.
 */
interface LinkCoefficients {
  /** Returns the paths and the tail. */
  LinkPaths link();

  /** Returns the number of coefficients. */
  int size();

  /** Computes the coefficients of each subband, with a change to their fading. */
  List<ComplexVector> draw(UnaryOperator<BandFading> fadingChange, Progress progress);

  /** Computes the coefficients of each subband. */
  default List<ComplexVector> draw(Progress progress) {
    return draw(UnaryOperator.identity(), progress);
  }
}
