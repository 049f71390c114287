package org.tacitrt.constraints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.constraints.MayoColumns.Content;
import org.tacitrt.table.Grid;
import org.tacitrt.table.Grid.Line;

/** Reads a Mayo-style table: one row for each constraint, as CSV or in a workbook. */
final class MayoTable {
  private final ConstraintFile file;
  private final Map<String, Integer> priorityByPlace = new LinkedHashMap<>();
  private final Set<String> doses = new TreeSet<>();
  private final Set<String> fractions = new TreeSet<>();
  private @Nullable MayoColumns titled;
  private List<String> namesAbove = List.of();

  private MayoTable(ConstraintFile file) {
    this.file = file;
  }

  static ConstraintFile read(String name, byte[] bytes, @Nullable String sheet) {
    List<Grid> grids = Grid.read(name, bytes, MayoTable::likeness);
    if (grids.stream().allMatch(grid -> likeness(grid.lines()) == 0)) {
      throw new Refusal(
          name
              + " is neither Eclipse XML nor a table of constraints, which has rows such as Heart,,Mean[Gy],<=4.");
    }
    ConstraintFile file = new ConstraintFile(name);
    Grid grid =
        grids.get(file.choose("sheet", grids.stream().map(Grid::sheetName).toList(), sheet));
    file.title = grids.size() > 1 ? grid.sheetName() : "";
    MayoTable table = new MayoTable(file);
    grid.lines().forEach(table::read);
    table.applyPriorities();
    table.applyPrescription();
    return file;
  }

  private static int likeness(List<Line> lines) {
    return (int)
        lines.stream()
            .filter(
                line -> MayoColumns.titled(line).or(() -> MayoColumns.untitled(line)).isPresent())
            .count();
  }

  private void read(Line line) {
    Optional<MayoColumns> header = MayoColumns.titled(line);
    if (header.isPresent()) {
      titled = header.get();
      Optional<String> repeated = titled.repeatedLevel();
      if (repeated.isPresent()) {
        throw new Refusal(
            file.name
                + " has several columns "
                + Phrases.quoted(repeated.get())
                + "; keep those of one regimen.");
      }
      return;
    }
    String place = "Row " + line.number();
    String text =
        line.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    MayoColumns columns = titled != null ? titled : MayoColumns.untitled(line).orElse(null);
    if (columns == null || line.cell(0).startsWith("#")) {
      if (line.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
        // The rows that continue this one must not go to the structure before it.
        namesAbove = List.of();
      }
      file.take(
          place,
          text,
          () -> {
            throw new Refusal(
                line.cell(0).startsWith("#")
                    ? "It is a comment."
                    : "It has no objective such as Mean[Gy] or V20Gy[%].");
          });
      return;
    }
    MayoRow row = new MayoRow(line, columns, file);
    // A spreadsheet names a structure once, in a cell that is merged over its rows.
    List<String> names = row.cell(Content.STRUCTURE).isEmpty() ? namesAbove : row.names();
    namesAbove = names;
    file.take(place, text, () -> row.read(place, row.sided(names)));
    row.priority().ifPresent(priority -> priorityByPlace.put(place, priority));
    for (int column : columns.unread()) {
      if (!line.cell(column).isEmpty() && !columns.titles().get(column).isEmpty()) {
        file.notes.add(
            "The column " + Phrases.quoted(columns.titles().get(column)) + " is not read.");
      }
    }
    String dose = row.cell(Content.PRESCRIPTION).replace(',', '.');
    boolean centigray = columns.unitInTitle(Content.PRESCRIPTION).equalsIgnoreCase("cGy");
    doses.add(
        centigray && whole(dose).matches("\\d{3,5}")
            ? Phrases.number(Double.parseDouble(dose) / 100)
            : dose);
    fractions.add(whole(row.cell(Content.FRACTIONS)));
  }

  private static String whole(String number) {
    return number.replaceFirst("[.,]0+$", "");
  }

  /** A priority says something only beside another. */
  private void applyPriorities() {
    if (!priorityByPlace.containsValue(1)) {
      return;
    }
    if (priorityByPlace.values().stream().allMatch(priority -> priority == 1)) {
      file.notes.add("No row has a lower priority than 1, so priority makes no limit mandatory.");
      return;
    }
    file.notes.add("Limits of priority 1 are mandatory: they stay in force whatever is learned.");
    file.constraints.replaceAll(
        one ->
            one.with(
                one.variation(),
                one.mandatory() || priorityByPlace.getOrDefault(one.place(), 0) == 1));
  }

  private void applyPrescription() {
    only(doses, "\\d{1,3}(\\.\\d{1,6})?", "prescriptions")
        .ifPresent(dose -> file.doseGy = Double.valueOf(dose));
    only(fractions, "\\d{1,3}", "numbers of fractions")
        .ifPresent(count -> file.fractions = Integer.valueOf(count));
  }

  private Optional<String> only(Set<String> cells, String form, String what) {
    List<String> stated = new ArrayList<>(cells);
    stated.remove("");
    if (stated.size() > 1) {
      throw new Refusal(
          file.name + " has rows for several " + what + "; keep those of one regimen.");
    }
    return stated.stream().filter(cell -> cell.matches(form)).findFirst();
  }
}
