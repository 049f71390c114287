package org.tacitrt.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tacitrt.ct.CtImage;
import org.tacitrt.ct.CtVolume;
import org.tacitrt.ct.PixelAxis;
import org.tacitrt.ct.Thinning;
import org.tacitrt.dicom.CtSeries;
import org.tacitrt.dicom.PlanLink;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.store.Gzip;
import org.tacitrt.store.Patients;
import org.tacitrt.store.Sql;
import org.tacitrt.store.Text;

/**
 * The reduced CT series. They are stored apart from the patients' rows and queue no work, so that
 * no worker ever waits for one. {@link CtExpiry} deletes them.
 */
@ApplicationScoped
@Transactional
public class CtStore {
  /**
   * A stored series.
   *
   * @param version grows with each image that arrives
   */
  public record Kept(long id, long version, CtSeries series) {}

  private record Packed(double zMm, PixelAxis x, PixelAxis y, byte[] gzipped) {
    CtImage unpack() {
      return new CtImage(zMm, x, y, Gzip.inflate(gzipped));
    }
  }

  private final Sql sql;

  CtStore(Sql sql) {
    this.sql = sql;
  }

  /** The series to show under a plan. */
  public Optional<Kept> of(PlanLink link) {
    return CtSeries.choose(
        withKey(keyOf(link.structureSet())),
        Kept::series,
        link.structureSet(),
        link.doses().get(0).references().frameUids());
  }

  /** Empty if the series has been deleted meanwhile. */
  public Optional<CtVolume> load(Kept series) {
    List<Packed> images =
        sql.list(
            """
            select z_mm, x_first_mm, x_step_mm, x_count, y_first_mm, y_step_mm, y_count, pixels
            from ct_image where series_id = ? order by z_mm
            """,
            row -> new Packed(row.getDouble(1), axis(row, 2), axis(row, 5), row.getBytes(8)),
            series.id());
    return images.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CtVolume(images.stream().map(Packed::zMm).toList(), i -> images.get(i).unpack()));
  }

  /**
   * Adds an image in place of any at its position, and returns whether it began a series. Senders
   * of one series take turns at its row, so the limits hold at every commit.
   */
  boolean add(CtSeries series, CtImage image) {
    Gzip.Pieces pixels = Gzip.compress(image.codes());
    // The plan that follows should not wait for a flush of each image; its own commit flushes all.
    sql.execute("set local synchronous_commit = off");
    Kept kept =
        sql.first(
                """
                insert into ct_series (id_key, identity, uid, frame_uid, patient_id, patient_name, issuer, birth_date)
                values (?, ?, ?, ?, ?, ?, ?, ?) on conflict (identity)
                do update set version = ct_series.version + 1, stored_at = now() returning id, version
                """,
                row -> new Kept(row.getLong(1), row.getLong(2), series),
                Patients.key(series.patientId(), series.patientName()),
                Text.hash(series.toString()),
                series.uid(),
                series.frameUid(),
                series.patientId(),
                series.patientName(),
                series.patientIdIssuer(),
                series.birthDate())
            .orElseThrow();
    remove(kept, image.zMm());
    sql.execute(
        "insert into ct_image values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        kept.id(),
        image.zMm(),
        image.x().firstMm(),
        image.x().stepMm(),
        image.x().count(),
        image.y().firstMm(),
        image.y().stepMm(),
        image.y().count(),
        pixels);
    NavigableMap<Double, Integer> sizes = new TreeMap<>();
    sql.list(
            "select z_mm, octet_length(pixels) from ct_image where series_id = ?",
            row -> Map.entry(row.getDouble(1), row.getInt(2)),
            kept.id())
        .forEach(size -> sizes.put(size.getKey(), size.getValue()));
    Thinning.surplus(sizes).forEach(zMm -> remove(kept, zMm));
    return kept.version() == 1;
  }

  /** The series of everyone with this key, those with the most images first. */
  List<Kept> withKey(String key) {
    return sql.list(
        """
        select id, version, uid, frame_uid, patient_id, patient_name, issuer, birth_date from ct_series s
        where id_key = ? order by (select count(*) from ct_image where series_id = s.id) desc, id
        """,
        row ->
            new Kept(
                row.getLong(1),
                row.getLong(2),
                new CtSeries(
                    row.getString(3),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6),
                    row.getString(7),
                    row.getString(8))),
        key);
  }

  /** Deletes each series with this key that {@linkplain CtSeries#belongsTo belongs to} a person. */
  void eraseOf(String key, List<RtHeader> person, List<List<RtHeader>> others) {
    Stream.concat(Stream.of(key), person.stream().map(CtStore::keyOf))
        .distinct()
        .flatMap(each -> withKey(each).stream())
        .filter(kept -> kept.series().belongsTo(person, others))
        .forEach(kept -> sql.execute("delete from ct_series where id = ?", kept.id()));
  }

  void eraseWithKey(String key) {
    sql.execute("delete from ct_series where id_key = ?", key);
  }

  private void remove(Kept series, double zMm) {
    sql.execute("delete from ct_image where series_id = ? and z_mm = ?", series.id(), zMm);
  }

  private static String keyOf(RtHeader object) {
    return Patients.key(object.patientId(), object.patientName());
  }

  private static PixelAxis axis(ResultSet row, int first) throws SQLException {
    return new PixelAxis(row.getDouble(first), row.getDouble(first + 1), row.getInt(first + 2));
  }
}
