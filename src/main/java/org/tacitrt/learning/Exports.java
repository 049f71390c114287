package org.tacitrt.learning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tacitrt.catalog.ProtocolStore;
import org.tacitrt.constraints.GoalSheet;
import org.tacitrt.guidelines.ActiveGuidelines;
import org.tacitrt.guidelines.ReviewerAccess;
import org.tacitrt.guidelines.Versions;
import org.tacitrt.platform.Actor;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolMetric;
import org.tacitrt.review.Cohorts;
import org.tacitrt.rules.Circumstances;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.GuidelinesFile;
import org.tacitrt.rules.PlanningGoals;
import org.tacitrt.table.DecisionRow;
import org.tacitrt.table.DecisionTable;
import org.tacitrt.table.TableWriter;

/**
 * Writes a protocol's guidelines, planning goals and decisions for download. Each export is noted
 * in the audit trail.
 */
@ApplicationScoped
@Transactional
public class Exports {
  private final ProtocolStore protocols;
  private final ActiveGuidelines active;
  private final Versions versions;
  private final Cohorts cohorts;
  private final AuditTrail audit;

  Exports(
      ProtocolStore protocols,
      ActiveGuidelines active,
      Versions versions,
      Cohorts cohorts,
      AuditTrail audit) {
    this.protocols = protocols;
    this.active = active;
    this.versions = versions;
    this.cohorts = cohorts;
    this.audit = audit;
  }

  /** A version, or with null the active guidelines, as the file that {@code tacit screen} takes. */
  public String guidelinesJson(
      String protocolId, @Nullable Integer version, ReviewerAccess access, Actor actor) {
    return GuidelinesFile.toJson(access.shown(exported(protocolId, version, actor)));
  }

  public String planningGoalsCsv(String protocolId, @Nullable Integer version, Actor actor) {
    StringBuilder csv = new StringBuilder();
    PlanningGoals.write(exported(protocolId, version, actor), csv);
    return csv.toString();
  }

  /** The goals of a typical patient, in a planning system's own format. */
  public String goals(
      String protocolId, @Nullable Integer version, GoalSheet.Format format, Actor actor) {
    Guidelines guidelines = exported(protocolId, version, actor).withoutReviewers();
    return GoalSheet.of(guidelines, protocols.get(protocolId).protocol(), Circumstances.NONE)
        .write(format);
  }

  /**
   * The table that {@code tacit infer} takes. Patients appear under Tacit's own numbers, and
   * reviewers are named only to those who may compare them.
   */
  public String decisionsCsv(String protocolId, ReviewerAccess access, Actor actor) {
    Protocol protocol = protocols.get(protocolId).protocol();
    List<DecisionRow> rows = Observations.of(protocol, cohorts.all(protocolId), access.everybody());
    audit.record(actor, "exported", "decisions " + protocolId, rows.size() + " decisions");
    StringBuilder csv = new StringBuilder();
    TableWriter.write(
        new DecisionTable(
            protocolId,
            protocol.metrics().stream().map(ProtocolMetric::key).toList(),
            rows,
            List.of()),
        csv);
    return csv.toString();
  }

  private Guidelines exported(String protocolId, @Nullable Integer version, Actor actor) {
    Protocol protocol = protocols.get(protocolId).protocol();
    Guidelines guidelines =
        version == null
            ? active.of(protocol).guidelines()
            : versions.get(protocol, version).guidelines().beside(protocol);
    audit.record(
        actor,
        "exported",
        "guidelines " + protocolId,
        version == null ? "active" : "version " + version);
    return guidelines;
  }
}
