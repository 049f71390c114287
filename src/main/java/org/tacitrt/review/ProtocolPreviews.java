package org.tacitrt.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tacitrt.catalog.Catalog;
import org.tacitrt.catalog.ProtocolStore;
import org.tacitrt.catalog.RememberedAnswers;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.guidelines.ActiveGuidelines;
import org.tacitrt.guidelines.Basis;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolContext;
import org.tacitrt.protocol.ProtocolMatcher;
import org.tacitrt.protocol.Question;
import org.tacitrt.review.ProtocolPreview.Outcome;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.Screening;
import org.tacitrt.store.Sql;

/** Tries a protocol on stored plans, as saving it would, and changes nothing. */
@ApplicationScoped
@Transactional
public class ProtocolPreviews {
  /**
   * The most plans that are tried of each kind: its own, those of like protocols, and unmatched.
   */
  public static final int MAX_OF_A_KIND = 100;

  /** Plans whose prescription is further off than this share cannot be concerned. */
  private static final double NEAR = 0.12;

  private final Sql sql;
  private final ProtocolStore protocols;
  private final RememberedAnswers remembered;
  private final ActiveGuidelines active;
  private final UnmatchedPlans unmatched;
  private final PlanDoses doses;

  ProtocolPreviews(
      Sql sql,
      ProtocolStore protocols,
      RememberedAnswers remembered,
      ActiveGuidelines active,
      UnmatchedPlans unmatched,
      PlanDoses doses) {
    this.sql = sql;
    this.protocols = protocols;
    this.remembered = remembered;
    this.active = active;
    this.unmatched = unmatched;
    this.doses = doses;
  }

  public ProtocolPreview of(Protocol protocol) {
    Catalog catalog = new Catalog(protocols.inUse(), remembered.all());
    List<Protocol> now = catalog.inUse();
    List<Protocol> next = new ArrayList<>(now);
    next.removeIf(other -> other.id().equals(protocol.id()));
    List<String> rivals =
        next.stream()
            .filter(
                other ->
                    isNear(protocol, other.prescriptionGy(), other.boostGy(), other.fractions()))
            .map(Protocol::id)
            .toList();
    next.add(protocol);
    List<String> treatments =
        unmatched.groups().stream()
            .filter(
                group ->
                    isNear(
                        protocol,
                        group.regimen().doseGy(),
                        group.regimen().boostGy(),
                        group.regimen().fractions()))
            .flatMap(group -> group.treatments().stream())
            .toList();
    List<Long> ids = new ArrayList<>();
    long concerned =
        latest("r.protocol_id", List.of(protocol.id()), ids)
            + latest("r.treatment_json", treatments, ids)
            + latest("r.protocol_id", rivals, ids);

    Map<Protocol, Basis> bases = new HashMap<>();
    List<Assessment> matched = new ArrayList<>();
    List<ProtocolPreview.PlanChange> changes = new ArrayList<>();
    int gained = 0;
    int lost = 0;
    for (long id : ids) {
      Revision revision = Revision.findById(id);
      Plan plan = Plan.get(revision.planId);
      PlanDose dose = doses.find(id).orElseThrow();
      Assessment before = ProtocolMatcher.assess(dose, now, catalog.answers(revision.answers()));
      Assessment after = ProtocolMatcher.assess(dose, next, catalog.answers(revision.answers()));
      boolean moves = !Objects.equals(before.protocolId(), after.protocolId());
      if (protocol.id().equals(after.protocolId())) {
        matched.add(after);
        gained += moves ? 1 : 0;
      } else if (moves) {
        lost += before.protocolId() == null ? 0 : 1;
      } else {
        continue;
      }
      Trial trial = new Trial(plan, revision, dose, catalog, bases);
      Outcome was = outcome(trial, before, now);
      Outcome becomes = outcome(trial, after, next);
      if (moves || was.verdict() != becomes.verdict()) {
        changes.add(new ProtocolPreview.PlanChange(plan.id, plan.label, plan.status, was, becomes));
      }
    }
    changes.sort(
        Comparator.comparing(change -> change.before().verdict() == change.after().verdict()));
    boolean lapse =
        active.of(protocol).versionId() == null
            && catalog
                .find(protocol.id())
                .filter(old -> active.of(old.protocol()).versionId() != null)
                .isPresent();
    return new ProtocolPreview(
        ids.size(),
        concerned,
        matched.size(),
        gained,
        lost,
        lapse,
        protocol.roles().stream().map(role -> outcomeOf(role.name(), matched)).toList(),
        changes);
  }

  private record Trial(
      Plan plan, Revision revision, PlanDose dose, Catalog catalog, Map<Protocol, Basis> bases) {}

  private Outcome outcome(Trial trial, Assessment assessment, List<Protocol> inUse) {
    Protocol protocol =
        inUse.stream()
            .filter(one -> one.id().equals(assessment.protocolId()))
            .findFirst()
            .orElse(null);
    if (protocol == null) {
      Screening none = Appraisal.withoutProtocol(assessment);
      return new Outcome("", none.verdict(), none.summary());
    }
    Basis basis = trial.bases().computeIfAbsent(protocol, active::of);
    Guidelines guidelines = basis.guidelines();
    Map<String, MetricValue> context =
        guidelines.contextKeys().isEmpty()
            ? Map.of()
            : ProtocolContext.measure(protocol, trial.dose().structures(), assessment);
    String reviewer =
        PlanReviewer.resolve(
            trial.plan(),
            trial.revision(),
            guidelines.reviewerNames(),
            trial.catalog().remembered());
    Screening screening = new Appraisal(protocol, basis, assessment, context, reviewer).screen();
    return new Outcome(protocol.name(), screening.verdict(), screening.mainReason());
  }

  /**
   * Adds the latest revisions with a dose and one of these values, and returns how many there are.
   */
  private long latest(String column, List<String> values, List<Long> ids) {
    List<long[]> rows =
        sql.list(
            "select r.id, count(*) over ()"
                + UnmatchedPlans.LATEST_REVISIONS
                + "join revision_dose d on d.revision_id = r.id where "
                + column
                + " = any (?) order by r.id desc limit "
                + MAX_OF_A_KIND,
            row -> new long[] {row.getLong(1), row.getLong(2)},
            (Object) values.toArray(String[]::new));
    rows.forEach(row -> ids.add(row[0]));
    return rows.isEmpty() ? 0 : rows.get(0)[1];
  }

  private static boolean isNear(
      Protocol protocol, double doseGy, @Nullable Double boostGy, @Nullable Integer fractions) {
    double highestGy = protocol.highestGy();
    return (fractions == null
            || protocol.fractions() == null
            || fractions.equals(protocol.fractions()))
        && doseGy <= (1 + NEAR) * highestGy
        && Objects.requireNonNullElse(boostGy, doseGy) >= (1 - NEAR) * protocol.prescriptionGy();
  }

  private static ProtocolPreview.RoleOutcome outcomeOf(String role, List<Assessment> matched) {
    Map<String, Integer> names = new TreeMap<>();
    int asked = 0;
    int notDrawn = 0;
    for (Assessment plan : matched) {
      String name = plan.structures().get(role);
      if (name != null) {
        names.merge(name, 1, Integer::sum);
      } else if (plan.questions().stream()
          .anyMatch(open -> open.key().equals(Question.roleKey(role)))) {
        asked++;
      } else {
        notDrawn++;
      }
    }
    return new ProtocolPreview.RoleOutcome(
        role,
        names.entrySet().stream()
            .map(name -> new ProtocolPreview.Taken(name.getKey(), name.getValue()))
            .sorted(Comparator.comparingInt(taken -> -taken.plans()))
            .toList(),
        asked,
        notDrawn);
  }
}
