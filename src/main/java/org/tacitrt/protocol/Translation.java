package org.tacitrt.protocol;

import java.util.*;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.Vocabulary.Entry;
import org.tacitrt.protocol.Vocabulary.Trait;
import org.tacitrt.protocol.Vocabulary.Use;

/** Cuts a name into entries of the vocabulary: the longest phrases first, and then compounds. */
final class Translation {
  private static final int LONGEST_PHRASE = 5;
  private static final int LONGEST_COMPOUND = 40;
  private static final int SHORTEST_STEM = 4;

  private static final Pattern ELISION = Pattern.compile("(?i)(?<!\\p{L})[dl]['’](?=\\p{L}{3})");
  private static final Pattern MARGIN = Pattern.compile("\\+(?=\\s*\\d)");

  /** The hyphen in "HR-CTV" joins, whereas that in "Lung-CTV" takes away. */
  private static final Pattern JOINED =
      Pattern.compile("(?i)^\\s*([hil]r|sib|boost|high|mid|low|eval)-(?=[cgip]tv)");

  /** TG-263 starts the name of a structure that is not meant for evaluation with one of these. */
  private static final Set<String> HELPER_PREFIXES = Set.of("_", "z", "zz", "x");

  /** Letters that mean nodes only after a target's word: elsewhere SC is the spinal cord. */
  private static final Map<String, String> NODES = Map.of("n", "ln", "sc", "sclav");

  private Translation() {}

  static List<Entry> of(String name) {
    String text = ELISION.matcher(Vocabulary.plain(name)).replaceAll(" ");
    text = JOINED.matcher(text).replaceFirst("$1 ");
    List<String> words = StructureName.split(MARGIN.matcher(text).replaceAll(" margin "));
    List<Entry> entries = new ArrayList<>();
    int at = 0;
    while (at < words.size()) {
      at += readAt(words, at, entries);
    }
    return entries;
  }

  /** Adds what starts at that word, and returns how many words it took. */
  private static int readAt(List<String> words, int at, List<Entry> entries) {
    for (int end = Math.min(words.size(), at + LONGEST_PHRASE); end > at; end--) {
      Entry entry = phrase(words.subList(at, end));
      if (entry != null) {
        if (entry.use() != Use.LINK || at == 0 || end == words.size()) {
          entries.add(entry.use() == Use.LINK ? Entry.word(Use.UNKNOWN, words.get(at)) : entry);
        }
        return end - at;
      }
    }
    String word = words.get(at);
    if (at == 0 && HELPER_PREFIXES.contains(word)) {
      entries.add(Entry.word(Use.HELPER, word));
    } else if (NODES.containsKey(word) && at > 0 && words.get(at - 1).matches(".tv|n|nodes")) {
      entries.add(Objects.requireNonNull(Vocabulary.find(List.of(NODES.get(word)))));
    } else {
      entries.addAll(compound(word).orElse(List.of(Entry.word(Use.UNKNOWN, word))));
    }
    return 1;
  }

  /**
   * A phrase may hold linking words, as "cabeza del fémur" does. Initials never add up to a word.
   */
  private static @Nullable Entry phrase(List<String> words) {
    if (words.size() == 1) {
      return Vocabulary.find(words);
    }
    Entry entry = Vocabulary.find(words);
    if (entry == null && !hasUse(words.get(words.size() - 1), Use.LINK)) {
      List<String> telling = words.stream().filter(word -> !hasUse(word, Use.LINK)).toList();
      entry = telling.size() > 1 ? Vocabulary.find(telling) : null;
    }
    // "Cor D" is no cord, and "Lung S" is one lung.
    boolean accidental =
        words.size() == 2
            && Vocabulary.find(words.subList(0, 1)) != null
            && hasUse(words.get(1), Use.INITIAL, Use.SIDE);
    boolean level = entry != null && entry.nodal();
    return (accidental && !level) || words.stream().allMatch(word -> word.length() == 1)
        ? null
        : entry;
  }

  private static boolean hasUse(String word, Use... uses) {
    Entry entry = Vocabulary.find(List.of(word));
    return entry != null && List.of(uses).contains(entry.use());
  }

  /** An organ with one more word before or after it, as in "Blasenwand" and "LUNGELI". */
  private static Optional<List<Entry>> compound(String word) {
    for (int cut = 1; cut < word.length() && word.length() <= LONGEST_COMPOUND; cut++) {
      Entry head = Vocabulary.find(List.of(word.substring(0, cut)));
      Entry tail = head == null ? null : Vocabulary.find(List.of(word.substring(cut)));
      if (head != null
          && tail != null
          && ((cut >= SHORTEST_STEM && joins(head, tail))
              || (word.length() - cut >= SHORTEST_STEM && joins(tail, head)))) {
        return Optional.of(List.of(head, tail));
      }
    }
    return Optional.empty();
  }

  private static boolean joins(Entry organ, Entry other) {
    return organ.use() == Use.ANATOMY
        && switch (other.use()) {
          case SIDE, BOTH -> organ.is(Trait.PAIRED);
          case PART, HELPER, VOLUME, COPY -> true;
          default -> false;
        };
  }
}
