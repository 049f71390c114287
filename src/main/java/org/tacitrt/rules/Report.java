package org.tacitrt.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.rules.TrainingDecisions.Decision;

/** Makes guidelines of a draft: it numbers the rules, and adds evidence, conflicts and notices. */
final class Report {
  static final int MOST_CONFLICTS = 1000;
  private static final double STABLE = 0.5;

  private final Protocol protocol;
  private final RoundedRules draft;
  private final TrainingDecisions history;
  private final List<Rule> rules = new ArrayList<>();
  private final List<MetricTraits> metrics;

  Report(Protocol protocol, RoundedRules draft) {
    this.protocol = protocol;
    this.draft = draft;
    this.history = draft.history();
    for (Rule.Kind kind : Rule.Kind.values()) {
      int before = rules.size();
      draft.rules().stream()
          .filter(rule -> rule.kind() == kind)
          .map(rule -> rule.with("", evidence(rule)))
          .sorted(
              Comparator.comparingInt(
                  rule -> rule.evidence() == null ? 0 : -rule.evidence().rejectionsExplained()))
          .forEach(
              rule ->
                  rules.add(
                      rule.with(prefix(kind) + (rules.size() - before + 1), rule.evidence())));
    }
    Map<String, MetricTraits> byKey = new LinkedHashMap<>();
    Guidelines.published(protocol).metrics().forEach(traits -> byKey.put(traits.key(), traits));
    history.columns().all().forEach(column -> byKey.put(column.key(), column.traits()));
    this.metrics = List.copyOf(byKey.values());
  }

  private static String prefix(Rule.Kind kind) {
    return switch (kind) {
      case LIMIT -> "R";
      case GOAL -> "G";
      case USUAL -> "U";
    };
  }

  /** Enough to screen with. */
  Guidelines brief() {
    return guidelines(List.of(), List.of(), null, null);
  }

  Guidelines full() {
    List<String> notices = new ArrayList<>(draft.notices());
    rules.stream()
        .filter(rule -> rule.kind() != Rule.Kind.USUAL)
        .forEach(rule -> addDoubts(rule, notices));
    notices.addAll(history.notices());
    List<Conflict> conflicts = Conflicts.find(history, rules, new Traits(metrics));
    if (conflicts.size() > MOST_CONFLICTS) {
      notices.add(
          "Of %s conflicting decisions, the %s largest conflicts are listed."
              .formatted(conflicts.size(), MOST_CONFLICTS));
    }
    Optimality certificate = Certification.of(protocol, history, rules).orElse(null);
    if (certificate == null) {
      notices.add(
          protocol.objective().isEmpty()
              ? "There is no certificate, because the protocol has no objective."
              : "There is no certificate, because no accepted plan both meets the rules and has the"
                  + " metrics of the protocol's objective ("
                  + Words.labels(List.copyOf(protocol.objective().keySet()))
                  + ").");
    }
    if (certificate != null
        && rules.stream()
            .anyMatch(
                rule ->
                    rule.kind() == Rule.Kind.GOAL || !rule.variation().equals(Variation.NONE))) {
      notices.add(
          "The certificate of optimality holds for the rules as they are printed: with the clinic's present bounds, at the anatomy that each rule names, and with every goal met.");
    }
    boolean tooMany = history.decisions().size() > Consistency.MOST_DECISIONS;
    if (tooMany) {
      notices.add(
          "Well-posedness is not checked for more than %s decisions."
              .formatted(Consistency.MOST_DECISIONS));
    }
    return guidelines(
        conflicts.stream().limit(MOST_CONFLICTS).toList(),
        notices,
        certificate,
        tooMany ? null : Consistency.of(protocol, history));
  }

  private void addDoubts(Rule rule, List<String> notices) {
    Evidence evidence = rule.evidence();
    if (evidence != null && evidence.stability() != null && evidence.stability() < STABLE) {
      notices.add(
          rule.id() + " reappears in fewer than half of the resamples, so expect it to change.");
    }
    long lacking =
        history.decisions().stream()
            .filter(d -> d.held(rule).rule().excessOf(d.values()) == null)
            .count();
    if (lacking > 0) {
      notices.add(
          "%s could not be checked on %s, for lack of a value; such plans are screened as incomplete."
              .formatted(rule.id(), Words.count(lacking, "plan")));
    }
  }

  /** A bound of the envelope explains nothing, so it has no evidence. */
  private @Nullable Evidence evidence(Rule rule) {
    if (rule.kind() == Rule.Kind.USUAL) {
      return null;
    }
    Double stability = rule.evidence() == null ? null : rule.evidence().stability();
    return new Evidence(breaking(rule, false), breaking(rule, true), stability);
  }

  /** A missed goal counts only beside another. */
  private int breaking(Rule rule, boolean accepted) {
    List<Rule> goals =
        draft.rules().stream().filter(other -> other.kind() == Rule.Kind.GOAL).toList();
    List<Decision> decisions = history.decisions();
    return (int)
        decisions.stream()
            .filter(d -> d.accepted() == accepted && d.breaks(rule))
            .filter(
                d -> rule.kind() != Rule.Kind.GOAL || goals.stream().filter(d::breaks).count() > 1)
            .count();
  }

  private Guidelines guidelines(
      List<Conflict> conflicts,
      List<String> notices,
      @Nullable Optimality certificate,
      @Nullable Consistency wellPosedness) {
    return new Guidelines(
        protocol.id(),
        draft.provenance(),
        history.accepted(),
        history.rejected(),
        rules,
        history.known(),
        metrics,
        conflicts,
        notices,
        certificate,
        wellPosedness,
        protocol.publishedLimits(),
        List.of());
  }
}
