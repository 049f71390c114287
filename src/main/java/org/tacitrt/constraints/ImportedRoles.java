package org.tacitrt.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tacitrt.protocol.Laterality;
import org.tacitrt.protocol.Role;
import org.tacitrt.protocol.StructureDictionary;
import org.tacitrt.protocol.StructureTerm;
import org.tacitrt.protocol.TreatmentSite;

/**
 * Makes roles of the structures in a constraint file. Organs are optional, since such a file lists
 * every organ that a plan may have. So are its targets, if it has several.
 *
 * <p>An alias often names a stand-in, such as the bladder for its wall. So only one that means the
 * same as the structure becomes one of its names, and the others are fallbacks.
 */
final class ImportedRoles {
  private static final int LONGEST_ROLE = 36;
  private static final Pattern EACH =
      Pattern.compile(
          "(?i)\\(?(?<!\\p{L})(each|either|(lt?|left|rt?|right) ?(/| or ) ?(lt?|left|rt?|right))(?!\\p{L})\\)?");

  /** One structure of the file, under all the spellings of its name. */
  private record Named(String name, Set<String> aliases) {}

  private final List<Named> structures = new ArrayList<>();
  private final Map<String, Named> bySpelling = new HashMap<>();
  private final Map<String, List<Role>> rolesByStructure = new HashMap<>();
  private final List<Role> roles = new ArrayList<>();
  private final Set<String> notes;

  ImportedRoles(ConstraintFile file) {
    this.notes = file.notes;
    for (Constraint constraint : file.constraints) {
      Named named =
          claim(constraint.structure(), new Named(constraint.structure(), new LinkedHashSet<>()));
      if (structures.stream().noneMatch(known -> known.name().equals(named.name()))) {
        structures.add(named);
      }
      Stream.concat(Stream.of(constraint.structure()), constraint.aliases().stream())
          .filter(alias -> !alias.equals(named.name()))
          .limit(Math.max(0, Constraint.MOST_ALIASES + 1 - named.aliases().size()))
          .forEach(named.aliases()::add);
    }
    boolean oneTarget = structures.stream().filter(ImportedRoles::isTarget).count() == 1;
    structures.forEach(named -> rolesByStructure.put(named.name(), rolesFor(named, oneTarget)));
  }

  List<Role> all() {
    return roles;
  }

  /** One role, or several if the structure's aliases name a left and a right one. */
  List<Role> of(Constraint constraint) {
    return Objects.requireNonNull(
        rolesByStructure.get(claim(constraint.structure(), structures.get(0)).name()));
  }

  /** Gives a name to a structure unless another has it, and returns the one that has it now. */
  private Named claim(String name, Named claimant) {
    List<String> spellings = spellings(name);
    Named owner =
        spellings.stream()
            .map(bySpelling::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(claimant);
    spellings.forEach(spelling -> bySpelling.putIfAbsent(spelling, owner));
    return owner;
  }

  /** Two names that share one of these are the same name. */
  private static List<String> spellings(String name) {
    String[] words =
        name.toLowerCase(Locale.ROOT).replace("-", " minus ").split("[^\\p{L}\\p{N}~]+", -1);
    StructureTerm term = StructureDictionary.read(name);
    return Stream.of(
            String.join("", words),
            Arrays.stream(words).sorted().collect(Collectors.joining(" ")).strip(),
            term.standardName() == null ? name : term.standardName() + "/" + term.side())
        .toList();
  }

  private List<Role> rolesFor(Named named, boolean oneTarget) {
    boolean target = isTarget(named);
    List<String> aliases = new ArrayList<>();
    for (String alias : named.aliases()) {
      Named owner = claim(alias, named);
      if (owner.name().equals(named.name())) {
        aliases.add(alias);
      } else {
        notes.add(
            "%s is not taken as an alias of %s, since it stands for %s."
                .formatted(
                    Phrases.quoted(alias),
                    Phrases.quoted(named.name()),
                    Phrases.quoted(owner.name())));
      }
    }
    if (named.name().equalsIgnoreCase("Target")
        && claim("PTV", named).name().equals(named.name())
        && !aliases.contains("PTV")) {
      aliases.add("PTV");
    }
    StructureTerm term = StructureDictionary.read(named.name());
    List<Laterality> sides = aliases.stream().map(ImportedRoles::side).distinct().toList();
    if (!target
        && term.side() == Laterality.NONE
        && sides.containsAll(List.of(Laterality.LEFT, Laterality.RIGHT))) {
      return pair(named, aliases);
    }
    Optional<String> each =
        target || !sides.stream().allMatch(Laterality.NONE::equals)
            ? Optional.empty()
            : organOnEachSide(named.name());
    if (each.isPresent()) {
      return pair(
          new Named(each.get(), Set.of()),
          Stream.concat(Stream.of(each.get()), aliases.stream())
              .flatMap(name -> Stream.of(name + "_L", name + "_R"))
              .toList());
    }
    Laterality side =
        term.side() == Laterality.NONE && sides.size() == 1 ? sides.get(0) : term.side();
    List<String> names = new ArrayList<>(List.of(named.name()));
    List<String> fallbacks = new ArrayList<>();
    for (String alias : aliases) {
      boolean same = StructureDictionary.same(alias, named.name());
      boolean bestKnown =
          names.size() == 1
              && (term.standardName() == null || named.name().equalsIgnoreCase("Target"));
      (same || bestKnown ? names : fallbacks).add(alias);
    }
    return List.of(add(named.name(), names, fallbacks, side, target, !(target && oneTarget)));
  }

  /**
   * The organ whose limits are meant for each side: one that is marked so, as in "Kidney L/R", or a
   * paired one without a side. In the chest, the latter may as well mean the treated side or both.
   */
  private static Optional<String> organOnEachSide(String name) {
    Matcher marked = EACH.matcher(name);
    boolean said = marked.find();
    String organ = marked.replaceAll(" ").replaceAll("^[ _]+|[ _]+$", "");
    return Stream.of(organ, said ? organ.replaceFirst("(?i)s$", "") : organ)
        .filter(
            singular -> {
              StructureTerm term = StructureDictionary.read(singular);
              return StructureDictionary.isPaired(singular)
                  && term.standardName() != null
                  && term.side() == Laterality.NONE
                  && (said
                      || !(term.sites().contains(TreatmentSite.THORAX)
                          || term.sites().contains(TreatmentSite.BREAST)));
            })
        .findFirst();
  }

  /** A role for each side, and one for both if an alias names that, as "Lungs" does for "Lung". */
  private List<Role> pair(Named named, List<String> aliases) {
    List<Role> made =
        new ArrayList<>(
            List.of(
                oneOfPair(named, aliases, Laterality.LEFT),
                oneOfPair(named, aliases, Laterality.RIGHT)));
    String both =
        StructureDictionary.read(
                    aliases.stream()
                        .filter(alias -> side(alias) == Laterality.LEFT)
                        .findFirst()
                        .orElseThrow())
                .standardName()
            + "s";
    List<String> whole =
        Stream.concat(Stream.of(named.name()), aliases.stream())
            .filter(alias -> both.equals(StructureDictionary.read(alias).standardName()))
            .toList();
    if (!whole.isEmpty()) {
      made.add(add(both, whole, List.of(), Laterality.NONE, false, true));
    }
    notes.add(
        "The limits of %s are applied to each of %s."
            .formatted(
                Phrases.quoted(named.name()),
                made.stream().map(Role::name).collect(Collectors.joining(", "))));
    return made;
  }

  private Role oneOfPair(Named named, List<String> aliases, Laterality side) {
    List<String> names = aliases.stream().filter(alias -> side(alias) == side).toList();
    return add(
        named.name() + (side == Laterality.LEFT ? "_L" : "_R"),
        names,
        List.of(),
        side,
        false,
        true);
  }

  private Role add(
      String name,
      List<String> names,
      List<String> fallbacks,
      Laterality side,
      boolean target,
      boolean optional) {
    String plain = name.replaceAll("[^\\p{L}\\p{N}-]+", "_").replaceAll("^[_-]+|_+$", "");
    String base = Phrases.cut(plain.matches("\\p{L}.*") ? plain : "S" + plain, LONGEST_ROLE);
    String unique = base;
    for (int n = 2; isTaken(unique); n++) {
      unique = base + "_" + n;
    }
    Role role = new Role(unique, names, fallbacks, side, target, optional);
    roles.add(role);
    return role;
  }

  private boolean isTaken(String name) {
    return roles.stream().anyMatch(role -> role.name().equalsIgnoreCase(name));
  }

  private static Laterality side(String name) {
    return StructureDictionary.read(name).side();
  }

  private static boolean isTarget(Named named) {
    return named.name().equalsIgnoreCase("Target")
        || StructureDictionary.read(named.name()).kind() == StructureTerm.Kind.TARGET;
  }
}
