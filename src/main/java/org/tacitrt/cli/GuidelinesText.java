package org.tacitrt.cli;

import java.io.PrintWriter;
import java.util.List;
import org.tacitrt.protocol.Limit;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.rules.AcceptedRange;
import org.tacitrt.rules.Conflict;
import org.tacitrt.rules.Consistency;
import org.tacitrt.rules.Envelope;
import org.tacitrt.rules.Evidence;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.Optimality;
import org.tacitrt.rules.Rule;

/** Inferred guidelines in words: the rules first, then the reasons to trust or doubt them. */
final class GuidelinesText {
  private static final int FIRST_FEW = 10;

  private final Paragraphs page;
  private final int mostPlans;

  GuidelinesText(PrintWriter out, boolean everyPlan) {
    this.page = new Paragraphs(out);
    this.mostPlans = everyPlan ? Integer.MAX_VALUE : FIRST_FEW;
  }

  void print(Protocol protocol, Guidelines guidelines) {
    page.print(
        "Guidelines for %s (%s), from %s accepted and %s rejected plans."
            .formatted(
                protocol.name(), protocol.id(), guidelines.accepted(), guidelines.rejected()));
    page.print(guidelines.provenance().sentence());
    // The separation objective's rules have too many terms for a sentence to help.
    boolean explained = guidelines.provenance().separation() == null;
    guidelines.rules(Rule.Kind.LIMIT).forEach(rule -> printRule(rule, explained));
    List<Rule> goals = guidelines.rules(Rule.Kind.GOAL);
    if (!goals.isEmpty()) {
      page.heading("Goals: a plan may miss one, and is flagged if it misses two");
      goals.forEach(rule -> printRule(rule, explained));
    }
    printEnvelope(guidelines);
    page.list(
        "Mandatory limits of the protocol, which stay in force",
        guidelines.publishedLimits().stream()
            .filter(Limit::mandatory)
            .map(Guidelines::textOf)
            .toList());
    page.list(
        "Range of experience: beyond it, a plan is worse than every accepted plan",
        guidelines.experience().stream().map(AcceptedRange::text).toList());
    page.list(
        "Lone values, which do not widen that range; check each for a typo",
        guidelines.experience().stream()
            .flatMap(
                range ->
                    range.lone().stream().map(odd -> odd.plan() + ": " + range.sentenceOn(odd)))
            .toList());
    page.list("Notes", guidelines.notices());
    printConflicts(guidelines.conflicts());
    Consistency wellPosedness = guidelines.wellPosedness();
    if (wellPosedness != null) {
      page.heading("Well-posedness");
      page.print("  ", wellPosedness.sentence(mostPlans));
    }
    Optimality certificate = guidelines.certificate();
    if (certificate != null) {
      page.heading("Certificate");
      page.print("  ", "Preferred solution: " + String.join(", ", certificate.preferredPlans()));
      page.print(
          "  ", "Tangent half-space, which never flags a plan: " + certificate.tangent().text());
      page.print("  ", certificate.sentence());
    }
  }

  private void printRule(Rule rule, boolean explained) {
    String lead = rule.id() + "  ";
    String indent = " ".repeat(lead.length());
    page.out().println();
    page.print(lead, rule.text());
    if (explained && (rule.terms().size() > 1 || !rule.variation().context().isEmpty())) {
      page.print(indent, rule.explanation());
    }
    rule.changes().forEach(change -> page.print(indent, change));
    if (!rule.variation().reviewers().isEmpty()) {
      page.print(indent, "The reviewers differ, and each has a bound in place of the clinic's:");
      rule.variation()
          .reviewers()
          .forEach(own -> page.print(indent + "  ", own.reviewer() + ": " + own.text(rule)));
    }
    Evidence evidence = rule.evidence();
    if (evidence != null) {
      page.print(indent, evidence.sentence());
    }
  }

  private void printEnvelope(Guidelines guidelines) {
    Envelope envelope = guidelines.provenance().envelope();
    if (envelope != null) {
      page.heading("Envelope: what is usual for this clinic");
      guidelines
          .rules(Rule.Kind.USUAL)
          .forEach(rule -> page.print("  %-3s  ".formatted(rule.id()), rule.text()));
      page.print("  ", envelope.sentence());
    }
  }

  private void printConflicts(List<Conflict> conflicts) {
    boolean cut = conflicts.size() > mostPlans;
    page.list(
        "Decisions that contradict the rest"
            + (cut
                ? " (the largest %s of %s; --all lists them all)"
                    .formatted(mostPlans, conflicts.size())
                : ""),
        conflicts.stream().limit(mostPlans).map(c -> c.plan() + ": " + c.sentence()).toList());
  }
}
