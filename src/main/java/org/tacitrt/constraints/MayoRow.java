package org.tacitrt.constraints;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.constraints.MayoColumns.Content;
import org.tacitrt.dvh.Metric;
import org.tacitrt.table.Grid.Line;

/** Reads one row of a constraint table, such as {@code Heart,,Mean[cGy],<=400,420}. */
record MayoRow(Line line, MayoColumns columns, ConstraintFile file) {
  private static final Pattern OBJECTIVE =
      Pattern.compile(
          "(?i)((DC|CV|D|V|CI|CN|GI) ?[\\d.,]+ ?(%|cc|c?Gy|\\[).*|(D?(min|mean|max)|HI|Volume|g?EUD) ?([\\[(<>≤≥].*)?)");
  private static final Pattern COMPARISON = Pattern.compile("=?[<>]|[≤≥⩽⩾]");
  private static final Pattern BRACKETS = Pattern.compile("(?i) ?[\\[(] ?(c?Gy|%|cc) ?[\\])]$");
  private static final Pattern EXPONENT = Pattern.compile("\\d[.,]\\d{1,17}[eE][-+]\\d{1,2}$");
  private static final Pattern YES =
      Pattern.compile("(?iu)yes|true|x|y|1|ja|oui|s[iíì]m?|[✓✔]|mandatory");
  private static final Pattern NO =
      Pattern.compile("(?iu)no|false|n|0|nein|non|nee|não|[-–—]?|n/?a|none");
  private static final Pattern PRIORITY =
      Pattern.compile("(?i)P? ?(\\d{1,6})([.,]0+| ?[-–:(] ?\\p{L}.*)?");

  /** A dose without a unit is taken for Gy below this, and above it could as well be percent. */
  private static final double SURELY_GY = 80;

  static boolean looksLikeObjective(String cell) {
    return OBJECTIVE.matcher(cell).matches();
  }

  static boolean holdsGoal(String objective) {
    return COMPARISON.matcher(objective).find();
  }

  /**
   * The constraint on the structure with these names, which the row may have from the one above.
   */
  Constraint read(String place, List<String> names) {
    if (line.cells().stream().skip(columns.width()).anyMatch(cell -> !cell.isEmpty())) {
      throw new Refusal(
          "It has more cells than the header, as when a decimal comma splits a number.");
    }
    if (columns.unread().stream().anyMatch(i -> line.cell(i).matches("(?i)(EQD2|BED)[^ ]*"))) {
      throw new Refusal("Its dose is not physical; for EQD2, write it like D2cc(EQD2 a/b=3)[Gy].");
    }
    String objective = cell(Content.OBJECTIVE);
    String hard = cell(Content.MANDATORY);
    boolean hardWord = YES.matcher(hard).matches() || NO.matcher(hard).matches();
    boolean hardLevel = !hardWord && TypedLevel.isOne(hard);
    Content goalColumn =
        cell(Content.GOAL).isEmpty() && hardLevel ? Content.MANDATORY : Content.GOAL;
    String goalText = cell(goalColumn);
    Matcher inline = COMPARISON.matcher(objective);
    if (inline.find()) {
      if (!cell(Content.GOAL).isEmpty()) {
        file.notes.add(
            place
                + ": the goal in the objective is taken, and not "
                + Phrases.quoted(goalText)
                + ".");
      }
      goalColumn = Content.OBJECTIVE;
      goalText = objective.substring(inline.start());
      objective = objective.substring(0, inline.start()).strip();
    }
    if (objective.isEmpty()) {
      throw new Refusal("It has no objective.");
    }
    TypedLevel goal = TypedLevel.of(goalText, "goal");
    if (goal.comparison().isEmpty()) {
      goal = TypedLevel.of(cell(Content.OPERATOR) + goal.digits() + goal.unit(), "goal");
    }
    if (goal.comparison().isEmpty()) {
      throw new Refusal("Its goal does not say whether it is at most (<=) or at least (>=).");
    }
    Matcher brackets = BRACKETS.matcher(objective);
    boolean bracketed = brackets.find();
    goal = goal.orIn(unitOf(goalColumn));
    String unit =
        TypedLevel.unit(
            bracketed
                ? brackets.group(1)
                : goal.unit().isEmpty() ? cell(Content.UNIT) : goal.unit());
    Metric metric = metric(brackets.replaceFirst(""), unit);
    double value = goal.value(unit, metric);
    if (unit.isEmpty() && metric.unit().equals("Gy")) {
      if (value >= SURELY_GY) {
        throw new Refusal("It has no unit, and " + goal.digits() + " could be Gy, cGy or percent.");
      }
      file.notes.add("Doses without a unit are read as Gy.");
    }
    if (!hardWord && !hardLevel) {
      file.notes.add(
          place
              + ": "
              + Phrases.quoted(hard)
              + " is neither yes nor a level, so the limit is not made mandatory.");
    }
    Double variation = null;
    try {
      variation = variation(hardLevel ? Content.MANDATORY : Content.VARIATION, goal, unit, metric);
    } catch (Refusal unreadable) {
      file.notes.add(place + ": only the goal is taken. " + unreadable.getMessage());
    }
    return new Constraint(
        place,
        names.isEmpty() ? "" : names.get(0),
        names.stream().skip(1).toList(),
        metric,
        goal.upper(),
        value,
        variation,
        hardLevel
            || YES.matcher(hard).matches()
            || cell(Content.PRIORITY).matches("(?i)mandatory|hard|must|required"));
  }

  /** The structure's name and then its aliases. Codes that are numbers name nothing in a plan. */
  List<String> names() {
    if (cell(Content.STRUCTURE).isEmpty()) {
      return List.of();
    }
    List<String> aliases =
        columns.cells(line, Content.ALIASES).stream()
            .flatMap(cell -> split(cell).stream())
            .filter(name -> !name.matches("(?i)(FMA)?[\\d .]+"))
            .toList();
    return Stream.concat(
            split(cell(Content.STRUCTURE).replaceAll("[,;]", " ")).stream(), aliases.stream())
        .distinct()
        .toList();
  }

  /** The names with the side that the row gives in a column of its own. */
  List<String> sided(List<String> names) {
    String side = cell(Content.SIDE);
    return NO.matcher(side).matches()
        ? names
        : names.stream().map(name -> name + " " + side).toList();
  }

  /** The number in a priority such as 1, P1 or "1 - Most important". */
  Optional<Integer> priority() {
    Matcher priority = PRIORITY.matcher(cell(Content.PRIORITY));
    return priority.matches() && !cell(Content.OBJECTIVE).isEmpty()
        ? Optional.of(Integer.valueOf(priority.group(1)))
        : Optional.empty();
  }

  String cell(Content content) {
    String cell = Phrases.clean(columns.cell(line, content));
    if (content == Content.STRUCTURE) {
      return cell;
    }
    // Numbers as a spreadsheet may format them: with wide digits, grouped, or with an exponent.
    String plain =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replaceAll("(?<=\\d)[ '’](?=\\d{3}\\b)", "");
    return EXPONENT
        .matcher(plain)
        .replaceFirst(
            number ->
                new BigDecimal(number.group().replace(',', '.'))
                    .stripTrailingZeros()
                    .toPlainString());
  }

  private static List<String> split(String cell) {
    return Arrays.stream(cell.split("[|,;]", -1))
        .map(Phrases::clean)
        .filter(name -> name.codePoints().anyMatch(Character::isLetterOrDigit))
        .toList();
  }

  /** The unit that the row's column of units or else the title gives a level, or "". */
  private String unitOf(Content column) {
    return TypedLevel.isUnit(cell(Content.UNIT)) ? cell(Content.UNIT) : columns.unitInTitle(column);
  }

  private @Nullable Double variation(Content column, TypedLevel goal, String unit, Metric metric) {
    if (cell(column).matches("(?i)[-–—]?|n/?a|none")) {
      return null;
    }
    TypedLevel level = TypedLevel.of(cell(column), "variation");
    if (!level.comparison().isEmpty() && level.upper() != goal.upper()) {
      throw new Refusal("Its goal and its variation point in opposite directions.");
    }
    return level.orIn(unitOf(column)).orIn(goal.unit()).value(unit, metric);
  }

  /** A protocol's doses are in Gy. An index has no unit, although tables give it [%]. */
  private static Metric metric(String name, String unit) {
    boolean bare = unit.isEmpty() || name.matches("(?i)(CI|CN|GI|HI).*") || name.endsWith("]");
    return Metric.parse(
        name.replaceAll("(?<=\\d),(?=\\d)", ".")
                .replaceFirst("(?i)^(min|mean|max)(imum)?\\.? dose", "$1")
            + (bare ? "" : "[" + unit.replace("cGy", "Gy") + "]"));
  }
}
