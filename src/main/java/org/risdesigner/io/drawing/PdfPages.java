package org.risdesigner.io.drawing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.ImageType;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Room;

/** Draws a page of a PDF file as a floor plan to trace. */
public final class PdfPages {
  private static final int PIXELS = 3600;

  /** A strong reference, since a logger that is garbage-collected loses its level. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

  private PdfPages() {}

  /** What is done with an open document. */
  private interface Reading<T> {
    T from(PDDocument document) throws IOException;
  }

  /** Returns the number of pages. */
  public static int count(Path file) {
    return read(file, PDDocument::getNumberOfPages);
  }

  /** Returns a page, counted from 1, scaled to fit a room. */
  public static FloorPlan page(Path file, int number, Room room) {
    BufferedImage picture =
        read(
            file,
            document -> {
              PDRectangle paper = document.getPage(number - 1).getCropBox();
              float scale = PIXELS / Math.max(paper.getWidth(), paper.getHeight());
              return new ScanRenderer(document, scale)
                  .renderImage(number - 1, scale, ImageType.GRAY);
            });
    if (isBlank(picture)) {
      throw new InvalidInputException(
          "Page "
              + number
              + " of "
              + file
              + " comes out blank. Choose another page, or export this one as a PNG picture and"
              + " open that.");
    }
    return FloorPlanImage.of(
        picture,
        Math.min(room.size().x() / picture.getWidth(), room.size().y() / picture.getHeight()));
  }

  private static boolean isBlank(BufferedImage picture) {
    int[] row = new int[picture.getWidth()];
    return IntStream.range(0, picture.getHeight())
        .allMatch(
            y ->
                IntStream.of(picture.getRaster().getSamples(0, y, row.length, 1, 0, row))
                    .allMatch(grey -> grey == 255));
  }

  private static <T> T read(Path file, Reading<T> reading) {
    // The library logs every font that it replaces.
    LIBRARY_LOG.setLevel(Level.OFF);
    FileAccess.head(file, 1);
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      return reading.from(document);
    } catch (InvalidPasswordException e) {
      throw new InvalidInputException(file + " needs a password. Save a copy without one.", e);
    } catch (ScanRenderer.UnreadablePictureException e) {
      throw new InvalidInputException(
          file
              + " holds a picture that "
              + e.getMessage()
              + ". Export its page as a PNG picture, and open that.",
          e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new InvalidInputException(
          file + " cannot be drawn as a PDF. Export its page as a PNG picture, and open that.", e);
    }
  }
}
