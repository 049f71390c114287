package org.tacitrt.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tacitrt.evaluation.Trials.Prediction;

/**
 * Judges a candidate on held-out decisions of which hardly any are rejections. Flagging fewer
 * accepted plans is then no merit in itself, since guidelines that flag nothing would always win.
 * The candidate fails if it flags more accepted plans than both the active guidelines and what an
 * envelope may flag, or if the few rejections show it to be worse beyond chance.
 */
final class FewRejections {
  /** An envelope of 30 plans flags about a fifth of new ones, and one of more plans fewer. */
  private static final double TOLERABLE_SHARE = 1.0 / 3;

  private FewRejections() {}

  /** The rival is the name of what is active, or null if the protocol has no limits at all. */
  static Judgement verdict(
      List<Prediction> predictions, @Nullable String rival, Evaluation evaluation) {
    Confusion candidate = Trials.total(predictions, 0);
    Confusion active = Trials.total(predictions, 1);
    int accepted = candidate.acceptedPassed() + candidate.acceptedFlagged();
    int rejected = predictions.size() - accepted;
    Comparison overall = Comparison.of(predictions);
    boolean worse =
        candidate.acceptedFlagged() > Math.max(active.acceptedFlagged(), TOLERABLE_SHARE * accepted)
            || (rejected > 0
                && candidate.rejectedFlagged() < active.rejectedFlagged()
                && overall.loss() > overall.noise());
    String caught =
        rejected == 0
            ? "There is no rejection yet, so how many bad plans it would catch is not known."
            : "Of the rejected plans (%s), it flags %s."
                .formatted(
                    rejected, counts(candidate.rejectedFlagged(), active.rejectedFlagged(), rival));
    String finding =
        rival == null
            ? (worse ? "Not fit for use" : "Fit for use")
            : (worse ? "Worse than " : "Fit to replace ") + rival;
    return new Judgement(
        !worse,
        "%s: of %s held-out accepted plans, it flags %s. %s"
            .formatted(
                finding,
                accepted,
                counts(candidate.acceptedFlagged(), active.acceptedFlagged(), rival),
                caught),
        evaluation);
  }

  private static String counts(int candidate, int active, @Nullable String rival) {
    return candidate + (rival == null ? "" : ", where they flag " + active);
  }
}
