package org.tacitrt.protocol;

import java.util.List;

/**
 * How strongly a plan's structures show that it treats a protocol's site. The prescription alone
 * cannot show that, since 74 Gy is given both to the prostate and to the lung.
 */
enum SiteEvidence {
  /** Nothing that is particular to the protocol is drawn, or the plan treats another site. */
  ABSENT,
  /** Some of its organs are drawn, but no name holds one of its site words. */
  WEAK,
  CLEAR;

  static SiteEvidence of(Protocol protocol, List<ContouredStructure> drawn) {
    List<Alias> siteWords = Alias.of(protocol.siteWords());
    TreatmentSite site = protocol.site();
    TreatmentSite treated = site == null ? null : TreatedSite.of(drawn).orElse(null);
    if (site != null && treated != null && !site.overlaps(treated)) {
      return ABSENT;
    }
    if (anyMentions(drawn, siteWords) || (treated != null && siteWords.isEmpty())) {
      return CLEAR;
    }
    List<Alias> particular =
        protocol.roles().stream()
            .flatMap(role -> Alias.all(role).stream())
            .filter(alias -> !alias.name().generic())
            .toList();
    if (anyMentions(drawn, particular) || (particular.isEmpty() && siteWords.isEmpty())) {
      return siteWords.isEmpty() && site == null ? CLEAR : WEAK;
    }
    return ABSENT;
  }

  private static boolean anyMentions(List<ContouredStructure> drawn, List<Alias> names) {
    return drawn.stream()
        .anyMatch(structure -> names.stream().anyMatch(alias -> mentions(structure, alias)));
  }

  private static boolean mentions(ContouredStructure structure, Alias alias) {
    StructureName meant = alias.meaning().name();
    return structure.name().mentions(alias.name())
        || (!meant.generic() && structure.meaning().name().mentions(meant));
  }
}
