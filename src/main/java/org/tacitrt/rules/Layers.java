package org.tacitrt.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tacitrt.protocol.Direction;
import org.tacitrt.protocol.Limit;
import org.tacitrt.protocol.Protocol;

/**
 * Brings the published limits, known constraints, metric traits and range of experience of stored
 * guidelines up to date with their protocol, which may have been edited since the inference.
 */
final class Layers {
  private Layers() {}

  static Guidelines under(
      Guidelines guidelines, Protocol protocol, List<Rule> known, List<Limit> limits) {
    List<AcceptedRange> ranges =
        guidelines.experienceEstimated()
            ? EstimatedExperience.of(guidelines, protocol)
            : guidelines.experience().stream().filter(range -> holds(range, protocol)).toList();
    return guidelines.with(known, traits(guidelines, protocol), limits, ranges);
  }

  /** The traits as they were learned, with the protocol's new metrics and its optional roles. */
  static List<MetricTraits> traits(Guidelines guidelines, Protocol protocol) {
    Map<String, MetricTraits> traits = new LinkedHashMap<>();
    guidelines.metrics().forEach(metric -> traits.put(metric.key(), metric));
    for (MetricTraits now : Guidelines.published(protocol).metrics()) {
      traits.merge(
          now.key(),
          now,
          (old, unused) ->
              new MetricTraits(
                  old.key(), old.uncertainty(), old.spread(), now.optional(), old.seen()));
    }
    return List.copyOf(traits.values());
  }

  /** The new limits, and those of the old that are mandatory where no new one is. */
  static List<Limit> merged(List<Limit> old, List<Limit> now) {
    List<Limit> limits = new ArrayList<>(now);
    for (Limit kept : old) {
      if (kept.mandatory()
          && now.stream().noneMatch(limit -> limit.mandatory() && sameBound(limit, kept))) {
        limits.removeIf(limit -> sameBound(limit, kept));
        limits.add(kept);
      }
    }
    return limits;
  }

  private static boolean sameBound(Limit one, Limit other) {
    return one.metricKey().equals(other.metricKey()) && one.upper() == other.upper();
  }

  private static boolean holds(AcceptedRange range, Protocol protocol) {
    return protocol
        .metric(range.metricKey())
        .filter(metric -> (metric.direction() == Direction.HIGHER_IS_WORSE) == range.upper())
        .isPresent();
  }
}
