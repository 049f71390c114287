package org.tacitrt.dicom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One patient's objects, without repeats. Of several copies under one UID, one that carries a
 * decision is kept. Of a dose that was exported twice under different UIDs, the first is kept.
 * Objects that share a UID but differ in their substance hash become one object that is marked as
 * defective.
 */
final class PatientObjects {
  private final Map<String, RtHeader> byUid = new LinkedHashMap<>();
  private final Map<String, String> defects = new HashMap<>();
  private final Map<String, List<RtHeader>> rivals = new HashMap<>();

  PatientObjects(List<RtHeader> headers) {
    Set<List<Object>> doses = new HashSet<>();
    for (RtHeader header : headers) {
      String key = key(header.kind(), header.sopInstanceUid());
      RtHeader known = byUid.get(key);
      if (known == null) {
        boolean repeated =
            header.kind() == RtKind.DOSE
                && !header.substanceHash().isEmpty()
                && !doses.add(List.of(header.substanceHash(), header.references()));
        if (!repeated) {
          byUid.put(key, header);
        }
      } else if (!known.substanceHash().equals(header.substanceHash())
          || !known.references().equals(header.references())) {
        rivals.computeIfAbsent(key, unused -> new ArrayList<>()).add(header);
        defects.putIfAbsent(
            key,
            known.name()
                + " and "
                + header.name()
                + " have the same UID but different content, so neither is used.");
      } else if (isDecided(header) && (!isDecided(known) || isLater(header, known))) {
        byUid.put(key, header);
      }
    }
  }

  List<RtHeader> all(RtKind kind) {
    return byUid.values().stream().filter(header -> header.kind() == kind).toList();
  }

  @Nullable RtHeader find(RtKind kind, String uid) {
    return byUid.get(key(kind, uid));
  }

  /** Why the object cannot be used, or "". */
  String defect(RtHeader header) {
    return defects.getOrDefault(key(header.kind(), header.sopInstanceUid()), header.defect());
  }

  /** The objects with the others that claim their UIDs. */
  List<RtHeader> withRivals(List<RtHeader> headers) {
    List<RtHeader> all = new ArrayList<>(headers);
    for (RtHeader header : headers) {
      all.addAll(rivals.getOrDefault(key(header.kind(), header.sopInstanceUid()), List.of()));
    }
    return all;
  }

  private static String key(RtKind kind, String uid) {
    return kind + " " + uid;
  }

  private static boolean isDecided(RtHeader header) {
    String status = header.approval().status();
    return status.equals("APPROVED") || status.equals("REJECTED");
  }

  private static boolean isLater(RtHeader header, RtHeader other) {
    return header.approval().reviewedAt().compareTo(other.approval().reviewedAt()) > 0;
  }
}
