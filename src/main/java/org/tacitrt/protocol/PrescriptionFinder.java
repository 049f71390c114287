package org.tacitrt.protocol;

import static org.tacitrt.dvh.PrescriptionEvidence.isRound;
import static org.tacitrt.protocol.TargetDose.LEAST_AT_POINT;
import static org.tacitrt.protocol.TargetDose.MOST_AT_POINT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvh.Prescription;

/**
 * Finds the prescription of a plan: a person's answer, else what the plan states, else the one
 * protocol that its fractions, its beam doses and its target's dose all agree with, else a
 * remembered answer. A stated dose outranks the grid, so that an overdosed plan is flagged and not
 * filed under another regimen.
 */
final class PrescriptionFinder {
  /** A target that gets this share of a round beam dose may have been prescribed just that. */
  private static final double GETS_THE_BEAM_DOSE = 0.99;

  private final PlanDose plan;
  private final Prescription stated;
  private final @Nullable Integer fractions;
  private final @Nullable Double beamsGy;
  private final TargetDose target;
  private final List<Protocol> possible;

  /** The protocols are those that the plan's site, side and radiation allow. */
  PrescriptionFinder(PlanDose plan, List<Protocol> protocols) {
    this.plan = plan;
    this.stated = plan.prescription();
    this.fractions = stated.fractions();
    this.beamsGy = stated.evidence().beamsGy();
    this.target = TargetDose.of(plan);
    this.possible =
        protocols.stream()
            .filter(protocol -> protocol.takesFractions(fractions))
            .filter(protocol -> Prescribed.gridSuggests(plan, protocol))
            .toList();
  }

  Optional<Prescribed> find(Answers answers) {
    return answers
        .given(Question.PRESCRIPTION)
        .flatMap(Prescribed::parseGy)
        .map(doseGy -> prescribed(List.of(doseGy), "answered for this plan"))
        .or(this::asStated)
        .or(this::byProtocol)
        .or(this::byAgreement)
        .or(() -> remembered(answers));
  }

  /** What to ask where {@link #find} finds nothing; empty if no answer could lead to a protocol. */
  Optional<Question> question() {
    List<Protocol> suggested =
        beamsAgreeWithTarget()
            ? possible.stream().filter(protocol -> isNear(beamsGy, protocol)).toList()
            : possible;
    if (suggested.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Question.Option> options = new LinkedHashMap<>();
    stated.candidatesGy().forEach(gy -> offer(options, gy, "stated in the plan"));
    suggested.forEach(protocol -> offer(options, protocol.prescriptionGy(), "as in the protocol"));
    roundBeamsGy().ifPresent(gy -> offer(options, gy, "the beam doses"));
    String text = findings() + " What is prescribed, in Gy for the whole course?";
    List<Question.Option> offered = List.copyOf(options.values());
    if (fractions == null) {
      // Little else tells courses apart, so the answer is not remembered.
      return Optional.of(new Question(Question.PRESCRIPTION, text, offered, null, ""));
    }
    List<String> circumstances = new ArrayList<>(List.of(states()));
    suggested.forEach(protocol -> circumstances.add(protocol.id()));
    String beams =
        roundBeamsGy()
            .filter(gy -> beamsAgreeWithTarget())
            .map(gy -> ", has beam doses of " + ProtocolWords.gy(gy))
            .orElse("");
    if (!beams.isEmpty()) {
      circumstances.add(beams);
    }
    return Optional.of(
        new Question(
            Question.PRESCRIPTION,
            text,
            offered,
            Question.keyToRemember(Question.PRESCRIPTION + ":" + fractions, circumstances),
            "For every plan of "
                + ProtocolWords.fractions(fractions)
                + " that states "
                + states()
                + beams
                + " and could belong to "
                + ProtocolWords.list(suggested.stream().map(Protocol::name).toList(), "or")));
  }

  /** The evidence as a sentence. */
  String findings() {
    return "The plan states " + states() + "; " + measured() + ".";
  }

  /** The course as far as it is known, such as "about 73 Gy in 35 fractions". */
  String estimate() {
    return "about " + ProtocolWords.course(Math.rint(target.medianGy()), fractions);
  }

  private Optional<Prescribed> asStated() {
    List<Double> levels = stated.evidence().levelsGy();
    return levels.isEmpty() ? Optional.empty() : Optional.of(prescribed(levels, stated.source()));
  }

  /** Tests each protocol as a hypothesis. One whose dose the beams give exactly comes first. */
  private Optional<Prescribed> byProtocol() {
    List<Protocol> fitting =
        possible.stream()
            .filter(protocol -> fractions != null)
            .filter(protocol -> target.shows(protocol, fractions))
            .filter(
                protocol ->
                    isNear(beamsGy, protocol)
                        || isNear(stated.evidence().pointGy(), protocol)
                        || (protocol.byTargetDose()
                            && !beamsAgreeWithTarget()
                            && isOnlyRegimen(protocol)))
            .toList();
    Optional<Double> round = roundBeamsGy();
    if (round
        .filter(gy -> fitting.stream().anyMatch(protocol -> protocol.hasLevel(gy)))
        .isPresent()) {
      return round.map(this::concluded);
    }
    // Where a protocol takes any number of fractions, those do not speak against the beams' dose.
    boolean anyFractions = fitting.stream().anyMatch(protocol -> protocol.fractions() == null);
    boolean mayBeTheBeams =
        round
            .filter(gy -> anyFractions || target.medianGy() >= GETS_THE_BEAM_DOSE * gy)
            .isPresent();
    List<Double> doses = fitting.stream().map(Protocol::prescriptionGy).distinct().toList();
    boolean oneDose =
        !doses.isEmpty() && fitting.stream().allMatch(protocol -> protocol.takesDose(doses.get(0)));
    return oneDose && !mayBeTheBeams ? Optional.of(concluded(doses.get(0))) : Optional.empty();
  }

  /**
   * A target's dose cannot tell a plan of one regimen from a misdosed plan of another. So where
   * another is possible, the targets' names must state this one's dose, and not the other's.
   */
  private boolean isOnlyRegimen(Protocol protocol) {
    List<Protocol> rivals =
        possible.stream().filter(other -> !protocol.hasLevel(other.highestGy())).toList();
    return rivals.isEmpty()
        || (targetIsNamedFor(protocol) && rivals.stream().noneMatch(this::targetIsNamedFor));
  }

  private boolean targetIsNamedFor(Protocol protocol) {
    return ContouredStructure.in(plan).stream()
        .filter(TargetDose::isTarget)
        .map(ContouredStructure::name)
        .anyMatch(name -> !name.withoutDose(protocol.highestGy()).equals(name));
  }

  /** Round beam doses that the target really gets are the prescription, even of no protocol. */
  private Optional<Prescribed> byAgreement() {
    return roundBeamsGy()
        .filter(gy -> target.agreesWith(gy, fractions) && question().isEmpty())
        .map(this::concluded);
  }

  /** A remembered answer never stretches to a plan whose target gets another dose. */
  private Optional<Prescribed> remembered(Answers answers) {
    return question()
        .flatMap(answers::recalled)
        .flatMap(Prescribed::parseGy)
        .filter(gy -> Prescribed.gridFits(plan, gy) && target.agreesWith(gy, fractions))
        .map(gy -> prescribed(List.of(gy), "a remembered answer"));
  }

  private Prescribed concluded(double doseGy) {
    return prescribed(
        List.of(Math.rint(doseGy * 100) / 100),
        stated.source() + " Concluded from the evidence: " + measured() + ".");
  }

  private Prescribed prescribed(List<Double> levelsGy, String source) {
    return new Prescribed(levelsGy, fractions, source, target);
  }

  private boolean beamsAgreeWithTarget() {
    return beamsGy != null
        && target.medianGy() >= beamsGy / MOST_AT_POINT
        && target.medianGy() <= beamsGy * MOST_AT_POINT;
  }

  private Optional<Double> roundBeamsGy() {
    return Optional.ofNullable(beamsGy).filter(gy -> isRound(gy, fractions));
  }

  private String measured() {
    String beams =
        beamsGy == null ? "" : "the beam doses add up to " + ProtocolWords.gy(beamsGy) + ", and ";
    return beams + target.clause();
  }

  private String states() {
    List<String> doses = stated.candidatesGy().stream().map(ProtocolWords::gy).toList();
    return doses.isEmpty() ? "no prescription" : ProtocolWords.list(doses, "and");
  }

  private static boolean isNear(@Nullable Double pointGy, Protocol protocol) {
    return pointGy != null
        && Stream.of(protocol.prescriptionGy(), protocol.boostGy())
            .filter(Objects::nonNull)
            .anyMatch(gy -> pointGy >= LEAST_AT_POINT * gy && pointGy <= MOST_AT_POINT * gy);
  }

  private static void offer(Map<String, Question.Option> options, double doseGy, String origin) {
    String value = ProtocolWords.number(doseGy);
    options.putIfAbsent(
        value, new Question.Option(value, ProtocolWords.gy(doseGy) + ", " + origin));
  }
}
