package org.tacitrt.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Direction;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolMetric;
import org.tacitrt.rules.Circumstances;
import org.tacitrt.rules.ContextTerm;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.MetricTraits;
import org.tacitrt.rules.Rule;
import org.tacitrt.rules.Screening;
import org.tacitrt.rules.Verdict;
import org.tacitrt.table.DecisionRow;
import org.tacitrt.table.SafeCsv;

/**
 * Keeps a table's row from passing on a slip. A coverage of 390 Gy would meet any lower limit, and
 * a volume in mm³ would earn the limit of the most forgiving anatomy. A flag stands.
 *
 * @param protocol null if it is not at hand
 */
record UnlikelyValues(Guidelines guidelines, @Nullable Protocol protocol) {
  /** How many times its own width a value of the context may lie outside the learned range. */
  private static final double MOST_WIDTHS = 20;

  /** Guidelines may have been learned at another dose than their protocol's. */
  private static final double MOST_OF_SEEN = 1.5;

  Screening applyTo(Screening screening, DecisionRow row) {
    List<String> slips = new ArrayList<>(coverages(row));
    slips.addAll(context(row));
    if (slips.isEmpty()) {
      return screening;
    }
    boolean passed =
        screening.verdict() == Verdict.CLEAR || screening.verdict() == Verdict.BORDERLINE;
    String summary = passed ? slips.remove(0) : screening.summary();
    slips.addAll(screening.notes());
    return new Screening(
        passed ? Verdict.INCOMPLETE : screening.verdict(),
        summary,
        screening.findings(),
        screening.changes(),
        slips,
        screening.publishedLimits());
  }

  private List<String> coverages(DecisionRow row) {
    List<String> slips = new ArrayList<>();
    for (MetricTraits traits : guidelines.metrics()) {
      ProtocolMetric metric = protocol == null ? null : protocol.metric(traits.key()).orElse(null);
      Double value = row.values().get(traits.key());
      if (protocol != null
          && metric != null
          && value != null
          && metric.direction() == Direction.LOWER_IS_WORSE
          && metric.unit().equals("Gy")
          && !metric.metric().isEqd2()
          && value > protocol.mostCoverageGy()
          && (traits.seen() == null || value > MOST_OF_SEEN * traits.seen().highest())) {
        slips.add(sentence(traits.key(), value));
      }
    }
    return slips;
  }

  private List<String> context(DecisionRow row) {
    List<String> slips = new ArrayList<>();
    for (Rule rule : guidelines.rules()) {
      for (ContextTerm term : rule.variation().context()) {
        Double value = Circumstances.of(row).context().get(term.key());
        double far = MOST_WIDTHS * (term.highest() - term.lowest());
        if (value != null && (value > term.highest() + far || value < term.lowest() - far)) {
          slips.add(sentence(term.key(), value));
        }
      }
    }
    return slips.stream().distinct().toList();
  }

  private static String sentence(String key, double value) {
    return key + " cannot be " + SafeCsv.cell(value) + " in such a plan; check the unit.";
  }
}
