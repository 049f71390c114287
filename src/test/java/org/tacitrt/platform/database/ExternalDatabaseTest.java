package org.tacitrt.platform.database;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tacitrt.testing.ExternalPostgres;
import org.tacitrt.testing.Scratch;

class ExternalDatabaseTest {
  private static ExternalPostgres postgres;

  @BeforeAll
  static void start() {
    postgres = new ExternalPostgres();
  }

  @AfterAll
  static void stop() {
    postgres.close();
  }

  @Test
  void aWrongPasswordNamesItsSettings() {
    DatabaseAddress wrong = new DatabaseAddress(postgres.address().jdbcUrl(), "tacit", "hush");
    assertThatThrownBy(() -> ExternalDatabase.reach(wrong))
        .hasMessageContainingAll("refused the password of 'tacit'", "TACIT_DB_PASSWORD")
        .hasMessageNotContaining("hush");
  }

  @Test
  void aMissingPasswordNamesItsSetting() {
    DatabaseAddress none = new DatabaseAddress(postgres.address().jdbcUrl(), "tacit", "");
    assertThatThrownBy(() -> ExternalDatabase.reach(none))
        .hasMessageContaining("TACIT_DB_PASSWORD");
  }

  @Test
  void aServerThatIsNotThereNamesItsSetting() {
    String url = "postgres://127.0.0.1:" + Scratch.freePort() + "/tacit";
    assertThatThrownBy(() -> ExternalDatabase.reach(DatabaseAddress.parse(url, null, "x")))
        .hasMessageContaining("of TACIT_DB_URL cannot be reached: Connection refused");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          create table invoice () | holds tables that are not Tacit's
          create table flyway_schema_history as select 1 installed_rank, 'SQL' as type, 'db/migration/V999__later.sql' script, 1 checksum | a later release than Tacit
          create table flyway_schema_history as select 1 installed_rank, 'SQL' as type, 'db/migration/V1__platform.sql' script, 1 checksum | another build
          """)
  void tablesThatThisReleaseDidNotMakeAreLeftAlone(String creation, String cause) throws Exception {
    try (Connection connection = postgres.connect();
        Statement statement = connection.createStatement()) {
      statement.execute("drop table if exists invoice, flyway_schema_history;" + creation);
    }
    assertThatThrownBy(() -> Schema.requireKnown(postgres.address())).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"Tacit, Tacit 1.0", "Tacit 99.2, Tacit 99.2"})
  void aDatabaseIsRefusedWhileAnotherReleaseIsConnected(String name, String release)
      throws Exception {
    try (Connection other = postgres.connect()) {
      other.setClientInfo("ApplicationName", name);
      assertThatThrownBy(() -> ConnectedReleases.requireNoOther(postgres.address()))
          .hasMessageContaining("is in use by " + release + ", which cannot run beside");
      // The server may list a closed connection for a moment longer.
      other.setClientInfo("ApplicationName", "");
    }
  }

  @Test
  void replicasOfThisReleaseAndOtherProgramsMayBeConnected() throws Exception {
    try (Connection replica = postgres.connect();
        Connection report = postgres.connect()) {
      replica.setClientInfo("ApplicationName", ConnectedReleases.APPLICATION_NAME);
      report.setClientInfo("ApplicationName", "Tacit statistics");
      assertThatCode(() -> ConnectedReleases.requireNoOther(postgres.address()))
          .doesNotThrowAnyException();
    }
  }
}
