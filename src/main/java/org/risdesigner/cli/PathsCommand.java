package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.diagnostics.PathText;
import org.risdesigner.engine.PathsRequest;
import org.risdesigner.io.result.PathsJson;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the propagation paths of a scenario's links. */
@Command(
    name = "paths",
    description =
        "List the paths from the base station to users and panels, and from panels to users, with"
            + " their gains between antennas of 0 dBi.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer paths sample-scenarios/office.json --to \"UE 1\"",
      "  ris-designer paths sample-scenarios/corridor.json --from BS --json"
    })
final class PathsCommand extends Subcommand {
  /** The text output lists at most this many paths of each link. The JSON output lists them all. */
  private static final int MAX_LISTED = 10;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "Only the links from this base station or panel.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "Only the links to this panel or user.")
  private @Nullable String to;

  @Option(names = "--json", description = "Print one JSON object, with every path.")
  private boolean json;

  @Mixin private final ScenarioOptions input = new ScenarioOptions();

  @Override
  public Integer call() {
    List<String> notes = new ArrayList<>();
    Scenario scenario = input.scenario(UnaryOperator.identity(), notes).withUsersToServe();
    Items items = scenario.items();
    List<Device> sources = chosen("--from", from, List.copyOf(items.ofKind(ArrayDevice.class)));
    List<Device> targets =
        chosen(
            "--to",
            to,
            Stream.<Device>concat(items.users().stream(), items.panels().stream()).toList());
    PathsRequest request = new PathsRequest(scenario, sources, targets);
    if (request.ends().isEmpty()) {
      throw new InvalidInputException(
          "--from and --to both name a panel, and paths from panel to panel are not traced. Leave"
              + " one out.");
    }
    notes.forEach(err()::println);
    List<LinkPaths> links = run(request);
    out()
        .print(
            json
                ? PathsJson.of(links, items)
                : links.stream().map(link -> text(link, items)).collect(Collectors.joining("\n")));
    return Cli.VALID;
  }

  private static List<Device> chosen(String flag, @Nullable String name, List<Device> all) {
    return FlagValues.apply(
        all, flag, name, (devices, text) -> List.of(FlagValues.named(text, devices)));
  }

  private static String text(LinkPaths link, Items items) {
    List<PropagationPath> paths = link.paths();
    StringBuilder text =
        new StringBuilder(
            items.find(link.from().id()).orElseThrow().name()
                + " to "
                + items.find(link.to().id()).orElseThrow().name()
                + ": "
                + NumberText.counted(paths.size(), "path")
                + (link.pathGain() == 0 ? "" : ", together " + PathText.gain(link.pathGain()))
                + "; tail "
                + PathText.gain(link.tailGain())
                + (link.pathGain() + link.tailGain() > 0
                    ? "; delay spread "
                        + NumberText.fixed(1e9 * new DelayProfile(link).spreadS(), 1)
                        + " ns"
                    : "")
                + "\n");
    for (PropagationPath path : paths.subList(0, Math.min(paths.size(), MAX_LISTED))) {
      text.append(
          String.format(
              Locale.ROOT,
              "%11s %8.2f m  %s\n",
              PathText.gain(path.gain(link.from().wavelengthM())),
              path.lengthM(),
              PathText.course(path)));
    }
    return text
        + (paths.size() > MAX_LISTED
            ? "  and " + (paths.size() - MAX_LISTED) + " weaker, which --json lists\n"
            : "");
  }
}
