package org.risdesigner.io.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.io.array.ArrayFile;

class MappingProposalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "struct.mat | --var Hd=ch.Hd --var G=ch.G --var Hr=ch.Hr",
        "direct-other-name.mat | --var Hd=Hd_all",
        "noise-in-watts.mat | --var noise_w=sigma2",
        "columns-square.mat | --transpose Hd,Hr",
        "cascade.mat | --var cascade=C",
        "plain.h5 | --realisation 1",
        "four-axes.npz | ''"
      })
  void proposesTheMappingThatFits(String file, String flags) {
    assertThat(
            MappingProposal.of(ArrayFile.open(Path.of("src/test/resources/cases", file))).flags())
        .isEqualTo(flags);
  }
}
