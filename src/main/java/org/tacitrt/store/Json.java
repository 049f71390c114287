package org.tacitrt.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tacitrt.dvh.MetricValue;

/**
 * The JSON of stored values. It is apart from the API's, so that neither can change the other.
 * Unknown fields are passed over, so that during an upgrade an old replica can read what a new one
 * wrote; StoredJsonTest fails if a field of an earlier release is no longer read.
 */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          // A page reads the metrics of 2,000 plans. This parser rounds as the JDK's does.
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .addMixIn(MetricValue.class, StoredMetric.class)
          .build();

  /** Few values are too small, so the others are stored without that field. */
  private interface StoredMetric {
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    @SuppressWarnings("UnusedMethod") // Jackson takes the annotation from here.
    boolean tooSmall();
  }

  private Json() {}

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> T read(String json, Class<T> type) {
    return read(json, MAPPER.constructType(type));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As in Jackson, the JavaType stands for T.
  private static <T> T read(String json, JavaType type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> List<T> readList(String json, Class<T> element) {
    return read(json, MAPPER.getTypeFactory().constructCollectionType(List.class, element));
  }

  /** Reads an object, keeping the order of its keys. */
  public static <T> Map<String, T> readMap(String json, Class<T> value) {
    return read(
        json, MAPPER.getTypeFactory().constructMapType(LinkedHashMap.class, String.class, value));
  }
}
