package org.tacitrt.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.tacitrt.testing.Api;
import org.tacitrt.testing.Clinic;
import org.tacitrt.testing.SharedTacit;
import org.tacitrt.testing.TacitProcess;

/**
 * The life of guideline versions, from the demo's first one on. The tests tell one story, so they
 * run in order.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("system")
class LearningIT {
  private static final String GUIDELINES = "/api/guidelines/breast-left";

  private static final String PROTOCOL = "/api/protocols/breast-left";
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
  @Order(1)
  void restoringScreensWaitingPlansAgainAndLeavesPastScreeningsAlone() {
    JsonNode decided = demo.waiting().get(0);
    clinic.decide(decided, Map.of("decision", "rejected", "reason", "As flagged")).expect(201);

    restore(0);
    assertThat(demo.waiting()).allMatch(plan -> plan.path("guidelinesVersion").isNull());
    assertThat(clinic.detail(decided).path("screeningId")).isEqualTo(decided.path("screeningId"));

    restore(1);
    assertThat(demo.waiting()).allMatch(plan -> plan.path("guidelinesVersion").asInt() == 1);
    assertThat(clinic.get(GUIDELINES).at("/agreementOfInferred/flaggedRejected").asInt())
        .isEqualTo(1);
    api.post(GUIDELINES + "/versions/99/restoration").problem(404);
  }

  @Test
  @Order(2)
  void aDecisionThatContradictsTheRestIsListedAndCanBeExcluded() {
    // This plan meets every published limit, and lies well within the reviewers' rules.
    JsonNode clear = demo.waitingCase(117);
    JsonNode decision =
        clinic
            .decide(clear, Map.of("decision", "rejected", "reason", "Patient declined"))
            .expect(201)
            .json();
    String exclusion = "/api/decisions/" + decision.path("id") + "/exclusion";

    assertThat(clinic.infer("breast-left").path("version").asInt()).isEqualTo(2);

    assertThat(
            clinic
                .get(GUIDELINES + "/versions/2")
                .at("/guidelines/conflicts")
                .findValuesAsText("plan"))
        .contains(clear.path("id") + "-r1");
    int rejected = clinic.get(GUIDELINES).path("rejected").asInt();
    api.put(exclusion, Map.of()).problem(400);
    api.put(exclusion, Map.of("reason", "Not about the dose")).expect(204);
    JsonNode report = clinic.get(GUIDELINES);
    assertThat(report.path("rejected").asInt()).isEqualTo(rejected - 1);
    assertThat(report.at("/excluded/0/exclusionReason").asText()).isEqualTo("Not about the dose");
    assertThat(report.path("conflicts").findValues("decisionId"))
        .doesNotContain(decision.path("id"));
  }

  @Test
  @Order(3)
  void metricsTellOfTheQueueTheVerdictsAndTheGuidelines() {
    await()
        .atMost(TacitProcess.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(
                        tacit
                            .anonymous()
                            .bearer(SharedTacit.METRICS_TOKEN)
                            .header("Accept", "text/plain")
                            .get("/q/metrics")
                            .expect(200)
                            .text())
                    .contains(
                        "tacit_queue_depth 0.0",
                        "tacit_queue_oldest_seconds 0.0",
                        "tacit_plans_waiting 10.0",
                        "tacit_time_to_verdict_seconds_count 120",
                        "tacit_time_to_verdict_seconds_bucket",
                        "tacit_import_failures_total{cause=\"unreadable\",} 0.0",
                        "tacit_guidelines_age_seconds{protocol=\"breast-left\",}",
                        "tacit_agreement_ratio{protocol=\"breast-left\",} 0.5"));
  }

  @Test
  @Order(4)
  void aKnownConstraintAndAMandatoryLimitCountAtOnceBesideInferredRules() {
    restore(1);
    String yaml = clinic.get(PROTOCOL).path("yaml").asText();

    saveProtocol(
        PROTOCOL, yaml.replace("Heart:D25cc[Gy]: {min: 0}", "Heart:D25cc[Gy]: {max: 0.01}"));

    assertThat(demo.waiting())
        .allMatch(
            plan ->
                plan.path("verdict").asText().equals("flagged")
                    && plan.path("guidelinesVersion").asInt() == 1);
    saveProtocol(PROTOCOL, yaml.replace("{max: 36.04}", "{max: 1, mandatory: true}"));
    assertThat(demo.waiting())
        .allMatch(
            plan -> plan.path("reason").asText().contains("above the mandatory limit of 1 Gy"));
    saveProtocol(PROTOCOL, yaml);
  }

  @Test
  @Order(5)
  void theScheduleLearnsOnceForAChangeAndWaitsForApprovalWhereThatIsRequired() {
    restore(0);
    tacit
        .command("serve")
        .env("TACIT_LEARNING_CRON", "0/2 * * * * ?")
        .env("TACIT_LEARNING_REQUIRE_APPROVAL", "true")
        .restart();

    await()
        .atMost(TacitProcess.PATIENCE)
        .until(() -> clinic.get(GUIDELINES + "/runs").toString().contains("Nothing has changed"));

    assertThat(clinic.get(GUIDELINES).path("versions").findValuesAsText("state"))
        .hasSize(3)
        .startsWith("awaiting_approval")
        .doesNotContain("active");
    api.post(GUIDELINES + "/versions/3/approval").expect(204);
    clinic.awaitIdle();
    assertThat(demo.waiting()).allMatch(plan -> plan.path("guidelinesVersion").asInt() == 3);
  }

  @Test
  @Order(6)
  void rowsOfATableLeaveTheCohortWhileTheProtocolIsForAnotherDose(@TempDir Path folder)
      throws IOException {
    for (String year : List.of("2024", "2025")) {
      Path table =
          Files.writeString(
              folder.resolve(year + ".csv"),
              "patient,plan,date,decision,Heart:D10cc[Gy]\nSYN-T,Breast,"
                  + year
                  + "-01-13,accepted,9."
                  + year
                  + "\n");
      assertThat(tacit.run("import", table.toString(), "--protocol", "breast-right").status())
          .isZero();
    }
    String protocol = "/api/protocols/breast-right";
    String yaml = clinic.get(protocol).path("yaml").asText();
    assertThat(clinic.get("/api/guidelines/breast-right").path("accepted").asInt()).isEqualTo(2);

    saveProtocol(protocol, yaml.replace("doseGy: 42.4", "doseGy: 50"));
    assertThat(clinic.get("/api/guidelines/breast-right").path("accepted").asInt()).isZero();

    saveProtocol(protocol, yaml);
    assertThat(clinic.get("/api/guidelines/breast-right").path("accepted").asInt()).isEqualTo(2);
  }

  private static void saveProtocol(String route, String yaml) {
    api.send("PUT", route, "application/yaml", yaml.getBytes(UTF_8)).expect(200);
    clinic.awaitIdle();
  }

  private static void restore(int version) {
    api.post(GUIDELINES + "/versions/" + version + "/restoration").expect(204);
    clinic.awaitIdle();
  }
}
