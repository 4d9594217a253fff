package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;

/**
 * Proposes which arrays are G, Hr and Hd, from their shapes and names. Shapes cannot show whether a
 * matrix must be conjugated, so a proposal is only for a person to confirm.
 */
public final class MappingProposal {
  /** The most arrays that are tried for each role. */
  private static final int MAX_CANDIDATES = 16;

  /** Names that papers and their code give to each role, in lower case and without underscores. */
  private static final Map<VariableRole, String> COMMON_NAMES =
      Map.of(
          VariableRole.DIRECT,
              "h?d(ir.*|all|w|k|c)?|.*direct.*|.*(bs|ap|tx)2?(ue|u|user|rx)s?|h(0|ab|bu)",
          VariableRole.INCIDENT, "g.*|.*(bs|ap|tx)2?(ris|irs).*|h(1|t|br|bi|ai)",
          VariableRole.REFLECTED, "hr.*|.*(ris|irs)2?(ue|u|rx).*|h(2|ru|iu|ib)|f",
          VariableRole.CASCADE, "c|h?casc.*",
          VariableRole.NOISE, ".*(noise|sigma|n0).*dbm?",
          VariableRole.NOISE_WATTS, ".*noise(w|power|var.*)?|sigma(2|sq.*)|n0",
          VariableRole.TARGET, ".*(sinr|gamma).*db");

  private final ArrayFile arrays;
  private VariableMapping best;
  private int bestScore = Integer.MIN_VALUE;

  private MappingProposal(ArrayFile arrays) {
    this.arrays = arrays;
    best = VariableMapping.DEFAULT;
  }

  /** Returns the most likely mapping whose shapes fit, or the usual one if none fits. */
  public static VariableMapping of(ArrayFile arrays) {
    MappingProposal proposal = new MappingProposal(arrays);
    proposal.search(VariableMapping.DEFAULT);
    proposal.search(VariableMapping.DEFAULT.withRealisation(1, false));
    proposal.search(VariableMapping.DEFAULT.withRealisation(1, true));
    VariableMapping mapping = proposal.best;
    Optional<String> cascade = proposal.named(VariableRole.CASCADE);
    if (cascade.isPresent() && proposal.named(VariableRole.REFLECTED).isEmpty()) {
      mapping = VariableMapping.DEFAULT.withName(VariableRole.CASCADE, cascade.get());
    }
    for (VariableRole role :
        List.of(
            proposal.named(VariableRole.NOISE).isPresent()
                ? VariableRole.NOISE
                : VariableRole.NOISE_WATTS,
            VariableRole.TARGET)) {
      Optional<String> name = proposal.named(role);
      mapping = name.isPresent() ? mapping.withName(role, name.get()) : mapping;
    }
    return mapping;
  }

  private Optional<String> named(VariableRole role) {
    return candidates(role).stream()
        .filter(variable -> nameScore(role, variable) > 0)
        .map(ArrayVariable::name)
        .findFirst();
  }

  /**
   * Tries every choice and orientation of matrices, with the realisations where {@code start} has
   * them.
   */
  private void search(VariableMapping start) {
    List<Optional<MatrixSlice>> directLinks = new ArrayList<>(List.of(Optional.empty()));
    slices(VariableRole.DIRECT, start).forEach(slice -> directLinks.add(Optional.of(slice)));
    List<MatrixSlice> reflectedLinks = slices(VariableRole.REFLECTED, start);
    for (MatrixSlice incident : slices(VariableRole.INCIDENT, start)) {
      for (MatrixSlice reflected : reflectedLinks) {
        for (Optional<MatrixSlice> direct : directLinks) {
          for (int mask = 0; mask < 8; mask += direct.isPresent() ? 1 : 2) {
            consider(
                start, new MatrixLayout(direct, incident, reflected).withTransposed(mask), mask);
          }
        }
      }
    }
  }

  private void consider(VariableMapping start, MatrixLayout layout, int transposedMask) {
    if (!layout.fits() || !layout.withinLimits() || layout.elements() == 1) {
      return;
    }
    Map<VariableRole, MatrixSlice> slices = layout.byRole();
    boolean distinct =
        slices.values().stream().map(slice -> slice.variable().name()).distinct().count()
            == slices.size();
    if (!distinct
        || slices.values().stream()
            .anyMatch(
                slice ->
                    slice.realisations() > 1 && slice.realisations() != layout.realisations())) {
      return;
    }
    // A stored orientation counts for something, and so do the usual proportions.
    int score =
        (layout.direct().isPresent() ? 4 : 0)
            - Integer.bitCount(transposedMask)
            + (layout.antennas() >= layout.users() ? 2 : 0)
            + (layout.elements() >= layout.antennas() ? 2 : 0);
    // A file that keeps its users in the columns of Hr does so in a square Hd too.
    if (layout.direct().filter(MatrixSlice::isSquare).isPresent() && (transposedMask & 5) == 5) {
      score += 2;
    }
    VariableMapping mapping = start;
    for (Map.Entry<VariableRole, MatrixSlice> entry : slices.entrySet()) {
      VariableRole role = entry.getKey();
      score += nameScore(role, entry.getValue().variable());
      mapping =
          mapping
              .withName(role, entry.getValue().variable().name())
              .withOrientation(
                  role, (transposedMask >> VariableRole.MATRICES.indexOf(role) & 1) == 1, false);
    }
    if (score > bestScore) {
      bestScore = score;
      best = mapping;
    }
  }

  private List<MatrixSlice> slices(VariableRole role, VariableMapping mapping) {
    List<MatrixSlice> slices = new ArrayList<>();
    for (ArrayVariable variable : candidates(role)) {
      int longAxes = MatrixSlice.longAxes(variable).size();
      if (longAxes > 0 || nameScore(role, variable) > 0) {
        if (mapping.realisation() == 0 ? longAxes < 3 : longAxes < 4) {
          slices.add(
              mapping.realisation() == 0
                  ? MatrixSlice.squeezed(variable)
                  : MatrixSlice.of(arrays.place(), variable, role, mapping));
        }
      }
    }
    return slices;
  }

  /** Returns the numeric arrays, those with the most fitting names and then the largest first. */
  private List<ArrayVariable> candidates(VariableRole role) {
    return arrays.variables().stream()
        .filter(
            variable -> variable.defect().isEmpty() && ArrayVariable.count(variable.shape()) > 0)
        .sorted(
            Comparator.<ArrayVariable>comparingInt(variable -> -nameScore(role, variable))
                .thenComparingDouble(variable -> -ArrayVariable.count(variable.shape())))
        .limit(MAX_CANDIDATES)
        .toList();
  }

  private static int nameScore(VariableRole role, ArrayVariable variable) {
    String name = variable.name().replaceFirst(".*[.:]", "");
    if (name.equals(role.variable())) {
      return 8;
    }
    return name.toLowerCase(Locale.ROOT)
            .replace("_", "")
            .matches(COMMON_NAMES.getOrDefault(role, ""))
        ? 5
        : 0;
  }
}
