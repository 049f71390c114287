package org.tacitrt.intake;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tacitrt.course.PlanRevision;
import org.tacitrt.dicom.PlanLinker;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.platform.Actor;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.review.ExportedPlans;
import org.tacitrt.review.Revisions;
import org.tacitrt.store.Patients;
import org.tacitrt.store.Sql;
import org.tacitrt.store.WorkQueue;

/**
 * Gives each person under a Patient ID a row of their own, by the rule of {@link
 * PlanLinker#byPatient}. A row belongs to the person of its oldest object. Objects and plans are
 * only ever moved out of the row that the caller has locked, so that no two workers wait for each
 * other; another row that holds a stranger's object is queued.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PatientSeparation {
  private final Sql sql;
  private final Patients patients;
  private final ObjectStore objects;
  private final WorkQueue queue;
  private final AuditTrail audit;
  private final ExportedPlans exports;
  private final Revisions revisions;

  PatientSeparation(
      Sql sql,
      Patients patients,
      ObjectStore objects,
      WorkQueue queue,
      ExportedPlans exports,
      AuditTrail audit,
      Revisions revisions) {
    this.sql = sql;
    this.patients = patients;
    this.objects = objects;
    this.queue = queue;
    this.exports = exports;
    this.audit = audit;
    this.revisions = revisions;
  }

  /** Moves what is not this patient's own to the rows of those it belongs to. */
  void separate(long patient) {
    List<DicomObject> own = DicomObject.list("patientId", Sort.by("id"), patient);
    if (own.isEmpty()) {
      return;
    }
    String key = completeHeaders(patient, own);
    List<DicomObject> all =
        DicomObject.list("patientId in ?1", Sort.by("id"), patients.withKey(key));
    Set<String> pairedByHand =
        all.stream()
            .map(row -> row.pairedStructureSetUid)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Map<RtHeader, DicomObject> rows = new HashMap<>();
    Map<Long, Long> oldestOfRow = new HashMap<>();
    for (DicomObject row : all) {
      RtHeader header = row.header();
      if (keyOf(header).equals(key) && !pairedByHand.contains(header.sopInstanceUid())) {
        rows.put(header, row);
        oldestOfRow.putIfAbsent(row.patientId, row.id);
      }
    }
    for (List<RtHeader> headers : PlanLinker.byPatient(List.copyOf(rows.keySet()))) {
      List<DicomObject> person = headers.stream().map(rows::get).toList();
      Optional<Long> home =
          person.stream()
              .filter(row -> Objects.equals(oldestOfRow.get(row.patientId), row.id))
              .map(row -> row.patientId)
              .min(Comparator.naturalOrder());
      Map<Long, List<DicomObject>> astray =
          person.stream()
              .filter(row -> !home.equals(Optional.of(row.patientId)))
              .collect(Collectors.groupingBy(row -> row.patientId));
      List<DicomObject> leaving = astray.remove(patient);
      if (leaving != null) {
        move(leaving, own, patient, home.orElseGet(() -> newPatient(key, patient)));
      }
      astray.keySet().forEach(queue::add);
    }
  }

  /**
   * Reads issuer and birth date into the headers of release 1.0.0, and returns the patient's key.
   * That of a patient without an ID changes if the name is now read differently.
   */
  private String completeHeaders(long patient, List<DicomObject> own) {
    String key = patients.keyOf(patient).orElseThrow();
    String before = keyOf(own.get(0).header());
    own.forEach(objects::completeHeader);
    String after = keyOf(own.get(0).header());
    if (before.equals(key) && !after.equals(key)) {
      patients.changeKey(patient, after);
      return after;
    }
    return key;
  }

  private long newPatient(String key, long from) {
    long patient = patients.addWithKey(key);
    audit.record(
        Actor.SYSTEM, "separated", "patient " + patient, "same patient ID as patient " + from);
    return patient;
  }

  /**
   * A structure set that was paired by hand follows its dose, and a plan follows the object that
   * its latest revision is named after. A plan from a DVH export follows its patient's name.
   */
  private void move(List<DicomObject> leaving, List<DicomObject> own, long from, long to) {
    for (DicomObject row : leaving) {
      row.patientId = to;
      own.stream()
          .filter(set -> set.sopInstanceUid.equals(row.pairedStructureSetUid))
          .forEach(set -> set.patientId = to);
    }
    Set<String> hashes = leaving.stream().map(row -> row.contentHash).collect(Collectors.toSet());
    Map<String, PlanRevision> latest = new HashMap<>();
    revisions.of(from).forEach(revision -> latest.put(revision.planUid(), revision));
    Object uids =
        Stream.concat(
                latest.values().stream()
                    .filter(revision -> hashes.contains(revision.sources().lead().contentHash()))
                    .map(PlanRevision::planUid),
                exports.uidsOfPlansNamed(from, namesIn(own, to), namesIn(own, from)).stream())
            .toArray(String[]::new);
    sql.execute(
        """
        update plan p set patient_id = ? where patient_id = ? and uid = any (?)
          and not exists (select from plan where patient_id = ? and uid = p.uid)
        """,
        to,
        from,
        uids,
        to);
    queue.add(to);
  }

  private static List<String> namesIn(List<DicomObject> rows, long patient) {
    return rows.stream()
        .filter(row -> row.patientId == patient)
        .map(row -> row.header().patientName())
        .toList();
  }

  private static String keyOf(RtHeader header) {
    return Patients.key(header.patientId(), header.patientName());
  }
}
