package org.tacitrt.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tacitrt.rules.Fixtures.BREAST;
import static org.tacitrt.rules.Fixtures.HEART;
import static org.tacitrt.rules.Fixtures.heartLimit;
import static org.tacitrt.rules.LearningOptions.DEFAULT;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.rules.Fixtures;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.table.DecisionRow;

class PromotionTest {
  private static Judgement judge(List<DecisionRow> all, Guidelines active, List<DecisionRow> seen) {
    Set<String> plans = seen.stream().map(DecisionRow::plan).collect(Collectors.toSet());
    return Promotion.judge(BREAST, all, active, plans, DEFAULT, done -> {});
  }

  @Test
  void aGoodCandidateReplacesThePublishedLimits() {
    Judgement judgement = judge(heartLimit(60), Guidelines.published(BREAST), List.of());
    assertThat(judgement.noWorse()).isTrue();
    assertThat(judgement.sentence()).startsWith("Better than the published limits");
  }

  @Test
  void limitsThatTheReviewerReallyAppliesStayWhileDecisionsAreFew() {
    Guidelines truth = Fixtures.guidelines(Fixtures.TRADE_OFF, Fixtures.HOT_LIMIT);
    Judgement judgement = judge(Fixtures.decided(20, v -> !truth.flags(v)), truth, List.of());
    assertThat(judgement.noWorse()).isFalse();
    assertThat(judgement.sentence()).containsIgnoringCase("worse than the active guidelines");
  }

  @Test
  void activeGuidelinesGetNoCreditForTheDecisionsTheyLearnedFrom() {
    List<DecisionRow> rows = heartLimit(40);
    Judgement judgement = judge(rows, Fixtures.trial(rows, DEFAULT), rows);
    assertThat(judgement.noWorse()).as("a tie passes").isTrue();
    List<MethodScores> methods = judgement.evaluation().methods();
    assertThat(methods.get(1).accuracy()).isEqualTo(methods.get(0).accuracy());
  }

  @Test
  void anEnvelopeIsPromotedWithoutRejections() {
    List<DecisionRow> rows = Fixtures.decided(120, values -> true);
    Judgement first = judge(rows.subList(0, 60), Guidelines.published(BREAST), List.of());
    assertThat(first.noWorse()).isTrue();
    assertThat(first.sentence()).contains("Fit to replace the published limits", "no rejection");

    List<DecisionRow> seen = rows.subList(0, 60);
    assertThat(judge(rows, Fixtures.trial(seen, DEFAULT), seen).noWorse()).isTrue();
  }

  @Test
  void tooFewAcceptancesAlonePromoteNothing() {
    List<DecisionRow> rows = Fixtures.decided(29, values -> values.containsKey(HEART));
    assertThat(judge(rows, Guidelines.published(BREAST), List.of()).noWorse()).isFalse();
  }

  @Test
  void aProtocolWithoutLimitsIsNotSaidToHavePublishedOnes() {
    Protocol drafted = BREAST.toBuilder().publishedLimits(List.of()).build();
    for (List<DecisionRow> rows : List.of(Fixtures.decided(60, values -> true), heartLimit(60))) {
      Judgement judgement =
          Promotion.judge(
              drafted, rows, Guidelines.published(drafted), Set.of(), DEFAULT, done -> {});
      assertThat(judgement.noWorse()).isTrue();
      assertThat(judgement.sentence()).doesNotContain("published", "they flag");
      assertThat(judgement.evaluation().methods())
          .extracting(MethodScores::method)
          .contains("Passing every plan")
          .doesNotContain("Published limits");
    }
  }
}
