package org.tacitrt.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tacitrt.dicom.PersonalPhantom;
import org.tacitrt.dvhtext.EclipseText;
import org.tacitrt.samples.BreastCase;
import org.tacitrt.samples.SampleCase;
import org.tacitrt.sources.Arrived;
import org.tacitrt.sources.Sending;
import org.tacitrt.testing.TacitProcess;

@Tag("system")
class ImportIT {
  @TempDir Path folder;

  @Test
  void anArchiveIsImportedWithTheServiceStoppedAndAgainWithItRunning() throws Exception {
    Path archive = folder.resolve("archive");
    List<SampleCase> cases = Stream.generate(() -> Sending.newCase().build()).limit(4).toList();
    for (SampleCase sample : cases) {
      sample.writeTo(archive.resolve(sample.patientId()));
    }
    SampleCase byUid = cases.get(0);
    SampleCase byLabel = cases.get(1);
    SampleCase planless = cases.get(2);
    SampleCase incomplete = cases.get(3);
    Files.delete(archive.resolve(planless.patientId()).resolve("rtplan.dcm"));
    Files.delete(archive.resolve(incomplete.patientId()).resolve("rtstruct.dcm"));
    BreastCase twice = Sending.newCase();
    SampleCase ambiguous = twice.build();
    ambiguous.writeTo(archive.resolve("first"));
    twice.withNewUids().withDoseScaled(1.01).build().writeTo(archive.resolve("second"));
    Files.write(archive.resolve("ct.dcm"), Sending.ct());
    Files.write(archive.resolve("broken.dcm"), Sending.cutShort(byUid.dose()));
    Path table =
        Files.write(
            archive.resolve("decisions.csv"),
            List.of(
                "plan,patient,decision,date,reason",
                Sending.uidOf(byUid.plan()) + ",,accepted,2024-03-01,",
                byLabel.label() + "," + byLabel.patientId() + ",rejected,2024-03-02,Heart dose",
                ambiguous.label() + "," + ambiguous.patientId() + ",accepted,,",
                incomplete.label() + "," + incomplete.patientId() + ",accepted,,"));

    try (var tacit = new TacitProcess()) {
      String[] command = {"import", archive.toString(), "--decisions", table.toString()};
      assertThat(succeeded(tacit.run(command)))
          .contains(
              "Files: 15 new objects stored, 1 already imported, 1 image or other object discarded,",
              "Plans of these patients: 5, of which 1 accepted, 1 rejected and 3 undecided.",
              "broken.dcm",
              "Patient " + incomplete.patientId() + ": ",
              "Decisions: 2 recorded on DICOM plans, 0 recorded with the table's metrics, 0 already known, 2 skipped.",
              "has 2 plans of that label, so give the UID.",
              "has no complete plan.",
              "New plans are screened by the published limits.");
      var arrived = new Arrived(tacit.start());
      JsonNode before = arrived.idle().get("/api/plans");
      JsonNode decision = arrived.planOf(byLabel.patientId()).get("decision");
      assertThat(decision.get("source").asText()).isEqualTo("history");
      assertThat(decision.get("reason").asText()).isEqualTo("Heart dose");
      assertThat(decision.get("decidedAt").asText()).startsWith("2024-03-02");
      arrived.planOf(planless.patientId());

      assertThat(succeeded(tacit.run(command)))
          .contains("Files: 16 already imported", "2 already known");
      assertThat(arrived.get("/api/plans")).isEqualTo(before);

      metricsAloneGiveGuidelines(tacit);
      aCorrectedRowKeepsItsDecisionAndAReplanIsAnotherPlan(tacit);
      dvhExportsBecomePlansOnce(tacit, byLabel);
    }
  }

  private void dvhExportsBecomePlansOnce(TacitProcess tacit, SampleCase known) throws Exception {
    Path exports = Files.createDirectories(folder.resolve("exports"));
    EclipseText approved = EclipseText.of(Sending.newCase().build());
    approved.status = "Treatment Approved Monday, March 02, 2026 9:15:00 AM by synthetic";
    Files.write(exports.resolve("approved.txt"), approved.bytes());
    approved.relativeVolume = true;
    Files.write(exports.resolve("again.txt"), approved.bytes());
    Files.write(exports.resolve("known.txt"), EclipseText.of(known).bytes());
    Files.writeString(exports.resolve("cut.txt"), approved.toString().substring(0, 2000));
    SampleCase listed = Sending.newCase().build();
    Files.write(exports.resolve("listed.txt"), EclipseText.of(listed).bytes());
    EclipseText shared = EclipseText.of(listed);
    shared.patientId = "SHARED";
    Files.write(exports.resolve("shared.txt"), shared.bytes());
    sendTwoPeople(tacit, shared.patientId);
    Path table =
        Files.writeString(
            folder.resolve("listed.csv"),
            "plan,patient,decision\n" + listed.label() + "," + listed.patientId() + ",rejected\n");

    assertThat(succeeded(tacit.run("import", exports.toString(), table.toString())))
        .contains(
            "DVH exports: 5 read and 1 refused. Their plans: 3 new, 0 changed, 1 already imported, 1 already here",
            "cut.txt, line",
            "Decisions: 1 recorded");

    var arrived = new Arrived(tacit);
    assertThat(arrived.planOf(listed.patientId()).get("status").asText()).isEqualTo("rejected");
    JsonNode plan = arrived.planOf(approved.patientId);
    assertThat(plan.get("protocolId").asText()).isEqualTo("breast-left");
    assertThat(plan.at("/decision/decidedAt").asText()).startsWith("2026-03-02");
    assertThat(tacit.api().signedIn().get("/plans/" + plan.get("id")).expect(200).text())
        .contains("Tacit has not calculated them", "Dose-volume histogram")
        .doesNotContain("Loading the dose");

    sendTwoPeople(tacit, approved.patientId);
    for (String id : List.of(shared.patientId, approved.patientId)) {
      assertThat(
              tacit
                  .api()
                  .post("/api/erasures/preview", Map.of("patientId", id))
                  .json()
                  .path("people"))
          .as("An export goes to the person of its name, whichever comes first")
          .map(person -> person.path("names") + " " + person.at("/stored/plans"))
          .containsExactly("[\"TEST^ANN\"] 1", "[\"SYNTHETIC^EXPORT\",\"Synthetic, Export\"] 2");
    }
  }

  private static void sendTwoPeople(TacitProcess tacit, String id) {
    Sending.store(tacit, new PersonalPhantom(id, "NORTH", "TEST^ANN", "").files());
    Sending.store(tacit, new PersonalPhantom(id, "SOUTH", "SYNTHETIC^EXPORT", "").files());
    new Arrived(tacit).idle();
  }

  /** A simulated reviewer who rejects every plan with a heart D10cc over 12 Gy. */
  private void metricsAloneGiveGuidelines(TacitProcess tacit) throws Exception {
    var random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("plan,decision,Heart:D10cc[Gy]"));
    for (int i = 0; i < 80; i++) {
      double heartGy = 2 + 15 * random.nextDouble();
      lines.add(
          String.format(
              Locale.ROOT, "%d,%s,%.2f", i, heartGy > 12 ? "rejected" : "accepted", heartGy));
    }
    String table = Files.write(folder.resolve("metrics.csv"), lines).toString();

    var unnamed = tacit.run("import", table);
    assertThat(unnamed.status()).isEqualTo(1);
    assertThat(unnamed.output().lines())
        .singleElement()
        .asString()
        .contains("add --protocol with one of");

    assertThat(succeeded(tacit.run("import", table, "--protocol", "breast-right")))
        .contains(
            "80 recorded with the table's metrics",
            "inferred guidelines, version 1",
            "  Heart D10cc");
    assertThat(succeeded(tacit.run("import", table, "--protocol", "breast-right")))
        .contains("80 already known");
    assertThat(new Arrived(tacit).get("/api/guidelines/breast-right").get("versions")).hasSize(1);
  }

  private void aCorrectedRowKeepsItsDecisionAndAReplanIsAnotherPlan(TacitProcess tacit)
      throws Exception {
    String header = "plan,patient,decision,Heart:D10cc[Gy]\n";
    for (String rows :
        List.of("Breast,T-1,rejected,41\n", "Breast,T-1,rejected,14\nBreast,T-1,accepted,9\n")) {
      Path table = Files.writeString(folder.resolve("corrected.csv"), header + rows);
      succeeded(tacit.run("import", table.toString(), "--protocol", "breast-right"));
    }

    assertThat(new Arrived(tacit).plansOf("T-1"))
        .map(plan -> plan.get("status").asText() + " " + plan.at("/metrics/Heart:D10cc[Gy]/value"))
        .containsExactlyInAnyOrder("rejected 14.0", "accepted 9.0");
  }

  @Test
  void aWrongCallIsRefusedBeforeADatabaseIsMade() throws Exception {
    Path table = Files.writeString(folder.resolve("t.csv"), "plan,Heart:D10cc[Gy]\nA,1\n");
    try (var tacit = new TacitProcess()) {
      assertThat(tacit.run("import", "nowhere").output().lines())
          .containsExactly("nowhere does not exist.");
      assertThat(tacit.run("import", table.toString()).output()).contains("holds no decision");
      assertThat(tacit.run("import").status()).isEqualTo(2);
      assertThat(tacit.dataFolder()).doesNotExist();
    }
  }

  private static String succeeded(TacitProcess.Outcome outcome) {
    assertThat(outcome.status()).as(outcome.output()).isZero();
    return outcome.output();
  }
}
