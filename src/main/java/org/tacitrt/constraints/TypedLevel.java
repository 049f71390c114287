package org.tacitrt.constraints;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tacitrt.Refusal;
import org.tacitrt.dvh.Metric;

/** A number as a table has it, with its comparison and unit; each is empty if it was not typed. */
record TypedLevel(String comparison, String digits, String unit) {
  static final String UNITS = "c?Gy|%|cc|cm3|cm³|ml";
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?i)(?:(=?[<>]=?|[≤≥⩽⩾]) ?)?(\\d{1,9}(?:[.,]\\d{1,17})?|\\.\\d{1,17}) ?("
              + UNITS
              + ")?");

  static boolean isOne(String text) {
    return LEVEL.matcher(text).matches();
  }

  /** A refusal calls the level {@code what}. */
  static TypedLevel of(String text, String what) {
    Matcher parts = LEVEL.matcher(text);
    if (text.isEmpty() || text.equalsIgnoreCase("report")) {
      throw new Refusal("It sets no limit.");
    }
    if (!parts.matches()) {
      throw new Refusal(
          "Its " + what + " " + Phrases.quoted(text) + " is not a bound such as <=45.");
    }
    return new TypedLevel(
        parts.group(1) == null ? "" : parts.group(1),
        parts.group(2),
        parts.group(3) == null ? "" : unit(parts.group(3)));
  }

  static boolean isUnit(String typed) {
    return typed.matches("(?i)" + UNITS);
  }

  static String unit(String typed) {
    return switch (typed.toLowerCase(Locale.ROOT)) {
      case "gy" -> "Gy";
      case "cgy" -> "cGy";
      case "cc", "cm3", "cm³", "ml" -> "cc";
      case "%", "" -> typed;
      default ->
          throw new Refusal("Its unit " + Phrases.quoted(typed) + " is not Gy, cGy, cc or %.");
    };
  }

  boolean upper() {
    return comparison.matches(".*[<≤⩽].*");
  }

  /** The same level in that unit, unless it has one already. */
  TypedLevel orIn(String other) {
    return unit.isEmpty() ? new TypedLevel(comparison, digits, unit(other)) : this;
  }

  /** The level in the metric's unit. Its own unit, if it has one, outranks the objective's. */
  double value(String objectiveUnit, Metric metric) {
    String own = unit.isEmpty() ? objectiveUnit : unit;
    if (!metric.isIndex() && !own.isEmpty() && !own.replace("cGy", "Gy").equals(metric.unit())) {
      throw new Refusal("Its objective is in " + objectiveUnit + " and its limit in " + own + ".");
    }
    boolean thousands = digits.matches("[1-9]\\d?[.,]\\d{3}");
    if (own.equals("cGy") && !metric.isIndex()) {
      return new BigDecimal(digits.replaceAll("[.,]", thousands ? "" : "."))
          .movePointLeft(2)
          .doubleValue();
    }
    if (thousands && own.equals("cc") && (digits.contains(",") || digits.endsWith("0"))) {
      throw new Refusal(
          digits + " cc may have a decimal sign or a thousands sign; write it without.");
    }
    return Phrases.rounded(Double.parseDouble(digits.replace(',', '.')), 6);
  }
}
