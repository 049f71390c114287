package org.tacitrt.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tacitrt.Refusal;
import org.tacitrt.intake.ImportProblem;
import org.tacitrt.intake.Imports;
import org.tacitrt.intake.Origin;
import org.tacitrt.intake.Receipt;
import org.tacitrt.platform.Actor;
import org.tacitrt.review.ExportedPlans;
import org.tacitrt.sources.FileImport;
import org.tacitrt.sources.FileTree;
import org.tacitrt.sources.ImportReport;
import org.tacitrt.sources.Tally;

/**
 * Imports a tree of files and waits for their plans. Only when all are in is it known that a dose
 * has no RT Plan, and it is then paired with its patient's structure set, if just one fits.
 */
@ApplicationScoped
class TreeImport {
  private static final String WAY = "history";

  /** What became of the files, whose they were, and what of those patients is still no plan. */
  record Result(
      ImportReport files,
      ExportImport exports,
      List<String> patientIds,
      List<ImportProblem> problems) {}

  private final FileImport files;
  private final Imports imports;
  private final ExportedPlans exportedPlans;

  TreeImport(FileImport files, Imports imports, ExportedPlans exportedPlans) {
    this.exportedPlans = exportedPlans;
    this.files = files;
    this.imports = imports;
  }

  Result run(FileTree tree, Actor actor, Console console) {
    var tally = new Tally();
    SortedSet<String> patients = new TreeSet<>();
    Set<Path> notDicom = new LinkedHashSet<>();
    Console.Progress progress = console.progress("Reading files", tree.files().size());
    for (FileTree.Entry file : tree.files()) {
      files.receive(
          file.path(),
          new Origin(WAY, actor.name(), file.path().normalize().toString()),
          receipt -> {
            tally.add(receipt);
            if (receipt.status() == Receipt.Status.NOT_DICOM) {
              notDicom.add(file.path());
            }
            if (!receipt.patientId().isEmpty()) {
              patients.add(receipt.patientId());
            }
          });
      progress.step();
    }
    awaitPlans("Calculating the remaining patients", console);
    problemsOf(patients).stream()
        .filter(problem -> problem.mayGoWithoutPlan() && problem.way().equals(WAY))
        .forEach(problem -> goWithoutPlan(problem, actor));
    awaitPlans("Pairing doses that have no plan", console);
    // These come last, so that a plan that is here as DICOM too is known by then.
    var exports = new ExportImport(exportedPlans);
    Console.Progress texts = console.progress("Looking for DVH exports", notDicom.size());
    for (Path file : notDicom) {
      exports.receive(file);
      texts.step();
    }
    patients.addAll(exports.patientIds);
    return new Result(
        tally.report().withoutNotDicom(exports.files()),
        exports,
        List.copyOf(patients),
        problemsOf(patients));
  }

  void awaitPlans(String activity, Console console) {
    long queued = imports.counts().inProgress();
    Console.Progress progress = console.progress(activity, queued);
    imports.awaitIdle(left -> progress.reach(queued - left));
  }

  private void goWithoutPlan(ImportProblem problem, Actor actor) {
    try {
      imports.retry(problem.id(), true, actor);
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.NOT_FOUND) {
        throw refusal;
      }
    }
  }

  private List<ImportProblem> problemsOf(SortedSet<String> patients) {
    return patients.stream().flatMap(patient -> imports.problemsOf(patient).stream()).toList();
  }
}
