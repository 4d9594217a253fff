package org.risdesigner.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.risdesigner.io.json.JsonSource;
import org.risdesigner.io.scenario.FieldReader;
import org.risdesigner.io.scenario.FieldWriter;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/**
 * A record that nothing else knows gets its check, its file, its rows and its flags from its
 * description alone.
 */
public class FieldTableTest {
  /** A device of the future. */
  public record Lamp(
      @Key(
              name = "watts",
              label = "Power",
              unit = "W",
              min = 1,
              max = 100,
              byDefault = "40",
              flag = "--watts",
              help = "What it draws.")
          double watts,
      @Key(name = "hours", label = "Life", min = 0, help = "How long it lasts.")
          @Nullable Integer hours,
      @Inline Layer shade) {
    /** Checks the values. */
    public Lamp {
      FieldTable.check(Lamp.class, watts, hours, shade);
    }
  }

  public static final Lamp USUAL = FieldTable.of(Lamp.class).create();

  private static Lamp read(String json) {
    return JsonSource.read(
        "a.json",
        json.getBytes(StandardCharsets.UTF_8),
        note -> {},
        root -> FieldReader.read(root, Lamp.class, USUAL));
  }

  @Test
  void theDefaultsAndBoundsHold() {
    assertThat(USUAL).isEqualTo(new Lamp(40, null, Layer.CONCRETE));
    assertThatThrownBy(() -> new Lamp(Double.NaN, null, Layer.CONCRETE))
        .isInstanceOf(InvalidValueException.class);
  }

  @Test
  void itIsWrittenAndRead() {
    Lamp lamp = new Lamp(7.5, 900, new Layer(ItuMaterial.GLASS, 0.002));

    assertThat(FieldWriter.tree(lamp).toString())
        .isEqualTo("{\"watts\":7.5,\"hours\":900,\"material\":\"glass\",\"thickness_m\":0.002}");
    assertThat(read(FieldWriter.tree(lamp).toString())).isEqualTo(lamp);
    assertThatThrownBy(() -> read("{\n\"watts\": 101}"))
        .hasMessage("a.json, line 2: watts must be from 1 to 100, not 101.");
    assertThatThrownBy(() -> read("{\"wats\": 5}"))
        .hasMessageContaining("the nearest is \"watts\"");
  }

  @Test
  void itHasItsRows() {
    List<Field<Lamp>> rows = FieldRows.of(Lamp.class).except(Layer.class);

    assertThat(rows)
        .extracting(Field::label, Field::unit, row -> row.read().apply(USUAL))
        .containsExactly(tuple("Power", "W", "40"), tuple("Life", "", "unknown"));
    assertThat(rows.get(0).write().apply(USUAL, "7,5").watts()).isEqualTo(7.5);
    assertThat(rows.get(1).write().apply(rows.get(1).write().apply(USUAL, "5"), ""))
        .isEqualTo(USUAL);
  }
}
