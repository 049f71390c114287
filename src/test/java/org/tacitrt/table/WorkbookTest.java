package org.tacitrt.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tacitrt.table.Tables.CLEAN;
import static org.tacitrt.table.Tables.CTV;
import static org.tacitrt.table.Tables.HEART;
import static org.tacitrt.table.Tables.LUNG;
import static org.tacitrt.table.Tables.PLANS;
import static org.tacitrt.table.Tables.plans;
import static org.tacitrt.table.Tables.read;
import static org.tacitrt.table.Tables.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
      fill.accept(workbook);
    }
    return out.toByteArray();
  }

  /** The clean table from B3 on, with real dates, truth values, percentages and padded numbers. */
  private static Worksheet fill(Worksheet sheet) {
    sheet.value(0, 0, "Left breast");
    List<String> titles = List.of(CLEAN.lines().findFirst().orElseThrow().split(","));
    for (int i = 0; i < titles.size(); i++) {
      sheet.value(2, i + 1, titles.get(i));
    }
    int row = 3;
    for (DecisionRow plan : PLANS) {
      sheet.value(row, 1, plan.plan());
      sheet.value(row, 2, Integer.parseInt(plan.patient()));
      sheet.style(row, 2).format("000").set();
      sheet.value(row, 3, plan.date());
      sheet.style(row, 3).format("dd/mm/yyyy").set();
      sheet.value(row, 4, plan.accepted());
      sheet.value(row, 5, plan.reason());
      sheet.value(row, 6, plan.reviewer());
      sheet.value(row, 7, plan.values().get(CTV));
      sheet.style(row, 7).format("0.0 \\G\\y;[Red]0.0").set();
      sheet.value(row, 8, plan.values().get(HEART));
      sheet.value(row, 9, plan.values().get(LUNG) / 100);
      sheet.style(row, 9).format("0.0%").set();
      row++;
    }
    return sheet;
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  /** A workbook written part by part, whose second row is plan P and the given cell. */
  private static Map<String, String> parts(String title, String cell) {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new HashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
            .formatted(type, type));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='r1' Type='%s/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"
            .formatted(relations));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><workbookPr date1904='1'/><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>"
            .formatted(relations));
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    String text = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
    parts.put(
        "xl/worksheets/sheet1.xml",
        "<worksheet><sheetData><row r='1'>"
            + text.formatted("A1", "plan")
            + text.formatted("B1", title)
            + text.formatted("C1", "Body:Max[Gy]")
            + "</row><row r='2'>"
            + text.formatted("A2", "P")
            + cell
            + "</row></sheetData></worksheet>");
    return parts;
  }

  private static DecisionRow only(String title, String cell) throws IOException {
    return read(zip(parts(title, cell))).rows().get(0);
  }

  @Test
  void readsLikeTheCleanFile() throws IOException {
    DecisionTable table = read(workbook(book -> fill(book.newWorksheet("Plans"))));
    assertThat(plans(table)).isEqualTo(PLANS);
    assertThat(table.rows()).extracting(DecisionRow::line).containsExactly(4, 5, 6);
    assertThat(table.notices()).isEmpty();
  }

  @Test
  void findsTheVisibleSheetWithTheTable() throws IOException {
    byte[] file =
        workbook(
            book -> {
              book.newWorksheet("About").value(0, 0, "Read me");
              fill(book.newWorksheet("Old")).setVisibilityState(VisibilityState.HIDDEN);
              fill(book.newWorksheet("Plans"));
            });
    assertThat(plans(read(file))).isEqualTo(PLANS);
  }

  @Test
  void aSheetForEachYearIsOneTable() throws IOException {
    DecisionTable table =
        read(
            workbook(
                book -> {
                  fill(book.newWorksheet("2023"));
                  fill(book.newWorksheet("2024")).value(3, 1, "P4");
                }));

    assertThat(table.rows()).extracting(DecisionRow::plan).containsExactly("P1", "P2", "P3", "P4");
    assertThat(table.notices())
        .contains(
            "Joined 2 sheets: '2023', '2024'.",
            "Sheet '2024': Skipped, since it repeats a row of an earlier sheet: rows 5, 6.");
  }

  @Test
  void sheetsOfTwoTreatmentsAreNotPooled() throws IOException {
    byte[] file =
        workbook(book -> List.of("Mamma li", "Mamma re").forEach(n -> fill(book.newWorksheet(n))));
    assertThat(refusal(file)).contains("different treatments ('Mamma li', 'Mamma re')");
  }

  @Test
  void aStoredNumberHasNoSignForThousands() throws IOException {
    assertThat(only("Heart:Volume[cc]", "<c r='B2'><v>1.234</v></c>").values())
        .containsEntry("Heart:Volume[cc]", 1.234);
  }

  @Test
  void aFormulaGivesItsSavedResult() throws IOException {
    assertThat(only(HEART, "<c r='B2'><f>0.1+0.2</f><v>0.30000000000000004</v></c>").values())
        .containsEntry(HEART, 0.3);
    assertThat(only(HEART, "<c r='B2' t='str'><f>\"\"</f><v></v></c>").values()).isEmpty();
    assertThat(only(HEART, "<c r='B2' t='e'><f>NA()</f><v>#N/A</v></c>").values()).isEmpty();
    assertThat(only("decision", "<c r='B2' t='b'><f>1=2</f><v>0</v></c>").accepted()).isFalse();
    assertThat(refusal(zip(parts(HEART, "<c r='B2'><f>1+2</f></c>"))))
        .contains("row 2", "a formula without its result");
    assertThat(refusal(zip(parts(HEART, "<c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>"))))
        .contains("row 2", "a spreadsheet error");
  }

  @Test
  void thePlaceholderOfAnUncalculatedFormulaIsNoValue() throws IOException {
    Map<String, String> parts = parts(HEART, "<c r='B2'><f>1+2</f><v>0</v></c>");
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertThat(refusal(zip(parts))).contains("row 2", "a formula without its result");
  }

  @Test
  void aCellBeyondTheLastColumnIsRefused() throws IOException {
    assertThat(refusal(zip(parts(HEART, "<c r='ZZZZZZ2'><v>1</v></c>")))).contains("columns");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    assertThat(only("date", "<c r='B2' s='1'><v>43922.5</v></c>").date())
        .isEqualTo(LocalDate.of(2024, 4, 2));
  }

  @Test
  void aDoseThatBecameADateIsRefused() throws IOException {
    assertThat(refusal(zip(parts("Heart:Max[cGy]", "<c r='B2' s='1'><v>43922</v></c>"))))
        .contains("row 2", "turned into a date");
  }

  @Test
  void entitiesAreNotExpanded() throws IOException {
    Map<String, String> parts = parts("reason", "<c r='B2' t='inlineStr'><is><t>&e;</t></is></c>");
    parts.compute(
        "xl/worksheets/sheet1.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY e 'x'>]>" + xml);
    assertThat(refusal(zip(parts))).contains("damaged");
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() throws IOException {
    byte[] whole = workbook(book -> fill(book.newWorksheet("Plans")));
    assertThat(refusal(Arrays.copyOf(whole, whole.length / 2))).contains("damaged or incomplete");
    assertThat(refusal(zip(Map.of("content.xml", "<a/>")))).contains("not an .xlsx workbook");
    assertThat(refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}))
        .contains("old .xls workbook or has a password");
  }

  @Test
  void theUnpackedSizeIsLimited() throws IOException {
    Map<String, String> parts = parts(HEART, "");
    String megabyte = " ".repeat(1 << 20);
    for (int i = 0; i < 128; i++) {
      parts.put("xl/media/" + i, megabyte);
    }
    assertThat(refusal(zip(parts))).contains("more than 128 MB when unpacked");
  }
}
