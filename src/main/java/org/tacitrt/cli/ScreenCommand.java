package org.tacitrt.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tacitrt.Refusal;
import org.tacitrt.course.FolderCourses.Purpose;
import org.tacitrt.course.FoundPlan;
import org.tacitrt.dvh.MetricValue;
import org.tacitrt.protocol.Assessment;
import org.tacitrt.protocol.Protocol;
import org.tacitrt.protocol.ProtocolContext;
import org.tacitrt.protocol.Protocols;
import org.tacitrt.protocol.Side;
import org.tacitrt.rules.Circumstances;
import org.tacitrt.rules.Guidelines;
import org.tacitrt.rules.GuidelinesFile;
import org.tacitrt.rules.ReviewerNames;
import org.tacitrt.rules.Screener;
import org.tacitrt.rules.Screening;
import org.tacitrt.rules.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tacit screen}: a verdict for each plan in tables or DICOM files, without the service. */
@Command(
    name = "screen",
    description = "Screens the plans in tables or DICOM files against guidelines.",
    sortOptions = false)
final class ScreenCommand implements Callable<Integer> {
  private static final int PREAMBLE_BYTES = 128;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "TABLE|PATH",
      arity = "1..*",
      description = "Tables of metrics, DICOM files, Eclipse DVH exports, or folders to search.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--guidelines",
      paramLabel = "FILE",
      description = "A file from 'tacit infer'. Without it, the protocol's published limits apply.")
  @Nullable Path guidelinesFile;

  @Option(
      names = "--protocol",
      paramLabel = "PROTOCOL",
      description = "A built-in protocol's id, or a file. The default is that of the guidelines.")
  @Nullable String protocolName;

  @Option(
      names = "--role",
      paramLabel = "ROLE=NAME",
      description = "Says which structure has a role of the protocol. May be repeated.")
  Map<String, String> roles = new LinkedHashMap<>();

  @Option(
      names = "--prescription",
      paramLabel = "GY",
      description = "The prescribed dose, in place of the plan's.")
  @Nullable Double prescriptionGy;

  @Option(
      names = "--side",
      paramLabel = "SIDE",
      description = "left or right: the treated side, where the files do not show it.")
  @Nullable Side side;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv (the default), table, or json.")
  ScreenPrinter.Format format = ScreenPrinter.Format.CSV;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    if (prescriptionGy != null && !(prescriptionGy >= 0.01 && prescriptionGy <= 1000)) {
      throw new ParameterException(
          spec.commandLine(), "--prescription takes the whole course's dose in Gy, such as 42.4");
    }
    Guidelines guidelines = guidelines(err);
    List<Path> plans =
        paths.stream().filter(path -> holdsDicom(path) || ExportFiles.isExport(path)).toList();
    RoleMetrics byRole =
        plans.isEmpty()
            ? null
            : new RoleMetrics(protocolOf(guidelines), roles, prescriptionGy, side);
    ScreenPrinter printer = new ScreenPrinter(spec.commandLine().getOut(), format);
    List<Path> tables = paths.stream().filter(path -> !plans.contains(path)).toList();
    boolean atHand =
        protocolName != null || Protocols.builtInYaml().containsKey(guidelines.protocolId());
    int status =
        TableScreening.run(
            tables, guidelines, atHand ? protocolOf(guidelines) : null, printer, err);
    if (byRole != null) {
      status |=
          byRole
              .files()
              .forEach(
                  plans, Purpose.JUDGING, err, plan -> screen(plan, byRole, guidelines, printer));
    }
    printer.finish(err);
    return status;
  }

  private Guidelines guidelines(PrintWriter err) {
    if (guidelinesFile == null) {
      Protocol protocol =
          Protocols.resolve(protocolName == null ? Protocols.DEFAULT_ID : protocolName);
      err.println("Without --guidelines, the published limits of " + protocol.id() + " apply.");
      return Guidelines.published(protocol);
    }
    Guidelines guidelines = GuidelinesFile.read(guidelinesFile);
    return SavedGuidelines.complete(
        guidelines, guidelinesFile, protocolName == null ? null : protocolOf(guidelines), err);
  }

  private Protocol protocolOf(Guidelines guidelines) {
    if (protocolName == null && !Protocols.builtInYaml().containsKey(guidelines.protocolId())) {
      throw new Refusal(
          "%s is for the protocol %s, which is not built in; give its file with --protocol."
              .formatted(guidelinesFile, guidelines.protocolId()));
    }
    return Protocols.resolve(protocolName == null ? guidelines.protocolId() : protocolName);
  }

  private static void screen(
      FoundPlan plan, RoleMetrics byRole, Guidelines guidelines, ScreenPrinter printer) {
    Assessment assessment = plan.assessment();
    List<String> warnings = new ArrayList<>(plan.dose().warnings());
    if (assessment.protocolId() == null) {
      String why = RoleMetrics.whyNoProtocol(assessment);
      printer.print(
          plan.name(),
          new Screening(Verdict.INCOMPLETE, why, List.of(), List.of(), List.of()),
          warnings);
      return;
    }
    Map<String, MetricValue> context =
        ProtocolContext.measure(byRole.protocol, plan.dose().structures(), assessment);

    String reviewer = ReviewerNames.among(guidelines.reviewerNames(), plan.physician()).orElse("");
    Screening screening =
        Screener.screen(
            guidelines,
            assessment,
            Circumstances.of(assessment.values(), ProtocolContext.fit(context), reviewer));
    context.forEach(
        (key, value) -> {
          if (!value.fit() && guidelines.contextKeys().contains(key)) {
            warnings.add(key + " has no usable value. " + value.note());
          }
        });
    warnings.addAll(byRole.remarks(assessment));
    assessment
        .metrics()
        .forEach(
            (key, value) -> {
              if (!value.fit()
                  && screening.findings().stream().anyMatch(f -> f.metricKeys().contains(key))) {
                warnings.add(key + " has no usable value. " + value.note());
              }
            });
    printer.print(plan.name(), screening, warnings);
  }

  /** A DICOM file has its mark after the preamble or, without one, starts with group 2 or 8. */
  private static boolean holdsDicom(Path path) {
    if (Files.isDirectory(path) || path.toString().toLowerCase(Locale.ROOT).endsWith(".dcm")) {
      return true;
    }
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String start = new String(in.readNBytes(PREAMBLE_BYTES + 4), StandardCharsets.ISO_8859_1);
      return start.startsWith("DICM", PREAMBLE_BYTES)
          || start.startsWith("\2\0")
          || start.startsWith("\10\0");
    } catch (IOException unreadable) {
      return false;
    }
  }
}
