package org.tacitrt.ct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tacitrt.dicom.CtReader;
import org.tacitrt.dicom.CtSeries;
import org.tacitrt.dicom.Inspection;
import org.tacitrt.dicom.PersonalPhantom;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.dicom.RtInspector;
import org.tacitrt.samples.BreastCase;

class CtSeriesTest {
  private static final BreastCase CASE = BreastCase.of(1, 0).namingItsCt();
  private static final RtHeader SET =
      ((Inspection.Rt) RtInspector.inspect(null, CASE.build().structureSet())).header();
  private static final CtSeries OWN = CtReader.read(CASE.ct().get(0)).series();

  @Test
  void theSeriesThatTheStructureSetNamesGoesBeforeAnotherInItsFrame() {
    CtSeries other = series("2.25.9", OWN.frameUid(), OWN.patientId());

    assertThat(choose(other, OWN)).contains(OWN);
    assertThat(choose(other)).contains(other);
  }

  @Test
  void notEvenTheNamedSeriesIsShownIfItsFrameOrItsPatientDiffers() {
    assertThat(choose(series(OWN.uid(), "2.25.9", OWN.patientId()))).isEmpty();
    assertThat(choose(series(OWN.uid(), OWN.frameUid(), "another"))).isEmpty();
  }

  @Test
  void aSeriesBelongsToThePersonInItsFrameEvenUnderAnotherIssuer() {
    RtHeader ann = structureSet("NORTH", "TEST^ANN");
    String frame = ann.references().frameUids().get(0);

    assertThat(ofAnn(frame, "SCANNER").belongsTo(List.of(ann), List.of())).isTrue();
    assertThat(ofAnn("2.25.9", "SCANNER").belongsTo(List.of(ann), List.of())).isFalse();
  }

  @Test
  void theNameDecidesBetweenPeopleWhomTheFrameDoesNotTellApart() {
    List<RtHeader> ann = List.of(structureSet("NORTH", "TEST^ANN"));
    List<RtHeader> bea = List.of(structureSet("SOUTH", "OTHER^BEA"));

    for (String frame : List.of("2.25.9", ann.get(0).references().frameUids().get(0))) {
      assertThat(ofAnn(frame, "").belongsTo(ann, List.of(bea))).isTrue();
      assertThat(ofAnn(frame, "").belongsTo(bea, List.of(ann))).isFalse();
    }
  }

  private static CtSeries ofAnn(String frameUid, String issuer) {
    return new CtSeries("2.25.8", frameUid, "SHARED", "TEST^ANN", issuer, "");
  }

  private static RtHeader structureSet(String issuer, String name) {
    byte[] file = new PersonalPhantom("SHARED", issuer, name, "").files().get(0);
    return ((Inspection.Rt) RtInspector.inspect(null, file)).header();
  }

  private static CtSeries series(String uid, String frameUid, String patientId) {
    return new CtSeries(uid, frameUid, patientId, OWN.patientName(), "", "");
  }

  private static Optional<CtSeries> choose(CtSeries... candidates) {
    return CtSeries.choose(List.of(candidates), one -> one, SET, List.of());
  }
}
