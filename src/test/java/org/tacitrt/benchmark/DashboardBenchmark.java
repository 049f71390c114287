package org.tacitrt.benchmark;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.tacitrt.testing.Api;
import org.tacitrt.testing.TacitProcess;

/**
 * Times the pages as a signed-in browser gets them, with many plans stored. The demo's plans are
 * copied in the database, with their screenings and decisions, so a tenth of them wait for review.
 * Only the plans that are opened get a copy of the DVHs. Arguments: plans (100000), requests (200).
 */
public final class DashboardBenchmark {
  private static final int FIRST_COPY = 1000;
  private static final int WARM_UP = 50;

  private static final String COPY =
      """
      create temporary table copy as
        select n as id, r.plan_id, r.id as revision_id, r.screening_id, r.decision_id
        from (select *, row_number() over () - 1 as place, count(*) over () as places from revision) r,
          generate_series(%1$d + place, %1$d + %2$d - places - 1, places) n;
      insert into patient select id, 'copy ' || id from copy;
      insert into plan select n.* from copy c join plan p on p.id = c.plan_id, jsonb_populate_record(p,
        jsonb_build_object('id', c.id, 'patient_id', c.id, 'patient_external_id', 'COPY' || c.id,
          'search_text', p.search_text || ' copy' || c.id, 'ready_at', now() - c.id * interval '10 minutes')) n;
      insert into revision select n.* from copy c join revision r on r.id = c.revision_id, jsonb_populate_record(r,
        jsonb_build_object('id', c.id, 'plan_id', c.id, 'screening_id', c.id, 'decision_id', c.id + 0 * c.decision_id)) n;
      insert into screening select n.* from copy c join screening s on s.id = c.screening_id, jsonb_populate_record(s,
        jsonb_build_object('id', c.id, 'revision_id', c.id)) n;
      insert into decision select n.* from copy c join decision d on d.id = c.decision_id, jsonb_populate_record(d,
        jsonb_build_object('id', c.id, 'revision_id', c.id, 'screening_id', c.id)) n;
      insert into course_outcome select n.* from copy c join course_outcome o on o.first_plan_id = c.plan_id,
        jsonb_populate_record(o, jsonb_build_object('first_plan_id', c.id, 'patient_id', c.id,
          'month', date_trunc('month', now() - c.id * interval '1 hour')::date)) n;
      insert into revision_dose select c.id, dose from copy c join revision_dose using (revision_id)
        where (c.id - %1$d) %% %3$d = 0;
      """;

  private DashboardBenchmark() {}

  public static void main(String[] args) throws Exception {
    int plans = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
    int requests = args.length > 1 ? Integer.parseInt(args[1]) : 200;
    int stride = (plans - FIRST_COPY) / (WARM_UP + requests) - 1 | 1;
    try (TacitProcess tacit = new TacitProcess().command("demo").javaOptions("-Xmx512m").start()) {
      String waiting =
          "/api/plans/" + tacit.api().get("/api/plans?status=waiting").json().at("/items/0/id");
      if (!tacit.api().get(waiting + "/ct").json().path("kept").asBoolean()) {
        throw new IllegalStateException("The demo's waiting plan has no CT");
      }
      try (Connection database = tacit.connect();
          Statement statement = database.createStatement()) {
        statement.execute(COPY.formatted(FIRST_COPY, plans, stride));
        statement.execute("vacuum analyze");
      }
      Api browser = tacit.api().signedIn();
      String physician =
          URLEncoder.encode(
              tacit.api().get("/api/plans").json().at("/items/0/physician").asText(),
              StandardCharsets.UTF_8);
      Map<String, IntFunction<String>> pages = new LinkedHashMap<>();
      pages.put("Worklist", i -> "/");
      pages.put(
          "Worklist, all plans, pages 1 to 2,000",
          i -> "/?status=all&page=" + (1 + i * 7919 % 2000));
      pages.put(
          "Worklist, search in all plans",
          i -> "/?status=all&search=copy" + (FIRST_COPY + i * stride));
      pages.put(
          "Worklist, a search that finds a tenth of the plans",
          i -> "/?status=all&search=copy" + (1 + i % 9));
      pages.put("Plan, a different one each time", i -> "/plans/" + (FIRST_COPY + i * stride));
      pages.put("Replans by month", i -> "/replans");
      pages.put("Guidelines", i -> "/guidelines/breast-left");
      pages.put("Guidelines, each metric over time", i -> "/guidelines/breast-left/trends");
      pages.put("A version of the guidelines", i -> "/guidelines/breast-left/versions/1");
      pages.put(
          "Comparison of two plans", i -> "/plans/" + (FIRST_COPY + i * stride) + "/comparison/1");

      for (String plane : List.of("axial", "coronal", "sagittal")) {
        pages.put(
            "A step through " + plane + " slices, with the CT",
            i -> waiting + "/sections/" + plane + "/" + (i % 100 - 50) + "?window=soft");
      }
      pages.put("Imports", i -> "/imports");
      pages.put("Questions", i -> "/questions");
      pages.put("Protocols", i -> "/protocols");
      pages.put("Worklist, one physician's patients", i -> "/?physician=" + physician);
      pages.put("Audit trail", i -> "/admin/audit");
      System.out.printf(
          Locale.ROOT,
          "| Page, with %,d plans stored | Median | 95th percentile |%n| --- | --- | --- |%n",
          tacit.api().get("/api/plans").json().path("total").asInt());
      pages.forEach(
          (name, address) ->
              Timings.print(name, WARM_UP, requests, i -> browser.get(address.apply(i))));
    }
  }
}
