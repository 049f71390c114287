package org.tacitrt.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tacitrt.protocol.StructureTerm.Kind;

class StructureDictionaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Heart | Herz; Cœur; CŒUR; COEUR; Corazón; corazon; Cuore; Hart; Coração; Herz OAR; Whole Heart
          Lung_L | Lunge links; Lunge_li; LUNGELI; li. Lunge; Poumon G; PoumonG; poumon_gche; Pulmón Izqdo; Pulmon I
          Lung_L | Polmone sx; Polmone S; Long L; linkerlong; Pulmão E; pulmao esq; LtLung; Lung L ipsi
          Lung_R | Lunge re; rechte Lunge; Poumon Dt; Pulmón Dcho; pulmon der; Polmone DX; Long rechts; Pulmão D
          Lungs | Lungen; Lunge bds; Lung L+R; Ambos pulmones; Total Lung; Lungs Combined; Poumons D+G; LungeB
          SpinalCord | Rückenmark; Rueckenmark; Ruckenmark; Moelle épinière; Médula; Midollo spinale; Myelum
          BoneMarrow | Moelle osseuse; Médula ósea
          Rectum_Wall | Rektumwand; Paroi rectale; Pared del recto; Parete rettale; RectalWall
          Bladder_Wall | Blasenwand; Paroi vésicale; blaaswand; Parede da bexiga
          Femur_Head_R | Hüftkopf re; Tête fémorale D; Cabeza del fémur derecha; Rt Femoral Head
          OpticNrv_L | Sehnerv li; Nerf optique G; OpticNerve_L; N. opticus links
          Eye_L | Œil gauche; Globe de l'oeil G; Ojo izq
          Parotid_L | ParotisL; Parótida izquierda; parotide sn
          Cavity_Oral | Oral Cavity; Cavité buccale; Mundhöhle
          A_LAD | LAD; Left anterior descending; RIVA
          V_Venacava_I | V_Venacava_I; Vena cava inf
          TumorBed | Lit tumoral; Tumorbett; Lecho quirúrgico; Letto tumorale; Leito tumoral; Seroma
          Body | Externe; Körper; KORPER; Außenkontur; Outer Contour
          CTV_Breast_R | CTV mama dcha; Mamma re CTV; CTV sein D
          CTVn | CTVn; CTV LK
          LN_Ax_L1 | Nodes Axilla I; LN_Ax_L1
          PTV_7000 | ptv7000
          """)
  void namesOfOneMeaning(String standard, String names) {
    for (String name : names.split("; ", -1)) {
      assertThat(StructureDictionary.read(name).tg263()).as(name).contains(standard);
      assertThat(StructureDictionary.same(name, standard)).as(name).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HELPER | Herz PRV; Heart+5; zHeart; _Lung_L; Lunge-PTV; ring1; CouchSurface; Bolus 0.5 cm; PTV1_WALL
          HELPER | PTV_low-PTV_high; ptv2 push; Tumor Bed Block; Scar Wire; Poumons moins PTV; 5400 (VMAT)
          TARGET | HR-CTV Dr X; SIB-PTV neu; CTVsb; GTV_Large Volume; PTV_TOT_EVAL; PTV D; CTVn_L1-L3
          ORGAN | Heart (1); Esophagus_post cricoid; Lung_L~; Herz neu
          UNKNOWN | Hearth; Cordoba; DPV; 心臓; L; -
          """)
  void namesThatAreMoreOrLessThanAStandardOne(Kind kind, String names) {
    for (String name : names.split("; ", -1)) {
      assertThat(StructureDictionary.read(name).kind()).as(name).isEqualTo(kind);
      assertThat(StructureDictionary.read(name).standardName()).as(name).isNull();
    }
  }

  @Test
  void anatomyPointsToItsSites() {
    assertThat(StructureDictionary.read("PTV Próstata").sites())
        .containsExactly(TreatmentSite.PROSTATE);
    assertThat(StructureDictionary.read("Herz PRV").sites())
        .containsExactlyInAnyOrder(TreatmentSite.BREAST, TreatmentSite.THORAX);
    assertThat(StructureDictionary.read("PTV").sites()).isEmpty();
  }

  @Test
  void theInterpretedTypeDecidesOnlyForAnUnknownName() {
    assertThat(StructureDictionary.read("Vol 1", "GTV").kind()).isEqualTo(Kind.TARGET);
    assertThat(StructureDictionary.read("Ring", "PTV").kind()).isEqualTo(Kind.HELPER);
  }
}
