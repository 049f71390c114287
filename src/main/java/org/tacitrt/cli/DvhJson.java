package org.tacitrt.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tacitrt.course.FoundPlan;
import org.tacitrt.dicom.PlanLink;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.dvh.Decimals;
import org.tacitrt.dvh.Dvh;
import org.tacitrt.dvh.DvhEngine;
import org.tacitrt.dvh.StructureDose;

/** One JSON object for all plans, with the files behind each and the coverage of each structure. */
final class DvhJson implements DvhPrinter {
  private final PrintWriter out;
  private final JsonGenerator json;
  private boolean begun;

  DvhJson(PrintWriter out) {
    this.out = out;
    try {
      this.json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public void print(DvhReport report) {
    try {
      if (!begun) {
        json.writeStartObject();
        json.writeStringField("engine", DvhEngine.VERSION);
        json.writeArrayFieldStart("plans");
        begun = true;
      }
      write(report);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public void close() {
    try {
      if (begun) {
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
        out.println();
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private void write(DvhReport report) throws IOException {
    FoundPlan plan = report.plan();
    PlanLink link = plan.link();
    RtHeader planFile = link == null ? null : link.plan();
    json.writeStartObject();
    json.writeStringField("plan", plan.name());
    json.writeStringField("patientId", plan.patientId());
    json.writeStringField("calculatedBy", link == null ? "planning system" : "Tacit");
    json.writeStringField("planFile", planFile == null ? null : planFile.name());
    json.writeStringField("structureSetFile", link == null ? null : link.structureSet().name());
    writeTexts("summedPlanFiles", names(link == null ? List.of() : link.summedPlans()));
    writeTexts("doseFiles", names(link == null ? List.of() : link.doses()));
    writeNumber("prescriptionGy", report.prescriptionGy());
    json.writeStringField("prescriptionSource", report.prescriptionSource());
    json.writeBooleanField("effective", plan.dose().effective());
    writeTexts("notes", report.notes());
    json.writeArrayFieldStart("structures");
    for (DvhReport.Row row : report.rows()) {
      write(row);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(DvhReport.Row row) throws IOException {
    StructureDose structure = row.structure();
    Dvh dvh = structure == null ? null : structure.dvh();
    json.writeStartObject();
    if (!row.role().isEmpty()) {
      json.writeStringField("role", row.role());
    }
    json.writeStringField(
        "structure", structure == null && row.name().isEmpty() ? null : row.name());
    writeNumber("number", structure == null ? null : Double.valueOf(structure.number()));
    writeNumber("coveredFraction", dvh == null ? null : dvh.coveredFraction());
    json.writeArrayFieldStart("metrics");
    for (DvhReport.Cell cell : row.cells()) {
      json.writeStartObject();
      json.writeStringField("metric", cell.metric());
      writeNumber("value", cell.value().value());
      json.writeStringField("note", cell.value().note());
      json.writeBooleanField("doubtful", cell.value().doubtful());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static List<String> names(List<RtHeader> files) {
    return files.stream().map(RtHeader::name).toList();
  }

  private void writeNumber(String name, @Nullable Double value) throws IOException {
    json.writeFieldName(name);
    if (value == null) {
      json.writeNull();
    } else {
      json.writeNumber(Decimals.upTo(value, 4));
    }
  }

  private void writeTexts(String name, Iterable<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
