package org.tacitrt.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolBuilder;

/** The protocol that is proposed for one regimen, before it is tried beside the others. */
record RegimenDraft(Protocol protocol, List<String> notes) {
  /** Roles are proposed from this many plans at most, spread evenly over the regimen's. */
  private static final int MOST_PLANS = 300;

  /** The plans and their treatments are in the same order. */
  static RegimenDraft of(
      Regimen regimen,
      String id,
      List<PlanOutline> all,
      List<Treatment> treatments,
      List<Protocol> others) {
    int count = Math.min(MOST_PLANS, all.size());
    List<PlanOutline> plans =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList();
    ProtocolBuilder frame =
        Protocol.builder(id, regimen.name(), regimen.doseGy())
            .fractions(regimen.fractions())
            .boostGy(regimen.boostGy())
            .radiation(regimen.radiation())
            .site(regimen.site())
            .side(regimen.side());
    setTolerance(frame, regimen, treatments, others);

    RoleNaming naming = new RoleNaming();
    List<Proposal> proposals = new ArrayList<>(new TargetRoles(regimen, plans, naming).propose());
    if (proposals.isEmpty()) {
      return new RegimenDraft(frame.build(), List.of());
    }
    proposals.addAll(new OrganRoles(regimen, naming).propose(plans));

    List<String> notes = new ArrayList<>();
    if (treatments.stream().noneMatch(treatment -> treatment.dose().exact())) {
      notes.add(
          "No plan states its prescription. "
              + Regimen.plain(regimen.doseGy())
              + " Gy is proposed from the dose that the targets get: check it.");
    }
    if (regimen.boostGy() != null
        && treatments.stream().noneMatch(one -> one.boost() != null && one.boost().exact())) {
      notes.add(
          "No plan states its boost, which is proposed from the highest target's dose: check it.");
    }
    if (needsTargetDose(frame, plans)) {
      notes.add(
          "Some plans have neither a prescription nor usable beam doses, so they are matched by"
              + " their fractions and their target's dose (byTargetDose).");
    }
    RoleTrial trial = new RoleTrial(frame, plans);
    Protocol protocol = trial.settle(proposals);
    if (!trial.dropped().isEmpty()) {
      notes.add("Left out, and so not checked: " + String.join(", ", trial.dropped()) + ".");
    }
    return new RegimenDraft(protocol, notes);
  }

  /**
   * Wide enough for the doses that the plans state, and no wider where another protocol is near.
   */
  private static void setTolerance(
      ProtocolBuilder frame, Regimen regimen, List<Treatment> treatments, List<Protocol> others) {
    double spreadGy = 0;
    for (Treatment treatment : treatments) {
      NominalDose boost = treatment.boost();
      if (treatment.dose().exact()) {
        spreadGy = Math.max(spreadGy, Math.abs(treatment.dose().gy() - regimen.doseGy()));
      }
      if (boost != null && boost.exact() && regimen.boostGy() != null) {
        spreadGy = Math.max(spreadGy, Math.abs(boost.gy() - regimen.boostGy()));
      }
    }
    double usualGy = frame.build().toleranceGy();
    boolean crowded =
        others.stream()
            .filter(other -> Objects.equals(other.fractions(), regimen.fractions()))
            .anyMatch(
                other -> {
                  double gapGy =
                      Math.abs(other.prescriptionGy() - regimen.doseGy()) - other.toleranceGy();
                  return gapGy > 0 && gapGy <= usualGy;
                });
    if (crowded || spreadGy > usualGy) {
      frame.toleranceGy(NominalDose.hundredths(spreadGy + 0.01));
    }
  }

  /** Lets the frame go by the target's dose if it then finds the prescription of more plans. */
  private static boolean needsTargetDose(ProtocolBuilder frame, List<PlanOutline> plans) {
    long without = prescribed(frame.byTargetDose(false).build(), plans);
    boolean needed =
        without < plans.size() && prescribed(frame.byTargetDose(true).build(), plans) > without;
    frame.byTargetDose(needed);
    return needed;
  }

  private static long prescribed(Protocol protocol, List<PlanOutline> plans) {
    return plans.stream()
        .filter(plan -> plan.assess(List.of(protocol)).prescriptionGy() != null)
        .count();
  }
}
