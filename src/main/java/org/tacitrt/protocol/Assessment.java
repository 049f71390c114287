package org.tacitrt.protocol;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.MetricValue;

/**
 * A plan as its protocol sees it, or why it has none. A plan with a protocol may still have
 * questions about roles, whose metrics are then empty.
 *
 * @param structures role to the name of its structure; a pair of organs that is measured together
 *     has both names, as in {@code Lung_L + Lung_R}
 * @param metrics by key, in the protocol's order; doubtful values are here to be shown, and not in
 *     {@link #values}
 * @param reasons why there is no protocol; empty if there is one
 * @param notes what a reviewer should know about how the plan was matched
 */
public record Assessment(
    @Nullable String protocolId,
    @Nullable Double prescriptionGy,
    String prescriptionSource,
    Side side,
    Map<String, String> structures,
    Map<String, MetricValue> metrics,
    List<Question> questions,
    List<String> reasons,
    List<String> notes) {
  public Assessment {
    structures = Collections.unmodifiableMap(new LinkedHashMap<>(structures));
    metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    questions = List.copyOf(questions);
    reasons = List.copyOf(reasons);
    notes = List.copyOf(notes);
  }

  /**
   * A plan of this protocol that is known only by the values of its metrics.
   *
   * @param ifMissing the note of a metric that has no value
   * @param origin a sentence that says where the values come from
   */
  public static Assessment ofValues(
      Protocol protocol, Map<String, Double> values, String ifMissing, String origin) {
    Map<String, MetricValue> metrics = new LinkedHashMap<>();
    for (ProtocolMetric metric : protocol.metrics()) {
      Double value = values.get(metric.key());
      metrics.put(metric.key(), new MetricValue(value, value == null ? ifMissing : ""));
    }
    return new Assessment(
        protocol.id(),
        protocol.prescriptionGy(),
        "the protocol",
        protocol.side(),
        Map.of(),
        metrics,
        List.of(),
        List.of(),
        List.of(origin));
  }

  /** The values that are fit to judge and to learn from, by key. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    metrics.forEach(
        (key, metric) -> {
          if (metric.value() != null && metric.fit()) {
            values.put(key, metric.value());
          }
        });
    return values;
  }

  /** Whether a role is measured on the structure of that name, alone or as one of a pair. */
  public boolean uses(String structure) {
    return structures.values().stream().anyMatch(matched -> includes(matched, structure));
  }

  /** Whether a value of {@link #structures} is that structure, or a pair that it belongs to. */
  public static boolean includes(String matched, String structure) {
    return matched.equals(structure)
        || matched.startsWith(structure + OrganPair.PLUS)
        || matched.endsWith(OrganPair.PLUS + structure);
  }

  public RoleState stateOf(String role) {
    if (unusable().containsKey(role)) {
      return RoleState.UNUSABLE;
    }
    boolean measured =
        structures.containsKey(role)
            || values().keySet().stream().anyMatch(key -> roleOf(key).equals(role));
    return measured ? RoleState.MEASURED : RoleState.NOT_DRAWN;
  }

  /** The roles that are {@link RoleState#UNUSABLE}, each with the reason in sentences. */
  public Map<String, String> unusable() {
    Map<String, String> reasons = new LinkedHashMap<>();
    metrics.forEach(
        (key, metric) -> {
          String role = roleOf(key);
          if (questions.stream().anyMatch(open -> open.key().equals(Question.roleKey(role)))) {
            reasons.put(role, metric.note());
          } else if (metric.doubtful()) {
            String name = ProtocolWords.quoted(structures.getOrDefault(role, role));
            reasons.putIfAbsent(
                role, role + " is drawn as " + name + ", but cannot be judged. " + metric.note());
          }
        });
    return reasons;
  }

  private static String roleOf(String metricKey) {
    return metricKey.substring(0, Math.max(0, metricKey.indexOf(':')));
  }
}
