package org.risdesigner.io;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;
import org.jfree.pdf.PDFDocument;
import org.jfree.pdf.PDFGraphics2D;
import org.jfree.pdf.PDFHints;
import org.jfree.svg.SVGGraphics2D;
import org.risdesigner.chart.Figure;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Keyed;
import org.risdesigner.scenario.Room;

/** The files that a chart can become. */
public enum ChartFormat implements Keyed {
  PNG,
  SVG,
  PDF,

  /** The numbers behind the chart. */
  CSV;

  /** A picture's size: pixels for PNG, and the same proportions for SVG and PDF. */
  public record Size(int width, int height) {
    public static final Size DEFAULT = new Size(1600, 1000);

    /** Returns a size that suits a map of a room. */
    public static Size around(Room room) {
      return new Size(
          1600,
          (int) Math.max(700, Math.min(1600, 250 + 1200 * room.size().y() / room.size().x())));
    }

    /** Checks the values. */
    public Size {
      if (Math.min(width, height) < 200 || Math.max(width, height) > 6000) {
        throw new InvalidValueException("size", "must be from 200 to 6000 pixels on each side");
      }
    }
  }

  /** Replaces a file with a chart. */
  public void write(Figure figure, Size size, Path file) {
    switch (this) {
      case PNG -> writePng(figure.render(size.width(), size.height()), file);
      case SVG -> FileAccess.write(file, out -> out.write(svg(figure, size)));
      case PDF -> FileAccess.write(file, out -> out.write(pdf(figure, size)));
      case CSV -> Csv.write(figure.data(), file);
    }
  }

  /** Writes charts into a folder, each under its name. */
  public void writeAll(Stream<Figure> figures, Size size, Path folder) {
    FileAccess.createFolder(folder);
    figures.forEach(figure -> write(figure, size, folder.resolve(figure.name() + "." + key())));
  }

  /** Replaces a file with a picture. */
  public static void writePng(BufferedImage image, Path file) {
    FileAccess.write(file, out -> ChartUtils.writeBufferedImageAsPNG(out, image));
  }

  private static byte[] svg(Figure figure, Size size) {
    SVGGraphics2D graphics = new SVGGraphics2D(size.width(), size.height());
    graphics.setDefsKeyPrefix(figure.name());
    figure.draw(graphics, size.width(), size.height());
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + graphics.getSVGElement() + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] pdf(Figure figure, Size size) {
    // A point is a third of a pixel at 216 dpi, which makes the default size fit a page.
    int width = size.width() / 3;
    int height = size.height() / 3;
    PDFDocument document = new PDFDocument();
    PDFGraphics2D graphics = document.createPage(new Rectangle(width, height)).getGraphics2D();
    // PDF's built-in fonts have no Greek letters.
    graphics.setRenderingHint(
        PDFHints.KEY_DRAW_STRING_TYPE, PDFHints.VALUE_DRAW_STRING_TYPE_VECTOR);
    figure.draw(graphics, width, height);
    return document.getPDFBytes();
  }
}
