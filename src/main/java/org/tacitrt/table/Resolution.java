package org.tacitrt.table;

import java.util.*;
import java.util.stream.IntStream;
import org.tacitrt.Refusal;
import org.tacitrt.table.ColumnMeaning.Reading;

/** Puts a table's columns under the keys of known metrics, and says how each title was read. */
final class Resolution {
  private final DecisionTable table;
  private final KnownMetrics known;

  private final Map<Heading, Reading> readings = new LinkedHashMap<>();
  private final Set<String> sentences = new LinkedHashSet<>();
  private final List<Heading> unknown = new ArrayList<>();

  private Resolution(DecisionTable table, KnownMetrics known) {
    this.table = table;
    this.known = known;
  }

  static DecisionTable of(DecisionTable table, KnownMetrics known) {
    return new Resolution(table.spelledAs(known.keys()), known).resolve();
  }

  private DecisionTable resolve() {
    table.headings().stream()
        .sorted(Comparator.comparing(this::isLoose))
        .forEachOrdered(this::read);
    List<String> notices = new ArrayList<>(table.notices());
    notices.removeAll(Heading.assumptions(table.headings()));
    notices.addAll(sentences);
    Notices others = new Notices();
    unknown.stream()
        .filter(heading -> !heading.title().equalsIgnoreCase(heading.key()))
        .forEach(
            heading ->
                others.add(
                    "Not used, since the protocol has no such metric",
                    new Column(0, heading.title())));
    notices.addAll(others.sentences());
    return new DecisionTable(
        table.name(),
        table.headings().stream().map(heading -> readingOf(heading).key()).distinct().toList(),
        convertedRows(),
        notices);
  }

  /** A title that spells a known key out comes first, and no looser one takes its place. */
  private boolean isLoose(Heading heading) {
    return heading.amountAssumed() || !known.keys().contains(heading.key());
  }

  private void read(Heading heading) {
    double[] values =
        table.rows().subList(heading.firstRow(), heading.endRow()).stream()
            .map(row -> row.values().get(heading.key()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    Map<String, Heading> earlier = new HashMap<>();
    readings.forEach(
        (other, read) -> {
          if (other.firstRow() == heading.firstRow()
              && other.endRow() == heading.endRow()
              && values.length > 0) {
            earlier.put(read.key(), other);
          }
        });
    Set<String> filled = earlier.keySet();
    Reading reading =
        known
            .role(heading.role())
            .flatMap(
                role ->
                    new ColumnMeaning(table.name(), heading, role, values, known, filled).reading())
            .orElse(null);
    Heading rival = reading == null ? null : earlier.get(reading.key());
    if (reading != null && rival != null && isLoose(rival)) {
      throw new Refusal(
          table.name()
              + ": the columns "
              + CellText.quoted(rival.title())
              + " and "
              + CellText.quoted(heading.title())
              + " both hold "
              + reading.key()
              + "; remove one.");
    }
    if (reading == null || rival != null) {
      unknown.add(heading);
      return;
    }
    readings.put(heading, reading);
    if (!heading.title().equalsIgnoreCase(reading.key())) {
      String converted =
          reading.factor() == 1
              ? ""
              : ", converted by the prescription of "
                  + SafeCsv.cell(Objects.requireNonNull(known.prescriptionGy()))
                  + " Gy";
      String assumed = heading.unitAssumed() ? ", with the unit assumed" : "";
      sentences.add(
          "Read "
              + CellText.quoted(heading.title())
              + " as "
              + reading.key()
              + assumed
              + converted
              + ".");
    }
  }

  private Reading readingOf(Heading heading) {
    return readings.getOrDefault(heading, new Reading(heading.key(), 1));
  }

  private List<DecisionRow> convertedRows() {
    List<DecisionRow> rows = table.rows();
    List<Map<String, Double>> values =
        rows.stream().<Map<String, Double>>map(row -> new LinkedHashMap<>()).toList();
    for (Heading heading : table.headings()) {
      Reading reading = readingOf(heading);
      for (int i = heading.firstRow(); i < heading.endRow(); i++) {
        Double value = rows.get(i).values().get(heading.key());
        if (value != null) {
          values.get(i).put(reading.key(), reading.of(value));
        }
      }
    }
    return IntStream.range(0, rows.size())
        .mapToObj(i -> rows.get(i).withValues(values.get(i)))
        .toList();
  }
}
