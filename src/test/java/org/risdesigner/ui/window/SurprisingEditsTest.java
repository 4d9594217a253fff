package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.UserTarget;

/** Edits that must not change more than the user meant. */
class SurprisingEditsTest extends WindowTestBase {
  private double panelWidthM() {
    return items().panels().get(0).array().widthM(scenario().radio().wavelengthM());
  }

  private void select(Stream<? extends Item> items) {
    List<String> ids = items.map(Item::id).toList();
    interact(() -> document.select(ids));
    settle();
  }

  @Test
  void aNewCarrierAsksWhetherPanelsKeepTheirSizeOrTheirElements() {
    double width = panelWidthM();
    int elements = items().elementCount();

    enter("carrier", "5.5\n");
    press("Cancel");
    assertThat(scenario()).isEqualTo(Fixtures.plain(Sample.OFFICE));

    enter("carrier", "5.5\n");
    press("Keep the size");
    assertThat(scenario().radio().carrierGhz()).isEqualTo(5.5);
    assertThat(panelWidthM()).isCloseTo(width, within(scenario().radio().wavelengthM() / 4));

    press("#undo");
    assertThat(scenario()).isEqualTo(Fixtures.plain(Sample.OFFICE));
    enter("carrier", "5.5\n");
    press("Keep the elements");
    assertThat(scenario().radio().carrierGhz()).isEqualTo(5.5);
    assertThat(items().elementCount()).isEqualTo(elements);
    assertThat(panelWidthM()).isCloseTo(width * 28 / 5.5, within(1e-9));
  }

  @Test
  void aTargetStaysInTheUnitInWhichItWasTypedEvenIfItsNumberWasShownAlready() {
    load(
        scenario().withRadio(Radio.DEFAULT.withBandwidthHz(1e8)).withTargets(UserTarget.sinrDb(0)));
    select(items().users().stream().limit(1));
    enter("data-rate", "100\n");
    select(Stream.empty());
    enter("bandwidth", "80\n");

    assertThat(items().users().get(0).target())
        .isEqualTo(new UserTarget(UserTarget.Unit.RATE_BPS, 1e8));
  }

  @Test
  void aNumberThatMayHaveAThousandsSeparatorIsRefused() {
    enter("bandwidth", "1,000\n");

    await(() -> shows("could be 1000 or 1."));
    assertThat(undoName()).isEmpty();
  }

  @Test
  void aMaterialForWallsLeavesTheirDoorsAlone() {
    List<Opening> openings = items().ofKind(Opening.class);
    select(Stream.concat(items().walls().stream(), openings.stream()));

    press("#field-material");
    press("Marble");

    assertThat(items().walls()).allMatch(wall -> wall.slab().material() == ItuMaterial.MARBLE);
    assertThat(items().ofKind(Opening.class)).isNotEmpty().isEqualTo(openings);
  }
}
