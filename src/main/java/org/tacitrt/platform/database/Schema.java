package org.tacitrt.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.Release;
import org.tacitrt.platform.Actor;

/** The tables and migrations of a database, read on a plain connection without Quarkus. */
public final class Schema {
  private static final String MIGRATIONS = "db/migration";
  static final String HISTORY = "flyway_schema_history";

  private Schema() {}

  /**
   * Refuses a database that a later release has migrated, or that holds another program's tables.
   */
  public static void requireKnown(DatabaseAddress address) {
    try (Connection connection = address.connect()) {
      List<String> tables = tables(connection);
      if (tables.isEmpty()) {
        return;
      }
      if (!tables.contains(HISTORY)) {
        throw new Refusal(
            "The database "
                + address.place()
                + " holds tables that are not Tacit's; give it an empty one.");
      }
      for (String script : migrations(connection)) {
        if (!isShipped(script)) {
          throw new Refusal(
              "The database was last used by a later release than Tacit "
                  + Release.VERSION
                  + " (it has the migration "
                  + script
                  + "); run that release, or restore an earlier backup.");
        }
        String applied = "select checksum from " + HISTORY + " where script like '%' || ?";
        if (!column(connection, applied, script).contains(checksum(script))) {
          throw new Refusal(
              "The database was made by another build of Tacit, whose migration "
                  + script
                  + " differs from this one's; run that build, or start with a new database.");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SQLException e) {
      throw unreadable(address, e);
    }
  }

  static Refusal unreadable(DatabaseAddress address, SQLException failure) {
    return new Refusal(
        Refusal.Kind.UNAVAILABLE,
        "The database " + address.place() + " cannot be read: " + complaint(failure) + ".");
  }

  static boolean isShipped(String script) {
    return script.matches("V\\w+\\.sql") && resource(script) != null;
  }

  static String script(String name) throws IOException {
    try (InputStream in = requireNonNull(resource(name)).openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** As Flyway computes it, whose own complaint would be a stack trace. */
  private static String checksum(String name) throws IOException {
    CRC32 crc = new CRC32();
    script(name).lines().forEach(line -> crc.update(line.getBytes(UTF_8)));
    return Integer.toString((int) crc.getValue());
  }

  private static @Nullable URL resource(String script) {
    return Thread.currentThread().getContextClassLoader().getResource(MIGRATIONS + "/" + script);
  }

  /** The names of the scripts that have run, without their folder. */
  static List<String> migrations(Connection connection) throws SQLException {
    return column(
        connection,
        "select regexp_replace(script, '.*/', '') from "
            + HISTORY
            + " where type = 'SQL' order by installed_rank");
  }

  static List<String> tables(Connection connection) throws SQLException {
    return column(
        connection,
        "select tablename from pg_tables where schemaname = current_schema() order by 1");
  }

  /** Adds to the audit trail what a command did to the whole database. */
  static void audit(Connection connection, String action, String detail) throws SQLException {
    column(
        connection,
        "insert into audit_entry (actor, action, subject, detail)"
            + " values (?, ?, 'database', ?) returning id",
        Actor.SYSTEM.name(),
        action,
        detail);
  }

  static List<String> column(Connection connection, String query, Object... parameters)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setObject(i + 1, parameters[i]);
      }
      List<String> values = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values;
    }
  }

  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** A table and its columns, as COPY takes them. */
  static String target(String table, List<String> columns) {
    return quote(table) + columns.stream().map(Schema::quote).collect(joining(", ", " (", ")"));
  }

  /** The first line of a failure's message, fit to end a sentence. */
  static String complaint(Throwable failure) {
    return String.valueOf(failure.getMessage())
        .replaceFirst("^(ERROR|FATAL): ", "")
        .replaceFirst("(?s)(\\.?\n.*|\\.$)", "");
  }
}
