package org.risdesigner.project;

import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.job.text.TerminationText;

/** The sentence that tells where a design stands, if that is not the document's own building. */
public final class VariantText {
  private VariantText() {}

  /** Names a variant, and the parts that it has of its own. */
  public static String of(Variant variant) {
    return "This design stands in the variant \""
        + variant.name()
        + "\", which has its own "
        + TerminationText.list(
            Stream.of(
                    variant.building().map(own -> "walls"),
                    variant.zones().map(own -> "zones"),
                    variant.users().map(own -> "users"))
                .flatMap(Optional::stream)
                .toList())
        + ".";
  }
}
