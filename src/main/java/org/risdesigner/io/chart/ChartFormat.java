package org.risdesigner.io.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.pdf.PDFDocument;
import org.jfree.pdf.PDFGraphics2D;
import org.jfree.pdf.PDFHints;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGUnits;
import org.jfree.svg.ViewBox;
import org.risdesigner.chart.Figure;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.KeyedChoice;

/** The file formats in which a chart can be written. */
public enum ChartFormat implements KeyedChoice {
  PNG,
  SVG,
  PDF,
  /** The numbers behind the chart. */
  CSV;

  /**
   * The size of a pixel in a PDF: a third of a point, or 216 dpi, which makes the default size fit
   * a page.
   */
  private static final double POINTS_PER_PIXEL = 1 / 3.0;

  /** Writes a chart to a file, replacing any file of that name. */
  public void write(Figure figure, ChartSize size, Path file) {
    switch (this) {
      case PNG -> writePng(size.render(figure), size.printed(), file);
      case SVG -> FileAccess.write(file, out -> out.write(svg(figure, size)));
      case PDF -> FileAccess.write(file, out -> out.write(pdf(figure, size)));
      case CSV -> CsvWriter.write(figure.data(), file);
    }
  }

  /** Writes charts into a folder, each under its name. */
  public void writeAll(Stream<Figure> figures, ChartSize size, Path folder) {
    FileAccess.createFolder(folder);
    figures.forEach(figure -> write(figure, size, folder.resolve(figure.name() + "." + key())));
  }

  /** Writes a picture as PNG, replacing any file of that name. */
  public static void writePng(BufferedImage image, Path file) {
    writePng(image, false, file);
  }

  /**
   * Writes a PNG. A picture for print states its resolution, from which LaTeX and Word take its
   * size.
   */
  private static void writePng(BufferedImage image, boolean printed, Path file) {
    FileAccess.write(
        file,
        out -> {
          ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
          IIOMetadata metadata =
              writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
          if (printed) {
            IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
            String perMetre = String.valueOf(Math.round(1000 * ChartSize.DOTS_PER_MM));
            resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
            resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
            resolution.setAttribute("unitSpecifier", "meter");
            IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
            root.appendChild(resolution);
            metadata.mergeTree(root.getNodeName(), root);
          }
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
          } finally {
            writer.dispose();
          }
        });
  }

  private static byte[] svg(Figure figure, ChartSize size) {
    SVGGraphics2D graphics =
        new SVGGraphics2D(size.width(), size.height(), size.printed() ? SVGUnits.MM : null);
    graphics.setDefsKeyPrefix(figure.name());
    size.draw(figure, graphics, 1);
    String element =
        graphics.getSVGElement(
            null, true, new ViewBox(0, 0, size.width(), size.height()), null, null);
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] pdf(Figure figure, ChartSize size) {
    double points = size.printed() ? ChartSize.POINTS_PER_MM : POINTS_PER_PIXEL;
    PDFDocument document = new PDFDocument();
    PDFGraphics2D graphics =
        document
            .createPage(new Rectangle2D.Double(0, 0, size.width() * points, size.height() * points))
            .getGraphics2D();
    // PDF's built-in fonts have no Greek letters.
    graphics.setRenderingHint(
        PDFHints.KEY_DRAW_STRING_TYPE, PDFHints.VALUE_DRAW_STRING_TYPE_VECTOR);
    size.draw(figure, graphics, points);
    return document.getPDFBytes();
  }
}
