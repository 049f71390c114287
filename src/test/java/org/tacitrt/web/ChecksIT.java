package org.tacitrt.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tacitrt.testing.Waiting.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tacitrt.dvhtext.DvhExport;
import org.tacitrt.dvhtext.EclipseText;
import org.tacitrt.samples.SampleCase;
import org.tacitrt.sources.Multipart;
import org.tacitrt.sources.Sending;
import org.tacitrt.sources.Zips;
import org.tacitrt.testing.Api;
import org.tacitrt.testing.Clinic;
import org.tacitrt.testing.SharedTacit;
import org.tacitrt.testing.TacitProcess;

@ExtendWith(SharedTacit.class)
class ChecksIT {
  private static final SampleCase UNSENT = Clinic.newCase().without("Body").build();

  private final TacitProcess tacit;
  private final Api planner;

  ChecksIT(TacitProcess tacit) {
    this.tacit = tacit;
    this.planner = tacit.withRoles("planner");
  }

  @Test
  void filesZipsAndTheirValuesGetTheVerdictOfTheWorklist() throws IOException {
    SampleCase hot = Fixtures.hotCase().without("Body").build();
    byte[] zip =
        Zips.of(
            Map.of("a", hot.dose(), "b", hot.plan(), "c", hot.structureSet(), "ct", Sending.ct()));

    JsonNode checked = check(new Multipart().file("plan.zip", zip)).expect(200).json();
    Document page = page(filesOf(hot));

    Clinic clinic = new Clinic(tacit.api());
    JsonNode plan = clinic.submit(hot);
    JsonNode stored = clinic.detail(plan);
    assertThat(checked.path("verdict").asText()).isEqualTo("flagged");
    for (String field : List.of("verdict", "reason", "screening", "assessment", "basis")) {
      assertThat(checked.path(field)).as(field).isEqualTo(stored.path(field));
    }
    Document planPage = new Visitor(tacit.api()).open(Fixtures.page(plan));
    for (String part : List.of(".verdict", "#metrics .value", "#findings")) {
      assertThat(page.select(part).text()).isNotEmpty().isEqualTo(planPage.select(part).text());
    }
    Map<String, JsonNode> values = new HashMap<>();
    stored.path("metrics").forEach(row -> values.put(row.get("key").asText(), row.get("value")));
    assertThat(typed(values).expect(200).json().path("screening"))
        .isEqualTo(stored.path("screening"));
  }

  @Test
  void aComparisonOfExportsLeadsWithItsWorstPlanAndTakesAnswers() {
    EclipseText export = new EclipseText();
    for (double heartGy : List.of(8.0, 40.0)) {
      export.plan(
          "Heart " + heartGy,
          42.4,
          EclipseText.Roi.even("CTV_Breast", 800, 40, 45),
          EclipseText.Roi.even("Pump", 500, 0, heartGy),
          EclipseText.Roi.even("Lung_Ipsi", 1200, 0, 30));
    }

    JsonNode asking = check(new Multipart().file("dvh", export.bytes())).expect(200).json();
    JsonNode answered =
        check(
                new Multipart()
                    .file("dvh", export.bytes())
                    .field("side", "left")
                    .field("role", "Heart=Pump"))
            .expect(200)
            .json();

    assertThat(asking.path("verdict").asText()).isEqualTo("incomplete");
    assertThat(asking.at("/assessment/questions/0/key").asText()).isEqualTo("side");
    assertThat(answered.path("label").asText()).isEqualTo("Heart 40.0");
    assertThat(answered.path("verdict").asText()).isEqualTo("flagged");
    assertThat(answered.at("/otherPlans/0/verdict").asText()).isEqualTo("clear");
    assertThat(answered.at("/warnings/0").asText()).contains("the planning system's own");
  }

  @Test
  void exportsHaveOneLimitTogetherSinceAllTheirCurvesStayInMemory() throws IOException {
    EclipseText export =
        new EclipseText().plan("A", 42.4, EclipseText.Roi.even("Heart", 500, 0, 8));
    String comment = "#".repeat(999) + "\n";
    byte[] half = (export + comment.repeat(DvhExport.MAX_BYTES / 2000)).getBytes(UTF_8);

    assertThat(
            check(new Multipart().file("dvh.zip", Zips.of(Map.of("a", half, "b", half))))
                .problem(413))
        .contains("at most 64 MB of DVH exports");
  }

  @Test
  void namingAProtocolDoesNotPutAPlanOfAnotherUnderIt() {
    JsonNode checked = check(filesOf(UNSENT).field("protocolId", "breast-right")).json();

    assertThat(checked.path("verdict").asText()).isEqualTo("incomplete");
    assertThat(checked.path("reason").asText()).contains("treats the left side");
  }

  @Test
  void aStructureSetAloneGivesThePatientsGoals() {
    Document page =
        page(new Multipart().file("rs", UNSENT.structureSet()).field("protocolId", "breast-left"));

    assertThat(page.select(".verdict")).isEmpty();
    assertThat(page.getElementsByAttributeValue("data-metric", "Heart:D25cc[Gy]").text())
        .contains("≤ 21.2 Gy");
    assertThat(page.select("#anatomy .value").eachText())
        .hasSize(3)
        .noneMatch(it -> it.contains("–"));
    String file = page.select("a[download$=.csv]").attr("href");
    assertThat(new String(Base64.getDecoder().decode(file.split(",", 2)[1]), UTF_8))
        .contains("21.2");
    assertThat(
            check(new Multipart().file("rs", UNSENT.structureSet())).json().get("reason").asText())
        .contains("Name a protocol");
  }

  @Test
  void typedValuesThatCouldPassByMistakeAreRefused() {
    assertThat(typed(Map.of("Heart:D10cc[Gy]", 1)).json().path("verdict").asText())
        .isEqualTo("incomplete");
    assertThat(typed(Map.of("heart:D10cc", 39)).json().path("verdict").asText())
        .isEqualTo("flagged");
    assertThat(typed(Map.of("CTV:D99%[Gy]", 4100)).problem(400)).contains("check the unit");
    assertThat(typed(Map.of("Heart:D10cc[Gy]", -1)).problem(400)).contains("not negative");
    assertThat(typed(Map.of("Cavity:Min[Gy]", 30)).problem(400)).contains("Cavity1:Min[Gy]");
    assertThat(typed(Map.of()).problem(400)).contains("at least one metric");

    Visitor visitor = new Visitor(planner);
    Document form = visitor.open("/check/metrics?protocol=breast-left");
    Document result =
        Jsoup.parse(
            visitor.send(form.selectFirst("#check"), "Heart:D25cc[Gy]", "22,5").expect(200).text());
    assertThat(result.select(".verdict .why").text()).contains("Heart D25cc is 22.5");
    planner
        .send(
            "POST",
            "/check/metrics?protocol=breast-left",
            "application/x-www-form-urlencoded",
            "CTV:D99%[Gy]=40".getBytes(UTF_8))
        .expect(400);
  }

  @Test
  void nothingOfThePatientRemainsAfterAVerdictARefusalOrABrokenUpload() throws Exception {
    String name = UNSENT.patientId() + ".dcm";
    byte[] cut = Sending.cutShort(UNSENT.dose());
    byte[] whole = filesOf(UNSENT).end();

    check(filesOf(UNSENT)).expect(200);
    assertThat(check(filesOf(UNSENT).file(name, cut)).problem(400)).startsWith(name);
    assertThat(
            check(new Multipart().file(name + ".zip", cut).file("a.zip", new byte[9])).problem(400))
        .isNotEmpty();
    assertThat(check(new Multipart().file(name, UNSENT.dose())).problem(400)).contains(name);
    assertThat(check(filesOf(UNSENT).field("role", "Heart=Nothing")).problem(400))
        .contains("'Nothing'");
    planner.send("POST", "/api/checks", Multipart.FORM, Arrays.copyOf(whole, whole.length / 2));
    breakOff(whole);

    patiently().until(() -> temporaryFilesOf(UNSENT).isEmpty());
    assertThat(tacit.log()).doesNotContain(UNSENT.patientId());
    assertThat(tablesWith(UNSENT.patientId())).isEmpty();
  }

  /** Sends half of a request, waits until the server has written it down, and hangs up. */
  private void breakOff(byte[] body) throws IOException {
    String credentials =
        Base64.getEncoder()
            .encodeToString(("admin:" + TacitProcess.ADMIN_PASSWORD).getBytes(UTF_8));
    try (Socket socket = new Socket(tacit.url().getHost(), tacit.httpPort())) {
      String head =
          String.join(
              "\r\n",
              "POST /api/checks HTTP/1.1",
              "Host: " + tacit.url().getAuthority(),
              "Authorization: Basic " + credentials,
              "Content-Type: " + Multipart.FORM,
              "Content-Length: " + body.length,
              "\r\n");
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(body, 0, body.length - 1000);
      patiently().until(() -> !temporaryFilesOf(UNSENT).isEmpty());
    }
  }

  private static List<Path> temporaryFilesOf(SampleCase sample) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files
          .filter(file -> file.getFileName().toString().matches("(resteasy|tacit\\d).*"))
          .filter(file -> holds(file, sample.patientId()))
          .toList();
    }
  }

  private static boolean holds(Path file, String text) {
    try {
      return Files.readString(file, ISO_8859_1).contains(text);
    } catch (IOException goneOrAnothers) {
      return false;
    }
  }

  private List<String> tablesWith(String text) throws IOException, SQLException {
    List<String> tables = new ArrayList<>();
    try (Connection database = tacit.connect();
        ResultSet rows =
            database
                .createStatement()
                .executeQuery(
                    """
                    select tablename from pg_tables where schemaname = 'public' and strpos(query_to_xml(
                      format('select 1 as found from %%I t where strpos(t::text, %%L) > 0', tablename, '%s'),
                      false, true, '')::text, 'found') > 0
                      and tablename not in ('dicom_content', 'revision_dose')
                    """
                        .formatted(text))) {
      while (rows.next()) {
        tables.add(rows.getString(1));
      }
    }
    return tables;
  }

  private static Multipart filesOf(SampleCase sample) {
    return new Multipart()
        .file("rt.dcm", sample.structureSet())
        .file("rt.dcm", sample.plan())
        .file("rt.dcm", sample.dose());
  }

  private Api.Reply check(Multipart form) {
    return planner.send("POST", "/api/checks", Multipart.FORM, form.end());
  }

  private Document page(Multipart form) {
    return Jsoup.parse(
        planner.signedIn().send("POST", "/check", Multipart.FORM, form.end()).expect(200).text());
  }

  private Api.Reply typed(Map<String, ?> metrics) {
    return planner.post("/api/checks", Map.of("protocolId", "breast-left", "metrics", metrics));
  }
}
