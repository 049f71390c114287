package org.tacitrt.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tacitrt.table.Tables.CLEAN;
import static org.tacitrt.table.Tables.CTV;
import static org.tacitrt.table.Tables.HEART;
import static org.tacitrt.table.Tables.PLANS;
import static org.tacitrt.table.Tables.plans;
import static org.tacitrt.table.Tables.read;
import static org.tacitrt.table.Tables.refusal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tacitrt.Refusal;

/** Encodings, separators, headers and the rows around the plans. */
class LayoutTest {
  private static final String HEADER = CLEAN.lines().findFirst().orElseThrow();
  private static final String METRICS = "CTV:D99%[Gy],Heart:D10cc[Gy],Lung:V20Gy[%]";

  static Stream<Arguments> sameTable() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        arguments("clean", CLEAN),
        arguments("semicolons", semicolons),
        arguments("decimal commas", semicolons.replace('.', ',')),
        arguments("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
        arguments("tabs", CLEAN.replace(',', '\t')),
        arguments("bars", CLEAN.replace(',', '|')),
        arguments("declared separator", "sep=;\r\n" + semicolons),
        arguments("Windows line ends", CLEAN.replace("\n", "\r\n")),
        arguments("old Mac line ends", CLEAN.replace('\n', '\r')),
        arguments("no last line end", CLEAN.strip()),
        arguments("DOS end of file", CLEAN + "\u001A"),
        arguments("all quoted", semicolons.replaceAll("[^;\n]+", "\"$0\"")),
        arguments("spaces around cells", CLEAN.replace(",", " , ")),
        arguments("no-break spaces", CLEAN.replace(" ", "\u00A0").replace("P2", "P2\u00A0")),
        arguments("decomposed accents", CLEAN.replace("ü", "u\u0308")),
        arguments("zeros kept by a formula", CLEAN.replace("007", "=\"007\"")),
        arguments("title", "Left breast, 2024\n\n" + semicolons),
        arguments("export details", "Date,2024-12-01,Patient,all\nStatus,final\n" + CLEAN),
        arguments("empty rows", CLEAN.replace("\nP2", "\n\n  \n,,,,\nP2") + ",,,,,,,,\n\n"),
        arguments("empty columns", CLEAN.replaceAll("(?m)^(.+)$", ",$1,,")),
        arguments("one row with a last separator", CLEAN.replace("12.5", "12.5,")),
        arguments("totals", CLEAN + "Mean,,,,,,39.2,11.3,14.8\nTotal,24,,,,,117.6,22.6,44.3\n"),
        arguments("notes", CLEAN.replace("\nP2", "\n# checked,,\nP2") + "Exported on Monday\n"),
        arguments("two files joined", CLEAN.replace("\nP3", "\n\uFEFF" + HEADER + "\nP3")),
        arguments(
            "lower case", CLEAN.replace(METRICS, "ctv:d99%[gy],heart:d10cc[gy],lung:v20gy[%]")),
        arguments(
            "upper case", CLEAN.replace("plan,", "PLAN,").replace("Heart:D10cc", "HEART:D10CC")),
        arguments(
            "other titles",
            CLEAN.replace("plan,patient,date,decision", "Plan ID,MRN,Review date,Approved?")),
        arguments(
            "typed metrics",
            CLEAN.replace(METRICS, "CTV D99% (Gy),Heart_D10cm³_Gy,\"Lung\nV2000cGy in %\"")),
        arguments(
            "row of units",
            CLEAN.replace(METRICS, "CTV:D99%,Heart:D10cc,Lung:V20Gy\n,,,,,,Gy,[Gy],%")),
        arguments("groups above", "Who,,,What,,,Doses,,\n" + CLEAN),
        arguments("structures above", ",,,,,,CTV,Heart,Lung\n" + CLEAN.replaceAll("\\w+:", "")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void sameTable(String form, String text) {
    assertThat(plans(read(text))).as(form).isEqualTo(PLANS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMark(String charset) {
    DecisionTable table = read(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)));
    assertThat(plans(table)).isEqualTo(PLANS);
    assertThat(table.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250", "ISO-8859-1"})
  void noByteOrderMark(String charset) {
    assertThat(plans(read(CLEAN.getBytes(Charset.forName(charset))))).isEqualTo(PLANS);
  }

  @Test
  void aGuessedCodePageIsSaid() {
    assertThat(read(CLEAN.getBytes(Charset.forName("windows-1252"))).notices())
        .containsExactly(
            "Not UTF-8, so accents were read as Western European (Windows-1252): row 2.");
  }

  @Test
  void anotherScriptsCodePageIsRefusedOnlyWhereItsTextIsKept() {
    Charset cyrillic = Charset.forName("windows-1251");
    String plain = CLEAN.replace('ü', 'u');
    assertThat(read(("Планы\n" + plain).getBytes(cyrillic)).rows()).hasSize(3);
    assertThat(refusal(plain.replace("hot heart", "сердце").getBytes(cyrillic)))
        .contains("row 3", "unknown code page");
  }

  @Test
  void aStructureSpansItsMetricsAsMergedCellsDo() {
    DecisionTable table = read("plan;Heart;;CTV\n;D10cc;Max;D99%\n;cGy;Gy;Gy\nP1;838;30;39\n");
    assertThat(table.rows().get(0).values())
        .isEqualTo(Map.of(HEART, 8.38, "Heart:Max[Gy]", 30.0, CTV, 39.0));
  }

  @Test
  void centigrayInAnySpelling() {
    assertThat(read("plan,Ctv:D99%[C Gy],HEART:D10CC[CGY]\nP1,3900,838.2\n").rows().get(0).values())
        .isEqualTo(Map.of(HEART, 8.382, CTV, 39.0));
  }

  @Test
  void rowsAreNumberedAsInASpreadsheet() {
    DecisionTable table = read("Title\n\n" + CLEAN.replace("hot heart", "\"hot\nheart\""));
    assertThat(table.rows()).extracting(DecisionRow::line).containsExactly(4, 5, 6);
  }

  @Test
  void decisionsWithoutMetricsAndMetricsWithoutDecisions() {
    assertThat(read("decision,plan\nyes,A\nno,B\n").rows())
        .extracting(DecisionRow::accepted)
        .containsExactly(true, false);
    DecisionRow undecided = read("plan,Heart:D10cc[Gy]\nA,3\n").rows().get(0);
    assertThat(undecided.accepted()).isNull();
    assertThat(undecided.values()).isEqualTo(Map.of(HEART, 3.0));
  }

  @Test
  void whatIsPassedOverOrAssumedIsSaid() {
    assertThat(read("plan,Heart Dmax,Linac,\n,3,A,x\nP2,n/a,B,\nMean,3,,\n").notices())
        .containsExactlyInAnyOrder(
            "Read in Gy, since the title gives no unit: column 'Heart Dmax'.",
            "Ignored, since the title is not that of a known column or metric: column 'Linac'.",
            "Passed over cells in a column without a title: row 2.",
            "Skipped, since it is a note or a total: row 4.",
            "Named a plan after its row, since it has no name: row 2.",
            "Read a mark such as n/a or - as a missing value: row 3.");
  }

  @Test
  void aDecidedPlanMayBeCalledSum() {
    assertThat(read("plan,decision\nA,yes\nSum,no\n").rows()).hasSize(2);
  }

  @Test
  void dittoMarksThatSwallowARowAreSaid() {
    assertThat(read("plan,decision,reason\nA,no,\"\nB,no,\"\n").notices())
        .singleElement()
        .asString()
        .contains("swallowed", "row 2");
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments("", "t is empty."),
        arguments(HEADER, "row 1: there is no plan below this header"),
        arguments(CLEAN.substring(HEADER.length()), "has no header"),
        arguments(CLEAN.replace("plan,", "thing,"), "row 1: the header has no column 'plan'"),
        arguments(CLEAN.replace("reason", "Decision"), "row 1: two columns are called 'decision'"),
        arguments(CLEAN.replace("Lung:V20Gy[%]", "heart d10cc cGy"), "hold the same metric"),
        arguments(
            CLEAN.replace("V20Gy[%]", "V20Gy[Gy]"),
            "'Lung:V20Gy[Gy]' is not a TG-263 metric: its result is a volume"),
        arguments(CLEAN.replace("D10cc[Gy]", "D10cc[mGy]"), "'Heart:D10cc[mGy]' is not a metric"),
        arguments(CLEAN.replace("\nP1", "\n,,,,,,cGy,Gy,%\nP1"), "has the unit cGy below it"),
        arguments(CLEAN.replace("38.5,", ""), "row 3: it has 8 cells and the header 9"),
        arguments(
            CLEAN.replace("38.5", "38,5"), "row 3: it has 10 cells and the header 9; if commas"),
        arguments(CLEAN.replace("38.5,14.25,22", "38,5,14.25,"), "row 3: it has 10 cells"),
        arguments(CLEAN.replace("hot heart", "hot, heart"), "row 3: it has 10 cells"),
        arguments(CLEAN + "P4;1;;yes;;;1;2;3\n", "row 5: it has 1 cell and"),
        arguments(CLEAN.replace("hot heart", "\"hot"), "row 3: a cell opens with a quotation mark"),
        arguments(
            CLEAN.replace("008", "1.23457E+11"),
            "row 3: '1.23457E+11' in the column 'patient' is an identifier"),
        arguments("\0".repeat(128) + "DICM", "is not a table"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void refused(String text, String cause) {
    assertThat(refusal(text)).contains(cause).endsWith(".");
  }

  @Test
  void limitsAreNamed() {
    assertThat(refusal(new byte[(64 << 20) + 1])).contains("more than 64 MB");
    assertThat(refusal("plan,decision\n" + "A,1\n".repeat(200_000))).contains("200,000 rows");
    assertThat(refusal(",".repeat(20_000))).contains("16,384 columns");
    assertThat(refusal(CLEAN.replace("hot", "x".repeat(40_000)))).contains("row 3", "32,767");
  }

  @Test
  void aPathThatIsNoFile(@TempDir Path folder) {
    assertThatThrownBy(() -> TableReader.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TableReader.read(folder.resolve("x.csv")))
        .hasMessageEndingWith("x.csv does not exist.");
  }

  @Test
  void aDamagedFileGivesATableOrARefusal() {
    Random random = new Random(1);
    byte[] marks = ",;\"\n\t.-e%:[ 0'=#".getBytes(UTF_8);
    for (int i = 0; i < 1500; i++) {
      byte[] file = CLEAN.getBytes(UTF_8);
      for (int change = 0; change < 3; change++) {
        file[random.nextInt(file.length)] =
            i % 4 == 0 ? (byte) random.nextInt() : marks[random.nextInt(marks.length)];
      }
      try {
        assertThat(read(file).rows()).isNotEmpty();
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).startsWith("t").endsWith(".").doesNotContain("\n");
      }
    }
  }

  @Test
  void aWiderHeaderBelowPlansIsRefused() {
    String second = "plan,decision,A:Max[Gy],B:Max[Gy]\nP2,rejected,3,4\n";

    assertThat(Tables.refusal("plan,decision,A:Max[Gy]\nP1,accepted,1\n" + second))
        .contains("row 3", "row 1", "second header");
    assertThat(Tables.refusal("Title\nplan,A:Max[Gy]\nP1,1\n\n" + second))
        .contains("row 5", "row 2");
    assertThat(Tables.read("Plan,all,Status,any\nExported,today\n" + second).rows()).hasSize(1);
  }
}
