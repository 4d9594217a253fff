package org.risdesigner.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Checks the basis against the paper, whose formula other tests borrow. */
public class TileBeamsTest {
  @Property(tries = 40, seed = "6")
  void alphaWeightsThePapersBeams(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 20) int elements) {
    Channels channels = Fixtures.randomProblem(seed, 4, 2, elements, 3, 1, 0).channels();
    TileBeams beams = new TileBeams(channels, Progress.NONE);
    ComplexVector x = new RandomStream(seed).complexNormal(beams.blocks().total());
    ComplexVector b = beams.reflection(x);
    assertThat(reflectionOf(channels, beams.alpha(x)).add(-1, b).norm2()).isLessThan(1e-16);
    assertThat(beams.fit(b).add(-1, x).norm2()).isLessThan(1e-20);
    assertThat(b.norm2(0, channels.tiling().to(0)))
        .isCloseTo(channels.tiling().size(0) * x.norm2(0, beams.blocks().to(0)), within(1e-9));
  }

  @Test
  void usersInOneSpotShareTheirBeamEqually() {
    Scenario twins =
        Fixtures.scenario(
            Fixtures.station(10, 5, 2),
            Fixtures.panel(1, 0, 5, 0, 4, 4),
            Fixtures.user(1, 4, 8, 0),
            Fixtures.user(2, 4, 8, 0));
    TileBeams beams =
        new TileBeams(
            ChannelGenerator.draw(Fixtures.lineOfSight(twins, DirectLinkSettings.Model.NONE)),
            Progress.NONE);
    ComplexMatrix alpha = beams.alpha(ComplexVector.ones(1));
    assertThat(alpha.get(0, 0).abs()).isCloseTo(0.5, within(1e-12));
    assertThat(alpha.get(0, 1).abs()).isCloseTo(0.5, within(1e-12));
  }

  @Property(tries = 20, seed = "7")
  void phasesKeepTheAngleToOneStep(@ForAll long seed) {
    ComplexVector b = new RandomStream(seed).complexNormal(100);
    Kernels.toUnitModulus(b, 1);
    PhaseSnapshot phases = new PhaseSnapshot(b);
    for (int n = 0; n < b.length(); n++) {
      assertThat(
              Math.IEEEremainder(phases.degrees(n) - Math.toDegrees(b.get(n).getArgument()), 360))
          .isCloseTo(0, within(1.0));
    }
  }

  /** The paper's equation for b, written out. */
  public static ComplexVector reflectionOf(Channels channels, ComplexMatrix alpha) {
    ComplexVector b = new ComplexVector(channels.elements());
    for (int k = 0; k < alpha.rows(); k++) {
      for (int n = channels.tiling().from(k); n < channels.tiling().to(k); n++) {
        for (int i = 0; i < alpha.columns(); i++) {
          double phase =
              -channels.reflected().get(i, n).getArgument()
                  - channels.lineOfSight().get(n).getArgument();
          b.set(n, b.get(n).add(alpha.get(k, i).multiply(ComplexUtils.polar2Complex(1, phase))));
        }
      }
    }
    return b;
  }
}
