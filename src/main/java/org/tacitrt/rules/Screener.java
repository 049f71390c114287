package org.tacitrt.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Limit;
import org.tacitrt.protocol.RoleState;

/**
 * Screens a plan against guidelines.
 *
 * <p>A plan is flagged if it breaks a rule, a mandatory limit or a known constraint, or lies beyond
 * the range of experience. Otherwise a rule or limit that cannot be checked makes it incomplete.
 * One that is met by less than its uncertainty, or only within its acceptable variation, makes it
 * borderline, and so does a single missed goal.
 *
 * <p>A protocol's limit, or a bound of the envelope, on an optional structure holds where that
 * structure is drawn, so for a plan without it the limit is not evaluated, and a note says so. An
 * inferred rule has no such exception.
 */
public final class Screener {
  private static final List<Verdict> WORST_FIRST =
      List.of(Verdict.FLAGGED, Verdict.INCOMPLETE, Verdict.BORDERLINE, Verdict.CLEAR);

  private record Checked(Finding finding, double severity) {}

  private final Guidelines guidelines;
  private final Traits traits;
  private final Map<String, Double> values;
  private final Circumstances circumstances;
  private final Predicate<String> drawn;
  private final List<Checked> checked = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, List<String>> notEvaluatedByReason = new LinkedHashMap<>();

  private final Set<String> tooSmall = new HashSet<>();

  private Screener(
      Guidelines guidelines,
      Map<String, Double> values,
      Circumstances circumstances,
      Predicate<String> drawn) {
    this.circumstances = circumstances;
    this.guidelines = guidelines;
    this.traits = new Traits(guidelines.metrics());
    this.values = new HashMap<>(values);
    this.values.values().removeIf(value -> !Double.isFinite(value));
    this.drawn = drawn;
  }

  /** Screens a row of a table, where a structure counts as drawn if any of its metrics is given. */
  public static Screening screen(Guidelines guidelines, Map<String, Double> values) {
    return screen(guidelines, values, Circumstances.NONE);
  }

  /** Screens a row of a table by the bounds of its patient and its reviewer. */
  public static Screening screen(
      Guidelines guidelines, Map<String, Double> values, Circumstances circumstances) {
    return new Screener(guidelines, values, circumstances, role -> hasMetricOf(role, values))
        .run(false);
  }

  /**
   * Screens a matched plan, where a structure also counts as drawn if it has no usable value, or if
   * a person has yet to say which one it is.
   */
  public static Screening screen(Guidelines guidelines, Assessment plan) {
    return screen(guidelines, plan, Circumstances.NONE);
  }

  /** Screens a matched plan by the bounds of its patient and its reviewer. */
  public static Screening screen(
      Guidelines guidelines, Assessment plan, Circumstances circumstances) {
    Predicate<String> drawn = role -> plan.stateOf(role) != RoleState.NOT_DRAWN;
    Screener screener = new Screener(guidelines, plan.values(), circumstances, drawn);
    plan.metrics().entrySet().stream()
        .filter(metric -> metric.getValue().tooSmall())
        .forEach(metric -> screener.tooSmall.add(metric.getKey()));
    return UnusableRoles.applyTo(screener.run(true), plan);
  }

  static boolean hasMetricOf(String role, Map<String, Double> values) {
    return values.keySet().stream().anyMatch(key -> Words.role(key).equals(role));
  }

  /** A table may leave out whole structures, whereas a whole plan must show them. */
  private Screening run(boolean wholePlan) {
    int rules = 0;
    int usual = 0;
    int mandatory = 0;
    for (Rule rule : guidelines.rules()) {
      if (checkRule(rule)) {
        if (guidelines.inferred() && rule.kind() == Rule.Kind.USUAL) {
          usual++;
        } else {
          rules++;
        }
      }
    }
    forgiveOneGoal();
    for (Map.Entry<String, Limit> limit : guidelines.mandatoryLimits().entrySet()) {
      mandatory += checkLimit(limit.getKey(), limit.getValue()) ? 1 : 0;
    }
    guidelines.knownConstraints().forEach(this::checkKnownConstraint);
    ExperienceCheck experience =
        ExperienceCheck.of(
            guidelines.experience(),
            values,
            key -> wholePlan && !excused(key),
            rolesReportedMissing());
    experience.findings().forEach(this::add);
    experience.note().ifPresent(notes::add);
    checked.sort(
        Comparator.<Checked>comparingInt(c -> WORST_FIRST.indexOf(c.finding().status()))
            .thenComparingDouble(c -> -c.severity()));
    addNotes(experience);
    List<Finding> findings = checked.stream().map(Checked::finding).toList();
    Verdict verdict =
        !findings.isEmpty()
            ? findings.get(0).status()
            : experience.compared() && notEvaluatedByReason.isEmpty()
                ? Verdict.CLEAR
                : Verdict.INCOMPLETE;
    List<Change> changes = verdict == Verdict.FLAGGED ? smallestChange() : List.of();
    int skipped = notEvaluatedByReason.values().stream().mapToInt(List::size).sum();
    ChecksMade checks = new ChecksMade(guidelines.inferred(), rules, mandatory, usual, skipped);
    String reason = verdict == Verdict.CLEAR ? checks.whatIsMet() : checks.mainReason(findings);
    if (!guidelines.inferred() || guidelines.publishedLimits().isEmpty()) {
      return new Screening(verdict, reason, findings, changes, notes);
    }
    PublishedTally tally = PublishedTally.of(guidelines.publishedLimits(), values);
    return new Screening(verdict, reason + " " + tally.sentence(), findings, changes, notes, tally);
  }

  /** Returns false if the rule does not apply to this plan. */
  private boolean checkRule(Rule rule) {
    if (guidelines.inferred()) {
      if (rule.kind() == Rule.Kind.USUAL && excused(rule.metricKeys().get(0))) {
        return false;
      }
      checkInferred(rule);
    } else if (rule.terms().size() > 1 || rule.quadratic()) {
      add(rule, Findings.check(rule, values, "published limit", traits.uncertainty(rule, values)));
    } else {
      return checkLimit(rule.id(), guidelines.limitBehind(rule));
    }
    return true;
  }

  private void checkInferred(Rule general) {
    AppliedRule applied = AppliedRule.of(general, values, circumstances);
    Rule rule = applied.rule();
    add(
        rule,
        Findings.check(applied, values, Findings.noun(rule), traits.uncertainty(rule, values)));
    general.variation().context().stream()
        .flatMap(term -> term.noteOn(circumstances.context().get(term.key())).stream())
        .filter(note -> !notes.contains(note))
        .forEach(notes::add);
  }

  private void forgiveOneGoal() {
    List<String> goals = guidelines.rules(Rule.Kind.GOAL).stream().map(Rule::id).toList();
    List<Checked> missed =
        checked.stream()
            .filter(
                c ->
                    c.finding().status() == Verdict.FLAGGED && goals.contains(c.finding().ruleId()))
            .toList();
    if (missed.size() == 1) {
      Checked only = missed.get(0);
      checked.set(
          checked.indexOf(only), new Checked(Findings.forgiven(only.finding()), only.severity()));
    }
  }

  /** Returns false if the limit was not evaluated. */
  private boolean checkLimit(String id, Limit limit) {
    Rule rule = Rule.of(id, limit);
    String key = limit.metricKey();
    // An organ of 0.3 cc cannot have too much dose in 0.5 cc.
    boolean unbreakable = limit.upper() && tooSmall.contains(key) && traits.of(key).optional();
    if (unbreakable || excused(key)) {
      String why =
          unbreakable
              ? Words.role(key) + " is smaller than the volume in the limit"
              : "the plan has no " + Words.role(key);
      notEvaluatedByReason
          .computeIfAbsent(why, unused -> new ArrayList<>())
          .add(Guidelines.textOf(limit));
      return false;
    }
    add(rule, Findings.check(id, limit, values, traits.uncertainty(rule, values)));
    return true;
  }

  private boolean excused(String key) {
    return traits.of(key).optional() && !drawn.test(Words.role(key));
  }

  private void checkKnownConstraint(Rule rule) {
    boolean trivial = !rule.upper() && rule.bound() <= 0;
    if (rule.brokenBy(values)) {
      add(rule, Findings.check(rule, values, "known constraint", 0));
    } else if (!trivial && rule.valueOf(values) == null) {
      notes.add(Findings.check(rule, values, "known constraint", 0).sentence());
    }
  }

  private Set<String> rolesReportedMissing() {
    return checked.stream()
        .map(Checked::finding)
        .filter(finding -> finding.status() == Verdict.INCOMPLETE)
        .flatMap(finding -> finding.metricKeys().stream())
        .map(Words::role)
        .collect(Collectors.toSet());
  }

  private void add(Rule rule, Finding finding) {
    checked.add(new Checked(finding, traits.severity(rule, values)));
  }

  private void addNotes(ExperienceCheck experience) {
    notEvaluatedByReason.forEach(
        (why, limits) ->
            notes.add("Not evaluated, because %s: %s.".formatted(why, Words.list(limits))));
    guidelines.metrics().stream()
        .filter(metric -> !experience.beyond().contains(metric.key()))
        .forEach(metric -> metric.noteOn(values.get(metric.key())).ifPresent(notes::add));
    if (guidelines.certificate() != null) {
      guidelines.certificate().noteOn(values).ifPresent(notes::add);
    }
  }

  private List<Change> smallestChange() {
    Optional<List<Change>> changes = SmallestChange.of(guidelines, values, circumstances);
    if (changes.isEmpty()) {
      notes.add("No change of the metrics was found that meets every rule.");
    } else if (checked.stream().anyMatch(c -> c.finding().status() == Verdict.INCOMPLETE)) {
      notes.add("The suggested change takes no account of rules that could not be checked.");
    }
    return changes.orElse(List.of());
  }
}
