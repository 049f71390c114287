package org.tacitrt.guidelines;

import java.util.List;
import org.tacitrt.platform.CurrentUser;
import org.tacitrt.platform.Roles;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.ReviewerNames;

/**
 * Whose own bounds somebody may see. A comparison of named reviewers is for physicists; an
 * oncologist sees their own bounds beside the clinic's, and everybody else the clinic's alone.
 *
 * @param own the name of an oncologist's account, or ""
 */
public record ReviewerAccess(boolean everybody, String own) {
  public static final ReviewerAccess ALL = new ReviewerAccess(true, "");

  public static ReviewerAccess of(CurrentUser user) {
    return new ReviewerAccess(
        user.has(Roles.PHYSICIST), user.has(Roles.ONCOLOGIST) ? user.actor().name() : "");
  }

  /** Those of the reviewers whose bounds may be seen. */
  public List<String> among(List<String> reviewers) {
    return everybody ? reviewers : ReviewerNames.among(reviewers, own).stream().toList();
  }

  public Guidelines shown(Guidelines guidelines) {
    List<String> visible = among(guidelines.reviewerNames());
    return guidelines.withReviewers(bound -> visible.contains(bound.reviewer()));
  }
}
