package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

class ExchangeTest extends WindowTestBase {
  @Test
  void pastesAndImportsUsers() throws IOException {
    interact(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Name\tX\tY\nDesk\t3,5\t6\n")));
    shortcut(KeyCode.V);
    await(() -> document.scenario().items().users().size() == 5);
    assertThat(items().users().get(4).position()).isEqualTo(new Vec3(3.5, 6, 1));
    answers.add(Files.writeString(folder.resolve("users.csv"), "name;x;y;z;target\nSofa;2;3;1;4"));
    menu("_File", "Import users…");
    await(() -> document.scenario().items().users().size() == 1);
    assertThat(undoName()).contains("Import users");
  }

  @Test
  @Tag("slow")
  void mapsAChannelFileAndOptimizesItWithoutARoom() {
    Scenario before = scenario();
    answers.add(Path.of("src/test/resources/channels/stacked-first.npz"));
    shortcut(KeyCode.O);
    enter("realisation", "2");
    press("#field-realisations-along");
    press("The first dimension");
    press("#accept");
    Scene channels = find("#variables").getScene();
    press("#optimize");
    await(
        () -> ((Label) channels.lookup("#headline")).getText().contains("The base station needs"));
    Path result = folder.resolve("result.npz");
    answers.add(result);
    menu("#export", "Result with V, b and α…");
    await(() -> Files.exists(result));
    assertThat(ArrayFile.open(result).find("b").orElseThrow().shape()).containsExactly(8);
    assertThat(scenario()).isEqualTo(before);
    answers.add(folder);
    press("#all-realisations");
    await(() -> Files.exists(folder.resolve("cdf.png")));
    assertThat(folder.resolve("data-set.json")).content().contains("--realisations-first");
  }

  @Test
  void proposesAMappingAndShowsItsLevelsBeforeTheRun() {
    answers.add(Path.of("src/test/resources/cases/struct.mat"));
    shortcut(KeyCode.O);
    Label levels = (Label) find("#link-levels");
    await(() -> levels.getText().contains("3 users · 4 antennas · 16 elements"));
    assertThat(((TextField) find("#mapping-flags")).getText()).contains("--var G=ch.G");
    enter("noise-dbm-", "0\t");
    Label doubts = (Label) find("#mapping-doubts");
    await(() -> doubts.getText().contains("far from that of a real link"));
    press("#accept");
    assertThat(find("#all-realisations").isDisabled()).isTrue();
  }
}
