package org.tacitrt.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.catalog.ProtocolStore;
import org.tacitrt.catalog.RememberedAnswers;
import org.tacitrt.guidelines.ActiveGuidelines;
import org.tacitrt.guidelines.ReviewerAccess;
import org.tacitrt.platform.Actor;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.rules.ReviewerNames;
import org.tacitrt.store.Locks;
import org.tacitrt.store.Text;

/** People's choices of whose bounds screen a waiting plan. */
@ApplicationScoped
@Transactional
public class ReviewerChoices {
  private final Locks locks;
  private final PlanLock lock;
  private final ProtocolStore protocols;
  private final ActiveGuidelines active;
  private final RememberedAnswers remembered;
  private final Screenings screenings;
  private final AuditTrail audit;

  ReviewerChoices(
      Locks locks,
      PlanLock lock,
      ProtocolStore protocols,
      ActiveGuidelines active,
      RememberedAnswers remembered,
      Screenings screenings,
      AuditTrail audit) {
    this.locks = locks;
    this.lock = lock;
    this.protocols = protocols;
    this.active = active;
    this.remembered = remembered;
    this.screenings = screenings;
    this.audit = audit;
  }

  /**
   * Chooses, and screens the plan again. Somebody may choose only reviewers whose bounds they may
   * see.
   *
   * @param reviewer "" for the clinic's bounds, or null to leave it to the plan's physician again
   * @param remember whether the choice is to hold for every plan of this plan's physician
   */
  public void choose(
      long planId,
      @Nullable String reviewer,
      boolean remember,
      ReviewerAccess access,
      Actor actor) {
    if (remember) {
      locks.changeRules();
    } else {
      locks.readRules();
    }
    Plan plan = lock.take(planId);
    Revision revision = plan.latest();
    if (revision.decisionId != null) {
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          "Plan " + planId + " has been decided, so it is not screened again.");
    }
    if (reviewer != null
        && !reviewer.isEmpty()
        && !access.among(known(revision)).contains(reviewer)) {
      throw new Refusal(
          "'"
              + Text.name(reviewer)
              + "' has no bounds that you can choose for plan "
              + planId
              + ".");
    }
    if (remember) {
      String physician = PlanReviewer.physicianOf(revision);
      if (reviewer == null || ReviewerNames.key(physician).isEmpty()) {
        throw new Refusal(
            "To remember a choice, the plan must name a physician, and you must choose whose bounds apply.");
      }
      remembered.remember(
          PlanReviewer.rememberKey(physician),
          reviewer,
          "Plans of the physician "
              + physician.replace('^', ' ')
              + " → "
              + (reviewer.isEmpty() ? "the clinic's bounds" : "the bounds of " + reviewer),
          actor);
    }
    plan.chosenReviewer = remember ? null : reviewer;
    revision.catalogStamp = "";
    screenings.refresh(plan.patientId);
    audit.record(
        actor,
        "chose the reviewer",
        "plan " + planId,
        reviewer == null ? "the physician" : reviewer.isEmpty() ? "the clinic" : reviewer);
  }

  private List<String> known(Revision revision) {
    return Optional.ofNullable(revision.protocolId)
        .flatMap(protocols::find)
        .map(stored -> active.of(stored.protocol()).guidelines().reviewerNames())
        .orElse(List.of());
  }
}
