package org.tacitrt.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The check of Assumption 1: every accepted observation meets the known constraints, and no
 * rejected one lies in or on the hull of the accepted. Its part (a), that an unknown constraint can
 * hold all accepted observations, is true of any constraint whose right-hand side is free.
 *
 * @param offences in the order of the observations
 */
public record WellPosedness(List<Offence> offences) {
  /** The part of the assumption that an observation breaks. */
  public enum Cause {
    ACCEPTED_OUTSIDE_KNOWN("accepted but outside the known constraints"),
    REJECTED_INSIDE_HULL("rejected but inside the convex hull of the accepted");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  /** An observation, by its id, that contradicts the rest. */
  public record Offence(String id, Cause cause) {}

  public static WellPosedness check(ForwardProblem problem, List<Observation> observations) {
    if (observations.stream().noneMatch(Observation::accepted)) {
      return new WellPosedness(List.of());
    }
    Scale scale = Scale.of(observations);
    ConvexHull hull =
        new ConvexHull(
            observations.stream()
                .filter(Observation::accepted)
                .map(observation -> scale.standardise(observation.x()))
                .toList());
    return new WellPosedness(
        observations.parallelStream()
            .filter(
                one ->
                    one.accepted()
                        ? !problem.known().contains(one.x())
                        : hull.contains(scale.standardise(one.x())))
            .map(
                one ->
                    new Offence(
                        one.id(),
                        one.accepted() ? Cause.ACCEPTED_OUTSIDE_KNOWN : Cause.REJECTED_INSIDE_HULL))
            .toList());
  }

  public boolean holds() {
    return offences.isEmpty();
  }

  /** Names every offender. */
  public String sentence() {
    if (holds()) {
      return "The decisions are well-posed.";
    }
    List<String> parts = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      List<String> ids = offences.stream().filter(o -> o.cause == cause).map(Offence::id).toList();
      if (!ids.isEmpty()) {
        parts.add(String.join(", ", ids) + (ids.size() == 1 ? " is " : " are ") + cause.words);
      }
    }
    return parts.stream()
        .collect(Collectors.joining("; ", "The decisions are not well-posed: ", "."));
  }
}
