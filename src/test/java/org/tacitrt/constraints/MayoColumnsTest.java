package org.tacitrt.constraints;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tacitrt.constraints.MayoImportTest.limits;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables with the columns that clinics add, none of which may change a limit in silence. */
class MayoColumnsTest {
  private static ImportedProtocol read(String columns, String rows) {
    String table = "Structure;Metric;" + columns + "\n" + rows.replace(" // ", "\n");
    return new ProtocolImport(50.0, 25).read("t.csv", table.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Goal;Unit                   | Heart;Mean[Gy];<=200;cGy     | Heart:Mean[Gy] ≤ 2
          Limit (cGy);Mandatory [cGy] | Heart;Dmean;<=200;<=400      | Heart:Mean[Gy] ≤ 2 (acceptable 4), mandatory
          Goal;Mandatory (Gy)         | Heart;Mean dose;<=200 cGy;4  | Heart:Mean[Gy] ≤ 2 (acceptable 4), mandatory
          Goal (Gy or %);Mandatory    | Heart;V10Gy;<=5%;ja          | Heart:V10Gy[%] ≤ 5, mandatory
          Goal;Priority | Cord;Max[Gy];<45;P1 // ;Mean[Gy];<9;2 - Important | Cord:Max[Gy] ≤ 45, mandatory + Cord:Mean[Gy] ≤ 9
          Goal;Priority | Cord;Max[Gy];<45;1 // Total;;;7                   | Cord:Max[Gy] ≤ 45
          Goal;Side     | Lung;V16Gy;<20%;Ipsi // ;V4Gy;<9%;Contra          | Lung_Ipsi:V16Gy[%] ≤ 20 + Lung_Contra:V4Gy[%] ≤ 9
          Goal          | Cord;Max[Gy];<45 // #Lens;Max[Gy];<6 // ;Mean[Gy];<4 | Cord:Max[Gy] ≤ 45
          Goal          | Cochlea;Mean[Gy];<45       | Cochlea_L:Mean[Gy] ≤ 45 + Cochlea_R:Mean[Gy] ≤ 45
          Goal          | Kidney L/R;Mean[Gy];<18    | Kidney_L:Mean[Gy] ≤ 18 + Kidney_R:Mean[Gy] ≤ 18
          Goal          | Lungs (each);Mean[Gy];<18  | Lung_L:Mean[Gy] ≤ 18 + Lung_R:Mean[Gy] ≤ 18
          Goal          | Lung;Mean[Gy];<18          | Lung:Mean[Gy] ≤ 18
          Goal          | Kidneys;Mean[Gy];<18       | Kidneys:Mean[Gy] ≤ 18
          """)
  void readsWhatTheColumnsSay(String columns, String rows, String expected) {
    assertThat(String.join(" + ", limits(read(columns, rows).protocol()))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Goal;Volume    | Cord;Max;<45 Gy;0.03 cc   | The column 'Volume' is not read
          Goal;Tolerance | Cord;Max;<45 Gy;50        | The column 'Tolerance' is not read
          Tolerance      | Heart;Dmean < 2 Gy;4 Gy   | Row 2: the goal in the objective is taken, and not '4 Gy'
          Goal;Mandatory | Cord;Max;<45 Gy;50 Gy*    | Row 2: '50 Gy*' is neither yes nor a level
          Goal           | PTV;D2%[Gy];<=107         | far above the prescription
          Goal           | Heart;Mean[Gy];<=200      | far above the prescription
          """)
  void saysWhatItDoesNotTakeOrDoubts(String columns, String rows, String note) {
    assertThat(read(columns, rows).notes()).anyMatch(one -> one.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Goal           | PTV;V95%[%];>=0.95    | may mean 95%
          Goal;Dose type | Cord;Max[Gy];<45;EQD2 | write it like D2cc(EQD2 a/b=3)[Gy]
          Limit (Gy EQD2)| Cord;Max[Gy];<45      | sets no limit
          Optimal;Mandatory;Optimal;Mandatory | Cord;Max[Gy];<18;<22;<23;<30 | several columns 'Optimal'
          """)
  void refusesWhatCouldBeReadInTwoWays(String columns, String rows, String reason) {
    assertThatThrownBy(() -> read(columns, rows)).hasMessageContaining(reason);
  }

  @Test
  void aCodeIsNoNameAndAPrescriptionMayBeInCentigray() {
    String table =
        "Structure;Structure Code;Metric;Goal;Prescription (cGy)\nHeart;7088.0;Max[Gy];<9;4005";
    var protocol = new ProtocolImport(null, 15).read("t.csv", table.getBytes(UTF_8)).protocol();

    assertThat(protocol.roles().get(0).fallbackNames()).isEmpty();
    assertThat(protocol.prescriptionGy()).isEqualTo(40.05);
  }
}
