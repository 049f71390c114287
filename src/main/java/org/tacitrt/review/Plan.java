package org.tacitrt.review;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.rules.ReviewerNames;
import org.tacitrt.rules.Verdict;
import org.tacitrt.store.Row;
import org.tacitrt.store.Text;

/** A plan, with what the worklist shows of its latest revision. */
@Entity
class Plan extends Row {
  private static final List<Verdict> BY_URGENCY =
      List.of(Verdict.FLAGGED, Verdict.INCOMPLETE, Verdict.BORDERLINE, Verdict.CLEAR);

  public long patientId;
  public String uid;
  public String patientExternalId;
  public String patientName;
  public String label;
  public String searchText;
  public int revision;
  public @Nullable String protocolId;

  @Enumerated(EnumType.STRING)
  public Verdict verdict;

  public int urgency;
  public String reason;

  @Enumerated(EnumType.STRING)
  public PlanStatus status;

  public int openQuestions;
  public Instant readyAt;

  /** Null leaves it to the plan's physician, and "" stands for the clinic's bounds. */
  public @Nullable String chosenReviewer;

  /** The last plan for the same course, unless that is this one. */
  public @Nullable Long replacedBy;

  /** Whether a person has put it back on the worklist although it is replaced. */
  public boolean kept;

  public String physician = "";
  public String physicianKey = "";

  static Plan get(long id) {
    return Plan.<Plan>findByIdOptional(id).orElseThrow(() -> missing(id));
  }

  static Refusal missing(long id) {
    return new Refusal(Refusal.Kind.NOT_FOUND, "There is no plan " + id + ".");
  }

  static Optional<Plan> of(long patientId, String uid) {
    return Plan.<Plan>find("patientId = ?1 and uid = ?2", patientId, uid).firstResultOptional();
  }

  /** A revision by its number, or with null the latest. */
  Revision revision(@Nullable Integer number) {
    int wanted = number == null ? revision : number;
    return Revision.<Revision>find("planId = ?1 and number = ?2", id, wanted)
        .firstResultOptional()
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Kind.NOT_FOUND, "Plan " + id + " has no revision " + wanted + "."));
  }

  Revision latest() {
    return revision(null);
  }

  /** Sets what the worklist calls the plan and its patient, and finds them by. */
  void name(String externalId, String personName, String planLabel) {
    patientExternalId = Text.name(externalId);
    patientName = Text.name(personName);
    label = planLabel.isBlank() ? "Unlabelled plan" : Text.name(planLabel);
    searchText = Worklist.searchable(patientExternalId + " " + patientName + " " + label);
  }

  void assignTo(String physicianName) {
    physician = physicianName;
    physicianKey = ReviewerNames.key(physicianName);
  }

  void show(Verdict newVerdict, String sentence) {
    verdict = newVerdict;
    urgency = BY_URGENCY.indexOf(newVerdict);
    reason = Text.storable(sentence);
  }
}
