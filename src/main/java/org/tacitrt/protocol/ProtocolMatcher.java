package org.tacitrt.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.protocol.ProtocolChoice.Chosen;
import org.tacitrt.protocol.ProtocolChoice.Excluded;
import org.tacitrt.protocol.ProtocolChoice.Open;

/**
 * Finds a plan's protocol, its structure for each role, and the values of the protocol's metrics.
 * It needs only the stored numbers of a plan, so a changed protocol or a new answer is applied by
 * assessing again. The order of the protocols and of the structures does not change what matches.
 */
public final class ProtocolMatcher {
  private ProtocolMatcher() {}

  /** Protocols that {@link Protocols#yields yield} are tried only if no other has a claim. */
  public static Assessment assess(PlanDose plan, List<Protocol> protocols, Answers answers) {
    String chosen = answers.given(Question.PROTOCOL).orElse("");
    List<Protocol> yielding =
        protocols.stream()
            .filter(one -> Protocols.yields(one) && !one.id().equals(chosen))
            .toList();
    List<Protocol> others = protocols.stream().filter(one -> !yielding.contains(one)).toList();
    if (yielding.isEmpty() || others.isEmpty()) {
      return assess(plan, protocols, answers, true);
    }
    Assessment first = assess(plan, others, answers, true);
    if (claims(first)) {
      return first;
    }
    Assessment second = assess(plan, yielding, answers, true);
    return claims(second) ? second : first;
  }

  private static boolean claims(Assessment assessment) {
    return assessment.protocolId() != null || !assessment.questions().isEmpty();
  }

  /** For a plan that is only measured: without the notes on who chose and how it is judged. */
  public static Assessment assessUnjudged(PlanDose plan, Protocol protocol, Answers answers) {
    return assess(plan, List.of(protocol), answers, false);
  }

  private static Assessment assess(
      PlanDose plan, List<Protocol> protocols, Answers answers, boolean judged) {
    List<ContouredStructure> drawn = ContouredStructure.in(plan);
    TreatedSide treated = TreatedSide.of(plan, drawn, answers);
    ProtocolChooser chooser = new ProtocolChooser(plan, drawn, treated, protocols, answers, judged);
    PrescriptionFinder finder = chooser.finder();
    Prescribed prescribed = finder.find(answers).orElse(null);
    ProtocolChoice choice = chooser.choose(finder, prescribed);
    if (choice instanceof Chosen chosen) {
      Assessment measured = measure(chosen, prescribed, treated.side(), plan, answers, judged);
      Optional<Excluded> elsewhere =
          prescribed == null || answers.given(Question.PROTOCOL).isPresent()
              ? Optional.empty()
              : OtherTarget.treatedBy(prescribed, chosen.protocol(), measured.structures(), drawn);
      if (elsewhere.isEmpty()) {
        return measured;
      }
      choice = elsewhere.get();
    }
    return new Assessment(
        null,
        prescribed == null ? null : prescribed.highestGy(),
        prescribed == null ? finder.findings() : prescribed.source(),
        treated.side(),
        Map.of(),
        Map.of(),
        choice instanceof Open open ? List.of(open.question()) : List.of(),
        List.of(choice instanceof Open open ? open.reason() : ((Excluded) choice).reason()),
        List.of());
  }

  private static Assessment measure(
      Chosen chosen,
      @Nullable Prescribed prescribed,
      Side found,
      PlanDose plan,
      Answers answers,
      boolean judged) {
    Protocol protocol = chosen.protocol();
    Side side = protocol.side() == Side.NONE ? found : protocol.side();
    double doseGy = prescribed == null ? protocol.prescriptionGy() : prescribed.doseUnder(protocol);
    RoleValues values = new RoleValues(protocol, plan, doseGy);
    RoleMatcher.Roles roles = RoleMatcher.match(values, side, answers);

    List<String> notes = new ArrayList<>();
    if (judged && !chosen.note().isEmpty()) {
      notes.add(chosen.note());
    }
    if (found != Side.NONE && found != side) {
      notes.add(
          "The plan treats the "
              + found.word()
              + " side, and the protocol is for the "
              + side.word()
              + ".");
    }
    if (judged
        && prescribed != null
        && !(ProtocolWords.gy(doseGy).equals(ProtocolWords.gy(protocol.prescriptionGy()))
            && protocol.takesFractions(prescribed.fractions()))) {
      notes.add(
          "The plan prescribes "
              + ProtocolWords.course(doseGy, prescribed.fractions())
              + " and the protocol "
              + protocol.course()
              + "; doses are judged as they are, not rescaled.");
    }
    Integer fractions = protocol.fractions();
    if (judged && fractions != null && plan.prescription().fractions() == null) {
      notes.add(
          "The export does not give the fractions, so the protocol's "
              + fractions
              + " are assumed.");
    }
    notes.addAll(roles.notes());
    if (judged && WithoutContours.is(plan)) {
      notes.addAll(WithoutContours.notes(plan, protocol, roles, answers));
    }

    Map<String, String> names = new LinkedHashMap<>();
    for (Role role : protocol.roles()) {
      ContouredStructure structure = roles.structures().get(role.name());
      if (structure != null) {
        names.put(role.name(), structure.structure().name());
      }
    }
    Map<String, MetricValue> metrics = new LinkedHashMap<>();
    for (ProtocolMetric metric : protocol.metrics()) {
      metrics.put(metric.key(), values.of(metric, roles));
    }
    String source = prescribed == null ? "the protocol that a person chose" : prescribed.source();
    return new Assessment(
        protocol.id(), doseGy, source, side, names, metrics, roles.questions(), List.of(), notes);
  }
}
