package org.tacitrt.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tacitrt.dvh.PlanDose;
import org.tacitrt.dvh.PrescriptionEvidence;
import org.tacitrt.protocol.ProtocolChoice.Chosen;
import org.tacitrt.protocol.ProtocolChoice.Excluded;
import org.tacitrt.protocol.ProtocolChoice.Open;

/**
 * Narrows the protocols down for one plan: by radiation, prescription, site, dose grid and side, in
 * that order, so that nobody is asked about a plan that no answer could give a protocol.
 *
 * @param judged false if the plan is only measured, so that an answer overrides every objection
 */
record ProtocolChooser(
    PlanDose plan,
    List<ContouredStructure> drawn,
    TreatedSide treated,
    List<Protocol> protocols,
    Answers answers,
    boolean judged) {

  /** A protocol further than this share from a plan's dose is not one that a reader expects. */
  private static final double EXPECTED_WITHIN = 0.3;

  ProtocolChooser {
    Radiation radiation =
        plan.prescription().evidence().ions() ? Radiation.IONS : Radiation.PHOTONS;
    protocols =
        protocols.stream()
            .filter(protocol -> !judged || protocol.radiation() == radiation)
            .toList();
  }

  PrescriptionFinder finder() {
    return new PrescriptionFinder(plan, ofThisSite());
  }

  ProtocolChoice choose(PrescriptionFinder finder, @Nullable Prescribed prescribed) {
    return objection()
        .filter(reason -> judged)
        .<ProtocolChoice>map(Excluded::new)
        .or(
            () ->
                answers
                    .given(Question.PROTOCOL)
                    .flatMap(id -> answered(id, protocols, "A person's answer")))
        .orElseGet(
            () -> prescribed == null ? withoutPrescription(finder) : byPrescription(prescribed));
  }

  /** Why the plan is not judged, whatever anyone answers. */
  private Optional<String> objection() {
    PrescriptionEvidence evidence = plan.prescription().evidence();
    if (evidence.kind() == PrescriptionEvidence.Kind.VERIFICATION) {
      return Optional.of(
          "This plan is for a measurement or a test, so it is not judged or learned from.");
    }
    if (evidence.ions() && protocols.isEmpty()) {
      return Optional.of("This is an ion plan, and every protocol is for photons.");
    }
    if (evidence.ions() == plan.effective()) {
      return Optional.empty();
    }
    return Optional.of(
        evidence.ions()
            ? "This is the physical dose of an ion plan; export its effective dose to have it judged."
            : "The dose is biologically effective, not physical, so it is not judged or learned from.");
  }

  private ProtocolChoice withoutPrescription(PrescriptionFinder finder) {
    if (plan.prescription().evidence().kind() == PrescriptionEvidence.Kind.UNKNOWN_SUM) {
      return new Excluded(
          "The dose is a sum that does not name all of its plans, so its course is not known; export each plan's own dose.");
    }
    return finder
        .question()
        .<ProtocolChoice>map(question -> new Open("The prescription is not known.", question))
        .orElseGet(
            () ->
                new Excluded(
                    "A course of "
                        + finder.estimate()
                        + " fits no protocol"
                        + alternatives()
                        + "."));
  }

  private ProtocolChoice byPrescription(Prescribed prescribed) {
    String course = prescribed.course();
    List<Protocol> fitting = protocols.stream().filter(prescribed::isFor).toList();
    if (fitting.isEmpty()) {
      return new Excluded("No protocol is for this course of " + course + alternatives() + ".");
    }
    List<Protocol> atSite = fitting.stream().filter(this::siteIsPossible).toList();
    if (atSite.isEmpty()) {
      return new Excluded(
          "The prescription of "
              + course
              + " is that of "
              + names(fitting, "and")
              + ", but no structure's name shows that the plan treats that site.");
    }
    if (!Prescribed.gridFits(plan, prescribed.highestGy())) {
      return new Excluded(Prescribed.contradiction(plan, prescribed.highestGy()));
    }
    if (!treated.settled() && atSite.stream().anyMatch(Protocol::needsSide)) {
      return new Open("The treated side is not known.", treated.question());
    }
    List<Protocol> candidates = atSite.stream().filter(this::sideIsPossible).toList();
    if (candidates.isEmpty()) {
      return new Excluded(
          "No protocol of "
              + course
              + " is for a plan that treats "
              + (treated.side() == Side.NONE
                  ? "both sides or neither"
                  : "the " + treated.side().word() + " side")
              + ".");
    }
    List<Protocol> boosted =
        candidates.stream().filter(protocol -> protocol.boostGy() != null).toList();
    return among(boosted.isEmpty() ? candidates : boosted, course);
  }

  private ProtocolChoice among(List<Protocol> candidates, String course) {
    List<Protocol> clear =
        candidates.stream()
            .filter(one -> SiteEvidence.of(one, drawn) == SiteEvidence.CLEAR)
            .toList();
    boolean single = candidates.size() == 1;
    // A protocol for the site that the plan treats outranks those that only share an organ.
    if (clear.size() == 1 && (single || clear.get(0).site() != null)) {
      return new Chosen(clear.get(0), "");
    }
    List<Question.Option> options = new ArrayList<>();
    candidates.forEach(
        protocol -> options.add(new Question.Option(protocol.id(), protocol.name())));
    options.add(new Question.Option(Question.NONE, "No protocol"));
    // What tells such plans apart is what their targets are called.
    List<String> circumstances = new ArrayList<>(List.of(course));
    candidates.forEach(protocol -> circumstances.add(protocol.id()));
    drawn.stream()
        .map(structure -> structure.name().joined())
        .filter(name -> name.matches(".*[cgip]tv.*"))
        .forEach(circumstances::add);
    String reason =
        single
            ? "The prescription is that of "
                + names(candidates, "and")
                + ", but no structure's name confirms the site."
            : "The plan fits " + names(candidates, "and") + ".";
    Question question =
        new Question(
            Question.PROTOCOL,
            reason + " Which protocol does it belong to?",
            options,
            Question.keyToRemember(Question.PROTOCOL + ":" + treated.side().word(), circumstances),
            "For every plan of "
                + course
                + " with targets of these names that fits "
                + names(candidates, "and"));
    return answers
        .recalled(question)
        .flatMap(id -> answered(id, candidates, "A remembered answer"))
        .orElseGet(() -> new Open(reason, question));
  }

  /** An answer settles the protocol, but cannot make a part of the dose fit to judge. */
  private Optional<ProtocolChoice> answered(String id, List<Protocol> allowed, String who) {
    if (id.equals(Question.NONE)) {
      return Optional.of(new Excluded(who + " keeps this plan out of every protocol."));
    }
    return allowed.stream()
        .filter(protocol -> protocol.id().equals(id))
        .findFirst()
        .map(
            protocol -> {
              if (judged && !Prescribed.gridFits(plan, protocol.highestGy())) {
                return new Excluded(Prescribed.contradiction(plan, protocol.highestGy()));
              }
              if (protocol.side() == Side.NONE && protocol.needsSide() && !treated.settled()) {
                return new Open("The treated side is not known.", treated.question());
              }
              return new Chosen(protocol, who + " puts this plan under " + protocol.name() + ".");
            });
  }

  private List<Protocol> ofThisSite() {
    return protocols.stream().filter(this::siteIsPossible).filter(this::sideIsPossible).toList();
  }

  private boolean siteIsPossible(Protocol protocol) {
    return SiteEvidence.of(protocol, drawn) != SiteEvidence.ABSENT;
  }

  private boolean sideIsPossible(Protocol protocol) {
    if (!treated.settled() || !protocol.needsSide()) {
      return true;
    }
    return protocol.side() == Side.NONE
        ? treated.side() != Side.NONE
        : protocol.side() == treated.side();
  }

  /** The protocol nearest in dose, which a reader may have expected, to end a sentence. */
  private String alternatives() {
    double doseGy = TargetDose.of(plan).medianGy();
    return ofThisSite().stream()
        .filter(protocol -> Math.abs(protocol.highestGy() - doseGy) <= EXPECTED_WITHIN * doseGy)
        .min(Comparator.comparingDouble(protocol -> Math.abs(protocol.highestGy() - doseGy)))
        .map(protocol -> " (" + protocol.name() + " is for " + protocol.course() + ")")
        .orElse("");
  }

  private static String names(List<Protocol> some, String conjunction) {
    return ProtocolWords.list(some.stream().map(Protocol::name).toList(), conjunction);
  }
}
