package org.tacitrt.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tacitrt.testing.Waiting.patiently;

import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.tacitrt.platform.database.ConnectedReleases;
import org.tacitrt.samples.SampleCase;
import org.tacitrt.sources.Sending;
import org.tacitrt.testing.Clinic;
import org.tacitrt.testing.ExternalPostgres;
import org.tacitrt.testing.SharedTacit;
import org.tacitrt.testing.TacitProcess;

/**
 * Two real replicas on one PostgreSQL. A table that the test locks holds their work at a known
 * point. The last tests each end a replica, so they run in order.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("system")
class ReplicasIT {
  private static ExternalPostgres database;
  private static TacitProcess first;
  private static TacitProcess second;

  @BeforeAll
  static void start() throws SQLException {
    database = new ExternalPostgres();
    first = replica().launch();
    second = replica().launch();
    first.awaitReady();
    second.awaitReady();
    assertThat(
            number(
                "with due as (update qrtz_triggers set next_fire_time = extract(epoch from now()) * 1000"
                    + " where trigger_name like 'learning%' returning 1) select count(*) from due"))
        .isOne();
  }

  @AfterAll
  static void stop() {
    first.close();
    second.close();
    database.close();
  }

  @Test
  @Order(1)
  void plansSentToOneReplicaAreCalculatedByBoth() throws SQLException {
    List<SampleCase> cases;
    try (Connection hold = lock("revision_dose")) {
      cases = send(first, 4);
      awaitBlocked(2);
      hold.rollback();
    }

    assertStoredOnce(cases);
    patiently()
        .untilAsserted(
            () ->
                assertThat(List.of(calculatedBy(first), calculatedBy(second))).doesNotContain(0L));
  }

  @Test
  @Order(1)
  void theReplicasTellTheDatabaseTheirRelease() throws SQLException {
    String named =
        "select count(*) from pg_stat_activity where application_name = '"
            + ConnectedReleases.APPLICATION_NAME
            + "'";
    assertThat(number(named)).isGreaterThanOrEqualTo(2);
  }

  @Test
  @Order(2)
  void theSameObjectsSentToBothMakeOnePlan() throws SQLException {
    SampleCase sample = Clinic.newCase().build();

    Stream.of(first, second).parallel().forEach(replica -> Sending.store(replica, sample.files()));

    assertStoredOnce(List.of(sample));
  }

  @Test
  @Order(3)
  void aScheduleFiresOnOneReplicaOnly() throws SQLException {
    long protocols = first.api().get("/api/protocols").expect(200).json().size();

    patiently()
        .until(
            () ->
                number("select count(*) from learning_run where state = 'SKIPPED'") >= protocols
                    && number(
                            "select count(*) from qrtz_fired_triggers where trigger_name like 'learning%'")
                        == 0);

    // A second firing might have joined a queued run, but it would still have drawn a number.
    assertThat(number("select last_value from learning_run_id_seq")).isEqualTo(protocols);
  }

  @Test
  @Order(4)
  void theWorkOfAKilledReplicaIsTakenOver() throws SQLException {
    List<SampleCase> cases;
    try (Connection hold = lock("revision_dose")) {
      cases = send(second, 3);
      awaitBlocked(2);
      second.kill9();
      hold.rollback();
    }

    assertStoredOnce(cases);
  }

  @Test
  @Order(5)
  void sigtermFinishesTheTransferAndTheCalculationUnderWay() throws SQLException {
    long plans = number("select count(*) from plan");
    byte[] late = Clinic.newCase().build().dose();
    CompletableFuture<List<Integer>> transfer;
    CompletableFuture<Integer> exit;
    try (Connection calculation = lock("revision_dose")) {
      send(first, 1);
      awaitBlocked(1);
      try (Connection storage = lock("dicom_content in share mode")) {
        transfer = inBackground(() -> Sending.statuses(first, List.of(late)));
        awaitBlocked(2);
        exit = inBackground(first::stop);
        patiently().until(() -> !isReady(first));
        storage.rollback();
      }
      calculation.rollback();
    }

    assertThat(transfer.join()).containsExactly(0);
    assertThat(exit.join()).isIn(0, 143);
    assertThat(number("select count(*) from plan")).isEqualTo(plans + 1);
    assertThat(first.log()).doesNotContain("WARN", "ERROR");
  }

  private static TacitProcess replica() {
    return new TacitProcess()
        .env(database.env())
        .env("TACIT_WORKERS", "1")
        .env("TACIT_LEARNING_CRON", "0 0 0 29 2 ?")
        .env("TACIT_METRICS_TOKEN", SharedTacit.METRICS_TOKEN);
  }

  private static List<SampleCase> send(TacitProcess replica, int count) {
    List<SampleCase> cases = Stream.generate(() -> Clinic.newCase().build()).limit(count).toList();
    cases.forEach(sample -> Sending.store(replica, sample.files()));
    return cases;
  }

  private static void assertStoredOnce(List<SampleCase> cases) throws SQLException {
    Clinic clinic = new Clinic(first.api());
    clinic.awaitIdle();
    for (SampleCase sample : cases) {
      assertThat(clinic.plansOf(sample))
          .singleElement()
          .satisfies(plan -> assertThat(plan.path("revision").asInt()).isOne());
    }
    assertThat(number("select count(*) from screening"))
        .isEqualTo(number("select count(*) from plan"));
  }

  private static long calculatedBy(TacitProcess replica) {
    return replica
        .anonymous()
        .bearer(SharedTacit.METRICS_TOKEN)
        .header("Accept", "text/plain")
        .get("/q/metrics")
        .expect(200)
        .text()
        .lines()
        .filter(line -> line.startsWith("tacit_time_to_verdict_seconds_count "))
        .mapToLong(line -> (long) Double.parseDouble(line.substring(line.indexOf(' '))))
        .sum();
  }

  private static boolean isReady(TacitProcess replica) {
    try {
      return replica.anonymous().get("/q/health/ready").status() == 200;
    } catch (UncheckedIOException closed) {
      return false;
    }
  }

  private static Connection lock(String table) throws SQLException {
    Connection connection = database.connect();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("lock " + table);
    }
    return connection;
  }

  private static void awaitBlocked(int statements) {
    patiently()
        .until(
            () ->
                number(
                        "select count(*) from pg_stat_activity"
                            + " where wait_event = 'relation' and query like 'insert%'")
                    == statements);
  }

  private static long number(String query) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      assertThat(row.next()).isTrue();
      return row.getLong(1);
    }
  }

  private static <T> CompletableFuture<T> inBackground(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, runnable -> new Thread(runnable).start());
  }
}
