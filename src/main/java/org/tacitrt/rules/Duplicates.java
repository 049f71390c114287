package org.tacitrt.rules;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tacitrt.table.DecisionRow;

/** Puts decisions into an order that does not depend on their file, and takes out repeats. */
public final class Duplicates {
  /** With fewer metrics, different plans can have the same values by chance. */
  private static final int TELLING_METRICS = 4;

  private record Identity(
      String plan, boolean accepted, Map<String, Double> values, String reviewer) {}

  private Duplicates() {}

  /**
   * The rows that have a decision, by plan name. Of rows with the same decision, reviewer and
   * values, one is kept if they have the same name or at least four metrics.
   */
  public static List<DecisionRow> decidedOnce(List<DecisionRow> rows) {
    Set<Identity> seen = new HashSet<>();
    return rows.stream()
        .filter(row -> row.accepted() != null)
        .sorted(
            Comparator.comparing(DecisionRow::plan)
                .thenComparing(row -> new TreeMap<>(row.values()) + " " + row.accepted())
                .thenComparing(
                    row ->
                        row.date() + row.reviewer() + row.reason() + new TreeMap<>(row.context())))
        .filter(
            row ->
                seen.add(
                    new Identity(
                        row.values().size() < TELLING_METRICS ? row.plan() : "",
                        Boolean.TRUE.equals(row.accepted()),
                        row.values(),
                        ReviewerNames.key(row.reviewer()))))
        .toList();
  }
}
