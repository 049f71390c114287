package org.tacitrt.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Looks up each metric's uncertainty and spread, and combines them for a rule on several metrics.
 */
final class Traits {
  private final Map<String, MetricTraits> byKey = new HashMap<>();

  Traits(List<MetricTraits> metrics) {
    metrics.forEach(metric -> byKey.put(metric.key(), metric));
  }

  MetricTraits of(String key) {
    return Objects.requireNonNull(byKey.get(key));
  }

  /** How much the rule's value can be off when each metric is off by its uncertainty. */
  double uncertainty(Rule rule, Map<String, Double> values) {
    return sum(rule, values, MetricTraits::uncertainty);
  }

  /** The plan's excess in spreads, by which rules in different units compare; NaN if unknown. */
  double severity(Rule rule, Map<String, Double> values) {
    Double excess = rule.excessOf(values);
    return excess == null ? Double.NaN : excess / sum(rule, values, MetricTraits::spread);
  }

  private double sum(Rule rule, Map<String, Double> values, ToDoubleFunction<MetricTraits> size) {
    double sum = 0;
    for (Term term : rule.terms()) {
      double slope = term.slopeAt(values.getOrDefault(term.metricKey(), term.reference()));
      sum += Math.abs(slope) * size.applyAsDouble(of(term.metricKey()));
    }
    return sum;
  }
}
