package org.tacitrt.dvh;

import org.jspecify.annotations.Nullable;

/**
 * What a metric may need of a plan besides the structure's own DVH. A metric whose need is null
 * here has no value, and says why.
 *
 * @param fractions for doses as EQD2
 * @param body the patient's outline, whose DVH gives the volume inside an isodose
 */
public record MetricBasis(
    @Nullable Double prescriptionGy, @Nullable Integer fractions, @Nullable StructureDose body) {
  /** The metric's value with all that a reader should know about it, or why there is none. */
  public MetricValue evaluate(StructureDose structure, Metric metric) {
    Dvh dvh = structure.dvh();
    String notes = String.join(" ", structure.notes());
    if (dvh == null) {
      return new MetricValue(
          null,
          notes.isEmpty() ? "The structure has no contours." : notes,
          structure.drawing() == Drawing.UNUSABLE);
    }
    MetricValue read = read(dvh, metric);
    return new MetricValue(
        read.value(),
        (read.note() + " " + notes).strip(),
        read.doubtful() || structure.doubtful(),
        read.tooSmall() && !structure.doubtful());
  }

  private MetricValue read(Dvh dvh, Metric metric) {
    if (metric.isIndex()) {
      return new Indices(dvh, body, prescriptionGy).read(metric);
    }
    Double alphaBetaGy = metric.alphaBetaGy;
    if (alphaBetaGy == null) {
      return new MetricReader(dvh, metric).read(prescriptionGy);
    }
    if (fractions == null || fractions < 1) {
      return new MetricValue(null, "EQD2 needs the number of fractions, which is not known.");
    }
    return new MetricReader(new Eqd2(alphaBetaGy, fractions).of(dvh), metric).read(prescriptionGy);
  }
}
