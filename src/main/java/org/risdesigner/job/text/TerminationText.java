package org.risdesigner.job.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.risdesigner.optimize.Termination;
import org.risdesigner.text.NumberText;

/** Tells the user why a run ended as it did, and what to change. */
public final class TerminationText {
  private static final int MAX_NAMES = 4;

  private TerminationText() {}

  /** Returns the sentences, or an empty string if the status says everything. */
  public static String of(Termination termination) {
    return of(termination, OptionalInt.empty());
  }

  /**
   * Returns the sentences, with the cut in all targets that would fit the budget if that is known.
   */
  static String of(Termination termination, OptionalInt cutDb) {
    String cut =
        cutDb.isPresent()
            ? "Lower every target by " + cutDb.getAsInt() + " dB to fit the budget"
            : "";
    String sentences = sentences(termination, cut);
    return sentences.contains(cut) ? sentences : sentences + " " + cut + ".";
  }

  private static String sentences(Termination termination, String cut) {
    List<String> users = termination.users();
    return switch (termination.reason()) {
      case NONE -> "";
      case NO_PANEL_IN_USE ->
          "No panel links the base station to a user, so this is the direct link alone.";
      case USERS_UNREACHED ->
          "Nothing reaches "
              + list(users)
              + ". Give it a direct link, or a panel that faces both it and the base station.";
      case CHANNELS_TOO_ALIKE ->
          "The channels of "
              + list(users)
              + " are too nearly alike to meet their targets. Lower the targets, move the users"
              + " apart or add antennas.";
      case TOO_FEW_ANTENNAS -> overloaded(termination, cut, "remove users or add antennas");
      case TOO_FEW_PATHS -> overloaded(termination, cut, "move them apart or give them more paths");
      case BAND_IS_FULL ->
          "No power can meet the targets of "
              + list(users)
              + ": they ask for more than the band carries, even if they take turns. "
              + (cut.isEmpty() ? "Lower the targets" : cut)
              + ", remove users, or add antennas or stations.";
      case NEEDS_AMPLIFICATION ->
          "The targets can be met only by elements that amplify. Lower the targets, or use more"
              + " tiles.";
      case TOO_FEW_PHASE_BITS ->
          "The targets cannot be met once the phases are rounded. Use more phase bits or states, or"
              + " lower the targets.";
      case AMPLIFIER_AT_ITS_LIMIT ->
          "The targets need more than an amplifying panel may send, at any gain. Raise its highest"
              + " output, or lower the targets.";
      case STATIONS_INTERFERE ->
          "With one station for each user, the stations interfere too much to meet the targets."
              + " Lower the targets, add antennas, or let the stations serve jointly.";
      case ROUNDING_IN_PRECODER ->
          "Rounding errors keep the precoder from meeting the targets. Lower them, or move the"
              + " users further apart.";
      case ROUNDING_IN_TILE_STEP ->
          "Rounding errors ended the tile step early. This is the best point before that.";
      case ROUNDING_IN_CONVEX_STEP ->
          "Rounding errors ended the convex step early. This is the best point before that.";
    };
  }

  private static String overloaded(Termination termination, String cut, String otherCure) {
    int count = termination.users().size();
    int rank = termination.rank();
    // With equal targets Γ, the users can be served only while count·Γ/(1+Γ) < rank.
    double highestDb = Math.floor(100 * Math.log10((double) rank / (count - rank))) / 10;
    return String.format(
        Locale.ROOT,
        "No power can meet the targets of %s: these %d users share %d independent %s. %s, %s. In"
            + " two or more subbands, they could take turns.",
        list(termination.users()),
        count,
        rank,
        rank == 1 ? "beam" : "beams",
        cut.isEmpty()
            ? "Set their SINR targets well below " + NumberText.fixed(highestDb, 1) + " dB"
            : cut,
        otherCure);
  }

  /** Lists names in a sentence, and counts those beyond the first few. */
  public static String list(List<String> names) {
    List<String> shown = new ArrayList<>(names.subList(0, Math.min(names.size(), MAX_NAMES)));
    if (names.size() > MAX_NAMES) {
      shown.add(names.size() - MAX_NAMES + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
