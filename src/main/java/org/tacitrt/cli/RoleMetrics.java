package org.tacitrt.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.course.FoundPlan;
import org.tacitrt.dvh.Decimals;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.protocol.Answers;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolContext;
import org.tacitrt.protocol.ProtocolMatcher;
import org.tacitrt.protocol.Question;
import org.tacitrt.protocol.Role;
import org.tacitrt.protocol.Side;

/**
 * Measures plans by one protocol, with the command line's options as the answers to its questions.
 */
final class RoleMetrics {
  final Protocol protocol;
  private final Map<String, String> answers = new HashMap<>();

  RoleMetrics(
      Protocol protocol,
      Map<String, String> roles,
      @Nullable Double prescriptionGy,
      @Nullable Side side) {
    this.protocol = protocol;
    List<String> known = protocol.roles().stream().map(Role::name).toList();
    roles.forEach(
        (role, structure) -> {
          if (!known.contains(role)) {
            throw new Refusal(
                "Protocol "
                    + protocol.id()
                    + " has no role '"
                    + role
                    + "'; its roles are "
                    + String.join(", ", known)
                    + ".");
          }
          answers.put(Question.roleKey(role), structure);
        });
    if (side != null) {
      answers.put(Question.SIDE, side.word());
    }
    if (prescriptionGy != null) {
      answers.put(Question.PRESCRIPTION, Decimals.upTo(prescriptionGy, 4));
    }
  }

  /** Reads courses as the service would if it had this protocol alone. */
  PlanFiles files() {
    return new PlanFiles(List.of(protocol), new Answers(answers, Map.of()));
  }

  /** The protocol's metrics even of a plan that is not of it, which a note then says. */
  DvhReport report(FoundPlan plan) {
    List<String> notes = new ArrayList<>(plan.notes());
    Assessment assessment = plan.assessment();
    if (assessment.protocolId() == null) {
      notes.addAll(assessment.reasons());
      Map<String, String> forced = new HashMap<>(answers);
      forced.put(Question.PROTOCOL, protocol.id());
      assessment =
          ProtocolMatcher.assessUnjudged(plan.dose(), protocol, new Answers(forced, Map.of()));
    }
    if (assessment.protocolId() == null) {
      throw new Refusal(
          "Plan "
              + plan.name()
              + " has no metrics by role. "
              + String.join(" ", assessment.reasons()));
    }
    notes.addAll(remarks(assessment));
    Double doseGy = assessment.prescriptionGy();
    String source =
        answers.containsKey(Question.PRESCRIPTION)
            ? DvhReport.GIVEN
            : plan.assessment().prescriptionGy() == null
                ? "The protocol's. " + plan.dose().prescription().source()
                : assessment.prescriptionSource();
    return new DvhReport(plan, doseGy, source, rows(plan, assessment), notes);
  }

  /** The reasons of an assessment without a protocol, with the option that would settle it. */
  static String whyNoProtocol(Assessment assessment) {
    List<String> sentences = new ArrayList<>(assessment.reasons());
    for (Question question : assessment.questions()) {
      if (question.key().equals(Question.SIDE)) {
        sentences.add(question.text() + " Answer with --side.");
      } else if (question.key().equals(Question.PRESCRIPTION)) {
        sentences.add("Give it with --prescription.");
      }
    }
    return String.join(" ", sentences);
  }

  /** The notes of an assessment, and its questions with the option that answers each. */
  List<String> remarks(Assessment assessment) {
    List<String> remarks = new ArrayList<>(assessment.notes());
    for (Role role : protocol.roles()) {
      String key = Question.roleKey(role.name());
      String asked = answers.get(key);
      if (asked != null
          && !asked.equals(Question.NONE)
          && !asked.equals(assessment.structures().get(role.name()))) {
        remarks.add(
            "--role "
                + role.name()
                + "="
                + asked
                + " names no structure with a volume in this plan.");
      }
      assessment.questions().stream()
          .filter(question -> question.key().equals(key))
          .forEach(
              question ->
                  remarks.add(question.text() + " Answer with --role " + role.name() + "=NAME."));
    }
    return remarks;
  }

  private List<DvhReport.Row> rows(FoundPlan plan, Assessment assessment) {
    List<DvhReport.Row> rows = new ArrayList<>();
    Map<String, MetricValue> anatomy =
        ProtocolContext.measure(protocol, plan.dose().structures(), assessment);
    for (Role role : protocol.roles()) {
      String name = assessment.structures().get(role.name());
      StructureDose structure =
          plan.dose().structures().stream()
              .filter(drawn -> drawn.name().equals(name))
              .findFirst()
              .orElse(null);
      List<DvhReport.Cell> cells =
          protocol.metrics().stream()
              .filter(metric -> metric.role().equals(role.name()))
              .map(
                  metric ->
                      new DvhReport.Cell(
                          metric.metric().toString(),
                          Objects.requireNonNull(assessment.metrics().get(metric.key()))))
              .collect(Collectors.toCollection(ArrayList::new));
      for (ProtocolContext context : protocol.context()) {
        if (context.role().equals(role.name())) {
          cells.add(
              new DvhReport.Cell(
                  context.measure().toString(),
                  Objects.requireNonNull(anatomy.get(context.key()))));
        }
      }
      if (!cells.isEmpty()) {
        rows.add(new DvhReport.Row(role.name(), name == null ? "" : name, structure, cells));
      }
    }
    return rows;
  }
}
