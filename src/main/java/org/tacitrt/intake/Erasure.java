package org.tacitrt.intake;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.platform.Actor;
import org.tacitrt.platform.audit.AuditTrail;
import org.tacitrt.review.ExportedPlans;
import org.tacitrt.store.Locks;
import org.tacitrt.store.Patients;
import org.tacitrt.store.Sql;
import org.tacitrt.store.Text;
import org.tacitrt.store.WorkQueue;

/**
 * Erases one person: objects, CT, plans, screenings, decisions and the notes of refused files.
 * Others with the same Patient ID stay. So do guidelines and the audit trail, since they name plans
 * by number only; the next inference no longer sees the decisions.
 */
@ApplicationScoped
@Transactional
public class Erasure {
  /** How much is stored of a patient. */
  public record Amount(long plans, long objects, long decisions) {}

  /**
   * One of the people with a Patient ID. Each list has every value that the objects give.
   *
   * @param number Tacit's own, by which the erasure is told whom it is for
   */
  public record Person(
      long number,
      List<String> names,
      List<String> birthDates,
      List<String> issuers,
      Amount stored) {}

  /** All that is stored under a Patient ID, and whose it is. */
  public record Preview(
      long plans,
      long objects,
      long decisions,
      int refusedFiles,
      int ctSeries,
      List<Person> people) {}

  private final Sql sql;
  private final Locks locks;
  private final WorkQueue queue;
  private final Patients patients;
  private final PatientSeparation separation;
  private final Problems problems;
  private final CtStore cts;
  private final AuditTrail audit;
  private final ExportedPlans exports;

  Erasure(
      Sql sql,
      Locks locks,
      WorkQueue queue,
      Patients patients,
      PatientSeparation separation,
      Problems problems,
      CtStore cts,
      ExportedPlans exports,
      AuditTrail audit) {
    this.sql = sql;
    this.locks = locks;
    this.queue = queue;
    this.patients = patients;
    this.separation = separation;
    this.problems = problems;
    this.cts = cts;
    this.exports = exports;
    this.audit = audit;
  }

  /** What erasing would remove. It shows names, and is therefore recorded. */
  public Preview preview(String patientId, Actor actor) {
    List<Person> people = peopleWith(patientId);
    people.forEach(one -> audit.record(actor, "viewed", "patient " + one.number(), "for erasure"));
    return new Preview(
        people.stream().mapToLong(one -> one.stored().plans()).sum(),
        people.stream().mapToLong(one -> one.stored().objects()).sum(),
        people.stream().mapToLong(one -> one.stored().decisions()).sum(),
        problems.refusalsOf(patientId).size(),
        cts.withKey(Patients.key(patientId, "")).size(),
        people);
  }

  /**
   * Erases the patient with this ID.
   *
   * @param person the number of one {@link Person}; needed only if several have the ID
   */
  public Amount erase(String patientId, @Nullable Long person, Actor actor) {
    List<Long> people = peopleWith(patientId).stream().map(Person::number).toList();
    if (person == null ? people.size() > 1 : !people.contains(person)) {
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          person == null
              ? people.size()
                  + " people have this patient ID, so nothing was erased; choose one of them."
              : "Person " + person + " does not have this patient ID, so nothing was erased.");
    }
    if (people.isEmpty()) {
      audit.record(actor, "erased", "refused files and CT", "");
      forget(patientId, Patients.key(patientId, ""));
      cts.eraseWithKey(Patients.key(patientId, ""));
      return new Amount(0, 0, 0);
    }
    return erase(person == null ? people.get(0) : person, patientId, actor);
  }

  /** Erases the patient that a plan belongs to, which also reaches a patient without an ID. */
  public Amount erasePatientOf(long planId, Actor actor) {
    patients.keyOf(ownerOf(planId).patient()).ifPresent(this::lockAndSeparate);
    Owner owner = ownerOf(planId);
    return erase(owner.patient(), owner.patientId(), actor);
  }

  private record Owner(long patient, String patientId) {}

  private Owner ownerOf(long planId) {
    return sql.first(
            "select patient_id, patient_external_id from plan where id = ?",
            row -> new Owner(row.getLong(1), row.getString(2)),
            planId)
        .orElseThrow(() -> new Refusal(Refusal.Kind.NOT_FOUND, "There is no plan " + planId + "."));
  }

  private Amount erase(long patient, String patientId, Actor actor) {
    String key = patients.keyOf(patient).orElseThrow();
    Amount erased = amountOf(patient);
    cts.eraseOf(
        key,
        headersOf(patient),
        patients.withKey(key).stream()
            .filter(other -> other != patient)
            .map(Erasure::headersOf)
            .toList());
    sql.execute("set local tacit.erasing = 'on'");
    sql.execute("delete from patient where id = ?", patient);
    forget(patientId, key);
    audit.record(
        actor,
        "erased",
        "patient " + patient,
        erased.plans()
            + " plans, "
            + erased.objects()
            + " objects, "
            + erased.decisions()
            + " decisions");
    return erased;
  }

  /**
   * Removes the notes of refused files and the rows that hold nothing. Those who share the ID are
   * queued, since their listed imports may still mention an object of the erased person.
   */
  private void forget(String patientId, String key) {
    problems.refusalsOf(patientId).forEach(Problem::delete);
    for (long other : patients.withKey(key)) {
      if (amountOf(other).equals(new Amount(0, 0, 0))) {
        sql.execute("delete from patient where id = ?", other);
      } else {
        queue.add(other);
      }
    }
  }

  private List<Person> peopleWith(String patientId) {
    List<Long> rows =
        patientId.isBlank() ? List.of() : lockAndSeparate(Patients.key(patientId, ""));
    List<Person> people =
        rows.stream()
            .map(this::person)
            .filter(one -> one.stored().plans() + one.stored().objects() > 0)
            .toList();
    if (people.isEmpty()
        && problems.refusalsOf(patientId).isEmpty()
        && cts.withKey(Patients.key(patientId, "")).isEmpty()) {
      throw new Refusal(
          Refusal.Kind.NOT_FOUND,
          "Nothing is stored under the patient ID '" + Text.name(patientId) + "'.");
    }
    return people;
  }

  /**
   * Waits for the workers and then for the senders of everyone with this key, and returns their
   * rows. An object that has just arrived may still be in another person's row, and is moved first.
   */
  private List<Long> lockAndSeparate(String key) {
    patients.withKey(key).forEach(locks::patient);
    List<Long> rows =
        sql.list(
            "select id from patient where id_key = ? order by id for update",
            row -> row.getLong(1),
            key);
    rows.forEach(separation::separate);
    return patients.withKey(key);
  }

  private static List<RtHeader> headersOf(long patient) {
    return DicomObject.<DicomObject>list("patientId", Sort.by("id"), patient).stream()
        .map(DicomObject::header)
        .toList();
  }

  private Person person(long patient) {
    List<RtHeader> headers = headersOf(patient);
    return new Person(
        patient,
        Stream.concat(
                values(headers, RtHeader::patientName).stream(),
                exports.patientNames(patient).stream())
            .distinct()
            .toList(),
        values(headers, header -> header.details().birthDate()),
        values(headers, header -> header.details().patientIdIssuer()),
        amountOf(patient));
  }

  private static List<String> values(List<RtHeader> headers, Function<RtHeader, String> value) {
    return headers.stream().map(value).filter(text -> !text.isEmpty()).distinct().toList();
  }

  private Amount amountOf(long patient) {
    return sql.first(
            """
            select (select count(*) from plan where patient_id = ?),
              (select count(*) from dicom_object where patient_id = ?),
              (select count(*) from decision d join revision r on r.id = d.revision_id
                join plan p on p.id = r.plan_id where p.patient_id = ?)
            """,
            row -> new Amount(row.getLong(1), row.getLong(2), row.getLong(3)),
            patient,
            patient,
            patient)
        .orElseThrow();
  }
}
