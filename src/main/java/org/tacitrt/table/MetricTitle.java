package org.tacitrt.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tacitrt.protocol.StructureDictionary;
import org.tacitrt.protocol.StructureTerm;

/**
 * The parts of a title such as {@code Heart:D10cc[Gy]}, {@code V20 Lung (%)} or {@code Mean heart
 * dose}. Whether they make a metric is for {@link org.tacitrt.dvh.Metric} to say.
 *
 * @param role empty if the title is only a metric
 * @param metric in lower case, without the unit of its result
 * @param unit of the result; null if the title has none
 * @param amountAssumed whether the title leaves the unit of the metric's number, or the isodose of
 *     an index, to convention
 */
record MetricTitle(String role, String metric, @Nullable Unit unit, boolean amountAssumed) {
  private static final int LONGEST = 120;
  private static final String UNIT = "(?:" + Unit.SPELLINGS + ")";
  private static final String ALONE = "(?<![\\p{L}\\d])(?:%s)(?![\\p{L}\\d])";

  private static final Pattern METRIC =
      pattern(
          ALONE.formatted(
              "(?:(?<kind>DC|CV|D|V|CI|CN|GI)[ _]?(?<amount>\\d*[.,]?\\d+)(?:(?<gap> ?)(?<amountUnit>"
                  + UNIT
                  + "))?|(?<geud>g?EUD ?\\([^()]*\\))|(?<word>"
                  + MetricWords.SPELLINGS
                  + "))(?<eqd2> ?\\(EQD2[^()]*\\))?"));
  private static final Pattern RESULT =
      pattern(
          "(?:[\\s_,/]+(?:in )?|[\\s_,/]*[\\[(] ?)(?<unit>"
              + UNIT
              + ") ?[\\])]?(?=$|[\\s_:])|\\[ratio]$");
  private static final Pattern DOSE_WORD =
      pattern(ALONE.formatted("(?:dose|dosis)(?: (?:to|of|in|au|al|du|de|del)(?: the)?)?"));
  private static final Pattern EDGES = Pattern.compile("^[\\s:_/.,-]+|[\\s:_/.,-]+$");
  private static final Pattern ATTEMPT =
      pattern("[^:]+: ?((DC|CV|D|V|CI|CN|GI) ?[\\d.]|D?(min|mean|max)\\b|volume\\b|g?EUD).*");

  static Optional<MetricTitle> of(String title) {
    if (title.length() > LONGEST || title.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    String text = MetricWords.spaced(CellText.ordinary(title).replaceAll("\\s+", " "));
    // The last metric counts, since a role may be called "CTV D" or "PTV_V2".
    MetricTitle found = null;
    for (Matcher metric = METRIC.matcher(text); metric.find(); ) {
      found = around(text, metric).orElse(found);
    }
    return Optional.ofNullable(found);
  }

  /** Whether a title that cannot be read was still meant as a metric. */
  static boolean isAttempt(String title) {
    return ATTEMPT.matcher(title).matches();
  }

  /** Equal for titles that differ only in how they are typed. */
  String spelling() {
    return CellText.folded(role) + ":" + metric + ":" + unit;
  }

  boolean givesVolume() {
    return metric.startsWith("v") || metric.startsWith("cv");
  }

  boolean isIndex() {
    return metric.matches("(ci|cn|gi|hi).*");
  }

  /** False for a volume, and for a title such as {@code gap_min} that names no unit of dose. */
  boolean measuresDose() {
    return !metric.equals("volume") && (unit != null || !metric.matches("min|mean|max"));
  }

  private static Optional<MetricTitle> around(String text, Matcher found) {
    String before = text.substring(0, found.start());
    String after = text.substring(found.end());
    Matcher result = RESULT.matcher(after);
    Unit unit = null;
    if (result.find()) {
      unit = result.group("unit") == null ? null : Unit.of(result.group("unit")).orElseThrow();
      after = result.replaceFirst(" ");
    }
    boolean saysDose = DOSE_WORD.matcher(before + " " + after).find();
    after = trimmed(DOSE_WORD.matcher(after).replaceAll(" "));
    before =
        trimmed(
            after.isEmpty() && before.endsWith(":")
                ? before
                : DOSE_WORD.matcher(before).replaceAll(" "));
    String role = (before + " " + after).strip();
    MetricTitle title = of(role, found, unit);
    boolean wellFormed =
        after.isEmpty() && !title.amountAssumed() && MetricWords.isStandard(found.group("word"));
    return wellFormed
            || (!after.matches("(?i).*(\\[|gy|\\(.{2}.*\\d).*") && title.isCredible(text, saysDose))
        ? Optional.of(title)
        : Optional.empty();
  }

  private static MetricTitle of(String role, Matcher found, @Nullable Unit result) {
    String eqd2 = found.group("eqd2") == null ? "" : CellText.lower(found.group("eqd2"));
    if (found.group("geud") != null) {
      return new MetricTitle(
          role, CellText.lower(found.group("geud")).replace(',', '.') + eqd2, result, false);
    }
    if (found.group("word") != null) {
      String metric = MetricWords.metricOf(found.group("word"));
      String organ = MetricWords.organOf(found.group("word"));
      return new MetricTitle(
          (organ + " " + role).strip(), metric + eqd2, result, metric.matches("(ci|cn|gi).*"));
    }
    String kind = CellText.lower(found.group("kind"));
    String amount = found.group("amount").replace(',', '.');
    Unit stated =
        found.group("amountUnit") == null ? null : Unit.of(found.group("amountUnit")).orElseThrow();
    boolean takesVolume = kind.startsWith("d");
    // In "D95 Gy" and "Lung V20 %" the unit is that of the result.
    if (stated != null
        && result == null
        && !kind.matches("ci|cn|gi")
        && (takesVolume
            ? stated.kept() == Unit.GY
            : stated == Unit.CC || (stated == Unit.PERCENT && !found.group("gap").isEmpty()))) {
      return new MetricTitle(role, kind + amount + usual(kind, amount) + eqd2, stated, true);
    }
    String amountUnit = stated == null ? usual(kind, amount) : CellText.lower(stated.symbol);
    return new MetricTitle(role, kind + amount + amountUnit + eqd2, result, stated == null);
  }

  /** The unit that physicists leave out: D95 is of 95%, V20 at 20 Gy and V95 at 95%. */
  private static String usual(String kind, String amount) {
    double number = Double.parseDouble(amount);
    if (kind.startsWith("d")) {
      return number < 0.5 || number > 100 ? "cc" : "%";
    }
    if (kind.endsWith("v") && (number < 85 || number > 200)) {
      return number > 200 ? "cgy" : "gy";
    }
    return "%";
  }

  /**
   * A loose title needs a sign that it is about a dose, which "Protocol V2" and "Mean age" lack.
   */
  private boolean isCredible(String text, boolean saysDose) {
    StructureTerm term = StructureDictionary.read(role);
    boolean numbered = metric.matches("\\D+(\\d\\d|[5-9]).*") && !isIndex();
    return role.isEmpty()
        || term.standardName() != null
        || text.contains(":")
        || saysDose
        || (unit != null && unit.kept() == Unit.GY)
        || (numbered && (term.kind() != StructureTerm.Kind.UNKNOWN || !role.contains(" ")));
  }

  private static String trimmed(String text) {
    return EDGES.matcher(text.replaceAll("\\s+", " ")).replaceAll("");
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
