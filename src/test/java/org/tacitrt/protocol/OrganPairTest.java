package org.tacitrt.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tacitrt.dvh.Drawing;

class OrganPairTest {
  private static Sketch plan(String role) {
    return Sketch.treating(90)
        .with("Body", 0, 20_000, 3)
        .with("CTV", 90, 700, 43)
        .under(
            ProtocolReader.read(
                "p",
                """
                format: 1
                id: p
                name: P
                prescription: {doseGy: 42.4, fractions: 16}
                roles:
                  CTV: {target: true}
                  Organ: {optional: true, %s}
                metrics:
                  CTV:Mean[Gy]: {worse: lower}
                  Organ:Mean[Gy]: {worse: higher}
                  Organ:Max[Gy]: {worse: higher}
                  Organ:V20Gy[%%]: {worse: higher}
                  Organ:D250cc[Gy]: {worse: higher}
                  Organ:D50%%[Gy]: {worse: higher}
                """
                    .formatted(role)))
        .answering(Question.PROTOCOL, "p");
  }

  private static Sketch lungs() {
    return plan("names: [Lungs]").with("Lung_L", 75, 1000, 20).with("Lung_R", -75, 3000, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "Lungs, Lung_L, Lung_R",
    "Total Lung, Lunge li, Lunge re",
    "Lungs, Lung_Ipsi, Lung_Contra",
    "Parotid glands, Parotid_L, Rt Parotid",
    "Kidney L+R, Kidney_L, Kidney_R",
    "Lens L+R, Lens_L, Lens_R",
    "Lenses, Lens_L, Lens_R",
    "Hippocampi, Hippocampus_L, Hippocampus_R",
    "Sehnerven, OpticNrv_L, OpticNrv_R"
  })
  void aPairThatIsDrawnSideBySideIsMeasuredTogether(String pair, String left, String right) {
    Assessment plan =
        plan("names: [" + pair + "]").with(left, 75, 1000, 20).with(right, -75, 3000, 4).assess();

    assertThat(plan.questions()).isEmpty();
    assertThat(plan.values().get("Organ:Mean[Gy]")).isCloseTo(8, within(1e-9));
    assertThat(plan.values().get("Organ:Max[Gy]")).isCloseTo(21, within(1e-9));
    assertThat(plan.values().get("Organ:V20Gy[%]")).isCloseTo(12.5, within(1e-9));
    assertThat(plan.values().get("Organ:D250cc[Gy]")).isCloseTo(20.5, within(1e-9));
    assertThat(plan.values().get("Organ:D50%[Gy]")).isCloseTo(5 - 2 / 3.0, within(1e-9));
    assertThat(plan.uses(left) && plan.uses(right) && !plan.uses("Body")).isTrue();
  }

  @Test
  void thePairsOwnStructureAndAnAnswerComeFirst() {
    assertThat(lungs().with("Lungs", 0, 3900, 7).assess().structures())
        .containsEntry("Organ", "Lungs");
    assertThat(lungs().answering(Question.roleKey("Organ"), Question.NONE).assess().structures())
        .doesNotContainKey("Organ");
  }

  @Test
  void oneSideIsNoPairAndADamagedOrDoubledSideSpoilsIt() {
    assertThat(lungs().without("Lung_R").assess().stateOf("Organ")).isEqualTo(RoleState.NOT_DRAWN);
    for (Drawing damaged : new Drawing[] {Drawing.UNUSABLE, Drawing.CUT, Drawing.IN_PIECES}) {
      assertThat(lungs().where("Lung_R", damaged).assess().stateOf("Organ"))
          .as("%s", damaged)
          .isEqualTo(RoleState.UNUSABLE);
    }
    assertThat(lungs().with("Lung_L (1)", 75, 1100, 25).assess().stateOf("Organ"))
        .isEqualTo(RoleState.UNUSABLE);
  }

  @Test
  void oneSideIsAskedAboutWhereOnlyThePairIsDrawn() {
    Sketch plan = plan("side: left, names: [OpticNrv]").with("Optic nerves", 0, 2, 40);

    assertThat(plan.asks()).containsExactly(Question.roleKey("Organ"));
    assertThat(plan.with("OpticNrv_R", -30, 1, 40).asks()).isEmpty();
  }
}
