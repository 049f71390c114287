package org.tacitrt.dvh;

import org.jspecify.annotations.Nullable;

/**
 * A metric's value, or the reason why there is none.
 *
 * @param note what a reader should know, or ""; never empty when there is no value
 * @param doubtful the value may be shown with its note, but could be materially wrong; without a
 *     value, the structure is drawn but could not be measured
 * @param tooSmall there is no value only because a soundly measured structure has less than the
 *     volume that the metric names
 */
public record MetricValue(@Nullable Double value, String note, boolean doubtful, boolean tooSmall) {
  public MetricValue(@Nullable Double value, String note, boolean doubtful) {
    this(value, note, doubtful, false);
  }

  public MetricValue(@Nullable Double value, String note) {
    this(value, note, false);
  }

  /** Whether a plan may be judged by this value, and guidelines learned from it. */
  public boolean fit() {
    return value != null && !doubtful;
  }

  /** No value, because the structure has less than the volume that the metric names. */
  static MetricValue tooSmall(double volumeCc, double neededCc) {
    return new MetricValue(
        null,
        "The structure has only "
            + Decimals.upTo(volumeCc, volumeCc < 1 ? 4 : 2)
            + " cc, less than "
            + Decimals.upTo(neededCc, 6)
            + " cc.",
        false,
        true);
  }
}
