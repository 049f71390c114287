package org.tacitrt.sources.query;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.tacitrt.Refusal;
import org.tacitrt.dicom.net.Answer;

/** Counts what succeeds and fails during one visit to an archive, and puts that into words. */
final class VisitReport {
  /** How a visit went. The sentence names no patient. */
  record Outcome(boolean failed, String sentence) {}

  /** What one C-MOVE asks for. */
  enum Level {
    OBJECT,
    SERIES
  }

  private final BooleanSupplier stopping;
  private final List<Level> fetched = new ArrayList<>();
  private final List<Level> unsent = new ArrayList<>();

  /** Sent to some other node of Tacit's name, such as a test system. */
  private final List<Level> astray = new ArrayList<>();

  private final Map<String, Boolean> moves = new HashMap<>();
  private String firstUnsent = "";
  private int failedQueries;
  private String firstFailedQuery = "";

  VisitReport(BooleanSupplier stopping) {
    this.stopping = stopping;
  }

  /** The query's result, or the given one if this query alone has failed. */
  <T> T query(Supplier<T> query, T otherwise) {
    requireRunning();
    try {
      return query.get();
    } catch (Refusal refusal) {
      String cause = causeIfLocal(refusal);
      firstFailedQuery = failedQueries++ == 0 ? cause : firstFailedQuery;
      return otherwise;
    }
  }

  /** Makes a move, unless this visit has made it before, and returns whether it succeeded. */
  boolean move(Level level, String uid, Supplier<Answer> move, BooleanSupplier arrived) {
    requireRunning();
    return moves.computeIfAbsent(level + uid, unused -> move(level, move, arrived));
  }

  private boolean move(Level level, Supplier<Answer> move, BooleanSupplier arrived) {
    String cause;
    try {
      int status = move.get().status();
      if (status == 0) {
        boolean here = arrived.getAsBoolean();
        (here ? fetched : astray).add(level);
        return here;
      }
      // The archive's comment is left out, since it may name the patient.
      cause = new Answer(status, "").toString();
    } catch (Refusal refusal) {
      cause = causeIfLocal(refusal).replaceFirst("\\.$", "");
    }
    firstUnsent = unsent.isEmpty() ? cause : firstUnsent;
    unsent.add(level);
    return false;
  }

  /** A refusal after which no other request can succeed ends the visit. */
  private static String causeIfLocal(Refusal refusal) {
    if (refusal.kind() != Refusal.Kind.INVALID) {
      throw refusal;
    }
    return refusal.getMessage();
  }

  private void requireRunning() {
    if (stopping.getAsBoolean()) {
      throw new Refusal("The query was broken off because Tacit is stopping.");
    }
  }

  Outcome outcome(int studies, LocalDate since) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Fetched "
            + inWords(fetched)
            + " after looking through "
            + count(studies, "study", "studies")
            + " dated "
            + since
            + " or later.");
    if (failedQueries > 0) {
      sentences.add(
          count(failedQueries, "query", "queries")
              + " failed, so some studies were skipped until the next query: "
              + firstFailedQuery);
    }
    if (!unsent.isEmpty()) {
      sentences.add(
          "The archive could not send "
              + inWords(unsent)
              + " ("
              + firstUnsent
              + "); check that it can reach Tacit's DICOM port, and look for refused objects on the Imports page.");
    }
    if (!astray.isEmpty()) {
      sentences.add(
          "The archive reported "
              + inWords(astray)
              + " as sent that did not arrive; check the address that it has for Tacit's AE title.");
    }
    return new Outcome(sentences.size() > 1, String.join(" ", sentences));
  }

  private static String inWords(List<Level> moves) {
    int series = Collections.frequency(moves, Level.SERIES);
    String objects = count(moves.size() - series, "object", "objects");
    String whole = count(series, "whole series", "whole series");
    if (series == 0) {
      return objects;
    }
    return series == moves.size() ? whole : objects + " and " + whole;
  }

  private static String count(int count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
