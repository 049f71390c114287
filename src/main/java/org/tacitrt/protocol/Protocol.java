package org.tacitrt.protocol;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One treatment of one site. The plans of a protocol form one cohort, which is never pooled with
 * another. {@link ProtocolReader} guarantees that every metric has a role, and that limits and
 * objective name only the protocol's metrics.
 *
 * @param side {@link Side#NONE} for a protocol that takes plans of any side
 * @param publishedLimits the baseline, and the screening until there are enough decisions
 * @param knownConstraints what every accepted plan meets, which inference takes as given
 * @param objective metric key to weight; the forward problem minimises the sum
 * @param fractions null for any number
 * @param toleranceGy how far a plan's prescription may be from this one
 * @param siteWords if there are any, a plan is taken unasked only if a structure's name holds one
 * @param boostGy the dose of an integrated boost, given in the same fractions; null for none
 * @param context what is measured of the anatomy, for learned bounds to follow
 * @param site a plan that {@link TreatedSite} finds to treat another is not taken; null for any
 * @param byTargetDose whether the fractions and the target's dose are enough to take a plan that
 *     states no prescription and has no usable beam doses
 */
public record Protocol(
    String id,
    String name,
    double prescriptionGy,
    Side side,
    List<Role> roles,
    List<ProtocolMetric> metrics,
    List<Limit> publishedLimits,
    String limitsSource,
    List<Limit> knownConstraints,
    Map<String, Double> objective,
    @Nullable Integer fractions,
    double toleranceGy,
    List<String> siteWords,
    Radiation radiation,
    @Nullable Double boostGy,
    InferenceModel inference,
    List<ProtocolContext> context,
    @Nullable TreatmentSite site,
    boolean byTargetDose) {
  public Protocol {
    roles = List.copyOf(roles);
    metrics = List.copyOf(metrics);
    publishedLimits = List.copyOf(publishedLimits);
    knownConstraints = List.copyOf(knownConstraints);
    objective = Collections.unmodifiableMap(new LinkedHashMap<>(objective));
    siteWords = List.copyOf(siteWords);
    context = List.copyOf(context);
  }

  /** A protocol for photons with no boost. {@link #builder} can set every component. */
  public Protocol(
      String id,
      String name,
      double prescriptionGy,
      Side side,
      List<Role> roles,
      List<ProtocolMetric> metrics,
      List<Limit> publishedLimits,
      String limitsSource,
      List<Limit> knownConstraints,
      Map<String, Double> objective,
      @Nullable Integer fractions,
      double toleranceGy,
      List<String> siteWords) {
    this(
        id,
        name,
        prescriptionGy,
        side,
        roles,
        metrics,
        publishedLimits,
        limitsSource,
        knownConstraints,
        objective,
        fractions,
        toleranceGy,
        siteWords,
        Radiation.PHOTONS,
        null,
        InferenceModel.MARGIN,
        List.of(),
        null,
        false);
  }

  public static ProtocolBuilder builder(String id, String name, double prescriptionGy) {
    return new ProtocolBuilder(id, name, prescriptionGy);
  }

  /** A builder that starts as this protocol, for a copy that differs in some components. */
  public ProtocolBuilder toBuilder() {
    return builder(id, name, prescriptionGy)
        .side(side)
        .roles(roles)
        .metrics(metrics)
        .publishedLimits(publishedLimits)
        .limitsSource(limitsSource)
        .knownConstraints(knownConstraints)
        .objective(objective)
        .fractions(fractions)
        .toleranceGy(toleranceGy)
        .siteWords(siteWords)
        .radiation(radiation)
        .boostGy(boostGy)
        .inference(inference)
        .context(context)
        .site(site)
        .byTargetDose(byTargetDose);
  }

  public Optional<ProtocolMetric> metric(String key) {
    return metrics.stream().filter(metric -> metric.key().equals(key)).findFirst();
  }

  public Optional<Role> role(String roleName) {
    return roles.stream().filter(role -> role.name().equals(roleName)).findFirst();
  }

  /** Whether the metric belongs to a role that a complete plan may lack. */
  public boolean optional(String metricKey) {
    return metric(metricKey)
        .flatMap(metric -> role(metric.role()))
        .map(Role::optional)
        .orElse(false);
  }

  /** The prescription in words, such as "42.4 Gy in 16 fractions". */
  public String course() {
    return ProtocolWords.course(prescriptionGy, boostGy, fractions);
  }

  boolean takesDose(double doseGy) {
    return Math.abs(doseGy - prescriptionGy) <= toleranceGy + 1e-9;
  }

  /** Whether the dose is the prescription or the boost. */
  boolean hasLevel(double doseGy) {
    return takesDose(doseGy) || takesBoost(doseGy);
  }

  boolean takesBoost(double doseGy) {
    return boostGy != null && Math.abs(doseGy - boostGy) <= toleranceGy + 1e-9;
  }

  public double highestGy() {
    return boostGy == null ? prescriptionGy : boostGy;
  }

  /** No target of a plan of this protocol gets more than this dose throughout. */
  public double mostCoverageGy() {
    return Prescribed.MOST_PEAK * highestGy();
  }

  boolean takesFractions(@Nullable Integer planned) {
    return fractions == null || planned == null || fractions.equals(planned);
  }

  boolean needsSide() {
    return side != Side.NONE || roles.stream().anyMatch(role -> role.side().relative());
  }
}
