package org.risdesigner.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Room;

class ScannedPdfTest {
  private static BufferedImage page(String name) throws IOException {
    return page(Sketches.STORED.resolve(name + ".pdf"));
  }

  private static BufferedImage page(Path file) throws IOException {
    FloorPlan plan = PdfPages.page(file, 1, Room.DEFAULT);
    return ImageIO.read(new ByteArrayInputStream(FloorPlanImage.bytes(plan)));
  }

  /** Tells for each pixel of a row whether it is dark. */
  private static String darkPixels(BufferedImage picture, int y) {
    return IntStream.range(0, picture.getWidth())
        .mapToObj(x -> picture.getRaster().getSample(x, y, 0) < 128 ? "#" : " ")
        .collect(Collectors.joining());
  }

  @Test
  void aJbig2ScanShowsAsTheSameScanInFaxCodeDoes() throws IOException {
    BufferedImage fax = page("scan-ccitt");
    BufferedImage jbig2 = page("scan-jbig2");

    assertThat(darkPixels(fax, fax.getHeight() / 2)).contains("# ");
    for (int y = 0; y < fax.getHeight(); y += 25) {
      assertThat(darkPixels(jbig2, y)).isEqualTo(darkPixels(fax, y));
    }
  }

  @Test
  void aLargeScanKeepsEveryThinLine() throws IOException {
    BufferedImage picture = page("scan-a0-400dpi");

    assertThat(darkPixels(picture, picture.getHeight() / 2).strip().split(" +")).hasSize(40);
  }

  /** Each is 8,000 pixels wide, with a line of one pixel in every 801. */
  @ParameterizedTest
  @ValueSource(strings = {"stencil", "grey JPEG", "colour"})
  void otherKindsOfScanKeepTheirThinLinesToo(String kind, @TempDir Path folder) throws IOException {
    BufferedImage scan =
        new BufferedImage(
            8000,
            200,
            kind.equals("stencil")
                ? BufferedImage.TYPE_BYTE_BINARY
                : kind.equals("colour")
                    ? BufferedImage.TYPE_INT_RGB
                    : BufferedImage.TYPE_BYTE_GRAY);
    for (int x = 0; x < scan.getWidth(); x++) {
      for (int y = 0; y < scan.getHeight(); y++) {
        scan.setRGB(x, y, x % 801 == 400 ? 0xFF000000 : 0xFFFFFFFF);
      }
    }
    Path file = folder.resolve("scan.pdf");
    try (PDDocument document = new PDDocument()) {
      PDImageXObject image =
          kind.equals("grey JPEG")
              ? JPEGFactory.createFromImage(document, scan)
              : LosslessFactory.createFromImage(document, scan);
      image.setStencil(kind.equals("stencil"));
      PDPage page = new PDPage(new PDRectangle(800, 20));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawImage(image, 0, 0, 800, 20);
      }
      document.save(file.toFile());
    }

    assertThat(darkPixels(page(file), 40).strip().split(" +")).hasSize(10);
  }

  @Test
  void anUnreadableLogoDoesNotKeepAPlanFromShowing(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("logo.pdf");
    try (PDDocument document =
        Loader.loadPDF(Sketches.STORED.resolve("scan-jpeg2000.pdf").toFile())) {
      PDPage page = document.getPage(0);
      PDImageXObject logo =
          (PDImageXObject) page.getResources().getXObject(COSName.getPDFName("I"));
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawImage(logo, 0, 0, 80, 40);
        content.addRect(100, 100, 500, 200);
        content.stroke();
      }
      document.save(file.toFile());
    }

    assertThat(darkPixels(page(file), 900).strip().split(" +")).hasSize(2);
  }

  @Test
  void aJpeg2000ScanIsRefusedWithItsReasonAndCure() {
    assertThatThrownBy(() -> page("scan-jpeg2000"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("scan-jpeg2000.pdf", "JPEG 2000", "PNG");
  }

  @Test
  void aBlankPageIsRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("blank.pdf");
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage());
      document.save(file.toFile());
    }

    assertThatThrownBy(() -> PdfPages.page(file, 1, Room.DEFAULT))
        .hasMessageContainingAll("Page 1", "blank");
  }
}
