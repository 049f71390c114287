package org.tacitrt.rules;

/**
 * The share of accepted plans that the bounds of kind {@link Rule.Kind#USUAL} flag together. Those
 * bounds describe what is usual among accepted plans, and not what anybody rejected.
 *
 * @param flagged how many of the accepted plans they would have flagged
 * @param plans how many accepted plans they were made from
 * @param expectedShare the share of those plans that they flag when made without the plan in hand,
 *     which is what to expect of new acceptable plans
 */
public record Envelope(int flagged, int plans, double expectedShare) {
  public Envelope {
    Require.that(
        flagged >= 0 && flagged <= plans && plans > 0, "\"flagged\" is not a part of \"plans\"");
    Require.that(
        expectedShare >= 0 && expectedShare <= 1, "\"expectedShare\" is not between 0 and 1");
  }

  public String sentence() {
    long percent = Math.round(100 * expectedShare);
    return ("A plan outside the envelope is unusual for this clinic, which does not mean that such plans were rejected."
            + " It would have flagged %s of the %s accepted plans (%s%%); expect it to flag %s%% of new acceptable plans.")
        .formatted(
            flagged,
            plans,
            Math.round(100.0 * flagged / plans),
            percent < 1 ? "under 1" : "about " + percent);
  }
}
