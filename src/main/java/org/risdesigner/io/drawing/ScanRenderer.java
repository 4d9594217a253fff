package org.risdesigner.io.drawing;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/**
 * Draws PDF pages that may be scans. PDFBox alone would skip a picture that it cannot decode, and
 * would shrink a large one by leaving out pixels, and with them whole lines of a plan.
 */
final class ScanRenderer extends PDFRenderer {
  /** A scan is decoded in strips of this many pixels, so that a large sheet fits into memory. */
  private static final int STRIP_PIXELS = 32_000_000;

  /** Unreadable pictures that cover less of a page than this are logos, and are left out. */
  private static final double MAX_LOST_SHARE = 0.05;

  /** The failure to decode a picture. Its message completes "The file holds a picture that". */
  static final class UnreadablePictureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadablePictureException(String reason, Throwable cause) {
      super(reason, cause);
    }
  }

  private final float scale;

  /** Prepares to draw pages with {@code scale} pixels for each point. */
  ScanRenderer(PDDocument document, float scale) {
    super(document);
    this.scale = scale;
    setSubsamplingAllowed(true);
  }

  @Override
  protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
    return new PageDrawer(parameters) {
      private double lostShare;

      @Override
      public void drawImage(PDImage image) throws IOException {
        double drawnWidth =
            scale
                * Math.abs(getGraphicsState().getCurrentTransformationMatrix().getScalingFactorX());
        int factor = (int) Math.min(image.getWidth(), Math.ceil(image.getWidth() / drawnWidth));
        boolean masked =
            image instanceof PDImageXObject object
                && (object.getMask() != null || object.getSoftMask() != null);
        if (factor < 2 || masked) {
          super.drawImage(image);
        } else {
          super.drawImage(LosslessFactory.createFromImage(document, shrunk(image, factor)));
        }
      }

      @Override
      protected void operatorException(Operator operator, List<COSBase> operands, IOException e)
          throws IOException {
        if (operator.getName().equals(OperatorName.DRAW_OBJECT)) {
          PDRectangle paper = getPage().getCropBox();
          lostShare +=
              Math.abs(
                      getGraphicsState()
                          .getCurrentTransformationMatrix()
                          .createAffineTransform()
                          .getDeterminant())
                  / (paper.getWidth() * paper.getHeight());
        }
        if (lostShare > MAX_LOST_SHARE) {
          throw new UnreadablePictureException(
              String.valueOf(e.getMessage()).contains("JPEG2000")
                  ? "is compressed as JPEG 2000, which this program cannot decode"
                  : "is missing or damaged",
              e);
        }
        super.operatorException(operator, operands, e);
      }
    };
  }

  /** Returns a smaller picture, each of whose pixels is the darkest of those that it stands for. */
  private static BufferedImage shrunk(PDImage image, int factor) throws IOException {
    int width = image.getWidth();
    int smallWidth = (width + factor - 1) / factor;
    int smallHeight = (image.getHeight() + factor - 1) / factor;
    int[] darkest = new int[smallWidth * smallHeight];
    Arrays.fill(darkest, 255);
    int stripHeight = Math.max(1, STRIP_PIXELS / width);
    for (int top = 0; top < image.getHeight(); top += stripHeight) {
      BufferedImage strip =
          image.getImage(
              new Rectangle(0, top, width, Math.min(stripHeight, image.getHeight() - top)), 1);
      // The second band of a colour picture is green, which is nearest to the brightness.
      int band = strip.getRaster().getNumBands() >= 3 ? 1 : 0;
      int[] row = new int[strip.getWidth()];
      for (int y = 0; y < strip.getHeight(); y++) {
        strip.getRaster().getSamples(0, y, row.length, 1, band, row);
        int start = (top + y) / factor * smallWidth;
        for (int x = 0; x < Math.min(width, row.length); x++) {
          if (row[x] < 255) {
            darkest[start + x / factor] = Math.min(darkest[start + x / factor], row[x]);
          }
        }
      }
    }
    BufferedImage small = new BufferedImage(smallWidth, smallHeight, BufferedImage.TYPE_BYTE_GRAY);
    small.getRaster().setSamples(0, 0, smallWidth, smallHeight, 0, darkest);
    if (!image.isStencil()) {
      return small;
    }
    // A stencil lets what lies under it show through.
    BufferedImage ink = new BufferedImage(smallWidth, smallHeight, BufferedImage.TYPE_INT_ARGB);
    Arrays.setAll(darkest, i -> 255 - darkest[i]);
    ink.getRaster().setSamples(0, 0, smallWidth, smallHeight, 3, darkest);
    return ink;
  }
}
