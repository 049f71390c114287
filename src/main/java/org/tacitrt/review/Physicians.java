package org.tacitrt.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.catalog.RememberedAnswer;
import org.tacitrt.catalog.RememberedAnswers;
import org.tacitrt.platform.Actor;
import org.tacitrt.rules.ReviewerNames;
import org.tacitrt.store.Sql;
import org.tacitrt.store.Text;

/** The physicians whom plans name, for lists of one person's patients. */
@ApplicationScoped
@Transactional
public class Physicians {
  /** Stands for whoever asks. */
  public static final String ME = "me";

  /** Stands for the plans that name no physician. */
  public static final String NOBODY = "-";

  private static final int MOST_LISTED = 500;

  /**
   * A physician.
   *
   * @param key the same for every spelling of the name
   * @param name as the latest plan has it
   */
  public record Physician(String key, String name) {}

  private final Sql sql;
  private final RememberedAnswers remembered;

  Physicians(Sql sql, RememberedAnswers remembered) {
    this.sql = sql;
    this.remembered = remembered;
  }

  /** In the order of their names. The query steps through an index, and reads one plan of each. */
  public List<Physician> all() {
    return sql
        .list(
            """
            with recursive named(key) as (
              select min(physician_key) from plan where physician_key > ''
              union all
              select (select min(physician_key) from plan where physician_key > key) from named where key is not null)
            select key, (select physician from plan where physician_key = key order by ready_at desc limit 1)
            from named where key is not null limit ?
            """,
            row -> new Physician(row.getString(1), row.getString(2)),
            MOST_LISTED)
        .stream()
        .sorted(Comparator.comparing(physician -> physician.name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  /**
   * The keys that a name, {@link #ME} or {@link #NOBODY} stands for; null if it is empty. A person
   * is the physician of their account's name, and any whose plans are remembered to be theirs.
   */
  public @Nullable Set<String> keysOf(@Nullable String wanted, Actor actor) {
    if (wanted == null || wanted.isBlank()) {
      return null;
    }
    if (!wanted.equals(ME)) {
      return Set.of(ReviewerNames.key(Text.name(wanted)));
    }
    String own = ReviewerNames.key(actor.name());
    String prefix = PlanReviewer.rememberKey("");
    Stream<String> others =
        remembered.all().stream()
            .filter(answer -> ReviewerNames.key(answer.answer()).equals(own))
            .map(RememberedAnswer::key)
            .filter(key -> key.startsWith(prefix))
            .map(key -> key.substring(prefix.length()));
    return own.isEmpty()
        ? Set.of()
        : Stream.concat(Stream.of(own), others).collect(Collectors.toSet());
  }
}
