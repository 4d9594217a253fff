package org.risdesigner.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.io.Sample;

class DraftTest {
  @TempDir Path folder;

  @Test
  void aDraftIsAnOrphanOnlyOnceItsLockIsFree() {
    Draft draft = Draft.in(folder);
    Path origin = folder.resolve("my office.json");
    draft.write(Sample.OFFICE.load(), Optional.of(origin));
    assertThat(Draft.newestOrphan(folder)).isEmpty();

    draft.release();
    Draft.Orphan orphan = Draft.newestOrphan(folder).orElseThrow();
    assertThat(orphan.scenario()).isEqualTo(Sample.OFFICE.load());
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
}
