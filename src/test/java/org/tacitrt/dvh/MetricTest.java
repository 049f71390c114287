package org.tacitrt.dvh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tacitrt.Refusal;

class MetricTest {
  /** 20 cc, spread evenly from 10 to 50 Gy. */
  private static final Dvh WHOLE = dvh(20, 1, 0);

  @ParameterizedTest
  @CsvSource({
    "Volume[cc], 20",
    "Min[Gy], 10",
    "Mean[Gy], 30",
    "Max[cGy], 5000",
    "Max[%], 125",
    "D99%[Gy], 10.4",
    "D0.03cc[Gy], 49.94",
    "D20cc[Gy], 10",
    "D95%[%], 30",
    "DC5cc[Gy], 20",
    "DC25%[Gy], 20",
    "V20Gy[%], 75",
    "V2000cGy[cc], 15",
    "V95%[cc], 6",
    "V60Gy[%], 0",
    "V0Gy[%], 100",
    "CV20Gy[cc], 5",
    "CV50%[%], 25"
  })
  void readsEachKindOfMetric(String metric, double expected) {
    MetricValue read = read(WHOLE, metric);

    assertThat(read.value()).isCloseTo(expected, within(1e-9));
    assertThat(read.note()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "v2000cgy[%], V20Gy[%]",
    "' D 95.0 % ', D95%[Gy]",
    "Dmean, Mean[Gy]",
    "D.5cc, D0.5cc[Gy]"
  })
  void spellingsOfOneMetricAreEqual(String typed, String canonical) {
    assertThat(Metric.parse(typed)).isEqualTo(Metric.parse(canonical)).hasToString(canonical);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "D95", "D95Gy[Gy]", "V20cc[%]", "V20Gy", "D101%[Gy]", "Mean[cc]", "D-1%"})
  void whatIsAmbiguousOrMeaninglessIsRefused(String typed) {
    assertThatThrownBy(() -> Metric.parse(typed))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("'" + typed + "' is not a TG-263 metric");
  }

  @ParameterizedTest
  @ValueSource(strings = {"D25cc[Gy]", "DC25cc[Gy]"})
  void moreVolumeThanTheStructureHasGivesNoValue(String metric) {
    assertThat(read(WHOLE, metric))
        .isEqualTo(
            new MetricValue(null, "The structure has only 20 cc, less than 25 cc.", false, true));
  }

  @Test
  void thePartOutsideTheGridMakesDoubtfulOnlyWhatItCouldChange() {
    Dvh partial = dvh(25, 0.8, 12);

    assertThat(read(partial, "V20Gy[%]").fit()).isTrue();
    assertThat(read(partial, "V20Gy[%]").value()).isEqualTo(60);
    assertThat(read(partial, "Mean[Gy]"))
        .isEqualTo(
            new MetricValue(
                24.0,
                "The dose grid covers 80% of the structure, so this lies between 24 and about 27.6 Gy.",
                true));
    assertThat(read(partial, "D95%[Gy]").value()).isNull();
  }

  @Test
  void nothingIsFitOfAStructureThatIsMostlyOutside() {
    Dvh partial = dvh(100, 0.2, 12);

    assertThat(read(partial, "Max[Gy]").doubtful()).isTrue();
    assertThat(read(partial, "Mean[Gy]").value()).isNull();
  }

  private static Dvh dvh(double volumeCc, double covered, double edgeGy) {
    return new Dvh(
        volumeCc, covered, 10, 30, 50, edgeGy, new double[] {10, 50}, new double[] {20, 0});
  }

  private static MetricValue read(Dvh dvh, String metric) {
    return new MetricReader(dvh, Metric.parse(metric)).read(40.0);
  }
}
