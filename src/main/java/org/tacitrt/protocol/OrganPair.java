package org.tacitrt.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tacitrt.dvh.Drawing;
import org.tacitrt.dvh.Dvh;
import org.tacitrt.dvh.StructureDose;
import org.tacitrt.protocol.Vocabulary.Entry;
import org.tacitrt.protocol.Vocabulary.Trait;
import org.tacitrt.protocol.Vocabulary.Use;

/**
 * The two sides of a paired organ, for a role such as {@code Lungs} in a plan that draws each side
 * by itself. The two do not overlap, so the pair's DVH is the sum of theirs.
 *
 * @param certain false if a side is drawn more than once, or both lie in one place
 */
record OrganPair(ContouredStructure one, ContouredStructure other, boolean certain) {
  static final String PLUS = " + ";

  /** The endings of an English plural, each with that of its singular. */
  private static final Map<String, String> SINGULARS =
      Map.of("s$", "", "es$", "", "ies$", "y", "tes$", "tis", "i$", "us");

  /** The sides of the pair that one of the role's names stands for, if both are drawn. */
  static Optional<OrganPair> of(Role role, List<ContouredStructure> drawn, Side treated) {
    if (role.target() || role.side() != Laterality.NONE) {
      return Optional.empty();
    }
    return Stream.concat(role.names().stream(), role.fallbackNames().stream())
        .flatMap(name -> organOfPair(name).stream())
        .flatMap(
            organ ->
                sides(organ, Laterality.LEFT, Laterality.RIGHT, role, drawn, treated)
                    .or(
                        () ->
                            sides(
                                organ,
                                Laterality.IPSILATERAL,
                                Laterality.CONTRALATERAL,
                                role,
                                drawn,
                                treated))
                    .stream())
        .findFirst();
  }

  /** For a role of one side, the structures that hold both, if neither side is drawn by itself. */
  static List<ContouredStructure> drawnAsOne(Role role, List<ContouredStructure> drawn) {
    List<Entry> organs =
        Alias.all(role).stream().flatMap(alias -> organ(alias.meaning()).stream()).toList();
    boolean apart =
        drawn.stream().anyMatch(one -> organ(one.meaning()).filter(organs::contains).isPresent());
    return apart
        ? List.of()
        : drawn.stream()
            .filter(one -> organOfPair(one.structure().name()).filter(organs::contains).isPresent())
            .toList();
  }

  /** Both as one structure, which has the faults of each. It has no place. */
  ContouredStructure joined() {
    List<StructureDose> sides = List.of(one.structure(), other.structure());
    List<String> notes = new ArrayList<>();
    sides.forEach(side -> side.notes().forEach(note -> notes.add(side.name() + ": " + note)));
    if (!certain) {
      notes.add("One side is drawn more than once; draw both together as one structure.");
    }
    boolean usable = one.usable() && other.usable();
    boolean gap = sides.stream().anyMatch(side -> side.drawing() == Drawing.IN_PIECES);
    String name = one.structure().name() + PLUS + other.structure().name();
    StructureDose both =
        new StructureDose(
            one.structure().number(),
            name,
            one.structure().type(),
            one.structure().colorRgb(),
            usable ? sum(one.dvh(), other.dvh()) : null,
            null,
            null,
            null,
            notes,
            !certain || sides.stream().anyMatch(StructureDose::doubtful),
            !usable ? Drawing.UNUSABLE : gap ? Drawing.IN_PIECES : Drawing.WHOLE,
            null);
    return new ContouredStructure(both, one.name(), one.meaning(), name);
  }

  private static Optional<OrganPair> sides(
      Entry organ,
      Laterality first,
      Laterality second,
      Role role,
      List<ContouredStructure> drawn,
      Side treated) {
    List<ContouredStructure> all =
        drawn.stream().filter(one -> organ(one.meaning()).equals(Optional.of(organ))).toList();
    List<ContouredStructure> ones = all.stream().filter(s -> s.meaning().side() == first).toList();
    List<ContouredStructure> others =
        all.stream().filter(s -> s.meaning().side() == second).toList();
    if (ones.isEmpty() || others.isEmpty()) {
      return Optional.empty();
    }
    ContouredStructure one = ones.get(0);
    ContouredStructure other = others.get(0);
    List<ContouredStructure> rest = RoleCandidates.without(drawn, List.of(one, other));
    boolean certain =
        !(one.placed() && other.placed() && one.surrounds(other) && other.surrounds(one))
            && Stream.of(one, other).allMatch(s -> Copies.of(s, role, rest, treated).isEmpty());
    return Optional.of(new OrganPair(one, other, certain));
  }

  /** The paired organ that a name means, on whichever side, if it says nothing else. */
  private static Optional<Entry> organ(Meaning meaning) {
    return meaning.entries().size() == 1
        ? meaning.entries().stream().filter(OrganPair::isPairedOrgan).findFirst()
        : Optional.empty();
  }

  /** The organ of which the name means both sides, as "Lungs", "Lenses" and "Lens L+R" do. */
  private static Optional<Entry> organOfPair(String name) {
    Meaning meaning = Alias.of(name).meaning();
    List<Entry> said = meaning.entries().stream().filter(word -> word.use() != Use.BOTH).toList();
    if (meaning.side() != Laterality.NONE || said.isEmpty() || organ(meaning).isPresent()) {
      return Optional.empty();
    }
    if (said.size() == 1 && isPairedOrgan(said.get(0))) {
      return Optional.of(said.get(0));
    }
    String plural = said.size() == 1 ? said.get(0).name() : name;
    return SINGULARS.entrySet().stream()
        .map(ending -> plural.replaceFirst("(?i)" + ending.getKey(), ending.getValue()))
        .filter(singular -> !singular.equals(plural))
        .map(singular -> Alias.of(singular).meaning())
        .filter(singular -> singular.side() == Laterality.NONE)
        .flatMap(singular -> organ(singular).stream())
        .findAny();
  }

  private static boolean isPairedOrgan(Entry entry) {
    return entry.is(Trait.PAIRED) && !entry.is(Trait.TARGET);
  }

  /** Each corner is also read just above its dose, which keeps a vertical step vertical. */
  private static Dvh sum(Dvh one, Dvh other) {
    double[] doseGy =
        DoubleStream.concat(Arrays.stream(one.doseGy()), Arrays.stream(other.doseGy()))
            .flatMap(gy -> DoubleStream.of(gy, Math.nextUp(gy)))
            .sorted()
            .distinct()
            .toArray();
    double[] atLeastCc =
        Arrays.stream(doseGy).map(gy -> ccAtLeast(one, gy) + ccAtLeast(other, gy)).toArray();
    double volumeCc = one.volumeCc() + other.volumeCc();
    double oneCc = one.volumeCc() * one.coveredFraction();
    double otherCc = other.volumeCc() * other.coveredFraction();
    return new Dvh(
        volumeCc,
        (oneCc + otherCc) / volumeCc,
        doseGy.length == 0 ? 0 : doseGy[0],
        doseGy.length == 0
            ? 0
            : (one.meanGy() * oneCc + other.meanGy() * otherCc) / (oneCc + otherCc),
        Math.max(one.maxGy(), other.maxGy()),
        Math.max(one.edgeGy(), other.edgeGy()),
        doseGy,
        atLeastCc);
  }

  private static double ccAtLeast(Dvh dvh, double doseGy) {
    return dvh.percentAtLeast(doseGy) * dvh.volumeCc() / 100;
  }
}
