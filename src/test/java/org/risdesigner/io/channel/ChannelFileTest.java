package org.risdesigner.io.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.IntNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ImportedChannels;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayWriter;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.task.Progress;

/** The files come from src/test/resources/channels/make.py. */
class ChannelFileTest {
  private static final Path FILES = Path.of("src/test/resources/channels");
  private static final List<String> USUAL =
      List.of(
          "scipy.mat",
          "scipy-single-compressed.mat",
          "octave-v6.mat",
          "octave-v7.mat",
          "v73.mat",
          "h5py.h5",
          "numpy.npz",
          "numpy-fortran-single.npz",
          "numpy-big-endian.npz");

  @TempDir Path folder;

  private static ChannelJob read(Path file, VariableMapping mapping) {
    return ChannelReader.read(ArrayFile.open(file), mapping, note -> {});
  }

  private static void assertEntries(ComplexMatrix matrix, int rows, int columns, int tag) {
    assertThat(List.of(matrix.rows(), matrix.columns())).containsExactly(rows, columns);
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        assertThat(
                matrix
                    .get(r, c)
                    .subtract(new Complex(tag + r + r * c % 5 / 8.0, (c - 2 * r) / 4.0))
                    .abs())
            .isZero();
      }
    }
  }

  private static void assertUsual(ChannelJob job) {
    assertEntries(job.data().direct(), 2, 3, 1);
    assertEntries(job.data().incident().transpose(), 8, 3, 2);
    assertEntries(job.data().reflected(), 2, 8, 3);
    assertThat(job.data().noiseW()).containsExactly(new double[] {1e-5, 1e-5}, within(1e-18));
  }

  static List<String> usual() {
    return USUAL;
  }

  @ParameterizedTest
  @MethodSource("usual")
  void readsWhatOtherProgramsWriteAndItsOwnCopies(String name) {
    ChannelJob job = read(FILES.resolve(name), VariableMapping.DEFAULT);
    assertUsual(job);
    assertThat(job.sinrTargets()).containsExactly(1, Decibels.toRatio(3));
    for (String copy : List.of("é copy.mat", "é copy.npz")) {
      ChannelWriter.write(job, folder.resolve(copy));
      assertUsual(read(folder.resolve(copy), VariableMapping.DEFAULT));
    }
  }

  @Test
  void turnsVectorsAndNeedsNoDirectLink() {
    ChannelJob job = read(FILES.resolve("vectors.npz"), VariableMapping.DEFAULT);
    assertEntries(job.data().reflected(), 1, 8, 3);
    assertThat(job.antennas()).isEqualTo(1);
    assertThat(job.data().direct().norm2()).isZero();
  }

  @Test
  void guessesNothingAndNamesEachCure() {
    Path file = FILES.resolve("foreign.mat");
    VariableMapping mapping = VariableMapping.DEFAULT;
    Map<String, UnaryOperator<VariableMapping>> cures = new LinkedHashMap<>();
    cures.put("--var G=NAME", m -> m.withName(VariableRole.INCIDENT, "H1"));
    cures.put(
        "The file holds D 2×3×3, H1 3×8, H2 2×8×3", m -> m.withName(VariableRole.REFLECTED, "H2"));
    cures.put("--realisation 1 to 3", m -> m.withRealisation(2, false));
    cures.put("--transpose G;", m -> m.withOrientation(VariableRole.INCIDENT, true, true));
    cures.put("--var Hd=D", m -> m.withName(VariableRole.DIRECT, "D"));
    cures.put("--noise-dbm", m -> m.withNoiseDbm(Optional.of(-20.0)));
    cures.put("--sinr", m -> m.withTarget(Optional.of(UserTarget.sinrDb(0))));
    for (Map.Entry<String, UnaryOperator<VariableMapping>> cure : cures.entrySet()) {
      VariableMapping tried = mapping;
      assertThatThrownBy(() -> read(file, tried))
          .isInstanceOf(MappingException.class)
          .hasMessageContaining(cure.getKey());
      mapping = cure.getValue().apply(mapping);
    }
    assertUsual(read(file, mapping));
    assertUsual(
        read(FILES.resolve("stacked-first.npz"), VariableMapping.DEFAULT.withRealisation(2, true)));
  }

  private Path written(int users, int elements, double entry) {
    Path file = folder.resolve("made.npz");
    ArrayWriter writer = ArrayWriter.forFile(file).orElseThrow();
    ComplexMatrix incident = new ComplexMatrix(80, 70, row -> ComplexVector.ones(70));
    incident.row(4).set(1, entry, 0);
    writer.matrices("G", List.of(incident));
    writer.matrices(
        "Hr", List.of(new ComplexMatrix(users, elements, row -> ComplexVector.ones(elements))));
    writer.value("noise_dbm", IntNode.valueOf(-90));
    writer.value("sinr_db", IntNode.valueOf(0));
    FileAccess.write(file, writer::writeTo);
    return file;
  }

  @Test
  void refusesBadContentWithAReason() throws IOException {
    assertThatThrownBy(() -> read(written(2, 80, Double.NaN), VariableMapping.DEFAULT))
        .hasMessageContaining("G(5, 2), counting from 1, is not a number");
    assertThatThrownBy(
            () -> read(written(2, 80, Double.NEGATIVE_INFINITY), VariableMapping.DEFAULT))
        .hasMessageContaining("is infinite");
    assertThatThrownBy(() -> read(written(2, 81, 1), VariableMapping.DEFAULT))
        .hasMessageContaining("G is 80×70, Hr is 2×81");
    assertThatThrownBy(() -> read(written(65, 80, 1), VariableMapping.DEFAULT))
        .hasMessageContaining("65 users")
        .hasMessageContaining("the limits are 64");
    assertThatThrownBy(() -> read(FILES.resolve("pickled.npz"), VariableMapping.DEFAULT))
        .hasMessageContaining("G is a pickled object array");
    assertThatThrownBy(() -> ArrayFile.open(Files.writeString(folder.resolve("a.mat"), "")))
        .hasMessageContaining("a.mat is empty");
    assertThatThrownBy(
            () ->
                ArrayFile.open(Files.writeString(folder.resolve("a.mat"), "# Created by Octave 7")))
        .hasMessageContaining("text format")
        .hasMessageContaining("-v7");
  }

  @Test
  void checksADeclaredSizeBeforeAllocating() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(FILES.resolve("scipy.mat")))
            .order(ByteOrder.LITTLE_ENDIAN);
    int firstShape = 160;
    Path file =
        Files.write(
            folder.resolve("huge.mat"), bytes.putInt(firstShape, Integer.MAX_VALUE).array());
    assertThatThrownBy(() -> ArrayFile.open(file))
        .hasMessageContaining("declares more values than the file holds");
  }

  @Test
  void aScenarioAndItsChannelFileGiveTheSameResult() {
    Job scenario = new ScenarioJob(Sample.NEAR_FIELD.load());
    ChannelWriter.write(scenario, folder.resolve("near.mat"));
    ChannelJob file = read(folder.resolve("near.mat"), VariableMapping.DEFAULT);
    assertThat(file.panels()).isEqualTo(scenario.description().panels());
    assertThat(Fixtures.powerDbm(file.run(Progress.NONE).result()))
        .isCloseTo(Fixtures.powerDbm(scenario.run(Progress.NONE).result()), within(1e-4));
  }

  @Test
  void withoutLosEachTileTakesTheLeadingSingularVector() {
    RandomStream random = new RandomStream(1, "rays");
    ComplexMatrix incident = Fixtures.gaussian(random, 3, 20);
    ComplexVector ray =
        new ImportedChannels(
                new ComplexMatrix(1, 3),
                incident,
                List.of(),
                Fixtures.gaussian(random, 1, 20),
                Optional.empty(),
                new double[] {1},
                Optional.empty())
            .withRays(1, Progress.NONE)
            .sortedByTile(1)
            .lineOfSight();
    double[][] embedded = new double[6][40];
    for (int m = 0; m < 3; m++) {
      for (int n = 0; n < 20; n++) {
        embedded[m][n] = incident.re(m, n);
        embedded[m + 3][n + 20] = incident.re(m, n);
        embedded[m][n + 20] = -incident.im(m, n);
        embedded[m + 3][n] = incident.im(m, n);
      }
    }
    double largest = new SingularValueDecomposition(new Array2DRowRealMatrix(embedded)).getNorm();
    assertThat(Math.sqrt(incident.times(ray.conjugate()).norm2()))
        .isCloseTo(largest, withinPercentage(1e-6));
  }

  @Property(tries = 2500, seed = "41")
  void anyMutationEndsInChannelsOrAClearError(@ForAll long seed) throws IOException {
    String name = USUAL.get(Math.floorMod(seed, USUAL.size()));
    Path file = Files.createTempFile("mutated", name);
    try {
      Files.write(file, Fixtures.mutated(Files.readAllBytes(FILES.resolve(name)), seed));
      Fixtures.assertResultOrClearError(
          () -> read(file, VariableMapping.DEFAULT).run(Progress.NONE), name);
    } finally {
      Files.delete(file);
    }
  }
}
