package org.risdesigner.planning.placement;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;

/**
 * The power against the size of the panels, when all are scaled alike in width and height about
 * their centres.
 *
 * @param sizes from the smallest up
 */
public record PanelSizes(Scenario scenario, List<Size> sizes) {
  private static final double[] FACTORS = {0.125, 0.25, 0.35, 0.5, 0.71, 1, 1.41, 2, 2.83};
  private static final int BISECTIONS = 4;

  /**
   * One size.
   *
   * @param factor the scale of every panel's width and height; 0 for no panels
   */
  public record Size(double factor, List<Panel> panels, double powerW) {
    /** Returns the area of all panels together. */
    public double areaM2(Radio radio) {
      return panels.stream()
          .mapToDouble(
              panel ->
                  panel.array().widthM(radio.wavelengthM())
                      * panel.array().heightM(radio.wavelengthM()))
          .sum();
    }
  }

  /**
   * Tries the sizes that fit, and closes in on the smallest that meets the budget.
   *
   * @param partial receives the sizes so far
   */
  public static PanelSizes of(PlacementEvaluator evaluator, Consumer<PanelSizes> partial) {
    Scenario scenario = evaluator.scenario();
    if (scenario.items().panels().isEmpty()) {
      throw new InvalidInputException("The scenario has no panels to size. Place one first.");
    }
    PanelSizes found =
        new PanelSizes(
            scenario,
            List.of(
                new Size(
                    0,
                    List.of(),
                    evaluator.powerW(
                        scenario.withItems(
                            scenario
                                .items()
                                .without(
                                    scenario.items().panels().stream()
                                        .map(Panel::id)
                                        .collect(Collectors.toSet())))))));
    for (int step = 0; step < FACTORS.length + BISECTIONS; step++) {
      int smallest = found.smallestWithinBudget().map(found.sizes::indexOf).orElse(0);
      if (step < FACTORS.length) {
        found = found.with(FACTORS[step], evaluator);
      } else if (smallest > 0) {
        found =
            found.with(
                (found.sizes.get(smallest - 1).factor() + found.sizes.get(smallest).factor()) / 2,
                evaluator);
      }
      partial.accept(found);
      evaluator.progress().report("trying sizes", (step + 1.0) / (FACTORS.length + BISECTIONS));
    }
    return found;
  }

  /**
   * Adds a size, unless it is known already, or does not fit the room, the limits or the memory.
   */
  private PanelSizes with(double factor, PlacementEvaluator evaluator) {
    try {
      Scenario scaled = scenario.withEachPanel(panel -> scaled(panel, factor));
      List<Panel> panels = scaled.items().panels();
      if (sizes.stream().anyMatch(size -> size.panels().equals(panels))
          || (factor > 1 && ScenarioChecks.misfits(scaled) > ScenarioChecks.misfits(scenario))) {
        return this;
      }
      Size size =
          new Size(factor, panels, factor == 1 ? evaluator.presentW() : evaluator.powerW(scaled));
      return new PanelSizes(
          scenario,
          Stream.concat(sizes.stream(), Stream.of(size))
              .sorted(Comparator.comparingDouble(Size::factor))
              .toList());
    } catch (InvalidInputException tooLarge) {
      return this;
    }
  }

  private static Panel scaled(Panel panel, double factor) {
    PlanarArray array =
        panel
            .array()
            .withGrid(
                (int) Math.max(1, Math.round(factor * panel.array().rows())),
                (int) Math.max(1, Math.round(factor * panel.array().columns())));
    return panel.withTiles(Math.min(panel.tiles(), array.size())).withArray(array);
  }

  /** Returns the smallest size that meets the budget, which may be that without panels. */
  public Optional<Size> smallestWithinBudget() {
    return sizes.stream()
        .filter(size -> Decibels.dbm(size.powerW()) <= scenario.budgetDbm())
        .findFirst();
  }

  /** Names the smallest size that meets the budget. */
  public String text() {
    String budget = "the budget of " + NumberText.plain(scenario.budgetDbm()) + " dBm";
    String basis =
        " That is for the mean of "
            + PlacementText.draws(scenario)
            + (scenario.items().zones().isEmpty()
                ? "."
                : ", so it may serve only about half of them. Check the zones' served share with"
                    + " that size.");
    Optional<Size> smallest = smallestWithinBudget();
    if (smallest.isEmpty()) {
      return "No size that fits meets "
          + budget
          + "; the largest is "
          + describe(sizes.get(sizes.size() - 1))
          + ". Add panels, or lower the targets."
          + basis;
    }
    return (smallest.get().panels().isEmpty()
            ? "No panels are needed to meet " + budget + "."
            : "The smallest size that meets " + budget + " is " + describe(smallest.get()) + ".")
        + basis;
  }

  private String describe(Size size) {
    double wavelength = scenario.radio().wavelengthM();
    return size.panels().stream()
            .map(Panel::array)
            .map(
                array ->
                    Math.round(100 * array.widthM(wavelength))
                        + " × "
                        + Math.round(100 * array.heightM(wavelength))
                        + " cm ("
                        + array.columns()
                        + " × "
                        + array.rows()
                        + " cells)")
            .distinct()
            .collect(Collectors.joining(" and "))
        + (Double.isFinite(size.powerW())
            ? ", at " + NumberText.fixed(Decibels.dbm(size.powerW()), 1) + " dBm"
            : "");
  }
}
