package org.risdesigner.io.scenario;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.PngText;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Room;

/** The picture of a floor plan: a PNG or JPEG that is embedded in the scenario file. */
public final class FloorPlanImage {
  /**
   * The largest picture file. Base64 adds a third, and the scenario file must still fit its own
   * size limit.
   */
  private static final int MAX_BYTES = 16 << 20;

  private static final long MAX_PIXELS = 100_000_000;

  /** A picture's size in pixels. */
  public record Size(int width, int height) {}

  private FloorPlanImage() {}

  /** Reads a picture and lays it over the room, as large as fits. */
  public static FloorPlan read(Path file, Room room) {
    byte[] bytes = FileAccess.read(file, MAX_BYTES);
    try {
      Size size = sizeOf(bytes);
      double scale = Math.min(room.size().x() / size.width(), room.size().y() / size.height());
      return FloorPlan.of(Base64.getEncoder().encodeToString(bytes), scale);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(file + " " + e.problem() + ".", e);
    }
  }

  /** Returns the bytes of the PNG or JPEG file. */
  public static byte[] bytes(FloorPlan plan) {
    try {
      return Base64.getDecoder().decode(plan.imageBase64());
    } catch (IllegalArgumentException e) {
      throw new InvalidValueException("image_base64", "must be a PNG or JPEG file in Base64");
    }
  }

  /** Returns the picture's size, and throws if it is not a valid picture. */
  public static Size sizeOf(FloorPlan plan) {
    return sizeOf(bytes(plan));
  }

  /** Reads the size from the header, without decoding the picture. */
  private static Size sizeOf(byte[] bytes) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("unknown format");
      }
      ImageReader reader = readers.next();
      if (!Set.of("png", "jpeg").contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        throw new IOException("other format");
      }
      reader.setInput(in);
      Size size = new Size(reader.getWidth(0), reader.getHeight(0));
      reader.dispose();
      if ((long) size.width() * size.height() > MAX_PIXELS) {
        throw new InvalidValueException(
            "image_base64", "has more than 100 million pixels; scale it down");
      }
      return size;
    } catch (IOException e) {
      throw new InvalidValueException(
          "image_base64", "is not a PNG or JPEG picture; export it as one");
    }
  }

  /** Stores a picture as a floor plan. */
  public static FloorPlan of(BufferedImage picture, double metresPerPixel) {
    return FloorPlan.of(PngText.base64(picture), metresPerPixel);
  }
}
