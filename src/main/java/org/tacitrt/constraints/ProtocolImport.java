package org.tacitrt.constraints;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.protocol.Laterality;
import org.tacitrt.protocol.Limit;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolReader;
import org.tacitrt.protocol.ProtocolWriter;
import org.tacitrt.protocol.Role;
import org.tacitrt.protocol.Side;
import org.tacitrt.table.Grid;

/**
 * Makes a protocol of an Eclipse clinical protocol or objective template, or of a Mayo-style table,
 * which are told apart by content. What is given here wins over what the file says.
 *
 * @param doseGy needed if the file does not give it
 * @param fractions if neither this nor the file gives them, the protocol takes any number
 * @param id by default made of the name
 * @param name by default the file's title, or else its name
 * @param side by default the side that all the file's targets have in their names, if any
 * @param part the phase or sheet to take, by default the first
 */
public record ProtocolImport(
    @Nullable Double doseGy,
    @Nullable Integer fractions,
    @Nullable String id,
    @Nullable String name,
    @Nullable Side side,
    @Nullable String part) {
  public static final int MAX_BYTES = 8 << 20;
  private static final double MOST_ORGAN_GY = 80;

  public ProtocolImport(@Nullable Double doseGy, @Nullable Integer fractions) {
    this(doseGy, fractions, null, null, null, null);
  }

  /** From the fields of a form, in which an empty one is not given. */
  public static ProtocolImport typed(
      @Nullable String doseGy,
      @Nullable String fractions,
      @Nullable String id,
      @Nullable String name,
      @Nullable String side,
      @Nullable String part) {
    String dose = given(doseGy, "\\d{1,6}([.,]\\d{1,6})?", "The prescription is a number of Gy");
    String count = given(fractions, "\\d{1,6}", "The number of fractions is a whole number");
    String sideWord = given(side, "(?i)left|right|none", "The side is left, right or none");
    return new ProtocolImport(
        dose == null ? null : Double.valueOf(dose.replace(',', '.')),
        count == null ? null : Integer.valueOf(count),
        given(id),
        given(name),
        sideWord == null ? null : Side.valueOf(sideWord.toUpperCase(Locale.ROOT)),
        given(part));
  }

  private static @Nullable String given(@Nullable String text) {
    return text == null || text.isBlank() ? null : text.strip();
  }

  private static @Nullable String given(@Nullable String text, String form, String rule) {
    String given = given(text);
    if (given != null && !given.matches(form)) {
      throw new Refusal(rule + ", not " + Phrases.quoted(given) + ".");
    }
    return given;
  }

  /** Reads a file, which messages and the protocol's source call by the given name. */
  public ImportedProtocol read(String fileName, Path path) {
    if (Files.isDirectory(path)) {
      throw new Refusal(fileName + " is a folder, not a file of constraints.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(fileName, in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException missing) {
      throw new Refusal(Refusal.Kind.NOT_FOUND, fileName + " does not exist.");
    } catch (IOException unreadable) {
      throw new Refusal(fileName + " cannot be read: check its permissions.");
    }
  }

  public ImportedProtocol read(String fileName, byte[] bytes) {
    String shown = fileName.isBlank() ? "The file" : Phrases.cut(Phrases.clean(fileName), 300);
    if (bytes.length > MAX_BYTES) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          shown
              + " is larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MB for a file of constraints.");
    }
    String text = Grid.text(shown, bytes).replace("\uFEFF", "").stripLeading();
    ConstraintFile file =
        text.startsWith("<")
            ? EclipseFile.read(shown, text, part)
            : MayoTable.read(shown, bytes, part);
    if (file.constraints.isEmpty()) {
      String why =
          file.leftOut.isEmpty() ? "" : " " + file.leftOut.get(file.leftOut.size() - 1).sentence();
      throw new Refusal(shown + " has no constraint that Tacit can take." + why);
    }
    return assemble(file);
  }

  private ImportedProtocol assemble(ConstraintFile file) {
    double dose = prescription(file);
    ImportedRoles roles = new ImportedRoles(file);
    ImportedLimits limits = new ImportedLimits(file, roles, dose);
    List<Role> used =
        roles.all().stream()
            .filter(
                role ->
                    limits.metrics().stream().anyMatch(metric -> metric.role().equals(role.name())))
            .toList();
    String fileName = file.name.replaceFirst(".*[/\\\\]", "");
    String title =
        name != null
            ? Phrases.clean(name)
            : Phrases.cut(
                file.title.isBlank()
                    ? fileName.replaceFirst("(?<=.)\\.\\w+$", "")
                    : Phrases.clean(file.title),
                100);
    Protocol draft =
        Protocol.builder(id != null ? id : idOf(title), title, dose)
            .fractions(fractions != null ? fractions : file.fractions)
            .boostGy(
                file.doseGy != null && Math.abs(file.doseGy - dose) < 0.1 ? file.boostGy : null)
            .radiation(file.radiation)
            .side(side != null ? side : sideOfTargets(used))
            .roles(used)
            .metrics(limits.metrics())
            .publishedLimits(limits.limits())
            .limitsSource("Imported from " + fileName)
            .build();
    addDoubts(draft, file);
    List<String> comments = new ArrayList<>();
    file.leftOut.forEach(row -> comments.add(row.sentence()));
    comments.addAll(file.notes);
    Protocol checked = ProtocolReader.read("The imported protocol", ProtocolWriter.write(draft));
    return new ImportedProtocol(
        checked,
        ProtocolWriter.write(checked, first(comments)),
        limits.taken(),
        file.leftOut,
        List.copyOf(file.notes));
  }

  private double prescription(ConstraintFile file) {
    Double dose = doseGy != null ? doseGy : file.doseGy;
    if (dose == null) {
      throw new Refusal(
          file.name
              + " does not say its prescription; give the dose in Gy and the number of fractions.");
    }
    if (!(dose >= 0.1 && dose <= 250)) {
      throw new Refusal(
          "The prescription is the whole course's dose in Gy, from 0.1 to 250, not " + dose + ".");
    }
    if (fractions != null && (fractions < 1 || fractions > 200)) {
      throw new Refusal("The number of fractions is from 1 to 200, not " + fractions + ".");
    }
    boolean otherDose = file.doseGy != null && Math.abs(file.doseGy - dose) >= 0.1;
    if (otherDose
        || (fractions != null && file.fractions != null && !fractions.equals(file.fractions))) {
      file.notes.add(
          "The file is for another prescription than the one given. Its limits are taken as they stand, not rescaled.");
    }
    if (!otherDose && !file.doseEvidence.isEmpty()) {
      file.notes.add(file.doseEvidence);
    }
    return dose;
  }

  private static void addDoubts(Protocol protocol, ConstraintFile file) {
    if (protocol.fractions() == null) {
      file.notes.add("No number of fractions is given, so the protocol takes plans with any.");
    }
    if (protocol.roles().stream().noneMatch(Role::target)) {
      file.notes.add("The file has no limit on a target, so coverage is not checked.");
    }
    for (Limit limit : protocol.publishedLimits()) {
      // An organ's tolerance may well be above a low prescription.
      boolean target =
          protocol.role(limit.metricKey().split(":", 2)[0]).filter(Role::target).isPresent();
      if ((!limit.upper() || target || limit.value() > MOST_ORGAN_GY)
          && limit.metricKey().endsWith("[Gy]")
          && limit.value() > 1.5 * protocol.highestGy()) {
        file.notes.add(
            limit.metricKey()
                + " "
                + limit.inWords()
                + " is far above the prescription; check both.");
      }
    }
  }

  /** So many comments must not make the text too large to be a protocol. */
  private static List<String> first(List<String> comments) {
    int most = 300;
    if (comments.size() <= most) {
      return comments;
    }
    List<String> first = new ArrayList<>(comments.subList(0, most));
    first.add("And " + (comments.size() - most) + " more, which the import listed.");
    return first;
  }

  private static Side sideOfTargets(List<Role> roles) {
    List<Laterality> sides =
        roles.stream().filter(Role::target).map(Role::side).distinct().toList();
    return sides.size() == 1 ? sides.get(0).given(Side.NONE) : Side.NONE;
  }

  private static String idOf(String title) {
    String ascii =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    String id = Phrases.cut(ascii.replaceAll("[^a-z0-9]+", "-"), 64).replaceAll("^-|-$", "");
    return id.isEmpty() || id.equals("none") ? "imported" : id;
  }
}
