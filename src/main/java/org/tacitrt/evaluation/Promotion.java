package org.tacitrt.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.rules.GuidelineLearner;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.LearningOptions;
import org.tacitrt.table.DecisionRow;

/**
 * Decides whether guidelines learned from all decisions are, out of sample, no worse than the
 * active ones.
 *
 * <p>Each decision is predicted by both sides without having been seen. The candidate's method is
 * cross-validated by patient. The active guidelines predict patients who are new to them; for the
 * others they are learned again from their own decisions, less the fold. The candidate fails if its
 * balanced accuracy is at all lower over all decisions, or lower by more than chance accounts for
 * over the new patients alone. Where rejections are too few for that, {@link FewRejections}
 * decides.
 */
public final class Promotion {
  /** Sums of the same shares in another order differ by less. */
  private static final double TIE = 1e-9;

  private static final int FOLDS = 10;

  /** With fewer rejections, each moves the balanced accuracy by more than five points. */
  private static final int TELLING_REJECTIONS = 10;

  /** With this many decisions a fifth less to learn from costs nothing, so five folds do. */
  private static final int PLENTY = 1000;

  private Promotion() {}

  /**
   * Compares the candidate's method with the active guidelines.
   *
   * @param plansActiveWasFittedOn by {@link DecisionRow#plan}; empty for published limits
   * @param progress gets shares from 0 to 1, on the calling thread
   */
  public static Judgement judge(
      Protocol protocol,
      List<DecisionRow> all,
      Guidelines active,
      Set<String> plansActiveWasFittedOn,
      LearningOptions options,
      DoubleConsumer progress) {
    List<Case> cases = Case.of(protocol, all);
    int accepted = (int) cases.stream().filter(Case::accepted).count();
    int rejected = cases.size() - accepted;
    boolean byEnvelope =
        rejected < TELLING_REJECTIONS && GuidelineLearner.shortfall(accepted, 0, options).isEmpty();
    if (accepted == 0
        || (rejected == 0 && !byEnvelope)
        || cases.stream().map(Case::patient).distinct().count() < 2) {
      return new Judgement(
          false, "A comparison needs accepted and rejected plans of at least two patients.", null);
    }
    Predicate<Case> fitted =
        c -> active.inferred() && plansActiveWasFittedOn.contains(c.row().plan());
    Set<String> known =
        cases.stream().filter(fitted).map(Case::patient).collect(Collectors.toSet());
    Predicate<Case> fresh = c -> !known.contains(c.patient());

    List<ScreeningMethod> contenders = new ArrayList<>();
    contenders.add(ScreeningMethod.inferred("Inferred guidelines", protocol, options));
    contenders.add(incumbent(protocol, active, options, fitted, fresh));
    ScreeningMethod.baselines(protocol, cases).stream()
        .filter(baseline -> !baseline.name().equals(contenders.get(1).name()))
        .forEach(contenders::add);
    List<Split> splits =
        Split.byPatient(cases, cases.size() < PLENTY ? FOLDS : FOLDS / 2, new Random(1));
    Trials trials = new Trials(contenders, splits, progress);
    Evaluation evaluation =
        new Evaluation(
            "%s decisions, split by patient: %s-fold cross-validation.%s"
                .formatted(cases.size(), splits.size(), Evaluator.STANDARD_ERROR),
            trials.meanTrainingSize() / cases.size(),
            trials.overPatients(),
            trials.notices());
    String rival =
        active.inferred()
            ? "the active guidelines"
            : hasNoLimits(active) ? "passing every plan" : "the published limits";
    if (byEnvelope) {
      return FewRejections.verdict(
          trials.predictions(), hasNoLimits(active) ? null : rival, evaluation);
    }
    return verdict(
        Comparison.of(trials.predictions()),
        Comparison.of(trials.predictions().stream().filter(p -> fresh.test(p.plan())).toList()),
        rival,
        evaluation);
  }

  /** As for a drafted protocol, before its first guidelines. */
  private static boolean hasNoLimits(Guidelines active) {
    return !active.inferred() && active.rules().isEmpty();
  }

  private static ScreeningMethod incumbent(
      Protocol protocol,
      Guidelines active,
      LearningOptions options,
      Predicate<Case> fitted,
      Predicate<Case> fresh) {
    if (!active.inferred()) {
      return ScreeningMethod.fixed(
          hasNoLimits(active) ? "Passing every plan" : "Published limits", active);
    }
    ScreeningMethod again =
        ScreeningMethod.inferred(
            "", protocol, options.withOptimism(active.provenance().optimism()));
    return new ScreeningMethod(
        "Guidelines active before",
        training -> {
          Predicate<Case> standIn =
              again.fit().apply(training.stream().filter(fitted).toList()).orElse(c -> false);
          return Optional.of(c -> fresh.test(c) ? c.flaggedBy(active) : standIn.test(c));
        });
  }

  private static Judgement verdict(
      Comparison overall, Comparison recent, String rival, Evaluation evaluation) {
    if (overall.loss() > TIE) {
      String how = overall.loss() > overall.noise() ? "Worse than" : "Possibly worse than";
      return new Judgement(false, words(how, rival, overall, "held-out"), evaluation);
    }
    if (recent.loss() > recent.noise()) {
      return new Judgement(false, words("Worse than", rival, recent, "new"), evaluation);
    }
    String how = -overall.loss() > overall.noise() ? "Better than" : "No worse than";
    return new Judgement(true, words(how, rival, overall, "held-out"), evaluation);
  }

  private static String words(String how, String rival, Comparison comparison, String which) {
    return String.format(
        Locale.ROOT,
        "%s %s: balanced accuracy %.1f%% against %.1f%%, on %d %s decisions.",
        how,
        rival,
        100 * comparison.candidate(),
        100 * comparison.active(),
        comparison.plans(),
        which);
  }
}
