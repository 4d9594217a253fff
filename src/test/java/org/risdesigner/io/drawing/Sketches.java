package org.risdesigner.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** Writes small drawings for the tests, and reads the stored ones. */
public final class Sketches {
  static final Path STORED = Path.of("src", "test", "resources", "drawings");
  static final String SHEET =
      "0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 BLOCKS %s 0 ENDSEC 0 SECTION 2"
          + " ENTITIES %s 0 ENDSEC 0 EOF";

  private Sketches() {}

  static Drawing stored(String name) {
    return DxfReader.read(STORED.resolve(name + ".dxf"));
  }

  static String line(String layer, double x1, double y1, double x2, double y2) {
    return " 0 LINE 8 " + layer + " 10 " + x1 + " 20 " + y1 + " 11 " + x2 + " 21 " + y2;
  }

  /** Reads a drawing whose codes and values are given with spaces between them. */
  static Drawing read(String blocks, String entities) {
    return read(
        SHEET
            .formatted(blocks, entities)
            .replaceAll(" +", "\r\n")
            .getBytes(StandardCharsets.UTF_8));
  }

  static Drawing read(byte[] bytes) {
    try {
      Path file = Files.write(Files.createTempFile("plan", ".dxf"), bytes);
      try {
        return DxfReader.read(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static DrawingImport proposed(Drawing drawing) {
    return DrawingImport.of(drawing, new ImportProposal(drawing).settings());
  }

  static String rectangle(double x1, double y1, double x2, double y2) {
    return " 0 LWPOLYLINE 8 Walls 70 1"
        + Zone.rectangle(new Vec2(x1, y1), new Vec2(x2, y2)).stream()
            .map(at -> " 10 " + at.x() + " 20 " + at.y())
            .collect(Collectors.joining());
  }

  static void assertClosed(List<Wall> walls) {
    assertThat(walls.stream().flatMap(wall -> Stream.of(wall.line().from(), wall.line().to())))
        .allSatisfy(
            end ->
                assertThat(walls)
                    .filteredOn(wall -> wall.line().distanceTo(end) < 0.002)
                    .hasSizeGreaterThan(1));
  }
}
