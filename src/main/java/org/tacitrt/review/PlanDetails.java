package org.tacitrt.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.catalog.ProtocolStore;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.guidelines.ActiveGuidelines;
import org.tacitrt.guidelines.Basis;
import org.tacitrt.platform.Actor;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.report.ContextRow;
import org.tacitrt.report.MetricRow;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.Provenance;
import org.tacitrt.rules.Rule;
import org.tacitrt.rules.Screening;
import org.tacitrt.rules.Term;
import org.tacitrt.rules.Verdict;
import org.tacitrt.store.Json;
import org.tacitrt.store.Sql;

/** Assembles what a reviewer sees of a plan, and notes in the audit trail who saw it. */
@ApplicationScoped
@Transactional
public class PlanDetails {
  private static final int MAX_EARLIER = 20;

  private final Sql sql;
  private final Worklist worklist;
  private final Decisions decisions;
  private final PlanDoses doses;
  private final Cohorts cohorts;
  private final ProtocolStore protocols;
  private final ActiveGuidelines active;
  private final AuditTrail audit;

  PlanDetails(
      Sql sql,
      Worklist worklist,
      Decisions decisions,
      PlanDoses doses,
      Cohorts cohorts,
      ProtocolStore protocols,
      ActiveGuidelines active,
      AuditTrail audit) {
    this.sql = sql;
    this.worklist = worklist;
    this.decisions = decisions;
    this.doses = doses;
    this.cohorts = cohorts;
    this.protocols = protocols;
    this.active = active;
    this.audit = audit;
  }

  /**
   * One revision of a plan, as one of its screenings saw it.
   *
   * @param number the revision, or null for the latest
   * @param screeningId a past screening of that revision, such as a decision's, or null for the
   *     latest
   */
  public PlanDetail view(
      long planId, @Nullable Integer number, @Nullable Long screeningId, Actor actor) {
    return view(planId, number, screeningId, actor, cohorts::forDisplay);
  }

  /**
   * The same by its latest screening, without the spread of the accepted plans or the similar ones,
   * which take most of the time.
   */
  public PlanDetail viewAlone(long planId, @Nullable Integer number, Actor actor) {
    return view(planId, number, null, actor, protocolId -> List.of());
  }

  private PlanDetail view(
      long planId,
      @Nullable Integer number,
      @Nullable Long screeningId,
      Actor actor,
      Function<String, List<DecidedPlan>> cohort) {
    Plan plan = Plan.get(planId);
    Revision revision = plan.revision(number);
    StoredScreening stored =
        (screeningId == null
                ? revision.screening()
                : StoredScreening.<StoredScreening>findByIdOptional(screeningId))
            .filter(found -> found.revisionId == revision.id)
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "Revision "
                            + revision.number
                            + " of plan "
                            + planId
                            + " has no screening "
                            + screeningId
                            + "."));
    Screening screening = Json.read(stored.resultJson, Screening.class);
    Assessment assessment = stored.assessment();

    Protocol protocol =
        stored.protocolVersionId == null
            ? null
            : protocols.version(stored.protocolVersionId).protocol();
    Basis basis = null;
    List<MetricRow> metrics = List.of();
    List<ContextRow> context = List.of();
    List<SimilarPlan> similar = List.of();
    if (protocol != null) {
      basis = active.past(protocol, stored.guidelinesVersionId);
      Guidelines guidelines = basis.guidelines();
      Appraisal appraisal =
          new Appraisal(protocol, basis, assessment, stored.context(), stored.reviewer);
      if (screening.publishedLimits() == null && guidelines.inferred()) {
        screening = screening.with(Worklist.tally(protocol, assessment.values()));
      }

      List<DecidedPlan> others =
          cohort.apply(protocol.id()).stream()
              .filter(other -> other.patient() != plan.patientId)
              .toList();
      List<DecidedPlan> accepted = others.stream().filter(DecidedPlan::accepted).toList();
      metrics = appraisal.metrics(screening, accepted);
      context = appraisal.context(accepted);
      boolean envelope = guidelines.provenance().method() == Provenance.Method.ENVELOPE;
      Set<String> ruled =
          guidelines.rules().stream()
              .filter(rule -> envelope || rule.kind() != Rule.Kind.USUAL)
              .flatMap(rule -> rule.terms().stream())
              .map(Term::metricKey)
              .collect(Collectors.toSet());
      similar = SimilarPlan.nearest(assessment.values(), ruled, others);
    }
    audit.record(actor, "viewed", "plan " + planId, "revision " + revision.number);
    return new PlanDetail(
        worklist.get(planId),
        revision.number,
        revision.contentHash,
        stored.engineVersion,
        revision.createdAt,
        objects(revision),
        protocol == null ? null : protocol.name(),
        stored.id,
        stored.createdAt,
        screening,
        basis == null ? "" : basis.name(),
        basis == null ? null : basis.version(),
        basis != null && basis.simulated(),
        assessment,
        revision.answers(),
        metrics,
        context,
        new PlanReviewer(
            stored.reviewer,
            PlanReviewer.physicianOf(revision),
            plan.chosenReviewer != null,
            basis == null ? List.of() : basis.guidelines().reviewerNames()),
        warnings(plan, revision, assessment),
        decisions.of(planId),
        similar,
        earlier(plan, revision));
  }

  private static List<PlanDetail.DicomReference> objects(Revision revision) {
    return revision.sources().stream()
        .flatMap(sources -> sources.objects().stream())
        .map(
            object ->
                new PlanDetail.DicomReference(
                    object.kind(), object.sopInstanceUid(), object.contentHash()))
        .toList();
  }

  private List<String> warnings(Plan plan, Revision revision, Assessment assessment) {
    Set<String> warnings = new LinkedHashSet<>();
    warnings.addAll(
        sql.list(
            "select sentence from import_problem where patient_id = ? and not dismissed and strpos(objects_json, ?) > 0 order by id",
            row -> "More has arrived for this plan and is not shown here. " + row.getString(1),
            plan.patientId,
            Json.write(plan.uid)));
    if (revision.number > 1) {
      warnings.add(
          "This is revision " + revision.number + ": other content arrived for this plan before.");
      if (!revision
          .answers()
          .keySet()
          .containsAll(plan.revision(revision.number - 1).answers().keySet())) {
        warnings.add(
            "Answers given for the revision before no longer apply, so check the prescription and the structures.");
      }
    }
    revision
        .sources()
        .ifPresent(
            sources -> {
              if (sources.doseOutdated()) {
                warnings.add(
                    "The RT Plan has changed but its dose has not, so this dose may belong to the earlier plan.");
              }
              warnings.addAll(sources.link().notes());
            });
    warnings.addAll(Appraisal.warnings(doses.find(revision.id).orElse(null), assessment));
    return List.copyOf(warnings);
  }

  private List<PlanDetail.Earlier> earlier(Plan plan, Revision revision) {
    return sql.list(
        """
        select r.plan_id, r.number, r.label, r.protocol_id, r.created_at, r.metrics_json, s.verdict, d.accepted,
          p.replaced_by = ? and r.number = p.revision and %s as taken_off
        from plan p join revision r on r.plan_id = p.id join screening s on s.id = r.screening_id
        left join decision d on d.id = r.decision_id
        where p.patient_id = ? and (r.id < ? or p.replaced_by = ?)
        order by coalesce(? in (p.id, p.replaced_by), false) desc,
          r.protocol_id is not distinct from ? desc, d.id is not null desc, r.id desc limit ?
        """
            .formatted(Replans.TAKEN_OFF),
        row ->
            new PlanDetail.Earlier(
                row.getLong("plan_id"),
                row.getInt("number"),
                row.getString("label"),
                row.getString("protocol_id"),
                Verdict.valueOf(row.getString("verdict")),
                row.getObject("accepted") == null
                    ? PlanStatus.WAITING
                    : PlanStatus.of(row.getBoolean("accepted")),
                Sql.instant(row, "created_at"),
                Json.readMap(row.getString("metrics_json"), MetricValue.class),
                row.getBoolean("taken_off")),
        plan.id,
        plan.patientId,
        revision.id,
        plan.id,
        plan.id,
        revision.protocolId,
        MAX_EARLIER);
  }
}
