package org.tacitrt.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tacitrt.dicom.CtSeries;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.dicom.RtKind;
import org.tacitrt.store.Json;
import org.tacitrt.store.Sql;

/**
 * Decides how long a CT is kept. Each structure set keeps at most one series, until the set's own
 * bytes are deleted. A series that no plan's structure set uses is deleted after {@link
 * #WAITING_DAYS} days at most.
 */
@ApplicationScoped
@Transactional
class CtExpiry {
  /** How long a series waits for a plan after its last image, unless retention is shorter. */
  static final int WAITING_DAYS = 14;

  /** Of the series that no structure set holds, only so many of the newest stay. */
  static final int MAX_WAITING = 100;

  private record StoredObject(long id, RtHeader header, boolean planned) {}

  private final Sql sql;
  private final CtStore store;

  CtExpiry(Sql sql, CtStore store) {
    this.sql = sql;
    this.store = store;
  }

  /** Deletes the oldest series that wait if there are too many. */
  void makeRoom() {
    if (sql.number("select count(*) from ct_series where structure_set_id is null").orElse(0L)
        > MAX_WAITING) {
      deleteExpired();
    }
  }

  /** Returns the number of series that it deleted. */
  int deleteExpired() {
    // Two at once would lock the same rows in different orders.
    sql.execute("select pg_advisory_xact_lock(hashtextextended('ct expiry', 0))");
    sql.list(
            "select distinct id_key from ct_series where structure_set_id is null or not planned",
            row -> row.getString(1))
        .forEach(this::assign);
    return sql.execute(
        """
        delete from ct_series where (structure_set_id is null or not planned)
            and stored_at < now() - make_interval(days => least(?, (select days from retention)))
          or id in (select id from ct_series where structure_set_id is null order by stored_at desc offset ?)
        """,
        WAITING_DAYS,
        MAX_WAITING);
  }

  /** Gives each series with this key to the newest structure set that shows it, a plan's first. */
  private void assign(String key) {
    List<CtStore.Kept> series = store.withKey(key);
    List<StoredObject> objects =
        sql.list(
            """
            select o.id, o.header_json, exists (select from revision_object where object_id = o.id) as planned
            from patient p join dicom_object o on o.patient_id = p.id join dicom_content c on c.object_id = o.id
            where p.id_key = ? order by planned desc, o.id desc
            """,
            row ->
                new StoredObject(
                    row.getLong(1), Json.read(row.getString(2), RtHeader.class), row.getBoolean(3)),
            key);
    Map<Long, StoredObject> holders = new HashMap<>();
    for (StoredObject set : objects) {
      if (set.header().kind() == RtKind.STRUCTURE_SET) {
        CtSeries.choose(series, CtStore.Kept::series, set.header(), doseFrames(objects))
            .ifPresent(kept -> holders.putIfAbsent(kept.id(), set));
      }
    }
    for (CtStore.Kept kept : series) {
      StoredObject holder = holders.get(kept.id());
      sql.execute(
          "update ct_series set structure_set_id = ?, planned = ? where id = ?",
          holder == null ? null : holder.id(),
          holder != null && holder.planned(),
          kept.id());
    }
  }

  private static List<String> doseFrames(List<StoredObject> objects) {
    return objects.stream()
        .filter(object -> object.header().kind() == RtKind.DOSE)
        .flatMap(dose -> dose.header().references().frameUids().stream())
        .toList();
  }
}
