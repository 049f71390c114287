package org.tacitrt.table;

import java.util.*;
import java.util.stream.Collectors;
import org.tacitrt.Refusal;
import org.tacitrt.protocol.Laterality;
import org.tacitrt.protocol.StructureDictionary;
import org.tacitrt.protocol.StructureTerm;

/** Makes one table of a workbook's sheets, such as one for each year. */
final class JoinedSheets {
  private JoinedSheets() {}

  /** Takes the table of each sheet by the sheet's name. Refuses sheets of different treatments. */
  static DecisionTable of(String name, Map<String, DecisionTable> sheets) {
    String listed =
        String.join(", ", sheets.keySet().stream().limit(5).map(CellText::quoted).toList())
            + (sheets.size() > 5 ? " and more" : "");
    if (differ(sheets)) {
      throw new Refusal(
          name
              + " has sheets that seem to be of different treatments ("
              + listed
              + "); hide all but those of one.");
    }
    List<String> notices =
        new ArrayList<>(List.of("Joined " + sheets.size() + " sheets: " + listed + "."));
    List<Heading> headings = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>();
    List<DecisionRow> rows = new ArrayList<>();
    sheets.forEach(
        (sheet, typed) -> {
          DecisionTable table = typed.spelledAs(keys);
          List<String> own = new ArrayList<>(table.notices());
          own.removeAll(Heading.assumptions(table.headings()));
          int first = rows.size();
          rows.addAll(newRows(table, rows, own));
          keys.addAll(table.metricKeys());
          table.headings().forEach(heading -> headings.add(heading.overRows(first, rows.size())));
          own.forEach(notice -> notices.add("Sheet " + CellText.quoted(sheet) + ": " + notice));
        });
    notices.addAll(Heading.assumptions(headings));
    return new DecisionTable(name, List.copyOf(keys), rows, notices, headings);
  }

  private static List<DecisionRow> newRows(
      DecisionTable table, List<DecisionRow> earlier, List<String> sentences) {
    Set<List<Object>> contents =
        earlier.stream().map(JoinedSheets::content).collect(Collectors.toSet());
    Set<List<String>> plans = earlier.stream().map(JoinedSheets::plan).collect(Collectors.toSet());
    Notices notices = new Notices();
    List<DecisionRow> rows = new ArrayList<>();
    for (DecisionRow row : table.rows()) {
      SheetRow place = new SheetRow(row.line(), List.of());
      if (contents.contains(content(row))) {
        notices.add("Skipped, since it repeats a row of an earlier sheet", place);
        continue;
      }
      if (plans.contains(plan(row))) {
        notices.add("An earlier sheet has the same plan and patient, with other values", place);
      }
      rows.add(row);
    }
    sentences.addAll(notices.sentences());
    return rows;
  }

  /** By the sides or the organs in their names, or by having no metric in common. */
  private static boolean differ(Map<String, DecisionTable> sheets) {
    List<StructureTerm> names = sheets.keySet().stream().map(StructureDictionary::read).toList();
    List<Set<String>> metrics = sheets.values().stream().map(JoinedSheets::metrics).toList();
    return names.stream()
                .map(StructureTerm::side)
                .filter(side -> side != Laterality.NONE)
                .distinct()
                .count()
            > 1
        || names.stream().map(StructureTerm::anatomy).filter(Objects::nonNull).distinct().count()
            > 1
        || metrics.stream()
            .anyMatch(
                own -> !own.equals(metrics.get(0)) && Collections.disjoint(own, metrics.get(0)));
  }

  private static Set<String> metrics(DecisionTable table) {
    Set<String> metrics = new HashSet<>();
    for (Heading heading : table.headings()) {
      metrics.add(
          StructureDictionary.read(heading.role()).tg263().orElse(CellText.folded(heading.role()))
              + ":"
              + heading.metric());
    }
    return metrics;
  }

  private static List<String> plan(DecisionRow row) {
    return Arrays.asList(row.plan(), row.patient());
  }

  private static List<Object> content(DecisionRow row) {
    return Arrays.asList(
        row.plan(), row.patient(), row.date(), row.accepted(), row.reviewer(), row.values());
  }
}
