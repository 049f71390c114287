package org.tacitrt.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.dvh.Metric;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Direction;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolContext;
import org.tacitrt.protocol.ProtocolMetric;
import org.tacitrt.store.Text;

/**
 * Values that a person or a script gives for a protocol's metrics and context. A key that the
 * protocol lacks is refused and not passed over, since a misspelt optional metric would otherwise
 * go unjudged.
 */
record TypedMetrics(Assessment assessment, Map<String, MetricValue> context) {
  private static final String NOT_GIVEN = "No value was given.";
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,9}([.,]\\d{0,20})?|[.,]\\d{1,20})([eE][-+]?\\d\\d?)?");

  private static final double MOST_GY = 250;
  private static final double MOST_EQD2_GY = 2000;
  private static final double MOST_CC = 200_000;

  /** Takes the values as text, with a decimal point or comma. An empty one is missing. */
  static TypedMetrics of(Protocol protocol, Map<String, String> typed) {
    Map<String, Double> values = new LinkedHashMap<>();
    typed.forEach(
        (name, text) -> {
          String key = keyOf(name, protocol);
          if (!text.isBlank() && values.put(key, number(key, text, protocol)) != null) {
            throw new Refusal(key + " is given twice.");
          }
        });
    if (values.keySet().stream().allMatch(key -> protocol.metric(key).isEmpty())) {
      throw new Refusal(
          "Give a value for at least one metric, such as " + protocol.metrics().get(0).key() + ".");
    }
    Map<String, MetricValue> context = new LinkedHashMap<>();
    for (ProtocolContext measure : protocol.context()) {
      Double value = values.get(measure.key());
      context.put(measure.key(), new MetricValue(value, value == null ? NOT_GIVEN : ""));
    }
    return new TypedMetrics(
        Assessment.ofValues(
            protocol, values, NOT_GIVEN, "These values were typed; Tacit has not calculated them."),
        context);
  }

  private static String keyOf(String name, Protocol protocol) {
    List<String> keys =
        Stream.concat(
                protocol.metrics().stream().map(ProtocolMetric::key),
                protocol.context().stream().map(ProtocolContext::key))
            .toList();
    String spelt = keys.contains(name) ? name : inNotation(name).orElse(name);
    return keys.stream()
        .filter(spelt::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "The protocol "
                        + protocol.id()
                        + " has no metric '"
                        + Text.name(name)
                        + "'; it has "
                        + String.join(", ", keys)
                        + "."));
  }

  private static Optional<String> inNotation(String name) {
    String[] parts = name.split(":", 2);
    try {
      return parts.length < 2
          ? Optional.empty()
          : Optional.of(parts[0].strip() + ":" + Metric.parse(parts[1].strip()));
    } catch (Refusal noMetric) {
      return Optional.empty();
    }
  }

  private static double number(String key, String text, Protocol protocol) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw new Refusal(
          key + " takes a number that is not negative, not '" + Text.name(text) + "'.");
    }
    double value = Double.parseDouble(text.strip().replace(',', '.'));
    if (value > most(protocol.metric(key).orElse(null), protocol)) {
      throw new Refusal(
          key + " cannot be " + text.strip() + " in a plan of this protocol; check the unit.");
    }
    return value;
  }

  /** A dose in cGy or % where Gy is wanted would meet any lower limit, so it must not pass. */
  private static double most(@Nullable ProtocolMetric metric, Protocol protocol) {
    if (metric == null) {
      return MOST_CC;
    }
    double mostGy =
        metric.metric().isEqd2()
            ? MOST_EQD2_GY
            : metric.direction() == Direction.HIGHER_IS_WORSE ? MOST_GY : protocol.mostCoverageGy();
    return switch (metric.unit()) {
      case "Gy" -> mostGy;
      case "cGy" -> 100 * mostGy;
      case "%" ->
          metric.metric().toString().matches("C?V.*")
              ? 100
              : 100 * mostGy / protocol.prescriptionGy();
      default -> MOST_CC;
    };
  }
}
