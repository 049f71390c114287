package org.tacitrt.dicom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Which series a CT image belongs to, and whose it is. Absent text is "". */
public record CtSeries(
    String uid,
    String frameUid,
    String patientId,
    String patientName,
    String patientIdIssuer,
    String birthDate) {
  private static final int EVIDENCE_OF_FRAME = 10;

  /** Whether the object is of this patient, by the rule that links a plan's objects. */
  public boolean sharesPatientWith(RtHeader object) {
    return !identity().excludes(PatientIdentity.of(object));
  }

  /**
   * Whether this series is to be taken for one person's, among all who have its Patient ID. It is
   * if nobody else fits it better, so a series that nothing tells apart belongs to several people.
   *
   * @param person all objects of that person
   * @param others all objects of each other person
   */
  public boolean belongsTo(List<RtHeader> person, List<List<RtHeader>> others) {
    int own = evidenceFor(person);
    return own >= 0 && others.stream().allMatch(other -> evidenceFor(other) <= own);
  }

  /**
   * Negative for a stranger. A shared frame of reference outweighs all else, since a scanner may
   * name another issuer than the planning system does.
   */
  private int evidenceFor(List<RtHeader> person) {
    int ofIdentity =
        person.stream().allMatch(this::sharesPatientWith)
            ? person.stream()
                .map(PatientIdentity::of)
                .mapToInt(identity()::agreement)
                .max()
                .orElse(0)
            : -1;
    boolean sharesFrame =
        person.stream().anyMatch(object -> object.references().frameUids().contains(frameUid));
    return ofIdentity + (sharesFrame ? EVIDENCE_OF_FRAME : 0);
  }

  private PatientIdentity identity() {
    return PatientIdentity.of(patientId, patientName, patientIdIssuer, birthDate);
  }

  /** Whether the structure set names this series as the one that it was drawn on. */
  public boolean isNamedBy(RtHeader structureSet) {
    return structureSet.references().imageSeriesUids().contains(uid);
  }

  /**
   * The CT to show under a structure set. It has the set's patient and frame of reference. Of
   * several, it is one that the set names, and then the earliest in the list.
   *
   * @param doseFrameUids which of its frames counts, if the set has several; empty for any
   */
  public static <T> Optional<T> choose(
      List<T> candidates,
      Function<T, CtSeries> series,
      RtHeader structureSet,
      List<String> doseFrameUids) {
    List<String> frames = new ArrayList<>(structureSet.references().frameUids());
    if (frames.size() > 1 && !doseFrameUids.isEmpty()) {
      frames.retainAll(doseFrameUids);
    }
    return candidates.stream()
        .filter(one -> frames.contains(series.apply(one).frameUid))
        .filter(one -> series.apply(one).sharesPatientWith(structureSet))
        .min(Comparator.comparing(one -> !series.apply(one).isNamedBy(structureSet)));
  }
}
