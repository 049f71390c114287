package org.tacitrt.rules;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tacitrt.Refusal;

/**
 * Guidelines as JSON. Equal guidelines give equal bytes. A file is read strictly, since a field
 * that was passed over could change a limit unseen.
 *
 * <p>Version 1 lacks the protocol's limits and the range of experience. It is read with no limits
 * and with an estimate of that range.
 */
public final class GuidelinesFile {
  public static final int VERSION = 2;
  public static final int MAX_BYTES = 16 << 20;
  private static final String FORMAT = "tacit-guidelines";

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .build();

  private GuidelinesFile() {}

  public static String toJson(Guidelines guidelines) {
    ObjectNode root = JSON.createObjectNode().put("format", FORMAT).put("version", VERSION);
    root.setAll(JSON.<ObjectNode>valueToTree(guidelines));
    for (int r = 0; r < guidelines.rules().size(); r++) {
      ((ObjectNode) root.path("rules").path(r)).put("text", guidelines.rules().get(r).text());
    }
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(lines)
            .withArrayIndenter(lines);
    try {
      return JSON.writer(printer).writeValueAsString(root) + "\n";
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Reads a file in UTF-8 or UTF-16. */
  public static Guidelines read(Path file) {
    if (Files.isDirectory(file)) {
      throw new Refusal(file + " is a folder, not a guidelines file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return parse(file.toString(), in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException missing) {
      throw new Refusal(Refusal.Kind.NOT_FOUND, file + " does not exist.");
    } catch (IOException unreadable) {
      throw new Refusal(file + " cannot be read: check its permissions.");
    }
  }

  public static Guidelines fromJson(String name, String json) {
    return parse(name, json.getBytes(StandardCharsets.UTF_8));
  }

  private static Guidelines parse(String name, byte[] json) {
    if (json.length > MAX_BYTES) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          name + " is larger than the 16 MB that a guidelines file may be.");
    }
    ObjectNode root = envelope(name, json);
    boolean first = root.path("version").doubleValue() == 1;
    if (first) {
      root.putIfAbsent("publishedLimits", root.arrayNode());
      root.putIfAbsent("experience", root.arrayNode());
    }
    List<String> texts = new ArrayList<>();
    for (JsonNode rule : root.path("rules")) {
      // Only version 1 may lack these: elsewhere, their loss would change verdicts unseen.
      if (!first && !(rule.hasNonNull("kind") && rule.hasNonNull("variation"))) {
        throw new Refusal(
            "%s is not a valid guidelines file: rules[%s] lacks its \"kind\" or its \"variation\"."
                .formatted(name, texts.size()));
      }
      texts.add(rule.path("text").asText(""));
      if (rule instanceof ObjectNode object) {
        object.remove("text");
      }
    }
    Guidelines guidelines;
    try {
      guidelines = JSON.treeToValue(root.remove(List.of("format", "version")), Guidelines.class);
    } catch (JacksonException wrong) {
      throw new Refusal(name + " is not a valid guidelines file: " + cause(wrong) + ".");
    }
    for (int r = 0; r < texts.size(); r++) {
      Rule rule = guidelines.rules().get(r);
      if (!texts.get(r).isEmpty() && !texts.get(r).equals(rule.text())) {
        throw new Refusal(
            "In %s, the numbers of %s say %s but its \"text\" does not; correct one, or remove the text."
                .formatted(name, rule.id(), rule.text()));
      }
    }
    return first && guidelines.experience().isEmpty()
        ? guidelines.with(
            guidelines.knownConstraints(),
            guidelines.metrics(),
            guidelines.publishedLimits(),
            EstimatedExperience.of(guidelines, null))
        : guidelines;
  }

  private static ObjectNode envelope(String name, byte[] json) {
    JsonNode tree;
    try {
      tree = JSON.readTree(json);
    } catch (IOException malformed) {
      String where =
          malformed instanceof JacksonException e && e.getLocation() != null
              ? " at line " + e.getLocation().getLineNr()
              : "";
      throw new Refusal(name + " is not a guidelines file: it is not valid JSON" + where + ".");
    }
    if (!(tree instanceof ObjectNode root) || !root.path("format").asText().equals(FORMAT)) {
      throw new Refusal(name + " is not a guidelines file; 'tacit infer' writes one.");
    }
    JsonNode version = root.path("version");
    if (!version.isNumber()) {
      throw new Refusal(name + " is not a valid guidelines file: it has no version number.");
    }
    if (version.doubleValue() != VERSION && version.doubleValue() != 1) {
      throw new Refusal(
          "%s has version %s of the guidelines format, and this release of Tacit reads versions 1 to %s."
              .formatted(name, version, VERSION));
    }
    return root;
  }

  private static String cause(JacksonException wrong) {
    StringBuilder path = new StringBuilder();
    if (wrong instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        String field = step.getFieldName();
        path.append(
            field == null ? "[" + step.getIndex() + "]" : (path.isEmpty() ? "" : ".") + field);
      }
    }
    if (wrong.getCause() instanceof IllegalArgumentException refused) {
      return (path.isEmpty() ? "" : "in " + path + ", ") + refused.getMessage();
    }
    return path
        + (wrong instanceof UnrecognizedPropertyException
            ? " is not a known field"
            : " is missing or has the wrong kind of value");
  }
}
