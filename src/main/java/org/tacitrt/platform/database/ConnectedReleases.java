package org.tacitrt.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.tacitrt.Refusal;
import org.tacitrt.Release;

/**
 * Keeps two releases from working on one database at once. The older one would take plans from the
 * queue and judge them by its old rules, and could not read what the newer one stores. Releases
 * that differ only in their last number have the same schema, and may run together.
 */
public final class ConnectedReleases {
  /** What this release calls its pooled connections. Release 1.0 called them "Tacit". */
  public static final String APPLICATION_NAME =
      "Tacit " + Release.VERSION.substring(0, Release.VERSION.lastIndexOf('.'));

  private ConnectedReleases() {}

  /** Refuses a database to which another release is connected. Call it before the migrations. */
  public static void requireNoOther(DatabaseAddress address) {
    List<String> others;
    try (Connection connection = address.connect()) {
      others =
          Schema.column(
              connection,
              """
              select distinct case application_name when 'Tacit' then 'Tacit 1.0' else application_name end
              from pg_stat_activity
              where datname = current_database() and pid <> pg_backend_pid()
                and application_name ~ '^Tacit( [0-9]+[.][0-9]+)?$' and application_name <> ?
              order by 1
              """,
              APPLICATION_NAME);
    } catch (SQLException e) {
      throw Schema.unreadable(address, e);
    }
    if (!others.isEmpty()) {
      throw new Refusal(
          Refusal.Kind.UNAVAILABLE,
          "The database %s is in use by %s, which cannot run beside %s. Nothing was changed; stop every process of that release, and start this one again."
              .formatted(address.place(), String.join(" and ", others), APPLICATION_NAME));
    }
  }
}
