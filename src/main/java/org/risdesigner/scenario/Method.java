package org.risdesigner.scenario;

import java.util.Set;

/**
 * A way to set the panels. The registry {@code Methods} lists them all, and says how each one runs.
 * Other code asks for a method's traits, so that a new method needs no change there.
 *
 * @param name its spelling in files and flags
 * @param displayName what charts and sentences call it
 * @param hint a word that helps to choose it, such as "slow"; may be empty
 * @param help a sentence that says what it does
 */
public record Method(String name, String displayName, String hint, String help, Set<Trait> traits)
    implements KeyedChoice {
  public static final Method DEFAULT =
      new Method(
          "refined",
          "refined",
          "best",
          "The paper's method, then every element's phase by itself. It needs the least power.",
          Set.of(
              Trait.USES_PANELS, Trait.STEERS_PANELS, Trait.RANDOM_START, Trait.REFINES_ELEMENTS));

  /** What other parts of the program need to know about a method. */
  public enum Trait {
    /** The panels reflect. */
    USES_PANELS,
    /** It chooses the phases to suit the channels. */
    STEERS_PANELS,
    /** It improves a random start, so another start can end elsewhere. */
    RANDOM_START,
    /**
     * It descends on each element's phase, over all subbands and all draws of moving users, and can
     * go on from an earlier solution. The other methods that steer design for the least power in
     * the middle subband.
     */
    REFINES_ELEMENTS,
    /** Its answer may keep only each tile's global constraint, so that elements amplify. */
    RELAXES,
    /** It solves convex subproblems, which can take hours. */
    SLOW
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Tells whether it can compare many places or drops, for which it must steer the panels and be
   * quick.
   */
  public boolean suitsPlanning() {
    return has(Trait.STEERS_PANELS) && !has(Trait.SLOW);
  }

  @Override
  public String label() {
    return KeyedChoice.capitalised(displayName) + (hint.isEmpty() ? "" : " (" + hint + ")");
  }

  @Override
  public String toString() {
    return name;
  }

  /** Tells whether it steers the panels, but only for the least power in one subband. */
  public boolean designsForOneSubband() {
    return has(Trait.STEERS_PANELS) && !has(Trait.REFINES_ELEMENTS);
  }
}
