package org.tacitrt.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;

/**
 * Reads a table of plans from a CSV file or an .xlsx workbook, told apart by content. It needs the
 * column {@code plan}, and decisions or metrics or both. Roles keep the file's spelling until
 * {@link DecisionTable#readFor}.
 */
public final class TableReader {
  private static final Pattern ROUNDED_IDENTIFIER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

  /** No Western word has so many accented letters in a row. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("\\P{ASCII}{4}|\uFFFD");

  private final Sheet sheet;
  private final Notices notices = new Notices();
  private final Set<Field> needed = EnumSet.of(Field.PLAN);
  private final Header header;
  private final List<SheetRow> rows;

  private TableReader(Sheet typed, Set<Field> needed, List<String> contextKeys) {
    this.sheet = Layouts.wide(typed, notices);
    this.needed.addAll(needed);
    this.header = Header.of(sheet, this.needed, contextKeys, notices);
    this.rows = PlanRows.of(sheet, header, notices);
  }

  /**
   * Reads a file.
   *
   * @throws Refusal naming the row and the cause, if any part cannot be read or may mean two things
   */
  public static DecisionTable read(Path file) {
    return read(file, EnumSet.allOf(Field.class));
  }

  /**
   * Like {@link #read(Path)}, for a caller that needs only those fields beside the plan and the
   * metrics. A cell of another field that cannot be read is left empty, with a notice.
   */
  public static DecisionTable read(Path file, Set<Field> needed) {
    return read(file, needed, List.of());
  }

  /**
   * Like {@link #read(Path, Set)}, and reads the columns with these titles as each row's context.
   * {@link DecisionTable#contextKeys} tells which of them the table has.
   */
  public static DecisionTable read(Path file, Set<Field> needed, List<String> contextKeys) {
    if (Files.isDirectory(file)) {
      throw new Refusal(file + " is a folder, not a table.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in.readNBytes((Limits.FILE_MB << 20) + 1), needed, contextKeys);
    } catch (NoSuchFileException e) {
      throw new Refusal(Refusal.Kind.NOT_FOUND, file + " does not exist.");
    } catch (AccessDeniedException e) {
      throw new Refusal(file + " cannot be read: permission is denied.");
    } catch (IOException e) {
      throw new Refusal(file + " cannot be read: " + e.getMessage() + ".");
    }
  }

  /** Like {@link #read(Path)}; {@code name} is what messages call the file. */
  public static DecisionTable read(String name, byte[] file) {
    return read(name, file, List.of());
  }

  /** Like {@link #read(String, byte[])}, and reads the columns with these titles as context. */
  public static DecisionTable read(String name, byte[] file, List<String> contextKeys) {
    return read(name, file, EnumSet.allOf(Field.class), contextKeys);
  }

  private static DecisionTable read(
      String name, byte[] file, Set<Field> needed, List<String> contextKeys) {
    if (file.length > Limits.FILE_MB << 20) {
      throw Limits.exceeded(name, Limits.FILE_MB, "MB");
    }
    Map<String, Sheet> sheets =
        WorkbookFile.isOne(file)
            ? WorkbookFile.read(name, file)
            : Map.of(name, CsvFile.read(name, file));
    Map<String, TableReader> readers = new LinkedHashMap<>();
    sheets.forEach(
        (title, sheet) -> readers.put(title, new TableReader(sheet, needed, contextKeys)));
    TableReader first = readers.values().iterator().next();
    readers.values().removeIf(reader -> reader.rows.isEmpty());
    if (readers.size() <= 1) {
      return readers.values().stream().findFirst().orElse(first).table(name, "row ");
    }
    Map<String, DecisionTable> tables = new LinkedHashMap<>();
    readers.forEach((title, reader) -> tables.put(title, reader.table(name, title + " row ")));
    return JoinedSheets.of(name, tables);
  }

  /** {@code unnamed} goes before the row's number to name a plan that has no name. */
  private DecisionTable table(String name, String unnamed) {
    if (rows.isEmpty()) {
      throw sheet.refusal(header.titles(), "there is no plan below this header");
    }
    DecisionColumn decisions =
        new DecisionColumn(sheet, header.column(Field.DECISION), rows, notices);
    DateColumn dates = new DateColumn(sheet, header.column(Field.DATE), rows, notices);
    Values values = new Values(sheet, header.numbers(), rows, notices);
    List<DecisionRow> plans = new ArrayList<>();
    for (SheetRow row : rows) {
      String plan = identifier(row, Field.PLAN);
      if (plan.isEmpty()) {
        notices.add("Named a plan after its row, since it has no name", row);
      }
      String patient = cell(Field.PATIENT, () -> identifier(row, Field.PATIENT));
      plans.add(
          new DecisionRow(
              plan.isEmpty() ? unnamed + row.number() : plan,
              patient == null || patient.isEmpty() ? null : patient,
              cell(Field.DATE, () -> dates.of(row)),
              cell(Field.DECISION, () -> decisions.of(row)),
              remark(row, Field.REASON),
              values.of(row, header.metrics()),
              row.number(),
              remark(row, Field.REVIEWER),
              values.of(row, header.context())));
    }
    List<String> keys = header.metrics().stream().map(MetricColumn::key).toList();
    List<Heading> headings = header.metrics().stream().map(metric -> metric.heading(rows)).toList();
    List<String> sentences = new ArrayList<>(Heading.assumptions(headings));
    sentences.addAll(notices.sentences());
    return new DecisionTable(name, keys, plans, sentences, headings);
  }

  private <T> @Nullable T cell(Field field, Supplier<@Nullable T> reader) {
    try {
      return reader.get();
    } catch (Refusal refusal) {
      if (needed.contains(field)) {
        throw refusal;
      }
      notices.add(
          "Passed over cells that cannot be read and are not needed here", header.column(field));
      return null;
    }
  }

  private String remark(SheetRow row, Field field) {
    return Objects.requireNonNullElse(cell(field, () -> text(row, field)), "");
  }

  private String identifier(SheetRow row, Field field) {
    String text = text(row, field);
    if (ROUNDED_IDENTIFIER.matcher(text).matches()) {
      throw sheet.refusal(
          row,
          header.column(field),
          "is an identifier that a spreadsheet has rounded; format the column as text and fill it"
              + " again");
    }
    return text;
  }

  private String text(SheetRow row, Field field) {
    Column column = header.column(field);
    String text = column.of(row);
    if (text.equals(WorkbookCells.NOT_CALCULATED)) {
      throw sheet.refusal(row, column, WorkbookCells.NOT_CALCULATED_CAUSE);
    }
    if (sheet.codePageGuessed() && text.chars().anyMatch(c -> c > 127)) {
      if (OTHER_SCRIPT.matcher(text).find()) {
        throw sheet.refusal(
            row, column, "is in an unknown code page; save the file as CSV UTF-8 or as .xlsx");
      }
      notices.add("Not UTF-8, so accents were read as Western European (Windows-1252)", row);
    }
    return text;
  }
}
