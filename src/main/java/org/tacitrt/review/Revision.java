package org.tacitrt.review;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tacitrt.course.Sources;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Question;
import org.tacitrt.store.Json;
import org.tacitrt.store.Row;

/**
 * One state of a plan's dose, prescription and contours, with its metrics under the present
 * protocols.
 */
@Entity
@DynamicUpdate
class Revision extends Row {
  public long planId;
  public int number;
  public String contentHash;
  public String sourcesJson;
  public String label;
  public String engineVersion;
  public String answersJson;

  /** The catalog by which it was last assessed; empty when it must be assessed again. */
  public String catalogStamp;

  public @Nullable String protocolId;
  public String assessmentJson;

  /** The metrics that lists show, with their notes. */
  public String metricsJson;

  /** The protocol's metrics that are fit to judge by and learn from. */
  public String valuesJson;

  /** The protocol's context, with its notes. */
  public String contextJson = "{}";

  /** What it treats, if it has no protocol and one can be drafted from it; otherwise empty. */
  public String treatmentJson = "";

  public @Nullable Long screeningId;
  public @Nullable Long decisionId;
  public Instant createdAt;

  /** Whether it has no DICOM objects, as it came from a table of metrics or from a DVH export. */
  boolean withoutObjects() {
    return sourcesJson.isEmpty();
  }

  Optional<Sources> sources() {
    return withoutObjects() ? Optional.empty() : Optional.of(Json.read(sourcesJson, Sources.class));
  }

  Map<String, String> answers() {
    return Json.readMap(answersJson, String.class);
  }

  /** Answers about structures last as long as the contours, and the others as the RT Plan too. */
  Map<String, String> answersThatHoldFor(Sources next) {
    Sources own = sources().orElse(null);
    if (own == null
        || !own.link()
            .structureSet()
            .substanceHash()
            .equals(next.link().structureSet().substanceHash())) {
      return Map.of();
    }
    Map<String, String> answers = answers();
    if (!own.lead().substanceHash().equals(next.lead().substanceHash())) {
      answers.keySet().removeAll(Set.of(Question.PRESCRIPTION, Question.SIDE, Question.PROTOCOL));
    }
    return answers;
  }

  Assessment assessment() {
    return Json.read(assessmentJson, Assessment.class);
  }

  void assess(Assessment assessment, Map<String, MetricValue> listed) {
    protocolId = assessment.protocolId();
    assessmentJson = Json.write(assessment);
    metricsJson = Json.write(listed);
    valuesJson = Json.write(assessment.values());
  }

  Map<String, MetricValue> context() {
    return Json.readMap(contextJson, MetricValue.class);
  }

  Optional<StoredScreening> screening() {
    return Optional.ofNullable(screeningId).map(found -> StoredScreening.findById(found));
  }

  Optional<Decision> decision() {
    return Optional.ofNullable(decisionId).map(found -> Decision.findById(found));
  }
}
