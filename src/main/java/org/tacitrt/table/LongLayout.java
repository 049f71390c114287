package org.tacitrt.table;

import java.util.*;
import java.util.Collection;
import java.util.stream.IntStream;

/** Turns a table with one row for each plan and metric into one with a row for each plan. */
final class LongLayout {
  private static final List<String> STRUCTURE =
      words(
          "structure structurename structureid roi roiname organ oar struktur estructura struttura structuur estrutura");
  private static final List<String> METRIC =
      words(
          "metric dvhmetric parameter dvhparameter dvhobjective metrik paramètre métrique métrica parámetro parametro metrica parâmetro");
  private static final List<String> VALUE =
      words("value result achieved wert valeur valor valore waarde");
  private static final List<String> UNIT =
      words("unit units einheit unité unidad unità eenheid unidade");

  /** The header of {@code tacit dvh --format csv}, where only a note tells a doubtful value. */
  private static final List<String> OWN = List.of("plan", "structure", "metric", "value", "note");

  /** One plan's first row, and the row of each of its metrics by title. */
  private record Plan(SheetRow first, List<String> fields, Map<String, SheetRow> metrics) {
    Plan(SheetRow first, int fields) {
      this(first, new ArrayList<>(Collections.nCopies(fields, "")), new HashMap<>());
    }
  }

  private final Sheet sheet;
  private final SheetRow titles;
  private final Notices notices;
  private final List<Column> fields;
  private final Column structure;
  private final Column metric;
  private final Column value;
  private final Column unit;

  private LongLayout(Sheet sheet, SheetRow titles, Notices notices) {
    this.sheet = sheet;
    this.titles = titles;
    this.notices = notices;
    this.fields = columns(titles).stream().filter(column -> Field.isTitle(column.title())).toList();
    this.structure = find(titles, STRUCTURE);
    this.metric = find(titles, METRIC);
    this.value = find(titles, VALUE);
    this.unit = find(titles, UNIT);
  }

  static Optional<SheetRow> header(List<SheetRow> rows) {
    return rows.stream()
        .limit(Limits.HEADER_ROWS)
        .filter(row -> find(row, METRIC).index() >= 0 && find(row, VALUE).index() >= 0)
        .filter(
            row ->
                row.cells().stream().anyMatch(cell -> Field.PLAN.rank(CellText.folded(cell)) >= 0))
        .findFirst();
  }

  static boolean namesMetrics(String title) {
    return METRIC.contains(CellText.folded(title));
  }

  static Sheet wide(Sheet sheet, SheetRow titles, Notices notices) {
    return new LongLayout(sheet, titles, notices).wide();
  }

  private Sheet wide() {
    Map<List<String>, Plan> plans = new LinkedHashMap<>();
    Map<String, String> metrics = new LinkedHashMap<>();
    List<String> key = List.of();
    String role = "";
    for (SheetRow row :
        sheet.rows().subList(sheet.rows().indexOf(titles) + 1, sheet.rows().size())) {
      if (metric.of(row).isEmpty() || row.filled().equals(titles.filled())) {
        notices.add("Skipped, since it names no metric", row);
        continue;
      }
      if (sheet.separator() != null && !row.fits(value.index() + 1, titles.cells().size())) {
        throw sheet.refusal(row, "its cells do not line up with the header");
      }
      // A plan or a structure that is written once stands for the rows below it.
      List<String> own = identity(row);
      key =
          !key.isEmpty()
                  && key.containsAll(own.stream().filter(cell -> !cell.isEmpty()).toList())
                  && own.contains("")
              ? key
              : own;
      boolean needsRole =
          MetricTitle.of(metric.of(row)).filter(title -> title.role().isEmpty()).isPresent();
      role = structure.of(row).isEmpty() && needsRole ? role : structure.of(row);
      String typed = title(role, row);
      String title =
          metrics.computeIfAbsent(
              MetricTitle.of(typed).map(MetricTitle::spelling).orElse(typed), unused -> typed);
      add(plans.computeIfAbsent(key, unused -> new Plan(row, fields.size())), title, row);
      if ((long) plans.size() * metrics.size() > Limits.CELLS || metrics.size() > Limits.COLUMNS) {
        throw Limits.exceeded(sheet.name(), Limits.CELLS, "cells");
      }
    }
    List<String> header = new ArrayList<>(fields.stream().map(Column::title).toList());
    header.addAll(metrics.values());
    List<SheetRow> rows = new ArrayList<>(List.of(new SheetRow(titles.number(), header)));
    plans.values().forEach(plan -> rows.add(row(plan, metrics.values())));
    return new Sheet(sheet.name(), rows, sheet.separator(), sheet.codePageGuessed());
  }

  /** The title of the column that this row's value goes into. */
  private String title(String role, SheetRow row) {
    String title = (role.isEmpty() ? "" : role + ":") + metric.of(row);
    String given = unit.of(row);
    if (given.isEmpty() || CellText.meansEmpty(given)) {
      return title;
    }
    boolean said =
        MetricTitle.of(title)
            .map(MetricTitle::unit)
            .filter(own -> Unit.of(given).orElse(null) == own)
            .isPresent();
    return said ? title : title + " [" + given + "]";
  }

  private List<String> identity(SheetRow row) {
    return fields.stream()
        .filter(
            column ->
                Field.PLAN.rank(CellText.folded(column.title())) >= 0
                    || Field.PATIENT.rank(CellText.folded(column.title())) >= 0)
        .map(column -> column.of(row))
        .toList();
  }

  private void add(Plan plan, String title, SheetRow row) {
    for (int i = 0; i < fields.size(); i++) {
      String cell = fields.get(i).of(row);
      if (plan.fields().get(i).isEmpty()) {
        plan.fields().set(i, cell);
      } else if (!cell.isEmpty() && !cell.equalsIgnoreCase(plan.fields().get(i))) {
        throw sheet.refusal(row, fields.get(i), "differs from an earlier row of the same plan");
      }
    }
    if (titles.cells().equals(OWN) && !row.cell(OWN.size() - 1).isEmpty()) {
      notices.add("Left out a value that has a note, as it may be doubtful", row);
      return;
    }
    SheetRow earlier = plan.metrics().putIfAbsent(title, row);
    if (earlier != null && !value.of(earlier).equals(value.of(row))) {
      throw sheet.refusal(
          row,
          "the plan has another value for "
              + CellText.quoted(title)
              + " in row "
              + earlier.number());
    }
  }

  private SheetRow row(Plan plan, Collection<String> metrics) {
    SheetRow.Gathered row = new SheetRow.Gathered();
    for (int i = 0; i < fields.size(); i++) {
      row.add(plan.fields().get(i), plan.first(), fields.get(i).index());
    }
    for (String title : metrics) {
      SheetRow source = plan.metrics().get(title);
      row.add(
          source == null ? "" : value.of(source),
          source == null ? plan.first() : source,
          value.index());
    }
    return row.numbered(plan.first().number());
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static List<Column> columns(SheetRow row) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(i -> new Column(i, row.cell(i)))
        .toList();
  }

  private static Column find(SheetRow row, List<String> titles) {
    return columns(row).stream()
        .filter(column -> titles.contains(CellText.folded(column.title())))
        .findFirst()
        .orElse(Column.ABSENT);
  }
}
