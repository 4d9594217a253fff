package org.risdesigner.ui.editor.edits;

import java.util.Arrays;
import java.util.Optional;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;

/**
 * How coarse the pointer is at the present zoom.
 *
 * @param metresPerPixel the scale of the view under the pointer
 * @param snappingOff whether the user has suspended snapping
 */
public record PointerPrecision(double metresPerPixel, boolean snappingOff) {
  private static final double[] STEPS_M = {
    0.001, 0.005, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 5, 10, 50, 100, 500, 1000, 5000
  };

  /** Converts a length in pixels to metres. */
  public double of(double pixels) {
    return pixels * metresPerPixel;
  }

  /** Returns the smallest round length, in metres, that spans at least {@code pixels}. */
  public double stepOf(double pixels) {
    return Arrays.stream(STEPS_M).filter(step -> step >= of(pixels)).findFirst().orElse(10_000);
  }

  /** Returns the step to which coordinates snap. */
  public double gridM() {
    return snappingOff ? STEPS_M[0] : stepOf(5);
  }

  /** Returns the face on which a panel at the pointer would mount. */
  public Optional<MountingFace> mount(Scenario scenario, Vec2 point) {
    return snappingOff ? Optional.empty() : MountingFace.near(scenario, point, of(18) + 0.15);
  }

  /** Snaps an azimuth to 15°, from 0° up to 360°. */
  public double azimuthDeg(double degrees) {
    return Rounding.toStep((degrees + 720) % 360, snappingOff ? 0.1 : 15) % 360;
  }
}
