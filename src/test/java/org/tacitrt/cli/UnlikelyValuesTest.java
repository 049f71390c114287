package org.tacitrt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tacitrt.rules.GuidelinesFile;
import org.tacitrt.rules.VariationTest;

/** A slip in a table must not make a plan clear. */
class UnlikelyValuesTest {
  @TempDir Path folder;

  private List<Map<String, String>> screen(String table, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("plans.csv"), table);
    StringWriter out = new StringWriter();
    TacitCommand.run(
        new PrintWriter(out),
        new PrintWriter(new StringWriter()),
        Stream.concat(Stream.of("screen", file.toString()), Stream.of(more))
            .toArray(String[]::new));
    return DvhRun.rowsOf(out.toString());
  }

  @Test
  void aCoverageThatNoPlanReachesIsNotClear() throws IOException {
    List<Map<String, String>> rows =
        screen(
            """
            plan,CTV:D99%[Gy],CTV:D0.5%[Gy],Heart:D10cc[Gy],Heart:D25cc[Gy],Lung:D25cc[Gy],Lung:D45cc[Gy]
            sound,41,44,5,2,20,10
            percent,85,44,5,2,20,10
            flagged anyway,370,44,5,30,20,10
            """);

    assertThat(rows)
        .extracting(row -> row.get("verdict"))
        .containsExactly("clear", "incomplete", "flagged");
    assertThat(rows.get(1).get("reasons")).contains("CTV:D99%[Gy] cannot be 85");
  }

  @Test
  void contextOfAnotherMagnitudeDoesNotEarnTheMostForgivingLimit() throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("g.json"), GuidelinesFile.toJson(VariationTest.GUIDELINES));
    String table =
        "plan,Heart:D10cc[Gy]," + VariationTest.OVERLAP + "\nlarge,10,40\nin mm3,10,4000\n";

    assertThat(screen(table, "--guidelines", saved.toString()))
        .extracting(row -> row.get("verdict"))
        .containsExactly("clear", "incomplete");
  }
}
