package org.tacitrt.constraints;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tacitrt.table.Grid.Line;

/**
 * Which column of a constraint table holds what: by the titles, or in a table without known titles
 * by the usual order of structure, aliases, objective, goal, variation and priority.
 *
 * @param titles as they are typed; empty for a table without them
 */
record MayoColumns(Map<Content, List<Integer>> columns, List<String> titles) {
  /** The units that end a title, as in "Limit (cGy)" and "Goal [Gy or %]". */
  private static final Pattern UNITS =
      Pattern.compile("(?i)(?:[\\[(]|\\bin )((?:" + TypedLevel.UNITS + "|or|[ ,/]){1,12})[\\])]?$");

  /** What a column holds, with the titles that it goes by, in lower case and without separators. */
  enum Content {
    ALIASES("(id|structure|template|code)?(alias(es)?|synonyms?)|(structure|template)codes?"),
    STRUCTURE("(structure|template|roi|organ)(s|ids?|names?)?|oars?|organsatrisk|struktur"),
    OBJECTIVE("(dvh|dose)?(objective|metric|parameter|constraint|endpoint)s?"),
    OPERATOR("operator|comparator|condition|relation|sign"),
    GOAL(
        "goal|evaluator|evaluationpoint|limit|value|optimal|ideal|perprotocol|threshold|tolerance"),
    VARIATION("variation(acceptable)?|acceptable(variation)?|minor(deviation|variation|violation)"),
    SIDE("side|laterality"),
    UNIT("units?"),
    PRIORITY("priority"),
    MANDATORY("mandatory|hard(limit|constraint)?"),
    PRESCRIPTION("prescription(gy)?"),
    FRACTIONS("(numberof)?fractions"),
    /** What has no bearing on a limit. */
    REMARK("(note|comment|remark|source|reference|(template|structure)type)s?|met|achieved");

    private final Pattern titles;

    Content(String titles) {
      this.titles = Pattern.compile(titles);
    }
  }

  /** The columns that a header names, if it names those of the structure and the objective. */
  static Optional<MayoColumns> titled(Line header) {
    Map<Content, List<Integer>> columns = new EnumMap<>(Content.class);
    for (int i = 0; i < header.cells().size(); i++) {
      String title = folded(header.cell(i));
      for (Content content : Content.values()) {
        if (content.titles.matcher(title).matches()) {
          columns.computeIfAbsent(content, unused -> new ArrayList<>()).add(i);
          break;
        }
      }
    }
    List<Integer> objectives = columns.getOrDefault(Content.OBJECTIVE, List.of());
    if (objectives.size() > 1) {
      // As in "Metric" and then "Constraint".
      columns.putIfAbsent(Content.GOAL, objectives.subList(1, 2));
    }
    return columns.containsKey(Content.STRUCTURE) && !objectives.isEmpty()
        ? Optional.of(new MayoColumns(columns, header.cells()))
        : Optional.empty();
  }

  /** The columns of a row by itself, if a cell after the first looks like an objective. */
  static Optional<MayoColumns> untitled(Line row) {
    List<Integer> aliases = new ArrayList<>();
    for (int i = 1; i < row.cells().size(); i++) {
      if (MayoRow.looksLikeObjective(row.cell(i))) {
        int goal = MayoRow.holdsGoal(row.cell(i)) ? i : i + 1;
        return Optional.of(
            new MayoColumns(
                Map.of(
                    Content.STRUCTURE, List.of(0),
                    Content.ALIASES, aliases,
                    Content.OBJECTIVE, List.of(i),
                    Content.GOAL, List.of(goal == i ? -1 : goal),
                    Content.VARIATION, List.of(goal + 1),
                    Content.PRIORITY, List.of(goal + 2)),
                List.of()));
      }
      aliases.add(i);
    }
    return Optional.empty();
  }

  private static String folded(String title) {
    return UNITS
        .matcher(Phrases.clean(title))
        .replaceFirst("")
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\P{L}", "");
  }

  /** How many cells a row may have. */
  int width() {
    return titles.isEmpty() ? Integer.MAX_VALUE : titles.size();
  }

  /** The one unit that the column's title gives, or "". */
  String unitInTitle(Content content) {
    Matcher units = UNITS.matcher(Phrases.clean(cell(new Line(0, titles), content)));
    return units.find() && TypedLevel.isUnit(units.group(1).strip()) ? units.group(1).strip() : "";
  }

  /** The title of a level that stands twice, as where each regimen has columns of its own. */
  Optional<String> repeatedLevel() {
    Set<String> seen = new HashSet<>();
    return Stream.of(Content.GOAL, Content.VARIATION, Content.MANDATORY)
        .flatMap(content -> cells(new Line(0, titles), content).stream())
        .filter(
            title ->
                !seen.add(
                    folded(title)
                        + UNITS.matcher(title).results().map(MatchResult::group).toList()))
        .findFirst();
  }

  /** The columns that are not read, although they may bear on a limit. */
  List<Integer> unread() {
    Set<Integer> known = new HashSet<>();
    columns.forEach(
        (content, all) ->
            known.addAll(
                content == Content.ALIASES || content == Content.REMARK ? all : all.subList(0, 1)));
    return IntStream.range(0, titles.size()).filter(i -> !known.contains(i)).boxed().toList();
  }

  /** The row's cell in the first column of that content, or "". */
  String cell(Line row, Content content) {
    return cells(row, content).stream().findFirst().orElse("");
  }

  List<String> cells(Line row, Content content) {
    return columns.getOrDefault(content, List.of()).stream().map(row::cell).toList();
  }
}
