package org.tacitrt.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tacitrt.Refusal;

/**
 * What each column of a sheet holds.
 *
 * @param body the rows below the header and its row of units
 */
record Header(
    SheetRow titles,
    Map<Field, Column> fields,
    List<MetricColumn> metrics,
    List<MetricColumn> context,
    List<SheetRow> body) {
  static Header of(Sheet sheet, Set<Field> needed, List<String> contextKeys, Notices notices) {
    HeaderSearch.Found found = HeaderSearch.in(sheet.rows()).orElseThrow(() -> none(sheet));
    SheetRow titles = found.titles();
    Optional<SheetRow> earlier = HeaderSearch.above(found, sheet.rows());
    if (earlier.isPresent()) {
      throw sheet.refusal(
          titles,
          "this is a second header, with other columns than that in row "
              + earlier.get().number()
              + "; put all plans under one header");
    }
    List<SheetRow> body = sheet.rows().subList(found.position() + 1, sheet.rows().size());
    Map<Field, Column> fields = fields(sheet, titles, needed);
    Column plan = fields.get(Field.PLAN);
    if (plan == null) {
      throw sheet.refusal(titles, "the header has no column 'plan' to name the plans");
    }
    SheetRow units = new SheetRow(titles.number(), List.of());
    if (!body.isEmpty() && givesUnits(body.get(0), titles)) {
      units = body.get(0);
      body = body.subList(1, body.size());
    }
    List<MetricColumn> context = ContextColumns.find(sheet, titles, fields.values(), contextKeys);
    Header header =
        new Header(titles, fields, metrics(sheet, titles, units, context, body), context, body);
    header.noteAssumptions(notices);
    return header;
  }

  /** The metrics and the context. */
  List<MetricColumn> numbers() {
    return Stream.concat(metrics.stream(), context.stream()).toList();
  }

  Column column(Field field) {
    return fields.getOrDefault(field, Column.ABSENT);
  }

  private static Refusal none(Sheet sheet) {
    if (sheet.rows().isEmpty()) {
      return new Refusal(sheet.name() + " is empty.");
    }
    SheetRow first = sheet.rows().get(0);
    return new Refusal(
        sheet.name()
            + " has no header: no row has 'plan' beside 'decision' or a metric such as"
            + " Heart:D10cc[Gy], each in a cell of its own (row "
            + first.number()
            + " starts with "
            + CellText.quoted(first.filled().get(0))
            + ").");
  }

  private static Map<Field, Column> fields(Sheet sheet, SheetRow titles, Set<Field> needed) {
    List<String> folded = titles.cells().stream().map(CellText::folded).toList();
    Map<Field, Column> fields = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      int best = -1;
      for (int i = 0; i < folded.size(); i++) {
        int rank = field.rank(folded.get(i));
        if (rank >= 0 && (best < 0 || rank < field.rank(folded.get(best)))) {
          best = i;
        }
      }
      if (best >= 0) {
        if (needed.contains(field) && folded.lastIndexOf(folded.get(best)) != best) {
          throw sheet.refusal(
              titles, "two columns are called " + CellText.quoted(titles.cell(best)));
        }
        fields.put(field, new Column(best, titles.cell(best)));
      }
    }
    return fields;
  }

  private static boolean givesUnits(SheetRow row, SheetRow titles) {
    boolean any = false;
    for (int i = 0; i < titles.cells().size(); i++) {
      String cell = row.cell(i);
      if (MetricTitle.of(titles.cell(i)).isPresent()
          && !cell.isEmpty()
          && !CellText.meansEmpty(cell)) {
        if (Unit.of(cell).isEmpty()) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private static List<MetricColumn> metrics(
      Sheet sheet,
      SheetRow titles,
      SheetRow units,
      List<MetricColumn> context,
      List<SheetRow> body) {
    List<MetricColumn> metrics = new ArrayList<>();
    Map<String, Column> seen = new HashMap<>();
    for (int i = 0; i < titles.cells().size(); i++) {
      Column column = new Column(i, titles.cell(i));
      if (context.stream().anyMatch(taken -> taken.column().equals(column))) {
        continue;
      }
      Optional<MetricTitle> title = MetricTitle.of(column.title()).filter(t -> !t.role().isEmpty());
      if (title.isPresent()) {
        MetricColumn metric =
            MetricColumn.of(
                sheet, titles, column, title.get(), Unit.of(units.cell(i)).orElse(null), body);
        Column earlier = seen.put(DecisionTable.spellingOf(metric.key()), column);
        if (earlier != null) {
          throw sheet.refusal(
              titles,
              "the columns "
                  + CellText.quoted(earlier.title())
                  + " and "
                  + CellText.quoted(column.title())
                  + " hold the same metric");
        }
        metrics.add(metric);
      } else if (MetricTitle.isAttempt(column.title())) {
        throw sheet.refusal(
            titles,
            "the column "
                + CellText.quoted(column.title())
                + " is not a metric like Heart:D10cc[Gy], CTV:D99%[cGy] or Lung:V20Gy[%]");
      }
    }
    return metrics;
  }

  private void noteAssumptions(Notices notices) {
    boolean[] read = new boolean[titles.cells().size()];
    fields.values().forEach(column -> read[column.index()] = true);
    for (MetricColumn metric : numbers()) {
      read[metric.column().index()] = true;
      if (metric.unit() == Unit.CGY) {
        notices.add("Converted from cGy to Gy", metric.column());
      }
    }
    for (int i = 0; i < read.length; i++) {
      if (!read[i] && !titles.cell(i).isEmpty()) {
        notices.add(
            "Ignored, since the title is not that of a known column or metric",
            new Column(i, titles.cell(i)));
      }
    }
  }
}
