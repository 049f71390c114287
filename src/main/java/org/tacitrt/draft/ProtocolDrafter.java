package org.tacitrt.draft;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.Protocols;

/**
 * Drafts a protocol for each regimen that has enough plans without one, the largest first. A draft
 * is dropped if it would disturb the matching of plans that already have a protocol.
 */
public final class ProtocolDrafter {
  /** For each plan that a draft makes a question of under another protocol, it must take ten. */
  private static final int GAINED_FOR_ONE_LOST = 10;

  /**
   * A shipped protocol that gives way to a clinic's own is replaced by a draft if it leaves more
   * than this share of a regimen's plans, or must ask about them.
   */
  private static final double ILL_SERVED = 0.25;

  /** The protocol that takes a plan, and whether anything must be asked. */
  private record Standing(@Nullable String protocolId, boolean asking) {
    Standing(Assessment assessment) {
      this(assessment.protocolId(), !assessment.questions().isEmpty());
    }

    LeftOut cause() {
      return asking ? LeftOut.QUESTION : LeftOut.NOT_TAKEN;
    }
  }

  /** A plan, and where it stands under the protocols so far. */
  private static final class Entry {
    final PlanOutline plan;
    Standing standing;
    @Nullable Treatment treatment;
    @Nullable Regimen regimen;
    LeftOut cause = LeftOut.FEW;

    Entry(PlanOutline plan, Standing standing) {
      this.plan = plan;
      this.standing = standing;
    }

    boolean unmatched() {
      return standing.protocolId() == null;
    }
  }

  private final List<Protocol> protocols;
  private final Set<String> usedIds;
  private final Set<String> yieldingIds;
  private final List<Entry> entries = new ArrayList<>();

  private ProtocolDrafter(List<Protocol> existing, Set<String> reservedIds) {
    this.protocols = new ArrayList<>(existing);
    this.yieldingIds =
        existing.stream().filter(Protocols::yields).map(Protocol::id).collect(Collectors.toSet());
    this.usedIds =
        Stream.concat(existing.stream().map(Protocol::id), reservedIds.stream())
            .collect(Collectors.toSet());
  }

  /**
   * Drafts from these plans.
   *
   * @param reservedIds IDs that no draft may have, besides those of the existing protocols
   * @param leastPlans the size of the smallest group that gets a draft
   */
  public static DraftReport draft(
      List<PlanOutline> plans, List<Protocol> existing, Set<String> reservedIds, int leastPlans) {
    ProtocolDrafter drafter = new ProtocolDrafter(existing, reservedIds);
    plans.forEach(drafter::read);
    List<RegimenDraft> kept = new ArrayList<>();
    drafter.groups().forEach(group -> drafter.draft(group, leastPlans).ifPresent(kept::add));
    return drafter.report(kept, existing);
  }

  private void read(PlanOutline plan) {
    Assessment assessment = plan.assess(protocols);
    Entry entry = new Entry(plan, new Standing(assessment));
    if (isOpen(entry)) {
      Treatment.Reading reading = Treatment.read(plan.dose(), assessment, protocols);
      if (reading instanceof Treatment.Found found) {
        entry.treatment = found.treatment();
      } else {
        entry.cause = ((Treatment.Obstacle) reading).cause();
      }
    }
    entries.add(entry);
  }

  private List<List<Entry>> groups() {
    Map<Treatment, Regimen> regimens =
        Regimen.gather(treatments(entries).stream().collect(groupingBy(one -> one, counting())));
    Map<String, List<Entry>> groups = new TreeMap<>();
    for (Entry entry : entries) {
      entry.regimen = regimens.get(entry.treatment);
      if (entry.regimen != null) {
        groups.computeIfAbsent(entry.regimen.id(), id -> new ArrayList<>()).add(entry);
      }
    }
    return groups.values().stream().sorted(Comparator.comparing(group -> -group.size())).toList();
  }

  private Optional<RegimenDraft> draft(List<Entry> members, int leastPlans) {
    List<Entry> group = members.stream().filter(this::isOpen).toList();
    long illServed =
        group.stream().filter(entry -> entry.unmatched() || entry.standing.asking()).count();
    if (group.size() < leastPlans || illServed <= ILL_SERVED * group.size()) {
      return Optional.empty();
    }
    Regimen regimen = Objects.requireNonNull(group.get(0).regimen);
    RegimenDraft draft =
        RegimenDraft.of(
            regimen,
            freeId(regimen.id()),
            group.stream().map(entry -> entry.plan).toList(),
            treatments(group),
            protocols);
    if (draft.protocol().roles().isEmpty()) {
      group.forEach(entry -> entry.cause = LeftOut.NO_TARGET);
      return Optional.empty();
    }
    return admit(draft.protocol(), group) ? Optional.of(draft) : Optional.empty();
  }

  /** Adds the draft to the protocols, unless it takes no plan or costs others too many. */
  private boolean admit(Protocol draft, List<Entry> group) {
    List<Protocol> together = Stream.concat(protocols.stream(), Stream.of(draft)).toList();
    Map<Entry, Standing> after = new HashMap<>();
    int gained = 0;
    int lost = 0;
    for (Entry entry : entries) {
      Integer fractions = entry.plan.dose().prescription().fractions();
      if (fractions == null || draft.fractions() == null || fractions.equals(draft.fractions())) {
        Standing next = new Standing(entry.plan.assess(together));
        after.put(entry, next);
        if (!Objects.equals(entry.standing.protocolId(), next.protocolId())) {
          gained += isOpen(entry) ? 1 : 0;
          lost += isOpen(entry) ? 0 : 1;
        }
      }
    }
    boolean harmful = gained < GAINED_FOR_ONE_LOST * lost;
    for (Entry entry : group) {
      entry.cause =
          harmful ? LeftOut.NOT_DISTINCT : after.getOrDefault(entry, entry.standing).cause();
    }
    if (harmful || gained == 0) {
      return false;
    }
    protocols.add(draft);
    after.forEach(
        (entry, next) -> {
          entry.cause = entry.unmatched() ? entry.cause : next.cause();
          entry.standing = next;
        });
    return true;
  }

  /** Whether a draft may have the plan. */
  private boolean isOpen(Entry entry) {
    return entry.unmatched() || yieldingIds.contains(entry.standing.protocolId());
  }

  private String freeId(String wanted) {
    String id = wanted;
    for (int copy = 2; !usedIds.add(id); copy++) {
      id = wanted + "-" + copy;
    }
    return id;
  }

  private DraftReport report(List<RegimenDraft> kept, List<Protocol> existing) {
    List<ProtocolDraft> drafts = new ArrayList<>();
    for (RegimenDraft draft : kept) {
      List<Entry> taken = under(draft.protocol());
      drafts.add(
          new ProtocolDraft(
              draft.protocol(),
              taken.size(),
              (int) taken.stream().filter(entry -> entry.plan.accepted()).count(),
              (int) taken.stream().filter(entry -> entry.standing.asking()).count(),
              draft.notes()));
    }
    Map<String, Integer> before = new TreeMap<>();
    existing.forEach(protocol -> before.put(protocol.id(), under(protocol).size()));
    before.values().removeIf(count -> count == 0);
    List<DraftReport.Remainder> remainders = new ArrayList<>();
    entries.stream()
        .filter(Entry::unmatched)
        .collect(
            groupingBy(
                entry -> new DraftReport.Remainder(entry.cause, entry.regimen, 0), counting()))
        .forEach(
            (kind, count) ->
                remainders.add(
                    new DraftReport.Remainder(kind.cause(), kind.regimen(), count.intValue())));
    remainders.sort(
        Comparator.<DraftReport.Remainder>comparingInt(rest -> -rest.plans())
            .thenComparing(DraftReport.Remainder::toString));
    return new DraftReport(drafts, before, remainders);
  }

  private List<Entry> under(Protocol protocol) {
    return entries.stream()
        .filter(entry -> protocol.id().equals(entry.standing.protocolId()))
        .toList();
  }

  private static List<Treatment> treatments(List<Entry> some) {
    return some.stream().flatMap(entry -> Stream.ofNullable(entry.treatment)).toList();
  }
}
