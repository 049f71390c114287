package org.tacitrt.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells the rows of plans from notes, totals and repeated headers, and checks that they line up.
 */
final class PlanRows {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand|sub)?totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|count|sd|stdev"
              + "|std(dev)?|standarddeviation|summe|gesamt|mittelwert|moyenne");
  private static final Pattern SEPARATORS = Pattern.compile("[,;\t|]");

  private final Sheet sheet;
  private final Header header;
  private final Notices notices;

  /** The cells that a row needs to reach its decision and every metric. */
  private final int needed;

  private PlanRows(Sheet sheet, Header header, Notices notices) {
    this.sheet = sheet;
    this.header = header;
    this.notices = notices;
    int lastMetric = header.numbers().stream().mapToInt(m -> m.column().index()).max().orElse(0);
    needed = 1 + Math.max(lastMetric, header.column(Field.DECISION).index());
  }

  static List<SheetRow> of(Sheet sheet, Header header, Notices notices) {
    return new PlanRows(sheet, header, notices).select();
  }

  private List<SheetRow> select() {
    List<SheetRow> body = header.body();
    int end = body.size();
    while (end > 0 && (isNote(body.get(end - 1)) || isSummary(body.get(end - 1)))) {
      end--;
    }
    List<SheetRow> plans = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      SheetRow row = body.get(i);
      if (i >= end || isNote(row)) {
        notices.add("Skipped, since it is a note or a total", row);
      } else if (repeatsHeader(row)) {
        notices.add("Skipped, since it repeats the header", row);
      } else {
        checkAlignment(row);
        plans.add(row);
      }
    }
    return plans;
  }

  /** A line of text without separators, or a remark that stands alone in its row. */
  private boolean isNote(SheetRow row) {
    String first = row.cell(0);
    if (first.isEmpty() || row.filled().size() > 1) {
      return false;
    }
    return first.startsWith("#")
        || first.startsWith("*")
        || (sheet.separator() != null
            && row.cells().size() == 1
            && SEPARATORS.matcher(first).results().count() < needed - 1);
  }

  /** A plan may be called Sum too, but then it has a decision or a date. */
  private boolean isSummary(SheetRow row) {
    String label = row.filled().get(0);
    String decision = header.column(Field.DECISION).of(row);
    String date = header.column(Field.DATE).of(row);
    return SUMMARY.matcher(CellText.folded(label)).matches()
        && !DecisionColumn.isWord(decision)
        && (date.isEmpty() || date.equals(label));
  }

  private boolean repeatsHeader(SheetRow row) {
    for (int i = 0; i < needed; i++) {
      if (!row.cell(i).equalsIgnoreCase(header.titles().cell(i))) {
        return false;
      }
    }
    return true;
  }

  private void checkAlignment(SheetRow row) {
    int width = header.titles().cells().size();
    int cells = row.cells().size();
    boolean beyond = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
    String separator = sheet.separator();
    if (separator != null) {
      String count = "it has " + cells + (cells == 1 ? " cell" : " cells") + " and the header ";
      if (cells < needed) {
        throw sheet.refusal(row, count + width + ", so its values may be in the wrong columns");
      }
      if (cells > width && separator.equals(",") && hasSplitNumber(row)) {
        throw sheet.refusal(
            row, count + width + "; if commas are decimal signs, save it with semicolons");
      }
      if (beyond) {
        throw sheet.refusal(row, count + width + "; text with a separator needs quotation marks");
      }
      if (row.cells().stream().anyMatch(cell -> holdsRows(cell, separator.charAt(0), width))) {
        notices.add(
            "A quoted cell has the separators of a whole row, and may have swallowed plans", row);
      }
    }
    for (int i = 0; i < cells; i++) {
      if (header.titles().cell(i).isEmpty() && !row.cell(i).isEmpty()) {
        notices.add("Passed over cells in a column without a title", row);
      }
    }
  }

  private static boolean hasSplitNumber(SheetRow row) {
    for (int i = 1; i < row.cells().size(); i++) {
      if (row.cell(i - 1).matches("\\d+") && row.cell(i).matches("\\d+")) {
        return true;
      }
    }
    return false;
  }

  /** Two ditto marks in one column make a single cell of the rows between them. */
  private static boolean holdsRows(String cell, char separator, int width) {
    return cell.indexOf(separator) >= 0
        && !cell.contains(separator + " ")
        && cell.chars().filter(c -> c == separator).count() >= width - 1;
  }
}
