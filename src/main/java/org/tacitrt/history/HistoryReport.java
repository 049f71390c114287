package org.tacitrt.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolMetric;
import org.tacitrt.review.ExportedPlans.Outcome;
import org.tacitrt.review.PlanStatus;
import org.tacitrt.review.PlanSummary;
import org.tacitrt.rules.Envelope;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.Rule;
import org.tacitrt.sources.FileTree;
import org.tacitrt.table.DecisionTable;

/** The report that ends an import: what came in, and what did not, each with its reason. */
final class HistoryReport {
  private final Console console;

  HistoryReport(Console console) {
    this.console = console;
  }

  void files(FileTree tree, TreeImport.Result result, List<PlanSummary> plans) {
    ExportImport exports = result.exports();
    if (exports.files() == 0 || !result.files().hasNoFiles()) {
      console.line("Files: %s", result.files().summary());
    }
    if (exports.files() > 0) {
      console.line(
          "DVH exports: %,d read and %,d refused. Their plans: %,d new, %,d changed, %,d already imported, %,d already here as DICOM or as a row.",
          exports.files() - exports.refusals.size(),
          exports.refusals.size(),
          exports.count(Outcome.STORED),
          exports.count(Outcome.REVISED),
          exports.count(Outcome.ALREADY_KNOWN),
          exports.count(Outcome.KNOWN_OTHERWISE));
    }
    console.line(
        "Plans of these patients: %,d, of which %,d accepted, %,d rejected and %,d undecided.",
        plans.size(),
        count(plans, plan -> plan.status() == PlanStatus.ACCEPTED),
        count(plans, plan -> plan.status() == PlanStatus.REJECTED),
        count(plans, plan -> plan.status() == PlanStatus.WAITING));
    List<String> refused = new ArrayList<>(tree.problems());
    refused.addAll(result.files().refusals());
    refused.addAll(exports.refusals);
    int unlisted = result.files().refused() - result.files().refusals().size();
    if (unlisted > 0) {
      refused.add("The Imports page lists " + unlisted + " more.");
    }
    console.list("Files skipped:", refused);
    console.list(
        "Stored, but not yet a plan:",
        result.problems().stream()
            .map(it -> "Patient " + it.patientId() + ": " + it.sentence())
            .toList());
    console.list(
        "Plans that have no protocol, or a question to answer on the Questions page:",
        plans.stream()
            .filter(plan -> plan.protocolId() == null || plan.openQuestions() > 0)
            .map(plan -> "Patient " + plan.patientId() + ", " + plan.label() + ": " + plan.reason())
            .toList());
    console.line("");
  }

  void decisions(DecisionTable table, TableImport.Result result, @Nullable Protocol protocol) {
    console.line(
        "Decisions: %,d recorded on DICOM plans, %,d recorded with the table's metrics, %,d already known, %,d skipped.",
        result.onPlans(), result.onMetrics(), result.alreadyKnown(), result.skipped().size());
    List<String> notices = new ArrayList<>(table.notices());
    if (protocol != null) {
      columns(
          notices,
          "Not in the protocol, and left out: ",
          table.metricKeys().stream()
              .filter(
                  key ->
                      protocol.metric(key).isEmpty()
                          && protocol.context().stream()
                              .noneMatch(context -> context.key().equals(key)))
              .toList());
      columns(
          notices,
          "In the protocol, and not in the table: ",
          protocol.metrics().stream()
              .map(ProtocolMetric::key)
              .filter(key -> !table.metricKeys().contains(key))
              .toList());
    }
    console.list("Notes on " + table.name() + ":", notices);
    console.list("Rows skipped:", result.skipped());
    console.line("");
  }

  void guidelines(List<FirstGuidelines.Outcome> outcomes) {
    if (outcomes.isEmpty()) {
      console.line("Guidelines: none inferred, since no plan has both a protocol and a decision.");
    }
    for (FirstGuidelines.Outcome outcome : outcomes) {
      console.line(
          "Guidelines for %s (decided plans: %,d): %s",
          outcome.protocol().id(), outcome.decisions(), outcome.sentence());
      console.line("New plans are screened by the %s.", outcome.active().name());
      if (outcome.active().version() != null) {
        Guidelines guidelines = outcome.active().guidelines();
        for (Rule rule : guidelines.rules()) {
          console.line("  %s%s", rule.kind() == Rule.Kind.USUAL ? "Usually " : "", rule.text());
          rule.changes().forEach(change -> console.line("    %s", change));
        }
        Envelope envelope = guidelines.provenance().envelope();
        if (envelope != null) {
          console.line("%s", envelope.sentence());
        }
      }
    }
  }

  private static void columns(List<String> notices, String opening, List<String> keys) {
    if (!keys.isEmpty()) {
      notices.add(opening + String.join(", ", keys) + ".");
    }
  }

  private static long count(List<PlanSummary> plans, Predicate<PlanSummary> test) {
    return plans.stream().filter(test).count();
  }
}
