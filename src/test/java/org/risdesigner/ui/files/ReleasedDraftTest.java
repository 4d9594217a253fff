package org.risdesigner.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recovers a draft that release 0.1.0 left behind. */
class ReleasedDraftTest {
  @Test
  void draftComesBackWithItsOriginAndItsUndoSteps(@TempDir Path folder) throws IOException {
    for (String name : List.of("draft.json", "draft.origin", "draft.undo")) {
      Files.copy(Path.of("src/test/resources/released/0.1.0/recovery", name), folder.resolve(name));
    }

    var orphan = Draft.newestOrphan(folder).orElseThrow();
    orphan.draft().release();

    var history = orphan.history();
    assertThat(orphan.origin()).contains(Path.of("/plans/small.json"));
    assertThat(history.current().name()).isEqualTo("Büro 2");
    assertThat(history.current().items().all()).hasSize(7);
    assertThat(history.current().items().users().get(0).position().x()).isEqualTo(6.5);
    assertThat(history.undoName()).contains("Move UE 1");
    assertThat(history.undo().current().items().users().get(0).position().x()).isEqualTo(7);
    assertThat(history.undo().undo().current().name()).isEqualTo("Small");
  }
}
