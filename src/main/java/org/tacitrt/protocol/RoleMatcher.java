package org.tacitrt.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives each role of a protocol its structure in one plan: by an answer for the plan, by name and
 * place, or by a remembered answer, in that order. What is left becomes a question, unless the role
 * is optional and nothing suggests that it is drawn. No structure is given two roles unasked. A
 * structure that cannot be measured takes its role like any other, so that it is not missed.
 */
final class RoleMatcher {
  private final Protocol protocol;
  private final RoleValues values;
  private final List<ContouredStructure> drawn;
  private final RoleSearch search;
  private final Answers answers;

  private final Map<String, ContouredStructure> structures = new HashMap<>();
  private final Set<String> settled = new HashSet<>();
  private final List<Question> questions = new ArrayList<>();
  private final Map<String, String> notes = new LinkedHashMap<>();

  /** For a role whose structure is drawn more than once, all of its drawings. */
  private final Map<String, List<ContouredStructure>> copies = new HashMap<>();

  /** For a role filled by a remembered answer, the candidates that the person chose from. */
  private final Map<String, List<ContouredStructure>> shown = new HashMap<>();

  /** Second drawings that were weighed and passed over, and that no other role may take. */
  private final List<ContouredStructure> spare = new ArrayList<>();

  /** What was found: structures by role, open questions, and notes for the reviewer. */
  record Roles(
      Map<String, ContouredStructure> structures, List<Question> questions, List<String> notes) {
    boolean waitsFor(String role) {
      return questions.stream().anyMatch(question -> question.key().equals(Question.roleKey(role)));
    }
  }

  private RoleMatcher(RoleValues values, Side treated, Answers answers) {
    this.protocol = values.protocol();
    this.values = values;
    this.drawn = ContouredStructure.withUnusable(values.plan());
    Midline midline =
        Midline.of(drawn.stream().filter(ContouredStructure::usable).toList()).orElse(null);
    this.search = new RoleSearch(treated, midline, protocol.prescriptionGy(), true);
    this.answers = answers;
  }

  static Roles match(RoleValues values, Side treated, Answers answers) {
    RoleMatcher matcher = new RoleMatcher(values, treated, answers);
    List<Role> roles = values.protocol().roles();
    roles.forEach(matcher::byAnswer);
    List<Role> unanswered = roles.stream().filter(matcher::open).toList();
    unanswered.forEach(matcher::byName);
    unanswered.forEach(matcher::reopenIfDrawnTwice);
    unanswered.stream()
        .sorted(Comparator.comparing(Role::optional))
        .forEachOrdered(matcher::byAsking);
    return new Roles(matcher.structures, matcher.questions, List.copyOf(matcher.notes.values()));
  }

  private void byAnswer(Role role) {
    answers
        .given(Question.roleKey(role.name()))
        .ifPresent(answer -> take(role, answer, drawn, "a person's answer"));
  }

  private void byName(Role role) {
    if (!open(role)) {
      return;
    }
    List<Role> series = series(role);
    RoleCandidates candidates = candidates(role);
    if (candidates.named().stream().noneMatch(structure -> search.spelt(role, structure))
        && !candidates.named().isEmpty()) {
      recallUntranslated(role);
      if (!open(role) || copies.containsKey(role.name())) {
        return;
      }
    }
    if (series.size() == 1) {
      candidates
          .certain()
          .ifPresent(
              structure ->
                  assign(
                      role,
                      structure,
                      candidates.named().isEmpty() ? "as nothing has one of its usual names" : ""));
    } else if (candidates.misplaced().isEmpty()) {
      List<Role> open = series.stream().filter(this::open).toList();
      SeriesOrder.of(candidates.named(), open.size())
          .ifPresent(order -> order.forEach((place, one) -> assign(open.get(place), one, "")));
    }
  }

  private void byAsking(Role role) {
    if (!open(role)) {
      return;
    }
    OptionalRoles optional = new OptionalRoles(protocol, search, structures);
    // While a target is in question, its margins cannot be told from other targets.
    boolean targetsKnown =
        protocol.roles().stream().noneMatch(one -> one.target() && !one.optional() && open(one));
    List<ContouredStructure> unknown =
        targetsKnown ? optional.unknownTargets(role, free()) : List.of();
    List<ContouredStructure> asOne =
        role.optional() ? OrganPair.drawnAsOne(role, drawn) : List.of();
    RoleCandidates candidates = candidates(role).and(unknown).and(asOne);
    if (role.optional()
        && asOne.isEmpty()
        && !optional.mayBeDrawn(role, series(role), candidates)) {
      takeBothSides(role, List.of());
      return;
    }
    recall(role, candidates, true);
    if (open(role) && !copies.containsKey(role.name())) {
      recallUntranslated(role);
    }
    if (open(role) && copies.containsKey(role.name())) {
      candidates = candidates(role).and(unknown);
      recall(role, candidates, true);
    }
    if (open(role) && candidates.misplaced().isEmpty()) {
      takeWorstCopy(role, candidates.named());
    }
    if (open(role)) {
      takeBothSides(role, candidates.all());
    }
    if (open(role)) {
      questions.add(RoleQuestion.of(protocol, role, search, candidates, free()));
    }
  }

  private RoleCandidates candidates(Role role) {
    RoleCandidates found = search.ranked(role, protocol, free());
    return found.naming(copies.getOrDefault(role.name(), found.named()));
  }

  /** Answers that were remembered before names were translated are kept under other candidates. */
  private void recallUntranslated(Role role) {
    List<ContouredStructure> usable = free().stream().filter(ContouredStructure::usable).toList();
    recall(role, search.literal().candidates(role, series(role).size() > 1, usable), false);
  }

  /** "Not drawn" holds only if the person saw all the candidates that there are now. */
  private void recall(Role role, RoleCandidates seen, boolean sawAll) {
    List<ContouredStructure> allowed =
        free().stream().filter(one -> !search.liesOpposite(role, one)).toList();
    answers
        .recalled(RoleQuestion.of(protocol, role, search, seen, List.of()))
        .filter(answer -> sawAll || !answer.equals(Question.NONE))
        .ifPresent(answer -> take(role, answer, allowed, "a remembered answer"));
    if (!open(role)) {
      shown.put(role.name(), seen.all());
      reopenIfDrawnTwice(role);
    }
  }

  private void reopenIfDrawnTwice(Role role) {
    ContouredStructure chosen = structures.get(role.name());
    if (chosen == null) {
      return;
    }
    List<ContouredStructure> others = Copies.of(chosen, role, free(), search.treated());
    if (!RoleCandidates.without(others, shown.getOrDefault(role.name(), List.of())).isEmpty()) {
      copies.put(role.name(), Stream.concat(Stream.of(chosen), others.stream()).toList());
      structures.remove(role.name());
      settled.remove(role.name());
      notes.remove(role.name());
    }
  }

  private void takeWorstCopy(Role role, List<ContouredStructure> drawings) {
    Copies.worst(drawings, role, values)
        .ifPresent(
            worst -> {
              List<ContouredStructure> others = RoleCandidates.without(drawings, List.of(worst));
              spare.addAll(others);
              assign(
                  role,
                  worst,
                  "which is also drawn as "
                      + ContouredStructure.quoted(others)
                      + ", with no worse values");
            });
  }

  /** A pair of organs is made of its sides, unless another candidate may be the one meant. */
  private void takeBothSides(Role role, List<ContouredStructure> candidates) {
    OrganPair.of(role, drawn, search.treated())
        .filter(
            pair -> RoleCandidates.without(candidates, List.of(pair.one(), pair.other())).isEmpty())
        .ifPresent(pair -> assign(role, pair.joined(), "measured together"));
  }

  private void take(Role role, String answer, List<ContouredStructure> allowed, String origin) {
    if (answer.equals(Question.NONE)) {
      settled.add(role.name());
      notes.put(role.name(), role.name() + " is not drawn, by " + origin + ".");
      return;
    }
    ContouredStructure.answering(answer, allowed)
        .ifPresent(
            structure -> {
              String warning =
                  search.liesOpposite(role, structure)
                      ? ", though it lies on the " + search.lies(structure).word()
                      : "";
              assign(role, structure, "by " + origin + warning);
            });
  }

  /** The remark ends a note for the reviewer; without one there is no note. */
  private void assign(Role role, ContouredStructure structure, String remark) {
    structures.put(role.name(), structure);
    settled.add(role.name());
    if (!remark.isEmpty()) {
      notes.put(role.name(), role.name() + " is " + structure.quoted() + ", " + remark + ".");
    }
  }

  private boolean open(Role role) {
    return !settled.contains(role.name());
  }

  private List<Role> series(Role role) {
    return protocol.roles().stream().filter(role::inSeriesWith).toList();
  }

  private List<ContouredStructure> free() {
    return RoleCandidates.without(RoleCandidates.without(drawn, structures.values()), spare);
  }
}
