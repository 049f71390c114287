package org.tacitrt.dicom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Links the objects of one patient. Used once. */
final class PatientLinker {
  private final PatientObjects objects;
  private final LinkReport report;
  private final StructureSetLookup structureSets;
  private final Predicate<RtHeader> mayGoWithoutPlan;
  private final List<PlanLink> links = new ArrayList<>();
  private final List<PlanLink> parts = new ArrayList<>();
  private final ClinicalDoses clinical = new ClinicalDoses();

  PatientLinker(
      List<RtHeader> own, Map<String, RtHeader> everyone, Predicate<RtHeader> mayGoWithoutPlan) {
    this.objects = new PatientObjects(own);
    this.report = new LinkReport(objects, everyone);
    this.structureSets = new StructureSetLookup(objects, report);
    this.mayGoWithoutPlan = mayGoWithoutPlan;
  }

  Linking link() {
    Map<RtHeader, List<RtHeader>> byPlan = new LinkedHashMap<>();
    Map<List<String>, List<RtHeader>> sums = new LinkedHashMap<>();
    for (RtHeader dose : objects.all(RtKind.DOSE)) {
      RtHeader plan = objects.find(RtKind.PLAN, dose.referencedPlanUid());
      if (plan != null && !isSumOfPlans(dose)) {
        byPlan.computeIfAbsent(plan, unused -> new ArrayList<>()).add(dose);
      } else if (!report.addIfDefective(dose)) {
        List<String> uids = planUids(dose);
        if (!uids.isEmpty() && plans(uids).size() == uids.size()) {
          sums.computeIfAbsent(uids, unused -> new ArrayList<>()).add(dose);
        } else {
          linkWithoutPlan(dose, uids);
        }
      }
    }
    sums.forEach((uids, doses) -> linkSums(plans(uids), doses));
    byPlan.forEach(this::linkPlan);
    return new Linking(links, report.finish(), parts, clinical.passedOver());
  }

  /** A dose made from others is its plan's own only if those are known to be parts of that plan. */
  private boolean isSumOfPlans(RtHeader dose) {
    List<RtHeader> sources = sourceDoses(dose);
    boolean ofItsParts =
        !sources.isEmpty()
            && sources.stream()
                .allMatch(
                    source ->
                        !DoseChoice.isWhole(source)
                            && source.references().planUids().equals(dose.references().planUids()));
    return DoseChoice.claimsToBeSum(dose) && !ofItsParts;
  }

  /** The doses that a dose was made from, if all are here. */
  private List<RtHeader> sourceDoses(RtHeader dose) {
    List<String> uids = dose.details().sourceDoseUids();
    List<RtHeader> sources = found(RtKind.DOSE, uids);
    return sources.size() == uids.size() ? sources : List.of();
  }

  /** The plans that a dose names, itself or through the doses that it was made from. */
  private List<String> planUids(RtHeader dose) {
    return Stream.concat(Stream.of(dose), sourceDoses(dose).stream())
        .flatMap(each -> each.references().planUids().stream())
        .distinct()
        .toList();
  }

  private void linkPlan(RtHeader plan, List<RtHeader> doses) {
    report.accountFor(plan.sopInstanceUid());
    report.accountFor(plan.references().structureSetUid());
    List<RtHeader> usable =
        clinical.among(
            plan.ions(), doses.stream().filter(dose -> objects.defect(dose).isEmpty()).toList());
    DoseChoice choice = usable.isEmpty() ? null : DoseChoice.of(plan, usable);
    if (choice == null || !choice.problem().isEmpty()) {
      doses.forEach(report::addIfDefective);
    }
    if (choice == null) {
      return;
    }
    if (!objects.defect(plan).isEmpty()) {
      report.add(with(usable, plan), false, objects.defect(plan));
      return;
    }
    if (!choice.problem().isEmpty()) {
      report.add(with(usable, plan), choice.waiting(), choice.problem());
    }
    String own = plan.references().structureSetUid();
    for (List<RtHeader> sum : choice.sums()) {
      String ofDose = sum.get(0).references().structureSetUid();
      List<String> notes = new ArrayList<>(choice.notes());
      if (!own.isEmpty() && !ofDose.isEmpty() && !own.equals(ofDose)) {
        notes.add(
            "The dose refers to another structure set than its plan does; the plan's is used.");
      }
      doses.stream()
          .filter(dose -> DoseChoice.isWhole(dose) && !objects.defect(dose).isEmpty())
          .findFirst()
          .ifPresent(
              dose ->
                  notes.add("Another dose of this plan was passed over. " + objects.defect(dose)));
      structureSets
          .find(plan, with(sum, plan), own.isEmpty() ? ofDose : own, notes)
          .ifPresent(set -> links.add(new PlanLink(plan, set, sum, notes)));
    }
    linkParts(plan, usable);
  }

  /** What is wrong with a part's structure set is reported for the whole plan, and so not here. */
  private void linkParts(RtHeader plan, List<RtHeader> doses) {
    RtHeader set = objects.find(RtKind.STRUCTURE_SET, plan.references().structureSetUid());
    if (set == null || !structureSets.fault(set, doses).isEmpty()) {
      return;
    }
    for (FractionGroupParts.Part part : FractionGroupParts.of(plan, doses)) {
      List<String> notes = new ArrayList<>(Frames.notes(part.doses().get(0), set));
      notes.add("This is only a part of the plan: its other fraction groups add further dose.");
      parts.add(new PlanLink(plan, set, part.doses(), notes, List.of(), part.groups()));
    }
  }

  private void linkSums(List<RtHeader> plans, List<RtHeader> doses) {
    List<String> sets =
        plans.stream().map(plan -> plan.references().structureSetUid()).distinct().toList();
    plans.forEach(plan -> report.accountFor(plan.sopInstanceUid()));
    for (RtHeader dose : clinical.among(plans.stream().anyMatch(RtHeader::ions), doses)) {
      String ofDose = dose.references().structureSetUid();
      List<String> notes = new ArrayList<>();
      notes.add(
          plans.size() > 1
              ? "The dose is the sum of " + plans.size() + " plans."
              : "The dose is a sum of several doses, although it names only one plan.");
      structureSets
          .find(
              dose,
              List.of(dose),
              ofDose.isEmpty() && sets.size() == 1 ? sets.get(0) : ofDose,
              notes)
          .ifPresent(
              set -> links.add(new PlanLink(null, set, List.of(dose), notes, plans, List.of())));
    }
  }

  private void linkWithoutPlan(RtHeader dose, List<String> planUids) {
    plans(planUids).forEach(plan -> report.accountFor(plan.sopInstanceUid()));
    String missing =
        planUids.stream()
            .filter(uid -> objects.find(RtKind.PLAN, uid) == null)
            .findFirst()
            .orElse("");
    if (report.isOfAnotherPatient(missing)
        || DoseChoice.isOfBeams(dose)
        || !mayGoWithoutPlan.test(dose)) {
      report.addMissing(List.of(dose), dose, RtKind.PLAN, missing);
      return;
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        DoseChoice.claimsToBeSum(dose)
            ? "The dose is a sum of plans, which are not all here."
            : "There is no RT Plan for this dose.");
    notes.addAll(DoseChoice.notesWithoutPlan(dose));
    String ofDose = dose.references().structureSetUid();
    boolean held = objects.find(RtKind.STRUCTURE_SET, ofDose) != null;
    structureSets
        .find(dose, List.of(dose), held ? ofDose : "", notes)
        .ifPresent(set -> links.add(new PlanLink(null, set, List.of(dose), notes)));
  }

  private List<RtHeader> plans(List<String> uids) {
    return found(RtKind.PLAN, uids);
  }

  private List<RtHeader> found(RtKind kind, List<String> uids) {
    return uids.stream().map(uid -> objects.find(kind, uid)).filter(Objects::nonNull).toList();
  }

  private static List<RtHeader> with(List<RtHeader> headers, RtHeader another) {
    return Stream.concat(headers.stream(), Stream.of(another)).toList();
  }
}
