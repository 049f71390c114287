package org.tacitrt.sources;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tacitrt.Refusal;
import org.tacitrt.dicom.DicomLimits;
import org.tacitrt.dicom.Inspection;
import org.tacitrt.dicom.RtHeader;
import org.tacitrt.dicom.RtInspector;
import org.tacitrt.dicom.RtKind;
import org.tacitrt.dicom.net.FileMeta;
import org.tacitrt.dicom.net.SopClasses;
import org.tacitrt.dvhtext.DvhExport;
import org.tacitrt.dvhtext.ExportedPlan;
import org.tacitrt.intake.MemoryBudget;
import org.tacitrt.intake.MemoryNeed;
import org.tacitrt.intake.MemoryNeed.FileSize;
import org.tacitrt.platform.Upload;

/**
 * The RT objects and DVH exports of an upload, held for one request and never stored. Images and
 * other files are passed over. The first file that an import would refuse is refused in the same
 * words, and with it the whole upload.
 */
public final class HeldFiles implements AutoCloseable {
  public static final int MAX_FILES = 100;

  /** A DVH export is held as bytes, as text and as numbers at once. */
  private static final int TEXT_COPIES = 6;

  private record Held(Spool spool, FileSize size) {}

  private final MemoryBudget memory;
  private final List<Spool> spools = new ArrayList<>();
  private final Map<String, Held> held = new HashMap<>();
  private final List<RtHeader> headers = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<List<ExportedPlan>> exports = new ArrayList<>();
  private long exportBytes;

  public HeldFiles(MemoryBudget memory) {
    this.memory = memory;
  }

  /** Reads a file or a zip. */
  public void add(Uploads.File file) {
    Unpacking.forEach(
        file.shownName(),
        file.path(),
        this::read,
        (name, refusal) -> {
          throw refusal;
        });
  }

  public List<RtHeader> headers() {
    return List.copyOf(headers);
  }

  /** The plans of each DVH export. */
  public List<List<ExportedPlan>> exports() {
    return List.copyOf(exports);
  }

  public byte[] bytes(RtHeader header) {
    return heldAs(header).spool.bytes();
  }

  /** What it takes to calculate any plan that these objects make up. */
  public MemoryNeed need() {
    FileSize set =
        sizes(RtKind.STRUCTURE_SET).stream()
            .max(Comparator.comparingLong(FileSize::bytes))
            .orElse(new FileSize(0, ""));
    return MemoryNeed.toCalculate(set, sizes(RtKind.DOSE), sizes(RtKind.PLAN));
  }

  @Override
  public void close() {
    for (Spool spool : spools) {
      try {
        spool.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void read(String name, InputStream content) throws IOException {
    var in = new BufferedInputStream(content);
    boolean export = DvhExport.comesNext(in);
    byte[] head = in.readNBytes(FileMeta.HEAD_BYTES);
    Optional<FileMeta> meta = FileMeta.read(head);
    if (meta.filter(it -> SopClasses.isOfNoUse(it.sopClassUid())).isPresent()) {
      return;
    }
    var spool = new Spool();
    spools.add(spool);
    boolean whole =
        spool.fill(
            new SequenceInputStream(new ByteArrayInputStream(head), in),
            export ? DvhExport.MAX_BYTES : DicomLimits.MAX_OBJECT_BYTES);
    if (!whole && (export || meta.isPresent())) {
      throw export
          ? DvhExport.tooLarge(name)
          : new Refusal(Refusal.Kind.TOO_LARGE, ObjectReceiver.pastTheLimit(name));
    }
    if (export) {
      countExport(spool.size());
      exports.add(
          memory.spend(
              name,
              new MemoryNeed(spool.size(), (long) TEXT_COPIES * spool.size()),
              () -> DvhExport.read(name, spool.bytes())));
    }
    if (export || !whole || !hold(name, spool, FileSize.of(head, spool.size()))) {
      spools.remove(spool);
      spool.close();
    }
    if (headers.size() + exports.size() > MAX_FILES
        || spools.stream().mapToLong(Spool::size).sum() > Upload.MAX_BYTES) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          "A check takes at most "
              + MAX_FILES
              + " RT objects and DVH exports, of "
              + (Upload.MAX_BYTES >> 30)
              + " GB in all; send one patient's files.");
    }
  }

  /** The curves of all exports stay in the heap, outside the budget, until the request ends. */
  private void countExport(int bytes) {
    exportBytes += bytes;
    if (exportBytes > DvhExport.MAX_BYTES) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          "A check takes at most "
              + (DvhExport.MAX_BYTES >> 20)
              + " MB of DVH exports in all; send one patient's files.");
    }
  }

  /** Returns whether the file is an RT object. */
  private boolean hold(String name, Spool spool, FileSize size) {
    String unique =
        names.add(name.replaceAll("\\P{Alnum}", "")) ? name : name + " (" + (held.size() + 1) + ")";
    Inspection inspection =
        memory.spend(
            name, MemoryNeed.toStore(size), () -> RtInspector.inspect(unique, spool.bytes()));
    if (inspection instanceof Inspection.Corrupt corrupt) {
      throw new Refusal(corrupt.sentence());
    }
    if (inspection instanceof Inspection.Rt rt) {
      held.put(rt.header().name(), new Held(spool, size));
      headers.add(rt.header());
    }
    return inspection instanceof Inspection.Rt;
  }

  private List<FileSize> sizes(RtKind kind) {
    return headers.stream()
        .filter(header -> header.kind() == kind)
        .map(header -> heldAs(header).size)
        .toList();
  }

  private Held heldAs(RtHeader header) {
    return Objects.requireNonNull(held.get(header.name()));
  }
}
