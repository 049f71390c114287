package org.tacitrt.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TreatedSiteTest {
  /** One protocol for each of these sites, all alike in everything else. */
  private static Protocol[] forSites(TreatmentSite... sites) {
    return Arrays.stream(sites)
        .map(site -> site.name().toLowerCase(Locale.ROOT))
        .map(site -> protocol(site.replace('_', '-'), "site: " + site, ""))
        .toArray(Protocol[]::new);
  }

  private static Protocol protocol(String id, String line, String prescription) {
    return ProtocolReader.read(
        id,
        """
        format: 1
        id: %s
        name: %s
        prescription: {doseGy: 42.4, fractions: 16%s}
        %s
        roles: {PTV: {target: true}, Body: {}}
        metrics: {"PTV:D95%%[Gy]": {worse: lower}}
        """
            .formatted(id, id, prescription, line));
  }

  private static Sketch plan() {
    return Sketch.treating(0)
        .with("Body", 0, 20_000, 3)
        .with("PTV", 0, 90, 43)
        .under(forSites(TreatmentSite.values()));
  }

  @Test
  void whatLiesInTheDoseTellsTheSiteAndNotWhatIsDrawn() {
    Sketch head = plan().with("Hirnstamm", 0, 25, 30).with("Chiasma", 0, 1, 25);
    assertThat(head.with("Parotid_L", 50, 25, 2).assess().protocolId()).isEqualTo("brain");
    assertThat(head.with("Parotid_R", -50, 25, 26).assess().protocolId())
        .isEqualTo("head-and-neck");

    Sketch chest = plan().with("Heart", 20, 500, 25).with("Lungs", 0, 3000, 25);
    assertThat(chest.with("Liver", -60, 1500, 1).assess().protocolId()).isEqualTo("thorax");
    assertThat(chest.with("CTV Mamma", 90, 700, 43).assess().protocolId()).isEqualTo("breast");
  }

  @Test
  void aPlanOfAnotherSiteIsNotTakenAndOneOfNoKnownSiteIsAskedAbout() {
    Sketch plan = plan().under(forSites(TreatmentSite.PROSTATE));
    assertThat(plan.asks()).containsExactly(Question.PROTOCOL);
    assertThat(plan.with("Rectum", 0, 60, 30).assess().protocolId()).isEqualTo("prostate");

    Assessment cervix = plan.with("CTV Cervix", 0, 200, 43).assess();
    assertThat(cervix.protocolId()).isNull();
    assertThat(cervix.questions()).isEmpty();
  }

  @Test
  void theTreatedSiteOutranksASharedOrgan() {
    Sketch lung =
        plan()
            .with("Lungs", 0, 3000, 25)
            .under(
                protocol("thorax", "site: thorax", ""),
                protocol("neck", "siteWords: [Larynx]", ""));

    assertThat(lung.assess().protocolId()).isEqualTo("thorax");
  }

  @Test
  void theTargetsDoseAloneDoesNotChooseBetweenTwoRegimens() {
    Protocol trusting = protocol("p", "", ", byTargetDose: true");
    Protocol lower =
        ProtocolReader.read(
            "lower", ProtocolWriter.write(protocol("lower", "", "")).replace("42.4", "38"));
    Sketch perhapsTooHot = plan().prescribing(16).under(trusting, lower);

    assertThat(perhapsTooHot.asks()).containsExactly(Question.PRESCRIPTION);
    assertThat(perhapsTooHot.with("PTV_4240", 0, 90, 43).assess().prescriptionGy()).isEqualTo(42.4);
    assertThat(perhapsTooHot.with("CTV_3800", 0, 80, 43).asks())
        .containsExactly(Question.PRESCRIPTION);
  }

  @Test
  void fractionsThatAPlanDoesNotGiveAreNotAssumedInSilence() {
    assertThat(Sketch.leftBreast().prescribing(null, 42.4).assess().notes())
        .anyMatch(note -> note.contains("16 are assumed"));
  }

  @Test
  void theTargetsDoseAloneIsEnoughOnlyWhereTheProtocolSaysSo() {
    Protocol trusting = protocol("p", "", ", byTargetDose: true");
    Sketch silent = plan().prescribing(16);

    assertThat(silent.under(protocol("p", "", "")).asks()).containsExactly(Question.PRESCRIPTION);
    assertThat(silent.under(trusting).assess().prescriptionGy()).isEqualTo(42.4);
    assertThat(silent.with("GTV", 0, 20, 49).reaching(51).asks())
        .containsExactly(Question.PRESCRIPTION);
  }
}
