package org.tacitrt.review;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.Dvh;
import org.tacitrt.dvhtext.ExportedPlan;
import org.tacitrt.rules.ReviewerNames;
import org.tacitrt.store.Json;
import org.tacitrt.store.Locks;
import org.tacitrt.store.Patients;
import org.tacitrt.store.Sql;
import org.tacitrt.store.Text;

/** Plans known only by the DVHs that a planning system exported as text. */
@ApplicationScoped
@Transactional
public class ExportedPlans {
  /** What became of a plan. */
  public enum Outcome {
    STORED,
    /** Other DVHs, or a decision, have come for a plan that was imported before. */
    REVISED,
    ALREADY_KNOWN,
    /** The patient has a plan of that label from DICOM objects or a table, which stands. */
    KNOWN_OTHERWISE
  }

  /** Every such plan's UID begins with this. */
  static final String UID_PREFIX = "dvh-export:";

  /** Two exports of one dose differ by no more than their rounding. */
  private static final double ROUNDING_GY = 0.06;

  private final Sql sql;
  private final Locks locks;
  private final Patients patients;
  private final PlanDoses doses;
  private final Screenings screenings;
  private final PastDecisions decisions;

  ExportedPlans(
      Sql sql,
      Locks locks,
      Patients patients,
      PlanDoses doses,
      Screenings screenings,
      PastDecisions decisions) {
    this.sql = sql;
    this.locks = locks;
    this.patients = patients;
    this.doses = doses;
    this.screenings = screenings;
    this.decisions = decisions;
  }

  /** Stores and screens a plan, with the approval or rejection that its export states. */
  public Outcome add(ExportedPlan exported) {
    locks.readRules();
    String content = Text.hash(Json.write(exported.dose()));
    // Without a patient's ID, a label may recur for anybody.
    String uid =
        UID_PREFIX
            + Text.hash(
                exported.course(), exported.label(), exported.patientId().isBlank() ? content : "");
    long patient = patientOf(exported, uid);
    locks.patient(patient);
    Optional<Plan> known = Plan.of(patient, uid);
    if (known.isEmpty() && isKnownOtherwise(patient, exported.label())) {
      return Outcome.KNOWN_OTHERWISE;
    }
    Optional<Revision> same =
        known.flatMap(
            plan ->
                Revision.<Revision>list("planId = ?1 order by number desc", plan.id).stream()
                    .filter(revision -> holds(revision, exported))
                    .findFirst());
    Revision revision = same.orElseGet(() -> store(patient, uid, content, exported));
    ExportedPlan.Status status = exported.status();
    boolean decided =
        status != null
            && Plan.get(revision.planId).revision == revision.number
            && decisions.record(revision.planId, decision(status))
                == PastDecisions.Outcome.RECORDED;
    screenings.refresh(patient);
    return same.isPresent() && !decided
        ? Outcome.ALREADY_KNOWN
        : known.isPresent() ? Outcome.REVISED : Outcome.STORED;
  }

  /** The patient's names as the exports give them. */
  public List<String> patientNames(long patient) {
    return exportsOf(patient)
        .map(plan -> plan.patientName)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /**
   * The exported plans of a patient's row that have one of the wanted names, and none of the
   * others.
   */
  public List<String> uidsOfPlansNamed(long patient, List<String> wanted, List<String> others) {
    return exportsOf(patient)
        .filter(plan -> wanted.stream().anyMatch(name -> isNamed(plan, name)))
        .filter(plan -> others.stream().noneMatch(name -> isNamed(plan, name)))
        .map(plan -> plan.uid)
        .toList();
  }

  /** An export has no issuer or birth date, so only the name tells apart those who share its ID. */
  private long patientOf(ExportedPlan exported, String uid) {
    long arrival = patients.findOrCreate(exported.patientId(), uid);
    return patients.find(exported.patientId()).stream()
        .filter(
            patient ->
                Plan.<Plan>list("patientId", patient).stream()
                    .anyMatch(plan -> isNamed(plan, exported.patientName())))
        .findFirst()
        .orElse(arrival);
  }

  private static Stream<Plan> exportsOf(long patient) {
    return Plan.<Plan>list("patientId", Sort.by("id"), patient).stream()
        .filter(plan -> plan.uid.startsWith(UID_PREFIX));
  }

  /** An export may add the ID to the name, in brackets. */
  private static boolean isNamed(Plan plan, String name) {
    String id = "(" + plan.patientExternalId + ")";
    String key = ReviewerNames.key(name.replace(id, ""));
    return !key.isEmpty() && key.equals(ReviewerNames.key(plan.patientName.replace(id, "")));
  }

  private boolean isKnownOtherwise(long patient, String label) {
    return sql.number(
            "select id from plan where patient_id = ? and label = ? and not starts_with(uid, ?) limit 1",
            patient,
            Text.name(label),
            UID_PREFIX)
        .isPresent();
  }

  /** The same dose may be exported again in other units, or with fewer structures. */
  private boolean holds(Revision revision, ExportedPlan exported) {
    return doses
        .find(revision.id)
        .filter(stored -> stored.prescription().equals(exported.dose().prescription()))
        .filter(
            stored ->
                exported.dose().structures().stream()
                    .allMatch(
                        one ->
                            stored.structures().stream()
                                .anyMatch(
                                    other ->
                                        other.name().equals(one.name())
                                            && other.doubtful() == one.doubtful()
                                            && alike(one.dvh(), other.dvh()))))
        .isPresent();
  }

  private static boolean alike(@Nullable Dvh one, @Nullable Dvh other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return Math.abs(one.volumeCc() - other.volumeCc()) <= 0.1
        && Math.abs(one.minGy() - other.minGy()) <= ROUNDING_GY
        && Math.abs(one.meanGy() - other.meanGy()) <= ROUNDING_GY
        && Math.abs(one.maxGy() - other.maxGy()) <= ROUNDING_GY;
  }

  private Revision store(long patient, String uid, String content, ExportedPlan exported) {
    Revision revision =
        Revisions.next(
            patient, uid, exported.patientId(), exported.patientName(), exported.label());
    revision.contentHash = content;
    revision.persist();
    doses.store(revision.id, exported.dose());
    return revision;
  }

  private static PastDecision decision(ExportedPlan.Status status) {
    LocalDateTime time = status.localTime();
    return new PastDecision(
        status.accepted(),
        status.accepted() ? "" : "Rejected in the planning system.",
        status.reviewer(),
        time == null ? null : time.toInstant(ZoneOffset.UTC),
        DecisionSource.HISTORY);
  }
}
