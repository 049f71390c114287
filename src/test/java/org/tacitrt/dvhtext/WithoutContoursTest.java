package org.tacitrt.dvhtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tacitrt.dvhtext.EclipseText.Roi.even;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvhtext.EclipseText.Roi;
import org.tacitrt.protocol.Answers;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolContext;
import org.tacitrt.protocol.ProtocolMatcher;
import org.tacitrt.protocol.Protocols;
import org.tacitrt.protocol.Question;
import org.tacitrt.samples.BreastCases;
import org.tacitrt.samples.SampleCase;

/** How a plan that is known only by its DVHs is matched to a protocol. */
class WithoutContoursTest {
  private static final List<Protocol> BREAST =
      List.of(Protocols.resolve("breast-left"), Protocols.resolve("breast-right"));
  private static final Roi CTV = even("CTV_Breast", 800, 40, 45);
  private static final Roi HEART = even("Heart", 500, 0, 8);

  @Test
  void anExportIsJudgedLikeTheDicomFilesOfTheSamePlan() {
    SampleCase sample = BreastCases.generate(1, 0);
    Assessment calculated =
        ProtocolMatcher.assess(EclipseText.doseOf(sample), BREAST, Answers.NONE);
    PlanDose dose = EclipseText.read(EclipseText.of(sample).toString()).get(0).dose();

    Assessment exported = ProtocolMatcher.assess(dose, BREAST, Answers.NONE);

    assertThat(exported.protocolId()).isEqualTo("breast-left");
    assertThat(exported.structures()).isEqualTo(calculated.structures());
    assertThat(exported.values()).containsOnlyKeys(calculated.values().keySet());
    calculated
        .values()
        .forEach((key, gy) -> assertThat(exported.values().get(key)).isCloseTo(gy, within(0.05)));
    assertThat(String.join(" ", exported.notes()))
        .contains("left side is concluded", "protocol's 16 are assumed");
    assertThat(
            ProtocolContext.fit(
                ProtocolContext.measure(BREAST.get(0), dose.structures(), exported)))
        .containsOnlyKeys("CTV:Volume[cc]");
  }

  @Test
  void theLungInTheBeamsShowsTheSide() {
    Assessment right = assess(CTV, HEART, even("Lung_L", 1200, 0, 3), even("Lung_R", 1400, 0, 41));

    assertThat(right.protocolId()).isEqualTo("breast-right");
    assertThat(right.structures()).containsEntry("Lung", "Lung_R");
    assertThat(String.join(" ", right.notes())).contains("nothing for Cavity1 or Cavity2");
  }

  @Test
  void theSideIsAskedForWhereNothingShowsItOrTheEvidenceConflicts() {
    Roi hotRight = even("Lung_R", 1400, 0, 41);
    for (Assessment unsure :
        List.of(
            assess(CTV, HEART, even("Lung_Ipsi", 1200, 0, 41)),
            assess(CTV, HEART, even("Lung_R", 1400, 0, 3)),
            assess(CTV, HEART, even("Lung_L", 1200, 0, 41), hotRight),
            assess(even("CTV_Breast_L", 800, 40, 45), HEART, hotRight))) {
      assertThat(unsure.protocolId()).isNull();
      assertThat(unsure.questions()).map(Question::key).containsExactly(Question.SIDE);
    }
  }

  @Test
  void anAnswerSettlesTheSide() {
    PlanDose dose = dose(CTV, HEART, even("Lung_Ipsi", 1200, 0, 41));

    Assessment left =
        ProtocolMatcher.assess(dose, BREAST, new Answers(Map.of(Question.SIDE, "left"), Map.of()));

    assertThat(left.structures()).containsEntry("Lung", "Lung_Ipsi");
    assertThat(left.questions()).isEmpty();
  }

  @Test
  void aLungWithoutASideAndAnUnknownSmallTargetAreAskedAbout() {
    Assessment assessment =
        assess(
            even("CTV_Breast_L", 800, 40, 45),
            even("PTV_Breast_L", 950, 36, 45),
            even("GTV", 12, 30, 43),
            HEART,
            even("Lung", 2600, 0, 41));

    assertThat(assessment.questions())
        .map(Question::key)
        .containsExactlyInAnyOrder("role:Lung", "role:Cavity1");
  }

  @Test
  void ofTwoDrawingsOfAnOrganTheBetterIsNeverTakenUnasked() {
    Assessment assessment =
        assess(CTV, HEART, even("Heart1", 520, 0, 40), even("Lung_L", 1200, 0, 41));

    assertThat(assessment.questions()).map(Question::key).containsExactly("role:Heart");
  }

  private static Assessment assess(Roi... structures) {
    return ProtocolMatcher.assess(dose(structures), BREAST, Answers.NONE);
  }

  private static PlanDose dose(Roi... structures) {
    return EclipseText.read(new EclipseText().plan("A", 42.4, structures).toString()).get(0).dose();
  }
}
