package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.drawing.Drawing;
import org.risdesigner.io.drawing.DrawingImport;
import org.risdesigner.io.drawing.DxfReader;
import org.risdesigner.io.drawing.ImportProposal;
import org.risdesigner.io.drawing.ImportSettings;
import org.risdesigner.io.drawing.LengthUnit;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a scenario from an architect's drawing. */
@Command(
    name = "import",
    description =
        "Make a scenario's walls from a DXF drawing. Without --out, list its layers and its"
            + " extent.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer import sample-scenarios/drawing.dxf",
      "  ris-designer import sample-scenarios/drawing.dxf --out drawn.json --layers"
          + " Walls=brick,Glazing --unit mm"
    })
final class ImportCommand extends Subcommand {

  @Parameters(paramLabel = "PLAN", description = "A DXF file in text form.")
  private @Nullable Path file;

  @Option(names = "--out", paramLabel = "SCENARIO", description = "The scenario to write (.json).")
  private @Nullable Path target;

  @Option(
      names = "--layers",
      paramLabel = "A,B",
      description =
          "The layers that become walls, each perhaps with a material, as in Walls=brick (default:"
              + " by their names, or else by their geometry).")
  private @Nullable String layers;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "mm, cm, dm, m, in, ft or yd; or the metres that one unit of the drawing stands for.")
  private @Nullable String unit;

  @Option(
      names = "--crop",
      paramLabel = "X1,Y1,X2,Y2",
      description = "Two corners of the part to take, in the drawing's own numbers.")
  private @Nullable String crop;

  @Option(
      names = "--height",
      paramLabel = "M",
      description = "The height of the walls and the ceiling (default 3).")
  private @Nullable String height;

  @Option(names = "--no-doors", description = "Leave the gaps in the walls open.")
  private boolean noDoors;

  @Option(names = "--no-zones", description = "Make no zones of the rooms that the drawing names.")
  private boolean noZones;

  @Override
  public Integer call() {
    PrintWriter out = out();
    PrintWriter err = err();
    Drawing drawing = DxfReader.read(Objects.requireNonNull(file));
    ImportProposal proposal = new ImportProposal(drawing);
    ImportSettings settings =
        FlagValues.apply(
            proposal.settings(),
            "--layers",
            layers,
            (before, text) -> withLayers(before, text, drawing));
    LengthUnit likely = proposal.unit(settings.materials());
    settings =
        FlagValues.apply(
            settings.withMetresPerUnit(likely.metres()).withDoors(!noDoors).withZones(!noZones),
            "--unit",
            unit,
            (before, text) ->
                before.withMetresPerUnit(
                    NumberText.parse(text)
                        .orElseGet(() -> FlagValues.choice(text, LengthUnit.values()).metres())));
    settings =
        FlagValues.apply(
            settings, "--crop", crop, (before, text) -> before.withCrop(Optional.of(box(text))));
    settings =
        FlagValues.apply(
            settings,
            "--height",
            height,
            (before, text) -> before.withHeightM(FlagValues.number(text)));
    if (target == null) {
      out.print(listing(drawing, settings));
    } else {
      if (settings.materials().isEmpty()) {
        throw new InvalidInputException(
            file
                + " has no layer whose name or lines suggest walls. List the layers by leaving"
                + " out --out, and choose with --layers.");
      }
      DrawingImport found = DrawingImport.of(drawing, settings);
      ScenarioWriter.write(found.scenario(), target);
      out.println(
          found.summary()
              + "\nScenario: "
              + target
              + ". Open it to check the walls, and to add a base station and users.");
      err.println(
          "note: Walls were made of "
              + new TreeMap<>(settings.materials())
                  .entrySet().stream()
                      .map(
                          entry -> Drawing.shortName(entry.getKey()) + "=" + entry.getValue().key())
                      .collect(Collectors.joining(","))
              + ". Change that with --layers.");
      found.notes().forEach(note -> err.println("note: " + note));
      found
          .guesses()
          .ifPresent(
              guesses ->
                  err.println(
                      "warning: "
                          + guesses
                          + " A wrong guess can decide the result, so open the scenario in the"
                          + " window and check them."));
    }
    if (layers == null) {
      proposal
          .layerDoubt(settings)
          .ifPresent(doubt -> err.println("warning: " + doubt + " Check that, and give --layers."));
    }
    drawing.notes().forEach(note -> err.println("note: " + note));
    proposal
        .doubt(likely)
        .filter(doubt -> unit == null)
        .ifPresent(
            doubt ->
                err.println(
                    "warning: "
                        + doubt
                        + " Check that against a length that you know, and give --unit."));
    return Cli.VALID;
  }

  private static ImportSettings withLayers(ImportSettings before, String text, Drawing drawing) {
    ImportSettings settings = before.withMaterials(Map.of());
    for (String entry : text.split(",", -1)) {
      String[] parts = entry.split("=", 2);
      String name = parts[0].strip();
      List<String> named =
          drawing.layers().keySet().stream()
              .filter(
                  layer ->
                      layer.equalsIgnoreCase(name)
                          || Drawing.shortName(layer).equalsIgnoreCase(name))
              .toList();
      if (named.isEmpty()) {
        throw new InvalidValueException(
            "",
            "names \""
                + name
                + "\", but no layer of that name has lines; leave out --out and --layers to list"
                + " them");
      }
      for (String layer : named) {
        settings =
            parts.length > 1
                ? settings.withLayer(
                    layer, Optional.of(FlagValues.choice(parts[1].strip(), ItuMaterial.values())))
                : settings.withWallLayer(layer);
      }
    }
    return settings;
  }

  private static Extent box(String text) {
    double[] numbers =
        Stream.of(text.split(",", -1))
            .mapToDouble(FlagValues::number)
            .filter(Double::isFinite)
            .toArray();
    if (numbers.length != 4) {
      throw new InvalidValueException("", "must be four numbers, such as 0,0,12000,8000");
    }
    return Extent.around(
        Stream.of(new Vec2(numbers[0], numbers[1]), new Vec2(numbers[2], numbers[3])));
  }

  private static String listing(Drawing drawing, ImportSettings settings) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("layer", "lines", "becomes")));
    drawing
        .layers()
        .forEach(
            (layer, lines) ->
                rows.add(
                    List.of(
                        layer,
                        String.valueOf(lines.size()),
                        Optional.ofNullable(settings.materials().get(layer))
                            .map(ItuMaterial::key)
                            .orElse(
                                drawing.switchedOff().contains(layer) ? "nothing" : "underlay"))));
    Extent all = Extent.around(drawing.visibleLines());
    Vec2 sizeM = all.size().times(settings.metresPerUnit());
    return ResultReport.formatTable(rows)
        + "Extent: "
        + DoubleStream.of(all.low().x(), all.low().y(), all.high().x(), all.high().y())
            .mapToObj(value -> NumberText.fixed(value, 2))
            .collect(Collectors.joining(","))
        + " in the drawing's numbers, or "
        + NumberText.fixed(sizeM.x(), 1)
        + " x "
        + NumberText.fixed(sizeM.y(), 1)
        + " m at "
        + NumberText.plain(settings.metresPerUnit())
        + " m a unit.\n";
  }
}
