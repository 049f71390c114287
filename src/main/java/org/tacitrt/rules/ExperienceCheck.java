package org.tacitrt.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A plan held against the range of experience, which is how far the accepted plans go in each
 * metric.
 *
 * @param findings one for each value beyond its range, and one for each structure that the plan
 *     should have and that has no value at all
 * @param beyond the metrics whose values lie beyond their range
 * @param lacking the metrics without a value, of structures that have other values
 * @param compared whether any metric could be compared
 */
record ExperienceCheck(
    Map<Rule, Finding> findings, Set<String> beyond, List<String> lacking, boolean compared) {

  /**
   * Checks a plan's values.
   *
   * @param expected whether the plan should have a value of that metric
   * @param reportedRoles the structures whose missing values another finding reports already
   */
  static ExperienceCheck of(
      List<AcceptedRange> ranges,
      Map<String, Double> values,
      Predicate<String> expected,
      Set<String> reportedRoles) {
    Map<Rule, Finding> findings = new LinkedHashMap<>();
    Set<String> beyond = new HashSet<>();
    List<String> lacking = new ArrayList<>();
    Set<String> reported = new HashSet<>(reportedRoles);
    for (int r = 0; r < ranges.size(); r++) {
      AcceptedRange range = ranges.get(r);
      Rule rule = range.asRule("E" + (r + 1));
      String key = range.metricKey();
      Double value = values.get(key);
      if (value != null && rule.brokenBy(values)) {
        beyond.add(key);
        findings.put(rule, Findings.of(rule, Verdict.FLAGGED, values, range.sentenceOn(value)));
      } else if (value == null && expected.test(key)) {
        String role = Words.role(key);
        if (Screener.hasMetricOf(role, values)) {
          lacking.add(key);
        } else if (reported.add(role)) {
          String sentence =
              role + " has no usable value, so it cannot be compared with the accepted plans.";
          findings.put(rule, Findings.of(rule, Verdict.INCOMPLETE, values, sentence));
        }
      }
    }
    boolean compared = ranges.stream().anyMatch(range -> values.containsKey(range.metricKey()));
    return new ExperienceCheck(findings, beyond, lacking, compared);
  }

  /** Names the metrics that could not be compared, if there are any. */
  Optional<String> note() {
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not compared with the accepted plans, for lack of a usable value: "
                + Words.labels(lacking)
                + ".");
  }
}
