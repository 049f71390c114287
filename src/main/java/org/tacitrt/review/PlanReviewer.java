package org.tacitrt.review;

import java.util.List;
import org.tacitrt.catalog.RememberedAnswer;
import org.tacitrt.rules.ReviewerNames;
import org.tacitrt.store.Text;

/**
 * Whose bounds screen a plan.
 *
 * @param name the reviewer whose own bounds apply, or "" for the clinic's
 * @param physician as the RT Plan has it, or ""
 * @param chosen whether a person has chosen for this plan, in place of the physician's name
 * @param known the reviewers who have bounds of their own; empty where reviewers do not differ
 */
public record PlanReviewer(String name, String physician, boolean chosen, List<String> known) {
  /**
   * A choice for the plan comes first, then one that is remembered for its physician, then the
   * name.
   */
  static String resolve(
      Plan plan, Revision revision, List<String> known, List<RememberedAnswer> remembered) {
    if (known.isEmpty()) {
      return "";
    }
    String chosen = plan.chosenReviewer;
    return chosen == null
        ? ofPhysician(physicianOf(revision), known, remembered)
        : ReviewerNames.among(known, chosen).orElse("");
  }

  /** The one of the known reviewers who stands for this physician, or "". */
  public static String ofPhysician(
      String physician, List<String> known, List<RememberedAnswer> remembered) {
    String key = rememberKey(physician);
    String wanted =
        remembered.stream()
            .filter(answer -> answer.key().equals(key))
            .map(RememberedAnswer::answer)
            .findFirst()
            .orElse(physician);
    return ReviewerNames.among(known, wanted).orElse("");
  }

  static String physicianOf(Revision revision) {
    return revision
        .sources()
        .map(sources -> Text.name(sources.lead().details().physician()))
        .orElse("");
  }

  static String rememberKey(String physician) {
    return "reviewer:" + ReviewerNames.key(physician);
  }
}
