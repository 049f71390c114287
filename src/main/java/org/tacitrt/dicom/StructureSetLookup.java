package org.tacitrt.dicom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the structure set that goes with a dose, among one patient's objects. */
final class StructureSetLookup {
  private final PatientObjects objects;
  private final LinkReport report;

  StructureSetLookup(PatientObjects objects, LinkReport report) {
    this.objects = objects;
    this.report = report;
  }

  /**
   * Finds the structure set by its UID or else by frame of reference, or reports why there is none.
   *
   * @param involved the doses, and after them the plan if there is one
   */
  Optional<RtHeader> find(
      RtHeader referrer, List<RtHeader> involved, String setUid, List<String> notes) {
    RtHeader first = involved.get(0);
    RtHeader set = objects.find(RtKind.STRUCTURE_SET, setUid);
    if (setUid.isEmpty()) {
      set = soleStructureSet(first, involved);
      notes.add(
          "The dose was paired with the patient's only structure set in its frame of reference.");
    } else if (set == null) {
      report.addMissing(involved, referrer, RtKind.STRUCTURE_SET, setUid);
    }
    if (set == null) {
      return Optional.empty();
    }
    report.accountFor(set.sopInstanceUid());
    String fault = fault(set, involved);
    if (!fault.isEmpty()) {
      report.add(Stream.concat(involved.stream(), Stream.of(set)).toList(), false, fault);
      return Optional.empty();
    }
    notes.addAll(Frames.notes(first, set));
    return Optional.of(set);
  }

  /** Why the structure set cannot be used with the doses among these objects, or "". */
  String fault(RtHeader set, List<RtHeader> involved) {
    return involved.stream()
        .filter(object -> object.kind() == RtKind.DOSE && objects.defect(set).isEmpty())
        .flatMap(dose -> Frames.conflict(dose, set).stream())
        .findFirst()
        .orElse(objects.defect(set));
  }

  private @Nullable RtHeader soleStructureSet(RtHeader dose, List<RtHeader> involved) {
    List<RtHeader> candidates =
        objects.all(RtKind.STRUCTURE_SET).stream().filter(set -> Frames.shared(dose, set)).toList();
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    candidates.forEach(set -> report.accountFor(set.sopInstanceUid()));
    report.add(
        involved,
        candidates.isEmpty(),
        candidates.isEmpty()
            ? dose.name() + " has no RT Structure Set of the same patient and frame of reference."
            : "Nothing says which of "
                + candidates.size()
                + " structure sets in its frame of reference "
                + dose.name()
                + " belongs to.",
        RtKind.STRUCTURE_SET);
    return null;
  }
}
