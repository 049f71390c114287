package org.tacitrt.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Direction;
import org.tacitrt.protocol.Protocol;

/**
 * The range of experience as far as a guidelines file of version 1 tells it. That file holds each
 * metric's spread, and its range over all plans, accepted or not. Whatever lies beyond that range
 * is also beyond the accepted plans.
 */
final class EstimatedExperience {
  /** In spreads. A wider range ends in a typo or in a gross rejection. */
  private static final double WIDEST = 10;

  /** No plan's dose reaches this multiple of its prescription. */
  private static final double IMPOSSIBLE = 2;

  private static final Pattern LEVEL = Pattern.compile(":([DV])(\\d+(?:\\.\\d+)?)%\\[");

  private EstimatedExperience() {}

  /** Without the protocol, which way is worse is read from the rules and the metrics' names. */
  static List<AcceptedRange> of(Guidelines guidelines, @Nullable Protocol protocol) {
    List<AcceptedRange> ranges = new ArrayList<>();
    int plans = Math.max(1, guidelines.accepted() + guidelines.rejected());
    for (MetricTraits metric : guidelines.metrics()) {
      String key = metric.key();
      Optional<Boolean> higherIsWorse =
          protocol == null
              ? guessHigherIsWorse(key, guidelines.rules())
              : protocol.metric(key).map(known -> known.direction() == Direction.HIGHER_IS_WORSE);
      if (metric.seen() != null && higherIsWorse.isPresent()) {
        boolean upper = higherIsWorse.get();
        double worst = worst(metric, upper, protocol);
        double margin = Experience.margin(metric.spread(), plans, metric.uncertainty());
        ranges.add(
            new AcceptedRange(
                key, upper, worst, Experience.beyond(worst, margin, upper), null, List.of()));
      }
    }
    return ranges;
  }

  /**
   * A range that is too wide is cut, if the prescription shows that its good end is the sound one.
   */
  private static double worst(MetricTraits metric, boolean upper, @Nullable Protocol protocol) {
    MetricTraits.Range seen = Objects.requireNonNull(metric.seen());
    if (protocol == null || !Words.unit(metric.key()).equals("Gy")) {
      return upper ? seen.highest() : seen.lowest();
    }
    double topGy = protocol.highestGy();
    boolean highestIsTypo = seen.highest() > IMPOSSIBLE * topGy;
    double widest = WIDEST * metric.spread();
    if (upper) {
      return highestIsTypo ? Math.min(seen.highest(), seen.lowest() + widest) : seen.highest();
    }
    return highestIsTypo ? seen.lowest() : Math.max(seen.lowest(), seen.highest() - widest);
  }

  private static Optional<Boolean> guessHigherIsWorse(String key, List<Rule> rules) {
    Optional<Rule> user =
        rules.stream()
            .filter(rule -> !rule.quadratic() && rule.metricKeys().contains(key))
            .findFirst();
    if (user.isPresent()) {
      return Optional.of(user.get().upperFor(key));
    }
    if (key.contains(":Max[") || key.contains(":Min[") || key.contains(":CV")) {
      return Optional.of(key.contains(":Max["));
    }
    boolean target = Words.role(key).matches("(?i).*([CGIP]TV|target|boost|cavity).*");
    Matcher level = LEVEL.matcher(key);
    if (!level.find()) {
      return target ? Optional.empty() : Optional.of(true);
    }
    double percent = Double.parseDouble(level.group(2));
    return Optional.of(
        level.group(1).equals("D") ? percent < (target ? 50 : 90) : !target || percent > 100);
  }
}
