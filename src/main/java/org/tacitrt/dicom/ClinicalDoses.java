package org.tacitrt.dicom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tacitrt.dicom.PassedOver.Cause;

/** Tells the doses that a clinic judges from those that are exported beside them. Used once. */
final class ClinicalDoses {
  private final List<PassedOver> passedOver = new ArrayList<>();

  /** The doses that have been left out so far. */
  List<PassedOver> passedOver() {
    return passedOver;
  }

  /** Leaves out an empty total, and the kind of dose that the clinic does not prescribe in. */
  List<RtHeader> among(boolean ions, List<RtHeader> doses) {
    List<RtHeader> filled =
        without(
            doses,
            dose ->
                dose.details().zeroDose()
                    && !(DoseChoice.isOfBeams(dose) && dose.references().deliveries().size() == 1),
            Cause.EMPTY_TOTAL);
    return without(
        filled,
        dose -> dose.effective() != ions,
        ions ? Cause.PHYSICAL_ION_DOSE : Cause.EFFECTIVE_DOSE);
  }

  /** Passes over the unwanted doses, unless there is no other. */
  private List<RtHeader> without(List<RtHeader> doses, Predicate<RtHeader> unwanted, Cause cause) {
    if (doses.stream().allMatch(unwanted)) {
      return doses;
    }
    doses.stream().filter(unwanted).forEach(dose -> passedOver.add(new PassedOver(dose, cause)));
    return doses.stream().filter(unwanted.negate()).toList();
  }
}
