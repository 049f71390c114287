package org.tacitrt.intake;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jboss.logging.Logger;
import org.tacitrt.Refusal;
import org.tacitrt.dicom.Inspection;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.dicom.RtInspector;
import org.tacitrt.platform.database.DatabaseHealth;
import org.tacitrt.platform.database.DatabaseTrouble;
import org.tacitrt.store.Failures;
import org.tacitrt.store.Gzip;
import org.tacitrt.store.Text;

/**
 * Stores every received object, whichever connection it came by. It is thread-safe, and returns
 * only once what it reports is committed.
 */
@ApplicationScoped
public class Intake {
  private static final Logger LOG = Logger.getLogger(Intake.class);

  private final ObjectStore objects;
  private final Problems problems;
  private final Workers workers;
  private final IntakeMetrics metrics;
  private final DatabaseHealth database;

  Intake(
      ObjectStore objects,
      Problems problems,
      Workers workers,
      IntakeMetrics metrics,
      DatabaseHealth database) {
    this.database = database;
    this.objects = objects;
    this.problems = problems;
    this.workers = workers;
    this.metrics = metrics;
  }

  /**
   * Takes in one file. An object that is sound DICOM but of no use, such as a relative dose, is
   * stored and then listed among the failed imports.
   *
   * @throws Refusal of the kind UNAVAILABLE if the database did not take it
   */
  public Receipt receive(byte[] file, Origin origin) {
    String fileName = origin.fileName() == null ? null : Text.name(origin.fileName());
    String name = fileName == null ? "The object" : fileName;
    Inspection inspection = RtInspector.inspect(fileName, file);
    if (inspection instanceof Inspection.Rt rt) {
      return store(rt.header(), file, origin);
    }
    if (inspection instanceof Inspection.Other other) {
      return new Receipt(
          Receipt.Status.DISCARDED,
          other.sopClassUid(),
          other.sopInstanceUid(),
          "",
          name + " is no RT Dose, Plan or Structure Set, and was discarded.");
    }
    if (inspection instanceof Inspection.Corrupt corrupt) {
      list(
          origin,
          corrupt.sentence(),
          RtInspector.claimedPatientId(file),
          IntakeMetrics.Cause.UNREADABLE);
      return Receipt.without(Receipt.Status.REFUSED, corrupt.sentence());
    }
    return Receipt.without(Receipt.Status.NOT_DICOM, name + " is not DICOM.");
  }

  /** Lists, among the failed imports, something that never became an object. */
  public void refuse(Origin origin, String sentence) {
    list(origin, sentence, Optional.empty(), IntakeMetrics.Cause.REFUSED);
  }

  private void list(
      Origin origin, String sentence, Optional<String> patientId, IntakeMetrics.Cause cause) {
    metrics.failed(cause);
    committed("A refusal", () -> problems.refused(origin, sentence, patientId));
  }

  private Receipt store(RtHeader header, byte[] file, Origin origin) {
    Gzip.Pieces compressed = Gzip.compress(file);
    Receipt.Status status = committed(header.name(), () -> objects.add(header, compressed, origin));
    workers.nudge();
    metrics.received(origin.way());
    String fate =
        switch (status) {
          case DUPLICATE -> " is here already.";
          case REVISED -> " was stored as new content under a known UID.";
          default -> " was stored.";
        };
    return new Receipt(
        status,
        header.sopClassUid(),
        header.sopInstanceUid(),
        header.patientId(),
        header.name() + fate);
  }

  private <T> T committed(String what, Callable<T> change) {
    try {
      return QuarkusTransaction.requiringNew().call(change);
    } catch (RuntimeException e) {
      metrics.failed(IntakeMetrics.Cause.DATABASE);
      LOG.warnf("The database did not take an object: %s", Failures.describe(e));
      throw new Refusal(
          Refusal.Kind.UNAVAILABLE,
          what
              + " was not stored and must be sent again. "
              + database.explain(e).orElse(DatabaseTrouble.UNREACHABLE).sentence());
    }
  }
}
