package org.tacitrt.constraints;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.dvh.Metric;
import org.tacitrt.protocol.Limit;

/**
 * One bound on one structure, as a constraint file has it. Doses are in Gy or percent.
 *
 * @param place where the file has it, such as "Row 12"
 * @param aliases the structure's other names
 */
record Constraint(
    String place,
    String structure,
    List<String> aliases,
    Metric metric,
    boolean upper,
    double goal,
    @Nullable Double variation,
    boolean mandatory) {
  static final int MOST_ALIASES = 50;
  private static final int LONGEST_NAME = 100;
  private static final int MOST_GY = 250;

  Limit limitOn(String role) {
    return new Limit(role + ":" + metric, upper, goal, variation, mandatory);
  }

  Constraint with(@Nullable Double newVariation, boolean newMandatory) {
    return new Constraint(
        place, structure, aliases, metric, upper, goal, newVariation, newMandatory);
  }

  /** Refuses a constraint that a protocol cannot hold, or that is no limit at all. */
  void check() {
    if (structure.codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new Refusal("It names no structure.");
    }
    if (structure.length() > LONGEST_NAME
        || aliases.stream().anyMatch(alias -> alias.length() > LONGEST_NAME)) {
      throw new Refusal("A name is longer than the limit of " + LONGEST_NAME + " characters.");
    }
    if (aliases.size() > MOST_ALIASES) {
      throw new Refusal("It has more than the limit of " + MOST_ALIASES + " aliases.");
    }
    if (!upper && metric.unit().equals("%") && goal > 0 && goal <= 1) {
      throw new Refusal(
          "Every plan would reach %s%%, which may mean %s%%; write it as a percentage."
              .formatted(Phrases.number(goal), Phrases.number(100 * goal)));
    }
    if (!possible(goal)) {
      String advice =
          metric.label().startsWith("CN")
              ? ", which is at most 1"
              : metric.unit().equals("Gy") ? " (is it in cGy?)" : "";
      throw new Refusal(
          (Phrases.number(goal) + " " + metric.unit()).strip().replace(" %", "%")
              + " is no possible value of "
              + metric.label()
              + advice
              + ".");
    }
  }

  boolean possible(double level) {
    boolean volume = metric.label().matches("C?V.*");
    double most =
        switch (metric.unit()) {
          case "Gy" -> MOST_GY;
          case "%" -> volume ? 100 : 200;
          default -> metric.label().startsWith("CN") ? 1 : 100_000;
        };
    return level >= 0 && level <= most;
  }
}
