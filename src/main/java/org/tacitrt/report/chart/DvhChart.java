package org.tacitrt.report.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.Dvh;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.StructureDictionary;
import org.tacitrt.report.MetricRow;
import org.tacitrt.report.ScriptData;

/**
 * A plan's cumulative DVHs on common doses, with its limits and perhaps another plan's DVHs.
 *
 * @param legend the structures with a dose, those with a role first, then targets, organs and
 *     planning aids, each by mean dose
 */
public record DvhChart(
    List<Entry> legend,
    double[] dosesGy,
    List<Curve> curves,
    List<DvhMark> marks,
    @Nullable Double prescriptionGy) {
  private static final int MOST_STEPS = 500;
  private static final int INKS = 8;

  /** A plan without a protocol opens with this many structures. */
  private static final int SHOWN_WITHOUT_ROLES = 12;

  private static final List<List<Integer>> DASHES =
      List.of(
          List.of(),
          List.of(7, 3),
          List.of(2, 2),
          List.of(10, 3, 2, 3),
          List.of(13, 3),
          List.of(4, 4),
          List.of(6, 2, 2, 2, 2, 2));
  private static final List<Integer> OTHER_DASH = List.of(5, 4);

  /**
   * A structure in the legend.
   *
   * @param ink the number of its colour in the stylesheet
   * @param partial whether the dose grid misses some of it, so that its curve starts below 100%
   */
  public record Entry(String name, int ink, List<Integer> dash, boolean shown, boolean partial) {
    public String dashArray() {
      return dash.isEmpty()
          ? "none"
          : dash.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
  }

  /** The volume that receives at least each dose, in this plan or the other. */
  public record Curve(int structure, boolean other, List<Integer> dash, double[] percents) {}

  /**
   * Lays out the chart of a plan.
   *
   * @param others the DVHs of a plan to compare with, by this plan's structure names; dashes then
   *     tell the plans apart
   */
  public static DvhChart of(
      PlanDose dose, Assessment assessment, List<MetricRow> metrics, Map<String, Dvh> others) {
    List<String> withRole = List.copyOf(assessment.structures().values());
    List<StructureDose> structures =
        dose.structures().stream()
            .filter(structure -> structure.dvh() != null && structure.dvh().coveredFraction() > 0)
            .sorted(
                Comparator.<StructureDose>comparingInt(
                        structure ->
                            (int)
                                withRole.stream()
                                    .takeWhile(
                                        matched -> !Assessment.includes(matched, structure.name()))
                                    .count())
                    .thenComparing(
                        structure ->
                            StructureDictionary.read(structure.name(), structure.type()).kind())
                    .thenComparingDouble(structure -> -requireNonNull(structure.dvh()).meanGy()))
            .toList();
    List<DvhMark> marks = marks(structures, metrics, assessment.prescriptionGy());
    double highestGy =
        Stream.of(
                Stream.of(dose.maxGy()),
                Stream.ofNullable(assessment.prescriptionGy()),
                others.values().stream().map(Dvh::maxGy))
            .flatMap(Function.identity())
            .reduce(1.0, Math::max);
    // A limit far above any dose would squeeze the curves into a corner.
    double[] dosesGy =
        doses(
            marks.stream()
                .map(DvhMark::doseGy)
                .filter(doseGy -> doseGy < 1.2 * highestGy)
                .reduce(highestGy, Math::max));
    List<Entry> legend = new ArrayList<>();
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < structures.size(); i++) {
      String name = structures.get(i).name();
      Dvh dvh = requireNonNull(structures.get(i).dvh());
      List<Integer> dash = others.isEmpty() ? DASHES.get(i % DASHES.size()) : List.of();
      legend.add(
          new Entry(
              name,
              i % INKS,
              dash,
              withRole.isEmpty() ? i < SHOWN_WITHOUT_ROLES : assessment.uses(name),
              dvh.coveredFraction() < 0.995));
      curves.add(new Curve(i, false, dash, percents(dvh, dosesGy)));
      if (others.containsKey(name)) {
        curves.add(new Curve(i, true, OTHER_DASH, percents(others.get(name), dosesGy)));
      }
    }
    return new DvhChart(legend, dosesGy, curves, marks, assessment.prescriptionGy());
  }

  public boolean marksInferred() {
    return marks.stream().anyMatch(DvhMark::inferred);
  }

  /** What the chart's script reads. */
  public String json() {
    return ScriptData.of(this);
  }

  private static List<DvhMark> marks(
      List<StructureDose> structures, List<MetricRow> metrics, @Nullable Double prescriptionGy) {
    List<String> names =
        structures.stream()
            .map(StructureDose::name)
            .collect(Collectors.toCollection(ArrayList::new));
    List<DvhMark> marks = new ArrayList<>();
    for (boolean inferred : List.of(false, true)) {
      for (MetricRow row : metrics) {
        int at = names.indexOf(row.structure());
        if (at >= 0) {
          DvhMark.of(
                  at,
                  row,
                  inferred,
                  requireNonNull(structures.get(at).dvh()).volumeCc(),
                  prescriptionGy)
              .ifPresent(marks::add);
        }
      }
    }
    return marks;
  }

  /** From 0 to just past the highest, in steps of a round number of cGy. */
  private static double[] doses(double highestGy) {
    double stepCgy = 5 * Math.ceil(100 * highestGy / MOST_STEPS / 5);
    return IntStream.rangeClosed(0, (int) (102 * highestGy / stepCgy) + 1)
        .mapToDouble(i -> i * stepCgy / 100)
        .toArray();
  }

  private static double[] percents(Dvh dvh, double[] dosesGy) {
    return Arrays.stream(dosesGy)
        .map(doseGy -> Math.round(10 * dvh.percentAtLeast(doseGy)) / 10.0)
        .toArray();
  }
}
