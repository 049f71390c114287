package org.tacitrt.rules;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells whether two spellings, such as an account's and a DICOM person name, are one person's. */
public final class ReviewerNames {
  private static final Set<String> TITLES = Set.of("dr", "prof", "med", "md", "phd");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private ReviewerNames() {}

  /**
   * Equal for names with the same words, whatever their order, case, accents, punctuation and
   * titles. An initial is not taken for a name, since that would be a guess. Initials alone keep
   * their order, and "MD" alone is somebody's initials.
   */
  public static String key(String name) {
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(name.split("[=@]", 2)[0], Normalizer.Form.NFKD))
            .replaceAll("");
    List<String> all =
        SEPARATORS
            .splitAsStream(plain.toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    List<String> words = all.stream().filter(word -> !TITLES.contains(word)).toList();
    if (words.stream().allMatch(word -> word.matches("[a-z]"))) {
      return String.join(" ", words.isEmpty() ? all : words);
    }
    return words.stream().sorted().collect(Collectors.joining(" "));
  }

  /** The reviewer of exactly that name, or else the only one who is spelt like it. */
  public static Optional<String> among(List<String> reviewers, String name) {
    if (reviewers.contains(name)) {
      return Optional.of(name);
    }
    String key = key(name);
    List<String> alike =
        reviewers.stream().filter(reviewer -> !key.isEmpty() && key(reviewer).equals(key)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }
}
