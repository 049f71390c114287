package org.tacitrt.learning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tacitrt.platform.Roles;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.GuidelinesFile;
import org.tacitrt.rules.Rule;
import org.tacitrt.samples.BreastCase;
import org.tacitrt.samples.BreastCases;
import org.tacitrt.samples.SimulatedTeam;
import org.tacitrt.testing.Api;
import org.tacitrt.testing.Clinic;
import org.tacitrt.testing.TacitProcess;

/** How the service screens by the guidelines that the demo infers, and who may see what of them. */
@Tag("system")
class InferredScreeningIT {
  private static final String GUIDELINES = "/api/guidelines/breast-left";

  @AutoClose private static RunningDemo demo;
  private static TacitProcess tacit;
  private static Api api;
  private static Clinic clinic;

  @BeforeAll
  static void runDemo() {
    demo = new RunningDemo();
    tacit = demo.tacit();
    api = tacit.api();
    clinic = new Clinic(api);
  }

  @Test
  void theDemoLeavesADozenPlansScreenedByRulesLikeTheReviewers() {
    List<String> verdicts =
        demo.waiting().stream().map(plan -> plan.path("verdict").asText()).toList();
    JsonNode report = clinic.get(GUIDELINES);

    assertThat(clinic.get("/api/plans").path("total").asInt()).isEqualTo(120);
    assertThat(verdicts).hasSize(12).contains("flagged", "clear").startsWith("flagged");
    assertThat(report.path("simulated").asBoolean()).isTrue();
    assertThat(
            report
                .at("/guidelines/rules")
                .valueStream()
                .map(rule -> Set.copyOf(rule.path("terms").findValuesAsText("metricKey"))))
        .contains(Set.of("Lung:D45cc[Gy]", "CTV:D99%[Gy]"));
    assertThat(report.path("publishedLimits")).hasSize(8);
    assertThat(tacit.log()).contains("Heart D10cc", "version 1");
    JsonNode flagged = clinic.detail(demo.waiting().get(0));
    assertThat(flagged.at("/screening/changes")).isNotEmpty();
    assertThat(flagged.path("similar")).hasSize(5);
    assertThat(flagged.at("/screening/publishedLimits/evaluated").asInt()).isEqualTo(8);
    assertThat(demo.waiting())
        .allMatch(plan -> plan.path("reason").asText().contains("of 8 published limits"));
  }

  @Test
  void aPlanIsScreenedForItsAnatomyAsOnTheCommandLine(@TempDir Path folder) throws IOException {
    JsonNode plan = clinic.detail(demo.waitingCase(108));
    BreastCase.of(BreastCases.DEFAULT_SEED, 108)
        .withPhysician(SimulatedTeam.A.physician())
        .build()
        .writeTo(folder.resolve("case"));
    Path file =
        Files.write(
            folder.resolve("rules.json"),
            api.get("/api/exports/breast-left/guidelines.json").bytes());

    String screened =
        tacit
            .run(
                "screen",
                folder.resolve("case").toString(),
                "--guidelines",
                file.toString(),
                "--format",
                "json")
            .output();

    assertThat(plan.path("context").findValuesAsText("key"))
        .contains("Heart:Overlap(CTV+30mm)[cc]");
    List<String> rules = plan.at("/screening/findings").findValuesAsText("rule");
    assertThat(rules).anyMatch(rule -> rule.matches("Heart D10cc ≤ [\\d.]+ Gy for this anatomy"));
    assertThat(screened).contains(rules);
    assertThat(api.get("/plans/" + plan.path("id")).expect(200).text())
        .contains("for this anatomy", "Moves a limit");
  }

  @Test
  void aPlanIsScreenedByItsPhysiciansBoundsUnlessSomebodyChooses() {
    String a = SimulatedTeam.A.reviewer();
    String b = SimulatedTeam.B.reviewer();
    JsonNode plan = demo.waitingCase(108);
    String choice = Clinic.path(plan) + "/reviewer";
    assertThat(reviewerOf(plan)).isEqualTo(a);
    double ownGy = hotSpotLimit(plan);

    api.put(choice, Map.of("name", b)).expect(204);
    assertThat(hotSpotLimit(plan)).isLessThan(ownGy - 0.5);
    assertThat(reviewerOf(demo.waitingCase(110))).isEqualTo(a);
    assertThat(tacit.withRoles(Roles.ONCOLOGIST).put(choice, Map.of("name", a)).problem(400))
        .contains("no bounds that you can choose");

    api.put(choice, Map.of("name", "", "remember", true)).expect(204);
    clinic.awaitIdle();
    assertThat(
            List.of(
                reviewerOf(plan),
                reviewerOf(demo.waitingCase(109)),
                reviewerOf(demo.waitingCase(110))))
        .containsExactly("", b, "");

    api.put(choice, Map.of("name", a, "remember", true)).expect(204);
    clinic.awaitIdle();
    assertThat(hotSpotLimit(plan)).isEqualTo(ownGy);
  }

  @Test
  void onlyAPhysicistSeesReviewersCompared() {
    Api planner = tacit.withRoles(Roles.PLANNER, Roles.ONCOLOGIST, Roles.ADMIN);
    for (String path :
        List.of(
            GUIDELINES + "/versions/1",
            "/guidelines/breast-left/versions/1",
            "/api/exports/breast-left/guidelines.json",
            "/api/exports/breast-left/decisions.csv")) {
      assertThat(api.get(path).expect(200).text()).as(path).contains(SimulatedTeam.B.reviewer());
      assertThat(planner.get(path).expect(200).text())
          .as(path)
          .doesNotContain(SimulatedTeam.B.reviewer());
    }
    assertThat(planner.get(GUIDELINES).json().path("guidelines").findValues("reviewer")).isEmpty();
    assertThat(planner.get("/guidelines/breast-left").expect(200).text())
        .doesNotContain("Own bound");
    assertThat(api.get("/guidelines/breast-left").expect(200).text()).contains("Own bound");
  }

  @Test
  void theExportedDecisionsGiveTheSameRulesOnTheCommandLine(@TempDir Path folder)
      throws IOException {
    Path table =
        Files.write(
            folder.resolve("decisions.csv"),
            api.get("/api/exports/breast-left/decisions.csv").expect(200).bytes());
    Path file = folder.resolve("guidelines.json");

    assertThat(tacit.run("infer", table.toString(), "--out", file.toString()).status()).isZero();

    Guidelines exported =
        GuidelinesFile.fromJson(
            "export", api.get("/api/exports/breast-left/guidelines.json").expect(200).text());
    assertThat(
            GuidelinesFile.fromJson("file", Files.readString(file)).rules().stream()
                .map(Rule::text))
        .containsExactlyElementsOf(exported.rules().stream().map(Rule::text).toList());
    assertThat(api.get("/api/exports/breast-left/goals.csv").expect(200).text()).contains("Heart");
  }

  private static String reviewerOf(JsonNode plan) {
    return clinic.detail(plan).at("/reviewer/name").asText();
  }

  private static double hotSpotLimit(JsonNode plan) {
    return clinic
        .detail(plan)
        .path("metrics")
        .valueStream()
        .filter(row -> row.path("key").asText().equals("CTV:D0.5%[Gy]"))
        .findFirst()
        .orElseThrow()
        .path("inferredLimit")
        .asDouble();
  }
}
