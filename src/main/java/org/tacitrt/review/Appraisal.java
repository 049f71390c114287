package org.tacitrt.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.guidelines.Basis;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolContext;
import org.tacitrt.report.ContextRow;
import org.tacitrt.report.MetricRow;
import org.tacitrt.rules.Circumstances;
import org.tacitrt.rules.Screener;
import org.tacitrt.rules.Screening;
import org.tacitrt.rules.Verdict;

/**
 * A plan's values together with the guidelines that it is held against. Stored screenings, checks
 * and comparisons all take their verdicts and their rows from here.
 *
 * @param context the anatomy, as the protocol measures it
 * @param reviewer whose own bounds apply, or "" for the clinic's
 */
public record Appraisal(
    Protocol protocol,
    Basis basis,
    Assessment assessment,
    Map<String, MetricValue> context,
    String reviewer) {

  public Circumstances circumstances() {
    return Circumstances.of(assessment.values(), ProtocolContext.fit(context), reviewer);
  }

  public Screening screen() {
    return Screener.screen(basis.guidelines(), assessment, circumstances());
  }

  /** The screening of a plan that has no protocol. */
  public static Screening withoutProtocol(Assessment assessment) {
    String why =
        assessment.reasons().isEmpty()
            ? "No protocol in use fits this plan."
            : String.join(" ", assessment.reasons());
    return new Screening(Verdict.INCOMPLETE, why, List.of(), List.of(), List.of());
  }

  /** The protocol's metrics under that screening, beside their spread over the accepted plans. */
  public List<MetricRow> metrics(Screening screening, List<DecidedPlan> accepted) {
    Circumstances circumstances = circumstances();
    List<Map<String, Double>> values = accepted.stream().map(DecidedPlan::values).toList();
    return protocol.metrics().stream()
        .map(
            metric ->
                MetricRow.of(
                    metric,
                    protocol,
                    assessment,
                    circumstances,
                    basis.guidelines(),
                    screening,
                    values))
        .toList();
  }

  public List<ContextRow> context(List<DecidedPlan> accepted) {
    List<Map<String, Double>> anatomies = accepted.stream().map(DecidedPlan::context).toList();
    return protocol.context().stream()
        .map(one -> ContextRow.of(one, context, basis.guidelines(), anatomies))
        .toList();
  }

  /** The warnings of the dose, of the structures that have a role, and of the matching. */
  public static List<String> warnings(@Nullable PlanDose dose, Assessment assessment) {
    List<String> warnings = new ArrayList<>();
    if (dose != null) {
      warnings.addAll(dose.warnings());
      for (StructureDose structure : dose.structures()) {
        if (assessment.uses(structure.name())) {
          structure.notes().stream()
              .filter(note -> goesWithAValue(note, assessment))
              .forEach(note -> warnings.add(structure.name() + ": " + note));
        }
      }
    }
    warnings.addAll(assessment.notes());
    return warnings;
  }

  /** A structure's note may not hold for its role, as that on a gap does not for the lips. */
  private static boolean goesWithAValue(String note, Assessment assessment) {
    return assessment.metrics().values().stream().anyMatch(value -> value.note().contains(note));
  }
}
