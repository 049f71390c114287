package org.tacitrt.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.Dvh;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvh.Point;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.protocol.Assessment;

/** A place worth seeing in the axial view. The label names its button, and the caption its mark. */
public record Landmark(String label, String caption, double xMm, double yMm, double zMm) {
  private static final int MOST_STRUCTURES = 3;

  /**
   * The hottest point of each structure that has too much dose, or the coldest if too little, and
   * then the hot spot.
   */
  static List<Landmark> of(PlanDose dose, List<MetricRow> offending) {
    Stream<Landmark> inStructures =
        offending.stream()
            .flatMap(
                row ->
                    dose.structures().stream()
                        .filter(
                            structure ->
                                row.structure() != null
                                    && Assessment.includes(row.structure(), structure.name()))
                        .limit(2)
                        .flatMap(structure -> Stream.ofNullable(extreme(row, structure))))
            .distinct()
            .limit(MOST_STRUCTURES);
    Stream<Landmark> hotSpot =
        Stream.ofNullable(dose.hotSpot())
            .map(point -> at(point, "Hot spot", "Hot spot", dose.maxGy()));
    return Stream.concat(inStructures, hotSpot).toList();
  }

  /** What the view's script reads. */
  public String json() {
    return ScriptData.of(this);
  }

  private static @Nullable Landmark extreme(MetricRow row, StructureDose structure) {
    Dvh dvh = structure.dvh();
    Point point = row.upper() ? structure.hottest() : structure.coldest();
    if (dvh == null || point == null) {
      return null;
    }
    // Each side of a pair has a place of its own.
    String name = structure.name().equals(row.structure()) ? row.role() : structure.name();
    return row.upper()
        ? at(point, name + " max", "Hottest point of " + structure.name(), dvh.maxGy())
        : at(point, name + " min", "Coldest point of " + structure.name(), dvh.minGy());
  }

  private static Landmark at(Point point, String label, String name, double doseGy) {
    return new Landmark(
        label,
        name + ", " + Wording.value(doseGy) + " Gy",
        point.xMm(),
        point.yMm(),
        Math.round(100 * point.zMm()) / 100.0);
  }
}
