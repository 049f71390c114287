package org.tacitrt.course;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.Dvh;
import org.tacitrt.dvh.Extent;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvh.Point;
import org.tacitrt.dvh.Prescription;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.protocol.Assessment;

/**
 * What a decision is about: the dose, the prescription, and the contours that the roles use. Two
 * exports are compared by these, within the rounding that writing a file again brings.
 */
record JudgedContent(PlanDose dose, Assessment assessment) {
  private static final double ROUNDING_GY = 0.005;
  private static final double ROUNDING_MM = 0.02;
  private static final double ROUNDING_SHARE = 0.001;
  private static final int DVH_POINTS = 20;

  /**
   * Without a protocol any structure may come to matter, so that only more of them is no change.
   */
  boolean isRestatedBy(JudgedContent next) {
    return hasSamePrescription(dose.prescription(), next.dose.prescription())
        && dose.effective() == next.dose.effective()
        && Math.abs(dose.maxGy() - next.dose.maxGy()) <= ROUNDING_GY
        && hasSameRoles(next.assessment)
        && dose.structures().stream().allMatch(structure -> survives(structure, next.dose));
  }

  private boolean hasSameRoles(Assessment next) {
    return Objects.equals(assessment.protocolId(), next.protocolId())
        && assessment.structures().equals(next.structures())
        && keys(assessment).equals(keys(next))
        && assessment.metrics().keySet().stream()
            .allMatch(key -> hasSameState(assessment.metrics().get(key), next.metrics().get(key)));
  }

  /** A structure that no role uses may change or go. Where it stays, its dose must stay too. */
  private boolean survives(StructureDose structure, PlanDose next) {
    Optional<StructureDose> same =
        next.structures().stream()
            .filter(
                other -> other.name().equals(structure.name()) && hasSameShape(structure, other))
            .findFirst();
    boolean used =
        assessment.protocolId() == null
            || !assessment.questions().isEmpty()
            || assessment.uses(structure.name());
    return same.map(other -> hasSameDose(structure.dvh(), other.dvh())).orElse(!used);
  }

  private static List<String> keys(Assessment assessment) {
    return assessment.questions().stream().map(question -> question.key()).toList();
  }

  private static boolean hasSameState(@Nullable MetricValue one, @Nullable MetricValue other) {
    return one != null && other != null && one.fit() == other.fit();
  }

  private static boolean hasSamePrescription(Prescription one, Prescription other) {
    return Objects.equals(one.doseGy(), other.doseGy())
        && Objects.equals(one.fractions(), other.fractions())
        && one.evidence().kind() == other.evidence().kind()
        && one.evidence().ions() == other.evidence().ions();
  }

  private static boolean hasSameShape(StructureDose one, StructureDose other) {
    Dvh dvh = one.dvh();
    Dvh otherDvh = other.dvh();
    Extent box = one.extent();
    Extent otherBox = other.extent();
    if (dvh == null || otherDvh == null || box == null || otherBox == null) {
      return dvh == null && otherDvh == null;
    }
    return Math.abs(dvh.volumeCc() - otherDvh.volumeCc()) <= ROUNDING_SHARE * dvh.volumeCc()
        && coincide(box.centroid(), otherBox.centroid())
        && coincide(box.min(), otherBox.min())
        && coincide(box.max(), otherBox.max());
  }

  private static boolean hasSameDose(@Nullable Dvh one, @Nullable Dvh other) {
    if (one == null || other == null) {
      return true;
    }
    return Math.abs(one.minGy() - other.minGy()) <= ROUNDING_GY
        && Math.abs(one.meanGy() - other.meanGy()) <= ROUNDING_GY
        && Math.abs(one.maxGy() - other.maxGy()) <= ROUNDING_GY
        && IntStream.range(1, DVH_POINTS)
            .mapToDouble(i -> one.minGy() + (one.maxGy() - one.minGy()) * i / DVH_POINTS)
            .allMatch(gy -> reaches(one, other, gy) && reaches(other, one, gy));
  }

  /** Whether the first curve is as high as the second at that dose, but for rounding. */
  private static boolean reaches(Dvh one, Dvh other, double doseGy) {
    return one.percentAtLeast(doseGy - ROUNDING_GY) + 100 * ROUNDING_SHARE
        >= other.percentAtLeast(doseGy);
  }

  private static boolean coincide(Point one, Point other) {
    return Math.abs(one.xMm() - other.xMm()) <= ROUNDING_MM
        && Math.abs(one.yMm() - other.yMm()) <= ROUNDING_MM
        && Math.abs(one.zMm() - other.zMm()) <= ROUNDING_MM;
  }
}
