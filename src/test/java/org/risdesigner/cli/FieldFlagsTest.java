package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.risdesigner.scenario.FieldTableTest;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class FieldFlagsTest {
  private static FieldTableTest.Lamp lamp(String... args) {
    FieldFlags flags = new FieldFlags(FieldFlags.fieldsOf(FieldTableTest.Lamp.class));
    CommandSpec command = CommandSpec.create();
    flags.addTo(command);
    new CommandLine(command).parseArgs(args);
    assertThat(command.findOption("--watts").description())
        .containsExactly("What it draws. Default: the file's, or 40.");
    return flags.apply(FieldTableTest.USUAL, FieldTableTest.Lamp.class);
  }

  @Test
  void aDescribedFieldHasItsFlag() {
    assertThat(lamp()).isEqualTo(FieldTableTest.USUAL);
    assertThat(lamp("--watts", "7,5").watts()).isEqualTo(7.5);
    assertThatThrownBy(() -> lamp("--watts", "0"))
        .hasMessage("--watts must be from 1 to 100, not 0.");
  }
}
