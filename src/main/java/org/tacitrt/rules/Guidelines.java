package org.tacitrt.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Limit;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.table.DecisionRow;

/**
 * The rules for one protocol, with all that is needed to screen a plan and to judge the rules.
 *
 * @param accepted how many accepted plans the rules were learned from
 * @param knownConstraints the protocol's; a plan that breaks one is flagged
 * @param metrics one for each metric that anything here bounds
 * @param conflicts the largest conflict first
 * @param notices what was left out of the inference, and what to doubt
 * @param certificate null for published limits, or where a notice says why there is none
 * @param wellPosedness null for published limits, or where a notice says why
 * @param publishedLimits the protocol's; beside learned rules, only the mandatory ones flag a plan
 * @param experience a plan beyond one of these ranges is flagged
 */
public record Guidelines(
    String protocolId,
    Provenance provenance,
    int accepted,
    int rejected,
    List<Rule> rules,
    List<Rule> knownConstraints,
    List<MetricTraits> metrics,
    List<Conflict> conflicts,
    List<String> notices,
    @Nullable Optimality certificate,
    @Nullable Consistency wellPosedness,
    List<Limit> publishedLimits,
    List<AcceptedRange> experience) {
  public Guidelines {
    Require.present(protocolId, "protocolId");
    Require.present(provenance, "provenance");
    rules = Require.list(rules, "rules");
    knownConstraints = Require.list(knownConstraints, "knownConstraints");
    metrics = Require.list(metrics, "metrics");
    conflicts = Require.list(conflicts, "conflicts");
    notices = Require.list(notices, "notices");
    publishedLimits = Require.list(publishedLimits, "publishedLimits");
    experience = Require.list(experience, "experience");
    CrossReferences.check(
        Stream.concat(rules.stream(), knownConstraints.stream()).toList(),
        metrics,
        publishedLimits,
        experience);
  }

  /** Guidelines that know neither the protocol's limits nor the range of experience. */
  public Guidelines(
      String protocolId,
      Provenance provenance,
      int accepted,
      int rejected,
      List<Rule> rules,
      List<Rule> knownConstraints,
      List<MetricTraits> metrics,
      List<Conflict> conflicts,
      List<String> notices,
      @Nullable Optimality certificate,
      @Nullable Consistency wellPosedness) {
    this(
        protocolId,
        provenance,
        accepted,
        rejected,
        rules,
        knownConstraints,
        metrics,
        conflicts,
        notices,
        certificate,
        wellPosedness,
        List.of(),
        List.of());
  }

  /** The protocol's published limits, which screen plans until there are enough decisions. */
  public static Guidelines published(Protocol protocol) {
    return new Guidelines(
        protocol.id(),
        new Provenance(Provenance.Method.PUBLISHED, protocol.limitsSource(), 0.5, null),
        0,
        0,
        numbered("P", protocol.publishedLimits()),
        knownConstraintsOf(protocol),
        protocol.metrics().stream()
            .map(
                m ->
                    new MetricTraits(m.key(), m.uncertainty(), 1, protocol.optional(m.key()), null))
            .toList(),
        List.of(),
        List.of(),
        null,
        null,
        protocol.publishedLimits(),
        List.of());
  }

  /** These rules with the limits and known constraints that the protocol has now. */
  public Guidelines under(Protocol protocol) {
    return Layers.under(this, protocol, knownConstraintsOf(protocol), protocol.publishedLimits());
  }

  /**
   * These guidelines with the limits of a protocol that need not be the one they were learned
   * under. They keep their known constraints, and each mandatory limit in whose place it has none.
   */
  public Guidelines beside(Protocol protocol) {
    return Layers.under(
        this,
        protocol,
        knownConstraints,
        Layers.merged(publishedLimits, protocol.publishedLimits()));
  }

  /** These guidelines with the range of experience that the decisions give. */
  public Guidelines withExperienceOf(Protocol protocol, List<DecisionRow> decisions) {
    return with(
        knownConstraints,
        Layers.traits(this, protocol),
        publishedLimits,
        Experience.of(protocol, decisions));
  }

  /** Whether the range of experience is only an estimate, from a file of version 1. */
  public boolean experienceEstimated() {
    return experience.stream().anyMatch(range -> range.plans() == null);
  }

  /** A limit as an inequality, such as {@code Heart Mean ≤ 3 Gy (acceptable: 4 Gy)}. */
  public static String textOf(Limit limit) {
    Rule goal = Rule.goalOf("", limit);
    return limit.variation() == null
        ? goal.text()
        : goal.text()
            + " (acceptable: "
            + Words.withUnit(Words.exact(limit.variation()), goal.unit())
            + ")";
  }

  /** False for published limits. */
  public boolean inferred() {
    return provenance.method() != Provenance.Method.PUBLISHED;
  }

  /** Whether a screening would flag the plan, without the cost of saying why. */
  public boolean flags(Map<String, Double> values) {
    return flags(values, Circumstances.NONE);
  }

  /** Like {@link #flags(Map)}, by the bounds of this patient and this reviewer. */
  public boolean flags(Map<String, Double> values, Circumstances circumstances) {
    return Rule.flagging(
        bounds(values, circumstances).filter(rule -> rule.brokenBy(values)).toList());
  }

  public List<Rule> rules(Rule.Kind kind) {
    return rules.stream().filter(rule -> rule.kind() == kind).toList();
  }

  /** The keys of the context that some rule follows. */
  public List<String> contextKeys() {
    return rules.stream()
        .flatMap(rule -> rule.variation().context().stream())
        .map(ContextTerm::key)
        .distinct()
        .toList();
  }

  /** These guidelines with the clinic's bounds alone, and so without any reviewer's name. */
  public Guidelines withoutReviewers() {
    return withReviewers(own -> false);
  }

  /** These guidelines with the clinic's bounds, and those of the reviewers that pass the test. */
  public Guidelines withReviewers(Predicate<ReviewerBound> kept) {
    return withEachRule(
        rule ->
            rule.withBound(
                rule.bound(),
                new Variation(
                    rule.variation().context(),
                    rule.variation().reviewers().stream().filter(kept).toList(),
                    rule.variation().earlier())));
  }

  /** The reviewers who have a bound of their own, in alphabetical order. */
  public List<String> reviewerNames() {
    return rules.stream()
        .flatMap(rule -> rule.variation().reviewers().stream())
        .map(ReviewerBound::reviewer)
        .distinct()
        .sorted()
        .toList();
  }

  /** These guidelines with the bounds of that day, by which to judge a decision of the past. */
  public Guidelines asOf(LocalDate date) {
    return rules.stream().allMatch(rule -> rule.variation().earlier().isEmpty())
        ? this
        : withEachRule(rule -> OwnBounds.asOf(rule, date));
  }

  private Guidelines withEachRule(UnaryOperator<Rule> change) {
    return new Guidelines(
        protocolId,
        provenance,
        accepted,
        rejected,
        rules.stream().map(change).toList(),
        knownConstraints,
        metrics,
        conflicts,
        notices,
        certificate,
        wellPosedness,
        publishedLimits,
        experience);
  }

  /** The number of terms in all rules, the envelope aside. */
  public int terms() {
    return rules.stream()
        .filter(rule -> rule.kind() != Rule.Kind.USUAL)
        .mapToInt(rule -> rule.terms().size() + rule.variation().context().size())
        .sum();
  }

  /** Everything that can flag this plan. */
  Stream<Rule> bounds(Map<String, Double> values, Circumstances circumstances) {
    return Stream.of(
            rules.stream().map(rule -> AppliedRule.of(rule, values, circumstances).rule()),
            knownConstraints.stream(),
            publishedLimits.stream().filter(Limit::mandatory).map(limit -> Rule.of("", limit)),
            experience.stream().map(range -> range.asRule("")))
        .flatMap(layer -> layer);
  }

  /** The mandatory limits that are not among the rules, by the ids of their findings. */
  Map<String, Limit> mandatoryLimits() {
    Map<String, Limit> byId = new LinkedHashMap<>();
    publishedLimits.stream()
        .filter(Limit::mandatory)
        .filter(limit -> inferred() || rules.stream().noneMatch(rule -> states(rule, limit)))
        .forEach(limit -> byId.put("M" + (byId.size() + 1), limit));
    return byId;
  }

  /** The limit that a published rule on one metric stands for, with its goal. */
  Limit limitBehind(Rule rule) {
    return publishedLimits.stream()
        .filter(limit -> states(rule, limit))
        .findFirst()
        .orElseGet(() -> new Limit(rule.metricKeys().get(0), rule.upper(), rule.bound()));
  }

  Guidelines with(
      List<Rule> known, List<MetricTraits> traits, List<Limit> limits, List<AcceptedRange> ranges) {
    return new Guidelines(
        protocolId,
        provenance,
        accepted,
        rejected,
        rules,
        known,
        traits,
        conflicts,
        notices,
        certificate,
        wellPosedness,
        limits,
        ranges);
  }

  private static boolean states(Rule rule, Limit limit) {
    return rule.equals(Rule.of(rule.id(), limit));
  }

  static List<Rule> knownConstraintsOf(Protocol protocol) {
    return numbered("K", protocol.knownConstraints());
  }

  private static List<Rule> numbered(String prefix, List<Limit> limits) {
    List<Rule> rules = new ArrayList<>();
    limits.forEach(limit -> rules.add(Rule.of(prefix + (rules.size() + 1), limit)));
    return rules;
  }
}
