package org.tacitrt.table;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the metrics of each row, in Gy, cc and %, or its context.
 *
 * <p>In {@code 1,234} the comma may be a decimal sign or set off thousands. A reading that no plan
 * can have is ruled out first. Then the decimal sign of the column's other numbers decides, then
 * that of the whole table. What is still open is refused, and so is a possible reading whose
 * decimal sign most other numbers contradict: 3,950 among 39.5 and 40.1.
 */
final class Values {
  private enum Sign {
    POINT,
    COMMA
  }

  /** The possible values of a cell under each decimal sign; NaN where there is none. */
  private record Readings(double withPoint, double withComma) {
    @Nullable Sign onlySign() {
      if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
        return null;
      }
      return Double.isNaN(withComma) ? Sign.POINT : Sign.COMMA;
    }
  }

  private final Sheet sheet;
  private final List<MetricColumn> metrics;
  private final List<SheetRow> rows;
  private final Notices notices;
  private final Map<MetricColumn, Map<Sign, Integer>> signsShown = new HashMap<>();

  Values(Sheet sheet, List<MetricColumn> metrics, List<SheetRow> rows, Notices notices) {
    this.sheet = sheet;
    this.metrics = metrics;
    this.rows = rows;
    this.notices = notices;
  }

  Map<String, Double> of(SheetRow row, List<MetricColumn> columns) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (MetricColumn metric : columns) {
      String cell = metric.column().of(row);
      if (CellText.meansEmpty(cell)) {
        notices.add("Read a mark such as n/a or - as a missing value", row);
      } else if (!cell.isEmpty()) {
        values.put(metric.key(), value(row, metric));
      }
    }
    return values;
  }

  private double value(SheetRow row, MetricColumn metric) {
    Column column = metric.column();
    WrittenNumber number =
        WrittenNumber.of(column.of(row))
            .orElseThrow(() -> sheet.refusal(row, column, whyNoNumber(column.of(row))));
    if (number.unit() != null
        && metric.unit() != Unit.AS_WRITTEN
        && number.unit().kept() != metric.unit().kept()) {
      throw sheet.refusal(
          row,
          column,
          metric.unit() == Unit.RATIO
              ? "is an index, which has no unit"
              : "is not in " + metric.unit().symbol);
    }
    Readings readings = readings(number, row, metric);
    if (Double.isNaN(readings.withPoint()) && Double.isNaN(readings.withComma())) {
      throw sheet.refusal(row, column, whyImpossible(column.of(row), metric));
    }
    Sign sign = readings.onlySign();
    if (sign == null && readings.withPoint() != readings.withComma()) {
      sign = signOfTheOthers(row, metric);
    } else if (sign != null && mayHaveThousands(number) && !row.numeric().get(column.index())) {
      checkAgainstTheOthers(sign, row, metric);
    }
    return sign == Sign.COMMA ? readings.withComma() : readings.withPoint();
  }

  private static boolean mayHaveThousands(WrittenNumber number) {
    return number.withPoint() != null && number.withComma() != null;
  }

  private void checkAgainstTheOthers(Sign sign, SheetRow row, MetricColumn metric) {
    Sign opposite = sign == Sign.POINT ? Sign.COMMA : Sign.POINT;
    boolean alone = count(sign, List.of(metric)) == 1 && count(opposite, List.of(metric)) == 0;
    List<MetricColumn> columns = alone ? metrics : List.of(metric);
    int against = count(opposite, columns);
    if (against >= count(sign, columns)) {
      throw sheet.refusal(
          row,
          metric.column(),
          "may have a sign for thousands, as other numbers have another decimal sign; write it in "
              + metric.unit().symbol
              + " with a decimal "
              + (opposite == Sign.POINT ? "point" : "comma"));
    }
    if (against > 0) {
      notices.add(
          "Read a number like 3,912 as having decimals, although the table uses both decimal signs",
          row);
    }
  }

  private int count(Sign sign, List<MetricColumn> columns) {
    int count = 0;
    for (MetricColumn column : columns) {
      count += signsShownBy(column).getOrDefault(sign, 0);
    }
    return count;
  }

  private static Readings readings(WrittenNumber number, SheetRow row, MetricColumn metric) {
    Unit unit = Objects.requireNonNullElse(number.unit(), metric.unit());
    boolean stored = row.numeric().get(metric.column().index());
    return new Readings(
        possible(number.withPoint(), unit, metric),
        stored ? Double.NaN : possible(number.withComma(), unit, metric));
  }

  private static double possible(@Nullable BigDecimal number, Unit unit, MetricColumn metric) {
    if (number == null) {
      return Double.NaN;
    }
    double value = (unit == Unit.CGY ? number.movePointLeft(2) : number).doubleValue();
    return value >= metric.least() && value <= metric.most() ? value : Double.NaN;
  }

  private Sign signOfTheOthers(SheetRow row, MetricColumn metric) {
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    signs.addAll(signsShownBy(metric).keySet());
    if (signs.isEmpty()) {
      metrics.forEach(other -> signs.addAll(signsShownBy(other).keySet()));
    }
    if (signs.size() == 1) {
      return signs.iterator().next();
    }
    if (signs.isEmpty() && ",".equals(sheet.separator()) && metric.column().of(row).contains(".")) {
      return Sign.POINT;
    }
    throw sheet.refusal(
        row,
        metric.column(),
        "may have a decimal sign or a sign for thousands; save the numbers without signs for"
            + " thousands, and with other than three decimals");
  }

  /** How many cells of the column can be read with only that sign. */
  private Map<Sign, Integer> signsShownBy(MetricColumn metric) {
    return signsShown.computeIfAbsent(
        metric,
        unused -> {
          Map<Sign, Integer> signs = new EnumMap<>(Sign.class);
          for (SheetRow row : rows) {
            if (!row.numeric().get(metric.column().index())) {
              Optional<WrittenNumber> number = WrittenNumber.of(metric.column().of(row));
              number
                  .map(n -> readings(n, row, metric).onlySign())
                  .ifPresent(sign -> signs.merge(sign, 1, Integer::sum));
            }
          }
          return signs;
        });
  }

  private static String whyNoNumber(String cell) {
    if (cell.equals(WorkbookCells.NOT_CALCULATED) || cell.startsWith("=")) {
      return WorkbookCells.NOT_CALCULATED_CAUSE;
    }
    if (cell.startsWith("#")) {
      return "is a spreadsheet error; correct it or leave the cell empty";
    }
    if (cell.matches("\\d{4}-\\d\\d-\\d\\d|\\d\\d?[.-] ?\\p{L}{3}|\\p{L}{3}[ -]\\d\\d")) {
      return "is a number that a spreadsheet has turned into a date; type it again";
    }
    return "is not a number; correct it or leave the cell empty";
  }

  private static String whyImpossible(String cell, MetricColumn metric) {
    if (metric.unit() == Unit.AS_WRITTEN) {
      return "is too large to describe a patient";
    }
    if (cell.startsWith("-") || cell.startsWith("−")) {
      return "is negative; leave the cell empty if there is no value";
    }
    return "is more than a plan can have ("
        + (SafeCsv.cell(metric.most()) + " " + metric.unit().kept().symbol).strip()
        + (metric.unit() == Unit.GY ? "); if the column is in cGy, write [cGy] in its title" : ")");
  }
}
