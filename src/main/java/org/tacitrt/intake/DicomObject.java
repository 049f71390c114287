package org.tacitrt.intake;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tacitrt.course.Arrival;
import org.tacitrt.course.ReviewPlacement;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.store.Json;
import org.tacitrt.store.Row;

/**
 * A received object. One that is sent again with other content gets a second row. Its bytes are in
 * a table of their own.
 */
@Entity
@DynamicUpdate
class DicomObject extends Row {
  public long patientId;
  public String sopInstanceUid;
  public String contentHash;
  public String headerJson;
  public String way;
  public String sender;
  public Instant receivedAt;

  /** Whether a worker has seen it. */
  public boolean settled;

  /** For a dose: a person has said that its RT Plan will not come. */
  public boolean withoutPlan;

  /** For a dose: the structure set that a person has named for it. */
  public @Nullable String pairedStructureSetUid;

  /** For an approved or rejected RT Plan: the revision that took its decision. */
  public @Nullable Long approvalRevisionId;

  @Enumerated(EnumType.STRING)
  public ReviewPlacement.State approval;

  RtHeader header() {
    return Json.read(headerJson, RtHeader.class);
  }

  Arrival arrival() {
    boolean paired = withoutPlan || pairedStructureSetUid != null;
    return new Arrival(
        id,
        header(),
        receivedAt,
        Origin.isArchive(way) ? Arrival.Order.ARCHIVE : Arrival.Order.LIVE,
        settled,
        paired ? new Arrival.Pairing(Objects.requireNonNullElse(pairedStructureSetUid, "")) : null);
  }
}
