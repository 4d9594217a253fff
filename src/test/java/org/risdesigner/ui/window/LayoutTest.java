package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.JobResult;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

@Tag("display")
class LayoutTest extends WindowTestBase {
  private double planArea() {
    return onFx(() -> view("plan").getWidth() * view("plan").getHeight());
  }

  private void keep(String name) {
    press("#keep");
    targetWindow(find("#design-name")).write(name);
    type(KeyCode.ENTER);
    targetWindow(services.stage());
    settle();
    assertThat(onFx(() -> lookup("#design-name").queryAll())).isEmpty();
  }

  @Test
  void aSampleFromTheStartScreenStaysLargeAndItsResultsFoldAndMove() {
    press("#start-flat");
    await(() -> document.scenario().name().equals("Flat"));
    press("#optimize");
    awaitResult();
    await(
        () ->
            text("#verdict").startsWith("Study is not served")
                && text("#ordinary").startsWith("Ordinary 5G"));
    assertThat(plan(14, 0).getX() - plan(0, 0).getX()).isGreaterThan(400);

    press("#move-results");
    assertThat(onFx(() -> view("plan").getWidth())).isGreaterThan(900);
    press("#fold-results");
    assertThat(planArea()).isGreaterThan(1280 * 720 / 2.0);
    assertThat(text("#headline")).contains("The panels save");
  }

  @Test
  @Tag("slow")
  void twoDesignsAreComparedAndTheFirstComesBack() {
    press("#optimize");
    JobResult first = awaitResult();
    keep("Four panels");
    interact(
        () ->
            document.edit(
                "Delete",
                now ->
                    now.withItems(now.items().without(Set.of(now.items().panels().get(0).id())))));
    press("#optimize");
    double more = Fixtures.powerDbm(awaitResult().result()) - Fixtures.powerDbm(first.result());
    keep("Three panels");
    await(() -> shows("+" + NumberText.fixed(more, 1)));
    press("#copy-designs");
    assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
        .startsWith("Design\tServed\tPower (dBm)\tΔ (dB)\n");

    press("Four panels");
    press("#return-to-design");

    assertThat(scenario()).isEqualTo(Fixtures.plain(Sample.OFFICE));
    assertThat(awaitResult().result()).isEqualTo(first.result());
    assertThat(undoName()).contains("Return to a kept design");
    await(() -> shows("more note") || shows("Half of the saving"));
    shortcut(KeyCode.Q);
    await(() -> shows("has changes that will otherwise be lost"));
    assertThat(closed).isFalse();
    press("Don't save");
    await(closed::get);
  }

  @Test
  void theUsersTableSortsAndCopies() {
    press("#optimize");
    FeasibleSolution solution = awaitResult().solution().orElseThrow();
    List<String> byPower =
        IntStream.range(0, 4)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    user -> Math.round(10 * Decibels.dbm(solution.userPowerW(user)))))
            .map(user -> "UE " + (user + 1) + " 206")
            .toList();
    assertThat(byPower.get(0)).isNotEqualTo("UE 1 206");
    press("#chart-users");
    press("Power (dBm)");
    press("#copy-users");

    assertThat(
            onFx(() -> Clipboard.getSystemClipboard().getString())
                .lines()
                .map(line -> line.split("\t")[0] + " " + line.split("\t")[1]))
        .hasSize(5)
        .startsWith("User Rate (Mbit/s)")
        .endsWith(byPower.toArray(String[]::new));
  }

  @Test
  void lateDetailsLeaveThePagesButtonsWhereTheyAre() {
    Callable<Point2D> place = () -> lookup("#keep").query().localToScreen(0, 0);
    // This warning takes room above the buttons, so it must be there before they are measured.
    await(() -> shows("With a delay spread"));
    press("#optimize");
    awaitResult();
    Point2D before = onFx(place);
    // The gap to the bound, and how far users can move, arrive after the result.
    await(() -> shows("2 more notes"));
    settle();
    assertThat(onFx(place)).isEqualTo(before);
  }

  @Test
  void aLateNoteMovesNothingUnderThePointerWhileTheNotesAreOpen() {
    Callable<Point2D> place = () -> lookup("#keep").query().localToScreen(0, 0);
    await(() -> shows("With a delay spread"));
    press("#optimize");
    awaitResult();
    awaitNote("Half of the saving");
    moveTo(find("#keep"));
    settle();
    Point2D before = onFx(place);
    Node headline = find("#headline");
    Callable<Double> gap = () -> place.call().getY() - headline.localToScreen(0, 0).getY();
    double gapBefore = onFx(gap);

    interact(
        () ->
            window
                .editor()
                .findings()
                .set(
                    Stream.concat(
                            window.editor().findings().get().stream(),
                            Stream.of(window.editor().findings().get().get(0)))
                        .toList()));
    settle();
    assertThat(text("#remarks").split("With a delay spread", -1)).hasSize(3);
    assertThat(onFx(place)).isEqualTo(before);

    moveTo(find("#optimize"));
    await(() -> gap.call() > gapBefore);
  }

  @Test
  void aWarningLeavesTheFieldsWhereTheyAre() {
    clickOn(plan(17, 7.5));
    Node field = find("#field-height");
    Point2D before = onFx(() -> field.localToScreen(0, 0));
    enter("height", "9\n");
    await(() -> lookup("#findings").query().isVisible());
    settle();

    assertThat(onFx(() -> field.localToScreen(0, 0))).isEqualTo(before);
  }

  @Test
  void everyMenuItemHasAMnemonicAndEnterConfirmsADialog() {
    assertThat(
            onFx(
                () ->
                    lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .map(MenuItem::getText)
                        .filter(Objects::nonNull)
                        .toList()))
        .allMatch(text -> text.contains("_"));
    menu("Insert", "Scatter users…");
    enter("users", "3\n");
    settle();

    assertThat(items().users()).hasSize(7);
  }
}
