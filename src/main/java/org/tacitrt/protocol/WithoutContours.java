package org.tacitrt.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.protocol.Vocabulary.Trait;

/**
 * What can be concluded about a plan that is known only by its DVHs, as one from a planning
 * system's DVH export is. No structure has a place, so names and doses must show the side.
 */
final class WithoutContours {
  /** A structure whose mean reaches this share of the plan's maximum is treated. */
  private static final double TREATED_SHARE = 0.64;

  /** An organ lies in the beams if its maximum and its mean reach these shares of that maximum. */
  private static final double PEAK_IN_BEAM = 0.7;

  private static final double MEAN_IN_BEAM = 0.03;

  /** An organ whose counterpart gets this many times its mean dose is the spared one. */
  private static final double SPARED = 2;

  private WithoutContours() {}

  /** Whether the plan has DVHs, and none of them has a place. */
  static boolean is(PlanDose plan) {
    return plan.structures().stream().anyMatch(structure -> structure.dvh() != null)
        && plan.structures().stream().allMatch(structure -> structure.extent() == null);
  }

  /** The side is settled if the structures that the dose goes to all name the same one. */
  static TreatedSide side(PlanDose plan, List<ContouredStructure> drawn) {
    List<ContouredStructure> left = witnesses(Laterality.LEFT, plan, drawn);
    List<ContouredStructure> right = witnesses(Laterality.RIGHT, plan, drawn);
    if (left.isEmpty() != right.isEmpty()) {
      return new TreatedSide(left.isEmpty() ? Side.RIGHT : Side.LEFT, "");
    }
    return new TreatedSide(
        Side.NONE,
        left.isEmpty()
            ? "The export has no contours, and no structure with a high dose has a side in its name"
            : "Both "
                + left.get(0).quoted()
                + " and "
                + right.get(0).quoted()
                + " get a high dose");
  }

  /** What a verdict under this protocol takes for granted, for the reviewer. */
  static List<String> notes(
      PlanDose plan, Protocol protocol, RoleMatcher.Roles roles, Answers answers) {
    List<String> notes = new ArrayList<>();
    List<ContouredStructure> drawn = ContouredStructure.in(plan);
    Side side = side(plan, drawn).side();
    if (protocol.needsSide() && side != Side.NONE && answers.given(Question.SIDE).isEmpty()) {
      Laterality named = side == Side.LEFT ? Laterality.LEFT : Laterality.RIGHT;
      notes.add(
          "The export has no contours, so the "
              + side.word()
              + " side is concluded from the dose to "
              + ContouredStructure.quoted(witnesses(named, plan, drawn).stream().limit(2).toList())
              + ".");
    }
    List<String> absent =
        protocol.roles().stream()
            .map(Role::name)
            .filter(role -> !roles.structures().containsKey(role) && !roles.waitsFor(role))
            .toList();
    if (!absent.isEmpty()) {
      notes.add(
          "The export has nothing for "
              + ProtocolWords.list(absent, "or")
              + ". It holds only the structures that were ticked, so check that none was left out.");
    }
    return notes;
  }

  private static List<ContouredStructure> witnesses(
      Laterality side, PlanDose plan, List<ContouredStructure> drawn) {
    return drawn.stream()
        .filter(one -> one.meaning().side() == side && !one.meaning().is(Trait.CENTRAL))
        .filter(
            one -> one.dvh().meanGy() >= TREATED_SHARE * plan.maxGy() || inBeam(one, plan, drawn))
        .toList();
  }

  private static boolean inBeam(
      ContouredStructure organ, PlanDose plan, List<ContouredStructure> drawn) {
    return organ.meaning().is(Trait.PAIRED)
        && organ.dvh().maxGy() >= PEAK_IN_BEAM * plan.maxGy()
        && organ.dvh().meanGy() >= MEAN_IN_BEAM * plan.maxGy()
        && drawn.stream()
            .filter(other -> Objects.equals(other.meaning().anatomy(), organ.meaning().anatomy()))
            .filter(other -> other.meaning().side() != organ.meaning().side())
            .noneMatch(other -> other.dvh().meanGy() >= SPARED * organ.dvh().meanGy());
  }
}
