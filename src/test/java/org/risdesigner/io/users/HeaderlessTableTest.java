package org.risdesigner.io.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

class HeaderlessTableTest {
  private static final List<Vec3> PLACES =
      List.of(new Vec3(3.2, 12.4, 1.5), new Vec3(5.1, 14.3, 1.5));
  private final List<String> notes = new ArrayList<>();

  private List<User> parse(String text) {
    return UserTable.parse("a.csv", text.replace('/', '\n'), Scenario.EMPTY, notes::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xyz.csv", "xyz-title.txt", "prefixed.csv", "five-numbers.csv"})
  void readsPublishedLayouts(String file) {
    assertThat(
            UserTable.read(
                Path.of("src/test/resources/cases", file),
                Optional.empty(),
                Scenario.EMPTY,
                notes::add))
        .extracting(User::position)
        .isEqualTo(PLACES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.200000e+00 1.240000e+01 1.500000e+00/5.100000e+00 1.430000e+01 1.500000e+00",
        "   3.2000000e+00   1.2400000e+01   1.5000000e+00/   5.1000000e+00   1.4300000e+01  "
            + " 1.5000000e+00",
        "3,2;12,4;1,5/5,1;14,3;1,5",
        "Positions x y z/3.2 12.4 1.5/5.1 14.3 1.5",
        "Run 7, second floor//3.2,12.4,1.5/5.1,14.3,1.5",
        "0,3.2,12.4,1.5/1,5.1,14.3,1.5",
        ",0,1,2/0,3.2,12.4,1.5/1,5.1,14.3,1.5",
        "0,1,2/3.2,12.4,1.5/5.1,14.3,1.5",
        "RxPosX,RxPosY,RxPosZ,tx_x/3.2,12.4,1.5,9/5.1,14.3,1.5,9",
        "x_ue (cm),y_ue (cm),z_ue (cm)/320,1240,150/510,1430,150",
        "ue_x,x,y,z/9,3.2,12.4,1.5/9,5.1,14.3,1.5"
      })
  void readsOtherSpellings(String text) {
    assertThat(parse(text)).extracting(User::position).isEqualTo(PLACES);
  }

  @Test
  void fiveNumbersStartWithXUnlessTheFirstAreWhole() {
    User user = parse("3.2,12.4,1.5,5,3").get(0);
    assertThat(List.of(user.target().value(), user.gainDbi())).containsExactly(5.0, 3.0);
    assertThat(parse("7,12.4,1.5,2,3").get(0).name()).isEqualTo("7");
    assertThat(String.join(" ", notes))
        .contains("read as x, y, z, target, gain", "read as name, x, y, z, target");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,3.2,12.4/2,5.1,14.3 | could be x or the users' numbers",
        "3,12,1.5,5/7,14,1.5,5 | could be x or the users' numbers",
        "3.2,12.4,1.5/NaN,14.3,1.5 | line 2: x must be a number",
        "lat,lon,alt/43.7,11.2,1.5 | latitudes",
        "3.2,oops,1.5/5.1,14.3,1.5 | no header row"
      })
  void asksWhereAGuessCouldBeWrong(String text, String words) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
