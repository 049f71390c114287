package org.tacitrt.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tacitrt.course.FoundPlan;
import org.tacitrt.dvh.Metric;
import org.tacitrt.dvh.MetricBasis;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.protocol.PlanMetrics;

/**
 * The values that {@code tacit dvh} prints for one plan.
 *
 * @param notes sentences that concern every value
 */
record DvhReport(
    FoundPlan plan,
    @Nullable Double prescriptionGy,
    String prescriptionSource,
    List<Row> rows,
    List<String> notes) {
  static final String GIVEN = "Given with --prescription.";

  /**
   * The values of one structure, or of one role.
   *
   * @param role "" without a protocol
   * @param name of the structure or the pair; "" for a role that has neither
   * @param structure null for a role that no single structure has
   */
  record Row(String role, String name, @Nullable StructureDose structure, List<Cell> cells) {}

  record Cell(String metric, MetricValue value) {}

  static DvhReport ofEveryStructure(
      FoundPlan plan, Map<String, Metric> asTyped, @Nullable Double givenGy) {
    Double prescriptionGy = givenGy != null ? givenGy : plan.dose().prescription().doseGy();
    MetricBasis basis = PlanMetrics.basis(plan.dose(), prescriptionGy);
    List<Row> rows = new ArrayList<>();
    for (StructureDose structure : plan.dose().structures()) {
      List<Cell> cells = new ArrayList<>();
      asTyped.forEach(
          (text, metric) -> cells.add(new Cell(text, basis.evaluate(structure, metric))));
      rows.add(new Row("", structure.name(), structure, cells));
    }
    String source = givenGy != null ? GIVEN : plan.dose().prescription().source();
    return new DvhReport(plan, prescriptionGy, source, rows, plan.notes());
  }
}
