package org.tacitrt.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.rules.Circumstances;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.MetricTraits;
import org.tacitrt.rules.Rule;
import org.tacitrt.rules.Screener;
import org.tacitrt.rules.Variation;
import org.tacitrt.table.DecisionRow;
import org.tacitrt.table.DecisionTable;

/** The table side of {@code tacit screen}: a verdict for each row. */
final class TableScreening {
  private TableScreening() {}

  /**
   * Screens every table that can be read, and returns 1 if one was refused and otherwise 0.
   *
   * @param protocol that of the guidelines, by which titles are read; null if it is not at hand
   */
  static int run(
      List<Path> tables,
      Guidelines guidelines,
      @Nullable Protocol protocol,
      ScreenPrinter printer,
      PrintWriter err) {
    List<String> keys = guidelines.metrics().stream().map(MetricTraits::key).toList();
    UnaryOperator<DecisionTable> resolution =
        typed -> protocol == null ? typed.readFor(keys) : typed.spelledAs(keys).readFor(protocol);
    UnlikelyValues unlikely = new UnlikelyValues(guidelines, protocol);
    int status = 0;
    for (Path table : tables) {
      try {
        DecisionTable read =
            Tables.withMetrics(table, resolution, Set.of(), guidelines.contextKeys(), err);
        noteGaps(read, guidelines, err);
        for (DecisionRow row : read.rows()) {
          printer.print(
              row.plan(),
              unlikely.applyTo(
                  Screener.screen(guidelines, row.values(), Circumstances.of(row)), row),
              List.of());
        }
      } catch (Refusal refusal) {
        err.println(refusal.getMessage());
        status = 1;
      }
    }
    return status;
  }

  /** Says what the rules would take into account, but the table does not give. */
  private static void noteGaps(DecisionTable table, Guidelines guidelines, PrintWriter err) {
    List<String> missing = new ArrayList<>(guidelines.contextKeys());
    missing.removeAll(table.contextKeys());
    missing.removeAll(table.metricKeys());
    for (String key : missing) {
      err.println(
          Paragraphs.printable(
              "%s has no column '%s' with numbers, so the rules that follow it cannot be checked."
                  .formatted(table.name(), key)));
    }
    List<Variation> personal =
        guidelines.rules().stream()
            .map(Rule::variation)
            .filter(v -> !v.reviewers().isEmpty())
            .toList();
    long unknown =
        table.rows().stream()
            .filter(
                row -> personal.stream().noneMatch(v -> v.ofReviewer(row.reviewer()).isPresent()))
            .count();
    if (!personal.isEmpty() && unknown > 0) {
      err.println(
          "Plans that name no reviewer with bounds of their own, and so get the clinic's: "
              + unknown
              + ".");
    }
  }
}
