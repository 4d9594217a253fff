package org.risdesigner.text;

import java.util.Objects;

/** The program's name and version, which come from its jar's manifest. */
public final class ProgramVersion {
  private ProgramVersion() {}

  /** Returns a text such as "RIS Designer 2.0.0". */
  public static String text() {
    return "RIS Designer "
        + Objects.requireNonNullElse(
            ProgramVersion.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
