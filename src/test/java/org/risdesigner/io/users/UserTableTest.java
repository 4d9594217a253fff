package org.risdesigner.io.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec3;

class UserTableTest {
  private static final String PLAIN = "name,x,y,z,target\nBüro,1.5,2,1,-3\nHall,10,20.25,1.2,0\n";
  private static final List<User> EXPECTED =
      List.of(
          User.of("ue-1", "Büro", new Vec3(1.5, 2, 1), UserTarget.sinrDb(-3)),
          User.of("ue-2", "Hall", new Vec3(10, 20.25, 1.2), UserTarget.sinrDb(0)));

  @TempDir Path folder;

  private static List<User> parse(String text) {
    return UserTable.parse("users.csv", text, Scenario.EMPTY, note -> {});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "Users, floor 2;;;\r\n\r\n"
            + "NAME;X;Y;Z;SINR (dB)\r\n"
            + "Büro;1,5;2;1;−3\r\n"
            + ";;;;\r\n"
            + "Hall;10;20,25;1,2;0\r\n",
        "sep=,\n"
            + "target_db,z_m,y_m,x_m,Name,Owner\n"
            + "-3,1,2,\"1,5\",\"Büro\",a\n"
            + "0,\"1,2\",\"20,25\",10,Hall,b",
        "Büro\t1,5\t2\t1\t-3\nHall\t10\t20,25\t1,2\t0",
        "\tUser\tx [cm]\ty / mm\tHeight in m\tSINR target\n"
            + "\tBüro\t150\t2 000\t1 m\t-3 dB\n"
            + "\tHall\t1000\t20,250.0\t120 cm\t0",
        "name,x,y,z,target\n"
            + "-,[cm],m,m,dB\n"
            + "Büro,150,2,1,-3\n"
            + "Hall,1000,20.25,1.2,0\n"
            + "Total,1150,22.25,2.2,-3",
        "# name x y z sinr\nBüro   1.5 2 1 -3\n# a remark\nHall 10 20.25 1.2 0"
      })
  void readsTheSameHoweverItWasTyped(String text) {
    assertThat(parse(text))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("id")
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsTheUsualEncodings(String charset) throws IOException {
    Path file = Files.write(folder.resolve("users.csv"), PLAIN.getBytes(Charset.forName(charset)));
    List<String> notes = new ArrayList<>();
    assertThat(UserTable.read(file, Optional.empty(), Scenario.EMPTY, notes::add))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("id")
        .isEqualTo(EXPECTED);
    assertThat(notes).hasSize(charset.contains("UTF") ? 0 : 1);
  }

  @Test
  void readsRates() {
    assertThat(parse("x,y,rate (kbit/s)\n1,2,30").get(0).target())
        .isEqualTo(new UserTarget(UserTarget.Unit.RATE_BPS, 30_000));
    assertThat(parse("x,y,rate_bps_hz\n1,2,2").get(0).target())
        .isEqualTo(new UserTarget(UserTarget.Unit.RATE_BPS_HZ, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y,z~1,2,3~~4,five,6  | line 4: "y" must be a number, not "five"
          x,y,z~1,2,NaN          | line 2: "z" must be a number
          x,y,z~1,5,2,3          | line 2: there are more cells than titles
          x (mm);y~1,250;2       | could have a decimal mark or a thousands separator
          x (yards),y~1,2        | needs a known unit
          x,y,rate~1,2,3         | needs a known unit
          x,y,X~1,2,3            | mean the same
          x,y,target~1,2,900     | line 2: sinr_db must be from -60 to 80
          1,2,3,4                | has no header row
          x,y                    | has 0 rows
          """)
  void refusesWhatIsWrongOrAmbiguous(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('~', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 3000, seed = "42")
  void anyMutationEndsInUsersOrAClearError(@ForAll long seed) {
    String text =
        new String(
            Fixtures.mutated(PLAIN.getBytes(StandardCharsets.UTF_8), seed), StandardCharsets.UTF_8);
    Fixtures.assertResultOrClearError(() -> parse(text), "users.csv");
  }
}
