package org.tacitrt.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tacitrt.guidelines.ReviewerAccess;

class ReviewerNamesTest {
  private static final List<String> KNOWN =
      List.of("reviewer.alpha", "Réviewer Beta", "Gamma, Reviewer", "reviewer-gamma");

  @Test
  void aDicomNameFindsTheAccountWithTheSameWords() {
    assertThat(ReviewerNames.among(KNOWN, "ALPHA^REVIEWER^^Dr. med.")).contains("reviewer.alpha");
    assertThat(ReviewerNames.among(KNOWN, "beta.reviewer@example.org")).contains("Réviewer Beta");
  }

  @Test
  void nothingIsGuessed() {
    assertThat(List.of("Alpha^R", "Alpha", "", "Dr", "Gamma^Reviewer"))
        .allMatch(name -> ReviewerNames.among(KNOWN, name).isEmpty());
    assertThat(ReviewerNames.among(KNOWN, "reviewer-gamma")).contains("reviewer-gamma");
    assertThat(ReviewerNames.among(List.of("A.B.", "MD"), "B.A.")).isEmpty();
    assertThat(ReviewerNames.among(List.of("A.B.", "MD"), "md")).contains("MD");
  }

  @Test
  void anOncologistSeesOnlyTheirOwnBounds() {
    assertThat(new ReviewerAccess(false, "reviewer.beta").among(KNOWN))
        .containsExactly("Réviewer Beta");
    assertThat(new ReviewerAccess(false, "").among(KNOWN)).isEmpty();
    assertThat(ReviewerAccess.ALL.among(KNOWN)).isEqualTo(KNOWN);
  }
}
