package org.tacitrt.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.tacitrt.rules.TrainingDecisions.Decision;

/**
 * Finds the decisions that contradict the rest: acceptances that break a known constraint or break
 * a rule, and rejections that meet every rule. A decision within the uncertainty of a boundary is
 * not listed, nor is a rejection for which some rule cannot be checked. Each decision is held
 * against the bounds of its own patient, reviewer and day, and none contradicts the envelope.
 */
final class Conflicts {
  private record Ranked(Conflict conflict, double severity) {}

  private Conflicts() {}

  /** The largest conflict comes first. */
  static List<Conflict> find(TrainingDecisions history, List<Rule> rules, Traits traits) {
    List<Ranked> found = new ArrayList<>();
    for (Decision decision : history.outsideKnown()) {
      history.known().stream()
          .filter(rule -> decision.accepted() && rule.brokenBy(decision.values()))
          .limit(1)
          .forEach(
              rule ->
                  found.add(
                      accepted(
                          decision, AppliedRule.of(rule), "known constraint", Double.MAX_VALUE)));
    }
    for (Decision decision : history.decisions()) {
      Map<String, Double> values = decision.values();
      List<AppliedRule> held = rules.stream().map(decision::held).toList();
      Comparator<AppliedRule> bySeverity =
          Comparator.comparingDouble(r -> traits.severity(r.rule(), values));
      Predicate<AppliedRule> learned = r -> r.rule().kind() != Rule.Kind.USUAL;
      if (decision.accepted()) {
        unforgiven(
                held.stream()
                    .filter(learned)
                    .filter(r -> beyondDoubt(r.rule(), values, traits, 1))
                    .toList())
            .stream()
            .max(bySeverity)
            .ifPresent(
                r ->
                    found.add(
                        accepted(
                            decision,
                            r,
                            Findings.noun(r.rule()),
                            traits.severity(r.rule(), values))));
      } else if (unforgiven(
              held.stream().filter(r -> !beyondDoubt(r.rule(), values, traits, -1)).toList())
          .isEmpty()) {
        held.stream()
            .filter(learned)
            .filter(r -> beyondDoubt(r.rule(), values, traits, -1))
            .max(bySeverity)
            .ifPresent(r -> found.add(rejected(decision, r, -traits.severity(r.rule(), values))));
      }
    }
    found.sort(Comparator.comparingDouble(ranked -> -ranked.severity()));
    return found.stream().map(Ranked::conflict).toList();
  }

  private static List<AppliedRule> unforgiven(List<AppliedRule> broken) {
    return Rule.flagging(broken.stream().map(AppliedRule::rule).toList()) ? broken : List.of();
  }

  /** Whether the plan is outside (side 1) or inside (side -1) by more than the uncertainty. */
  private static boolean beyondDoubt(
      Rule rule, Map<String, Double> values, Traits traits, int side) {
    double excess = Objects.requireNonNullElse(rule.excessOf(values), 0.0);
    return side * excess > traits.uncertainty(rule, values);
  }

  private static Ranked accepted(
      Decision decision, AppliedRule rule, String noun, double severity) {
    String finding = Findings.check(rule, decision.values(), noun, 0).sentence();
    return new Ranked(
        new Conflict(
            decision.plan(), true, "Accepted, but it breaks " + rule.rule().id() + ". " + finding),
        severity);
  }

  private static Ranked rejected(Decision decision, AppliedRule nearest, double severity) {
    String finding =
        Findings.check(nearest, decision.values(), Findings.noun(nearest.rule()), 0).sentence();
    String sentence =
        "Rejected, but it meets every rule and is nearest to "
            + nearest.rule().id()
            + ". "
            + finding;
    return new Ranked(new Conflict(decision.plan(), false, sentence), severity);
  }
}
