package org.tacitrt.protocol;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.PlanDose;

/**
 * The prescription that a plan is matched by.
 *
 * @param levelsGy the doses of its targets, highest first; there is at least one
 * @param source in words, where it came from
 */
record Prescribed(
    List<Double> levelsGy, @Nullable Integer fractions, String source, TargetDose target) {
  static final double MAX_GY = 250;

  /**
   * The range of a whole plan's maximum dose, as a share of its prescription. One beam of two
   * reaches about 0.75, and a stereotactic plan prescribed to the 60% isodose 1.67.
   */
  private static final double LEAST_PEAK = 0.85;

  static final double MOST_PEAK = 1.8;

  /** A course of more fractions is not stereotactic, and even an integrated boost peaks lower. */
  private static final int MOST_STEREOTACTIC_FRACTIONS = 10;

  private static final double MOST_CONVENTIONAL_PEAK = 1.5;

  private static final Pattern TYPED =
      Pattern.compile("(?i)(\\d{1,5}(?:[.,]\\d{1,4})?)\\s*(?:(c?)gy)?");

  double highestGy() {
    return levelsGy.get(0);
  }

  /** The course in words. */
  String course() {
    return levelsGy.size() == 1
        ? ProtocolWords.course(highestGy(), fractions)
        : ProtocolWords.course(levelsGy.get(1), highestGy(), fractions);
  }

  /**
   * A protocol without a boost is for the highest dose, whatever lower levels the plan has. One
   * with a boost needs that boost to be stated, or to show in the target.
   */
  boolean isFor(Protocol protocol) {
    if (!protocol.takesFractions(fractions)) {
      return false;
    }
    if (protocol.boostGy() == null) {
      return protocol.takesDose(highestGy());
    }
    return protocol.takesBoost(highestGy())
        ? levelsGy.size() == 1 || levelsGy.stream().anyMatch(protocol::takesDose)
        : protocol.takesDose(highestGy()) && target.shows(protocol, fractions);
  }

  /** The dose that percentages refer to under a protocol: not the boost, if it has one. */
  double doseUnder(Protocol protocol) {
    return protocol.takesBoost(highestGy())
        ? levelsGy.stream()
            .filter(protocol::takesDose)
            .findFirst()
            .orElse(protocol.prescriptionGy())
        : highestGy();
  }

  static boolean mayBeStereotactic(@Nullable Integer fractions) {
    return fractions != null && fractions <= MOST_STEREOTACTIC_FRACTIONS;
  }

  /** Reads "42.4", "42,4 Gy" or "4240 cGy". A bare 4240 is no dose in Gy, so it is not taken. */
  static Optional<Double> parseGy(String typed) {
    Matcher matcher = TYPED.matcher(typed.strip());
    if (!matcher.matches()) {
      return Optional.empty();
    }
    double doseGy =
        Double.parseDouble(matcher.group(1).replace(',', '.'))
            / ("c".equalsIgnoreCase(matcher.group(2)) ? 100 : 1);
    return doseGy > 0 && doseGy <= MAX_GY ? Optional.of(doseGy) : Optional.empty();
  }

  /** Whether the grid could be the whole dose of a plan with that prescription. */
  static boolean gridFits(PlanDose plan, double prescriptionGy) {
    return plan.maxGy() >= LEAST_PEAK * prescriptionGy
        && plan.maxGy() <= MOST_PEAK * prescriptionGy;
  }

  /** Whether the grid is reason enough to ask if the plan has the protocol's prescription. */
  static boolean gridSuggests(PlanDose plan, Protocol protocol) {
    Integer fractions = protocol.fractions();
    boolean conventional = fractions != null && !mayBeStereotactic(fractions);
    return gridFits(plan, protocol.highestGy())
        && !(conventional && plan.maxGy() > MOST_CONVENTIONAL_PEAK * protocol.highestGy());
  }

  static String contradiction(PlanDose plan, double prescriptionGy) {
    return "The dose reaches "
        + ProtocolWords.gy(plan.maxGy())
        + ", which contradicts a prescription of "
        + ProtocolWords.gy(prescriptionGy)
        + (plan.maxGy() < prescriptionGy
            ? ": it may be that of one fraction, one beam or a boost"
            : ": it may be a sum of plans, or wrongly scaled")
        + ", so it is not judged.";
  }
}
