package org.tacitrt.intake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tacitrt.dicom.PersonalPhantom;
import org.tacitrt.sources.Sending;
import org.tacitrt.store.Patients;
import org.tacitrt.testing.Api;
import org.tacitrt.testing.Clinic;
import org.tacitrt.testing.SharedTacit;
import org.tacitrt.testing.TacitProcess;

/** Erasure reaches one person, and nobody whose ID is the same or alike. */
@ExtendWith(SharedTacit.class)
class SharedPatientIdIT {
  private final TacitProcess tacit;
  private final Api api;
  private final Clinic clinic;

  SharedPatientIdIT(TacitProcess tacit) {
    this.tacit = tacit;
    this.api = tacit.api();
    this.clinic = new Clinic(api);
  }

  @Test
  void twoPeopleWithOneIdAreErasedOneAtATime() {
    String id = "SHARED-NEW";
    send(new PersonalPhantom(id, "NORTH", "TEST^ANN", "19500101"));
    send(new PersonalPhantom(id, "SOUTH", "OTHER^BEA", "19600202"));
    send(new PersonalPhantom(id, "", "TEST^ANNE", "19500101"));

    JsonNode people = preview(id).path("people");
    assertThat(people)
        .map(person -> person.path("names") + " " + person.at("/stored/plans"))
        .containsExactly("[\"TEST^ANN\",\"TEST^ANNE\"] 2", "[\"OTHER^BEA\"] 1");
    assertThat(api.post("/api/erasures", Map.of("patientId", id)).problem(409))
        .contains("2 people");
    Api browser = api.signedIn();
    assertThat(browser.form("/admin/data/erasure", Map.of("patientId", id)).expect(200).text())
        .contains("2 people have", "1960-02-02", "SOUTH");

    String ann = people.at("/0/number").asText();
    browser
        .form("/admin/data/erasure", Map.of("patientId", id, "confirmation", id, "person", ann))
        .expect(303);
    assertThat(namesOf(id)).containsExactly("OTHER^BEA");

    send(new PersonalPhantom(id, "SOUTH", "OTHER^BEATE", "19600202"));
    assertThat(api.post("/api/erasures", Map.of("patientId", id)).expect(200).text())
        .isEqualTo("{\"plans\":2,\"objects\":6,\"decisions\":0}");
    api.post("/api/erasures/preview", Map.of("patientId", id)).problem(404);
  }

  @Test
  void peopleWhomTheFirstReleaseStoredAsOneAreSeparatedWithTheirDecisions() throws Exception {
    String id = "SHARED-OLD";
    send(new PersonalPhantom(id, "", "TEST^ANN", "19500101"));
    send(new PersonalPhantom(id, "", "OTHER^BEA", "19600202"));
    List<JsonNode> plans = plansOf(id);
    for (JsonNode plan : plans) {
      clinic.decide(plan, Map.of("decision", "rejected", "reason", "Hot")).expect(201);
    }
    JsonNode people = preview(id).path("people");
    execute(
        """
        update dicom_object set patient_id = %1$s, header_json = (header_json::jsonb - 'details')::text
          where patient_id in (%1$s, %2$s);
        update plan set patient_id = %1$s where patient_id = %2$s;
        delete from patient where id = %2$s
        """
            .formatted(people.at("/0/number"), people.at("/1/number")));

    // No worker has looked at them yet, as right after an upgrade.
    assertThat(
            api.post("/api/erasures", Map.of("planId", plans.get(0).path("id"))).expect(200).text())
        .isEqualTo("{\"plans\":1,\"objects\":3,\"decisions\":1}");
    clinic.awaitIdle();
    assertThat(plansOf(id))
        .singleElement()
        .satisfies(
            kept -> {
              assertThat(kept.path("id")).isEqualTo(plans.get(1).path("id"));
              assertThat(kept.path("status").asText()).isEqualTo("rejected");
              assertThat(kept.path("revision").asInt()).isOne();
            });
  }

  @Test
  void aRefusedFileGoesWithItsPatientAndWithNoOther() throws Exception {
    var own = new PersonalPhantom("256", "", "TEST^ANN", "");
    var other = new PersonalPhantom("1256", "", "OTHER^BEA", "");
    List<byte[]> broken =
        List.of(Sending.cutShort(own.files().get(2)), Sending.cutShort(other.files().get(2)));
    assertThat(Sending.statuses(tacit, broken)).containsOnly(0xC000);
    execute(
        """
        insert into import_problem
          (patient_external_id, waiting, sentence, objects_json, way, sender, dismissed, created_at)
        select '', false, name || ' is larger than the limit of 256 MB.', '[]', 'folder', '', false, now()
        from unnest(array['256/RD.dcm', '1256/RD.dcm']) name
        """);

    assertThat(preview("256").path("refusedFiles").asInt()).isEqualTo(2);
    api.post("/api/erasures", Map.of("patientId", "256")).expect(200);

    assertThat(clinic.get("/api/imports?size=1000").findValuesAsText("sentence"))
        .noneMatch(sentence -> sentence.startsWith("256/"))
        .noneMatch(sentence -> sentence.contains(Sending.uidOf(broken.get(0))))
        .anyMatch(sentence -> sentence.startsWith("1256/"))
        .anyMatch(sentence -> sentence.contains(Sending.uidOf(broken.get(1))));
  }

  @Test
  void aCtGoesWithItsPatientAndWithNoOther() throws Exception {
    String id = "SHARED-CT";
    var ann = new PersonalPhantom(id, "NORTH", "TEST^ANN", "");
    ann.dose.remove("IssuerOfPatientID");
    send(ann);
    send(new PersonalPhantom(id, "SOUTH", "OTHER^BEA", ""));
    // A scanner often gives no issuer. The third person has no plan yet.
    execute(
        """
        insert into ct_series (id_key, identity, uid, frame_uid, patient_id, patient_name, issuer, birth_date)
        select '%s', name, name, name, '%s', name, issuer, ''
        from (values ('TEST^ANN', ''), ('OTHER^BEA', ''), ('THIRD^CLEO', 'WEST')) ct (name, issuer)
        """
            .formatted(Patients.key(id, ""), id));

    for (int left : List.of(2, 1)) {
      JsonNode person = preview(id).at("/people/0/number");
      api.post("/api/erasures", Map.of("patientId", id, "person", person)).expect(200);
      assertThat(preview(id).path("ctSeries").asInt()).isEqualTo(left);
    }

    api.post("/api/erasures", Map.of("patientId", id)).expect(200);
    api.post("/api/erasures/preview", Map.of("patientId", id)).problem(404);
  }

  private void send(PersonalPhantom plan) {
    clinic.upload(plan.files().toArray(byte[][]::new));
  }

  private JsonNode preview(String id) {
    return api.post("/api/erasures/preview", Map.of("patientId", id)).expect(200).json();
  }

  private List<JsonNode> plansOf(String id) {
    return clinic.get("/api/plans?search=" + id).path("items").valueStream().toList();
  }

  private List<String> namesOf(String id) {
    return plansOf(id).stream().map(plan -> plan.path("patientName").asText()).toList();
  }

  private void execute(String statements) throws Exception {
    try (Connection connection = tacit.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }
}
