package org.tacitrt.rules;

import java.util.List;
import java.util.Optional;

/**
 * How a rule's bound varies with the patient, the reviewer and the time. The three add up: a
 * reviewer's bound and an earlier one follow the context just as the clinic's does.
 *
 * @param reviewers empty unless the reviewers differ on this rule
 * @param earlier the oldest first; empty unless the rule has moved
 */
public record Variation(
    List<ContextTerm> context, List<ReviewerBound> reviewers, List<EarlierBound> earlier) {
  /** The bound is the same for every plan. */
  public static final Variation NONE = new Variation(List.of(), List.of(), List.of());

  public Variation {
    context = Require.list(context, "context");
    reviewers = Require.list(reviewers, "reviewers");
    earlier = Require.list(earlier, "earlier");
    Require.that(
        context.stream().map(ContextTerm::key).distinct().count() == context.size(),
        "a value of the context stands in two terms");
    Require.that(
        reviewers.stream().map(own -> ReviewerNames.key(own.reviewer())).distinct().count()
            == reviewers.size(),
        "a reviewer has two bounds");
    for (int e = 1; e < earlier.size(); e++) {
      Require.that(
          earlier.get(e - 1).until().isBefore(earlier.get(e).until()),
          "\"earlier\" is not in order of time");
    }
  }

  public Optional<ReviewerBound> ofReviewer(String name) {
    return reviewers.stream().filter(own -> own.isOf(name)).findFirst();
  }
}
