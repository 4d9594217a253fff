package org.risdesigner.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.editor.state.UndoHistory;

class DraftTest {
  @TempDir Path folder;

  @Test
  void aDraftIsAnOrphanOnlyOnceItsLockIsFree() {
    Draft draft = Draft.in(folder);
    Path origin = folder.resolve("my office.json");
    draft.write(
        new UndoHistory(Fixtures.plain(Sample.OFFICE)), KeptDesigns.NONE, Optional.of(origin));
    assertThat(Draft.newestOrphan(folder)).isEmpty();

    draft.release();
    Draft.Orphan orphan = Draft.newestOrphan(folder).orElseThrow();
    assertThat(orphan.history().current()).isEqualTo(Fixtures.plain(Sample.OFFICE));
    assertThat(orphan.origin()).contains(origin);
    orphan.draft().delete();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnreadableDraftIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("a.origin"), "");
    Files.writeString(folder.resolve("a.json"), "{\"format\": 99}");
    assertThat(Draft.newestOrphan(folder)).isEmpty();
    assertThat(folder.resolve("a.json")).exists();
  }

  @Test
  void theLastFiftyStepsComeBackUnlessTheirLogIsDamaged() throws IOException {
    UndoHistory history = new UndoHistory(Scenario.EMPTY);
    for (int step = 1; step <= 60; step++) {
      history = history.after("Name é " + step, null, Scenario.EMPTY.withName("Room \\n" + step));
    }
    Path log = folder.resolve("a.undo");
    UndoLog.write(history.undo(), log);
    Scenario present = history.undo().current();
    UndoHistory back = UndoLog.read(log, present);
    assertThat(back.undoName()).contains("Name é 59");
    while (back.undoName().isPresent()) {
      back = back.undo();
    }
    assertThat(back.current().name()).isEqualTo("Room \\n9");

    assertThat(UndoLog.read(log, history.current()).undoName())
        .as("a log that is one edit behind")
        .isEmpty();
    Files.writeString(log, Files.readString(log).replaceFirst("radio", "rodeo"));
    assertThat(UndoLog.read(log, present).current()).isEqualTo(present);
    assertThat(UndoLog.read(folder.resolve("absent"), present).current()).isEqualTo(present);
  }

  @Test
  void withoutLocksADraftIsAnOrphanOnceItsProcessIsGone() throws IOException {
    IOFunction<FileChannel, FileLock> noLocks =
        channel -> {
          throw new IOException("No locks available");
        };
    Draft draft = Draft.in(folder, noLocks);
    draft.write(new UndoHistory(Scenario.EMPTY), KeptDesigns.NONE, Optional.empty());
    assertThat(Draft.newestOrphan(folder, noLocks)).isEmpty();
    draft.release();
    try (Stream<Path> files = Files.list(folder)) {
      Path owner = files.filter(file -> file.toString().endsWith(".owner")).findAny().orElseThrow();
      Files.writeString(owner, ProcessHandle.current().pid() + " 2001-01-01T00:00:00Z");
    }
    Draft.Orphan orphan = Draft.newestOrphan(folder, noLocks).orElseThrow();
    assertThat(orphan.history().current()).isEqualTo(Scenario.EMPTY);
    orphan.draft().delete();
    assertThat(folder).isEmptyDirectory();
  }
}
