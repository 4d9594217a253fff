package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonSource;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.project.Design;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;

/** Reads and writes a scenario file with its kept designs. */
public final class ProjectFile {
  private ProjectFile() {}

  /** Reads a file. {@code notes} receives a sentence for each assumption that was made. */
  public static Project read(Path file, Consumer<String> notes) {
    return read(file.toString(), FileAccess.read(file, Limits.SCENARIO_BYTES), notes);
  }

  /** Reads bytes, which error messages call {@code name}. */
  public static Project read(String name, byte[] bytes, Consumer<String> notes) {
    return JsonSource.read(name, bytes, notes, root -> new ProjectReader(root, notes).read());
  }

  /** Writes a file atomically. Figures that were found before the building changed are left out. */
  public static void write(Project project, Path file) {
    ObjectNode root = ScenarioWriter.tree(project.scenario());
    project
        .designs()
        .variants()
        .forEach(variant -> root.withArrayProperty("variants").add(VariantJson.tree(variant)));
    ObjectNode mainDesign = ScenarioWriter.tree(Design.of(project.scenario()));
    project
        .designs()
        .all()
        .forEach(
            kept ->
                root.withArrayProperty("designs").add(tree(kept, project.scenario(), mainDesign)));
    ScenarioWriter.write(root, file);
  }

  /** A design lists only the parts in which it differs from the main one. */
  private static ObjectNode tree(KeptDesign kept, Scenario main, ObjectNode mainDesign) {
    Design design = kept.design().orElseThrow();
    ObjectNode json = JsonText.object().put("name", kept.name());
    design.title().ifPresent(title -> json.put("scenario_name", title));
    if (!design.variant().isEmpty()) {
      json.put("variant", design.variant().name());
    }

    ScenarioWriter.tree(design).properties().stream()
        .filter(part -> !part.getValue().equals(mainDesign.get(part.getKey())))
        .forEach(part -> json.set(part.getKey(), part.getValue()));
    kept.option().ifPresent(option -> json.set("option", FieldWriter.tree(option)));
    ComparedDesign row = kept.in(main);
    row.figures()
        .ifPresent(
            figures ->
                json.set("figures", FieldWriter.tree(FiguresJson.of(figures, row.scenario()))));
    return json;
  }
}
