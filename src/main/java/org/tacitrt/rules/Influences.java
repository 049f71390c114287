package org.tacitrt.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.inference.margin.Covariate;
import org.tacitrt.rules.TrainingDecisions.Decision;

/**
 * Carries context, reviewers and dates over to the covariates of the inference, in that order, and
 * the slopes that it finds for them back to a rule's {@link Variation}.
 */
final class Influences {
  /** A reviewer with fewer decisions gets the clinic's bounds. */
  private static final int LEAST_OF_A_REVIEWER = 10;

  private static final int MOST_REVIEWERS = 50;

  /** A change is looked for at this many dates, with equally many decisions between them. */
  private static final int DATES = 36;

  private static final int LEAST_OF_A_PERIOD = 15;

  private record Panellist(String folded, String name, int decisions) {}

  private final List<Decision> decisions;
  private final List<ContextTerm> context;
  private final List<String> deciders;
  private final List<Panellist> panel;
  private final List<LocalDate> dates;

  Influences(TrainingDecisions history) {
    decisions = history.decisions();
    context = history.context();
    Map<String, String> folded = new HashMap<>();
    deciders =
        decisions.stream()
            .map(d -> folded.computeIfAbsent(d.circumstances().reviewer(), ReviewerNames::key))
            .toList();
    panel = panel();
    dates = dates();
  }

  private List<Panellist> panel() {
    Map<String, List<String>> spellings = new TreeMap<>();
    for (int i = 0; i < deciders.size(); i++) {
      spellings
          .computeIfAbsent(deciders.get(i), unused -> new ArrayList<>())
          .add(decisions.get(i).circumstances().reviewer());
    }
    spellings.remove("");
    List<Panellist> regular =
        spellings.entrySet().stream()
            .map(e -> new Panellist(e.getKey(), Collections.max(e.getValue()), e.getValue().size()))
            .filter(reviewer -> reviewer.decisions() >= LEAST_OF_A_REVIEWER)
            .sorted(Comparator.comparingInt(reviewer -> -reviewer.decisions()))
            .limit(MOST_REVIEWERS)
            .toList();
    return regular.size() < 2 ? List.of() : regular;
  }

  private List<LocalDate> dates() {
    List<LocalDate> sorted =
        decisions.stream().map(Decision::date).filter(Objects::nonNull).sorted().toList();
    int span = sorted.size() - 2 * LEAST_OF_A_PERIOD;
    return span < 0
        ? List.of()
        : IntStream.range(0, DATES)
            .mapToObj(
                step -> sorted.get(LEAST_OF_A_PERIOD + (int) ((long) span * step / (DATES - 1))))
            .filter(date -> date.isAfter(sorted.get(LEAST_OF_A_PERIOD - 1)))
            .distinct()
            .toList();
  }

  List<Covariate> covariates() {
    List<Covariate> covariates = new ArrayList<>();
    for (ContextTerm term : context) {
      covariates.add(
          covariate(
              Covariate.Type.MEASURE,
              i ->
                  term.at(
                      decisions
                          .get(i)
                          .circumstances()
                          .context()
                          .getOrDefault(term.key(), Double.NaN))));
    }
    for (Panellist reviewer : panel) {
      covariates.add(
          covariate(
              Covariate.Type.GROUP,
              i ->
                  deciders.get(i).isEmpty()
                      ? Double.NaN
                      : deciders.get(i).equals(reviewer.folded()) ? 1 : 0));
    }
    for (LocalDate until : dates) {
      covariates.add(covariate(Covariate.Type.PERIOD, i -> before(decisions.get(i).date(), until)));
    }
    return covariates;
  }

  private static double before(@Nullable LocalDate date, LocalDate until) {
    return date == null ? Double.NaN : date.isBefore(until) ? 1 : 0;
  }

  private Covariate covariate(Covariate.Type type, IntToDoubleFunction value) {
    float[] values = new float[decisions.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) value.applyAsDouble(i);
    }
    return new Covariate(type, values);
  }

  /**
   * The rule with the clinic's present bound, and with all that varies it.
   *
   * @param plain the rule where every covariate is 0
   * @param rise how far the bound rises for each unit of the covariate with that index
   */
  Rule vary(Rule plain, IntToDoubleFunction rise) {
    List<ContextTerm> terms = new ArrayList<>();
    for (int c = 0; c < context.size(); c++) {
      if (rise.applyAsDouble(c) != 0) {
        terms.add(context.get(c).withCoefficient(rise.applyAsDouble(c)));
      }
    }
    List<ReviewerBound> reviewers = new ArrayList<>();
    for (int r = 0; r < panel.size(); r++) {
      double bound = plain.bound() + rise.applyAsDouble(context.size() + r);
      reviewers.add(new ReviewerBound(panel.get(r).name(), bound, panel.get(r).decisions()));
    }
    boolean differ = reviewers.stream().anyMatch(own -> own.bound() != plain.bound());
    double present = differ ? middle(reviewers, plain.upper()) : plain.bound();
    List<EarlierBound> earlier = new ArrayList<>();
    double bound = present;
    for (int d = dates.size() - 1; d >= 0; d--) {
      double step = rise.applyAsDouble(context.size() + panel.size() + d);
      if (step != 0) {
        bound += step;
        earlier.add(0, new EarlierBound(dates.get(d), bound));
      }
    }
    reviewers.sort(Comparator.comparing(ReviewerBound::reviewer));
    return plain.withBound(present, new Variation(terms, differ ? reviewers : List.of(), earlier));
  }

  /** The clinic's bound is the median over the decisions, and the stricter one at a tie. */
  private static double middle(List<ReviewerBound> reviewers, boolean upper) {
    List<ReviewerBound> strictestFirst = new ArrayList<>(reviewers);
    strictestFirst.sort(Comparator.comparingDouble(own -> upper ? own.bound() : -own.bound()));
    int left = (reviewers.stream().mapToInt(ReviewerBound::decisions).sum() + 1) / 2;
    int place = 0;
    while (left > strictestFirst.get(place).decisions()) {
      left -= strictestFirst.get(place++).decisions();
    }
    return strictestFirst.get(place).bound();
  }
}
