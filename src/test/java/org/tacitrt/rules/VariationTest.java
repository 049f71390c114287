package org.tacitrt.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tacitrt.rules.Fixtures.COVERAGE;
import static org.tacitrt.rules.Fixtures.HEART;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tacitrt.Refusal;
import org.tacitrt.rules.ContextTerm.Form;

/** Rules whose bounds follow the anatomy, the reviewer and the time, and goals, worked by hand. */
public class VariationTest {
  public static final String OVERLAP = "overlap_cc";
  private static final ContextTerm ROOT = new ContextTerm(OVERLAP, Form.ROOT, 2, 4, 1, 25);
  private static final Rule HEART_RULE =
      limit("R1", HEART, true, 15)
          .withBound(
              15,
              new Variation(
                  List.of(ROOT),
                  List.of(new ReviewerBound("Reviewer^B", 12, 40)),
                  List.of(new EarlierBound(LocalDate.of(2023, 3, 14), 22))));
  public static final Guidelines GUIDELINES = Fixtures.guidelines(HEART_RULE);
  private static final Guidelines TIERS =
      Fixtures.guidelines(
          limit("G1", HEART, true, 12).ofKind(Rule.Kind.GOAL),
          limit("G2", COVERAGE, false, 39).ofKind(Rule.Kind.GOAL));

  private static Rule limit(String id, String key, boolean upper, double bound) {
    return new Rule(id, List.of(new Term(key, 1, 0)), upper, bound, null);
  }

  private static Screening screen(double heartGy, Map<String, Double> context, String reviewer) {
    Circumstances circumstances = new Circumstances(context, reviewer);
    Screening screening = Screener.screen(GUIDELINES, Map.of(HEART, heartGy), circumstances);
    assertThat(GUIDELINES.flags(Map.of(HEART, heartGy), circumstances))
        .isEqualTo(screening.verdict() == Verdict.FLAGGED);
    return screening;
  }

  @Test
  void theTextHasTheContextAndNoName() {
    assertThat(HEART_RULE.text()).isEqualTo("Heart D10cc ≤ 15 Gy + 2 × (√overlap_cc − √4)");
    assertThat(HEART_RULE.explanation()).contains("from 13.00 Gy at 1 to 21.00 Gy at 25");
    assertThat(HEART_RULE.changes())
        .containsExactly("Heart D10cc tightened from 22 to 15 Gy around March 2023.");
    assertThat(GuidelinesFile.toJson(GUIDELINES.withoutReviewers())).doesNotContain("Reviewer");
  }

  @ParameterizedTest
  @CsvSource({
    "9, '', 17, this anatomy",
    "2, Somebody else, 13.83, this anatomy",
    "400, '', 21, this anatomy",
    "9, 'Dr B. Réviewer', 14, this anatomy and this reviewer",
    "9, 'reviewer, b', 14, this anatomy and this reviewer"
  })
  void theLimitShownIsTheLimitApplied(double overlap, String reviewer, String limit, String scope) {
    Map<String, Double> context = Map.of(OVERLAP, overlap);
    double gy = Double.parseDouble(limit);
    assertThat(screen(gy, context, reviewer).verdict()).isEqualTo(Verdict.BORDERLINE);
    assertThat(screen(gy + 0.001, context, reviewer).verdict()).isEqualTo(Verdict.FLAGGED);
    Screening over = screen(gy + 1, context, reviewer);
    assertThat(over.findings().get(0).rule())
        .isEqualTo("Heart D10cc ≤ " + limit + " Gy for " + scope);
    assertThat(over.changes())
        .extracting(Change::metricKey, Change::to)
        .containsExactly(tuple(HEART, gy));
    assertThat(over.notes().stream().anyMatch(note -> note.contains("outside the 1 to 25")))
        .isEqualTo(overlap > 25);
  }

  @Test
  void withoutItsContextAPlanIsNeverClearAndIsFlaggedOnlyIfNoAnatomyExcusesIt() {
    for (Map<String, Double> none :
        List.of(Map.<String, Double>of(), Map.of(OVERLAP, Double.NaN))) {
      assertThat(screen(21, none, "").verdict()).isEqualTo(Verdict.INCOMPLETE);
      assertThat(screen(3, none, "").summary()).contains("cannot be checked without overlap_cc");
      assertThat(screen(21.5, none, "").summary()).contains("21 Gy for the most forgiving anatomy");
    }
  }

  @Test
  void aDecisionOfThePastIsHeldAgainstTheBoundOfItsDay() {
    Circumstances strict = new Circumstances(Map.of(OVERLAP, 4.0), "Reviewer B");
    assertThat(OwnBounds.asOf(HEART_RULE, LocalDate.of(2023, 3, 13)).under(strict).bound())
        .isEqualTo(19);
    assertThat(OwnBounds.asOf(HEART_RULE, LocalDate.of(2023, 3, 14)).under(strict).bound())
        .isEqualTo(12);
  }

  @Test
  void oneMissedGoalIsBorderlineAndTwoAreFlaggedUntilTheNearerIsMet() {
    Screening one = Screener.screen(TIERS, Map.of(HEART, 20.0, COVERAGE, 40.0));
    assertThat(one.verdict()).isEqualTo(Verdict.BORDERLINE);
    assertThat(one.summary()).contains("accepts one missed goal");
    assertThat(TIERS.flags(Map.of(HEART, 20.0, COVERAGE, 40.0))).isFalse();

    Screening two = Screener.screen(TIERS, Map.of(HEART, 14.0, COVERAGE, 38.0));
    assertThat(two.verdict()).isEqualTo(Verdict.FLAGGED);
    assertThat(two.changes())
        .extracting(Change::sentence)
        .containsExactly("Lower Heart D10cc from 14.00 to 12.00 Gy.");
  }

  @Test
  void theFileKeepsItAllAndRefusesWhatIsDamaged() {
    String json = GuidelinesFile.toJson(GUIDELINES);
    assertThat(GuidelinesFile.fromJson("g", json)).isEqualTo(GUIDELINES);
    Map.of(
            json.replace("2023-03-14", "March"), "until",
            json.replace("\"lowest\": 1.0", "\"lowest\": -1.0"), "too low",
            json.replace("\"coefficient\": 2.0", "\"coefficient\": 3.0"), "the numbers of R1 say",
            GuidelinesFile.toJson(TIERS).replaceFirst("\"kind\": \"GOAL\",", ""),
                "lacks its \"kind\"")
        .forEach(
            (damaged, cause) ->
                assertThatThrownBy(() -> GuidelinesFile.fromJson("g", damaged))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause));
  }
}
