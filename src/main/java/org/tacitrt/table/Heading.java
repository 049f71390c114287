package org.tacitrt.table;

import java.util.List;
import org.tacitrt.dvh.Metric;

/**
 * How the title of a metric's column was read. What the title leaves open is filled in by
 * convention, and {@link DecisionTable#readFor} checks that against a protocol.
 *
 * @param key the {@code Role:Metric} under which the rows hold its values
 * @param amountAssumed the title leaves out the unit of the metric's number, as {@code D95} does
 * @param unitAssumed nothing gives the unit of the values
 * @param percentInCells a cell has a percent sign, so that the values are no fractions of 1
 * @param firstRow the index of the first of the table's rows that stand below it, in its sheet
 * @param endRow the index after the last of them
 */
public record Heading(
    String title,
    String key,
    boolean amountAssumed,
    boolean unitAssumed,
    boolean percentInCells,
    int firstRow,
    int endRow) {
  Heading withKey(String newKey) {
    return new Heading(title, newKey, amountAssumed, unitAssumed, percentInCells, firstRow, endRow);
  }

  Heading overRows(int first, int end) {
    return new Heading(title, key, amountAssumed, unitAssumed, percentInCells, first, end);
  }

  String role() {
    return key.substring(0, Math.max(0, key.lastIndexOf(':')));
  }

  String metric() {
    return key.substring(key.lastIndexOf(':') + 1);
  }

  /** What convention filled in, for a table that no protocol has been applied to. */
  static List<String> assumptions(List<Heading> headings) {
    Notices notices = new Notices();
    for (Heading heading : headings) {
      Column column = new Column(0, heading.title());
      if (heading.amountAssumed()) {
        notices.add("Read as " + heading.metric() + ", by convention", column);
      } else if (heading.unitAssumed()) {
        String unit = Metric.parse(heading.metric()).unit();
        notices.add("Read in " + unit + ", since the title gives no unit", column);
      }
    }
    return notices.sentences();
  }
}
