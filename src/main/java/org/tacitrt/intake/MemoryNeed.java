package org.tacitrt.intake;

import java.util.List;
import org.tacitrt.dicom.CtReader;
import org.tacitrt.dicom.DicomLimits;
import org.tacitrt.dicom.Syntax;
import org.tacitrt.dicom.net.FileMeta;

/**
 * An estimate of the heap that a piece of work needs, from the sizes and transfer syntaxes of its
 * files. The work certainly needs the lower figure, and should not need more than the upper one.
 */
public record MemoryNeed(long leastBytes, long mostBytes) {
  /** A DICOM file that has not been read yet. */
  public record FileSize(long bytes, String transferSyntaxUid) {
    /** From the first {@link FileMeta#HEAD_BYTES} bytes of the file and its whole length. */
    public static FileSize of(byte[] head, long bytes) {
      // A file whose header cannot be made out here may still prove to be deflated.
      return new FileSize(
          bytes,
          FileMeta.read(head).map(FileMeta::transferSyntaxUid).orElse(Syntax.DEFLATED.uid()));
    }

    private boolean is(Syntax syntax) {
      return transferSyntaxUid.equals(syntax.uid());
    }

    /** The most that its data set can take once it is inflated. */
    private long dataBytes() {
      return is(Syntax.DEFLATED)
          ? Math.min(BEST_DEFLATE_RATIO * bytes, DicomLimits.MAX_OBJECT_BYTES)
          : bytes;
    }

    /** The file, its inflated copy if it has one, and the list of its elements. */
    private long parsedBytes() {
      long elements = Math.min(dataBytes() / SHORTEST_ELEMENT_BYTES, DicomLimits.MAX_ELEMENTS);
      return bytes + (is(Syntax.DEFLATED) ? dataBytes() : 0) + PARSED_ELEMENT_BYTES * elements;
    }

    /** A voxel takes four bytes, and at least two in a file that is not compressed. */
    private long gridBytes() {
      long pixelBytes = is(Syntax.RLE) ? BEST_RLE_RATIO * bytes : dataBytes();
      return Math.min(2 * pixelBytes, 4L * DicomLimits.MAX_VOXELS);
    }
  }

  private static final int BEST_DEFLATE_RATIO = 1032;
  private static final int BEST_RLE_RATIO = 64;
  private static final int SHORTEST_ELEMENT_BYTES = 8;
  private static final int PARSED_ELEMENT_BYTES = 64;

  /** A point takes at least six bytes as text, and this as a contour and the engine's outline. */
  private static final int POINT_BYTES = 48;

  /** To inspect a file, and to hold a compressed copy that may be as large. */
  public static MemoryNeed toStore(FileSize file) {
    return new MemoryNeed(file.bytes(), file.parsedBytes() + file.bytes());
  }

  /** A CT image takes four bytes for each pixel while it is reduced. */
  static MemoryNeed toReduce(FileSize image) {
    return new MemoryNeed(
        image.bytes(), image.parsedBytes() + Math.min(image.gridBytes(), CtReader.MAX_BYTES));
  }

  static MemoryNeed toInspect(FileSize file) {
    return new MemoryNeed(file.bytes(), file.parsedBytes());
  }

  /** Doses are added one at a time, so the sum, one file and that file's grid are held at once. */
  public static MemoryNeed toCalculate(
      FileSize structureSet, List<FileSize> doses, List<FileSize> plans) {
    int grids = Math.min(doses.size(), 2);
    long largestFile = doses.stream().mapToLong(FileSize::bytes).max().orElse(0);
    long smallestFile = doses.stream().mapToLong(FileSize::bytes).min().orElse(0);
    long points = Math.min(structureSet.dataBytes() / 6, DicomLimits.MAX_CONTOUR_POINTS);
    return new MemoryNeed(
        2 * largestFile + (grids - 1) * smallestFile,
        structureSet.parsedBytes()
            + POINT_BYTES * points
            + doses.stream().mapToLong(FileSize::parsedBytes).max().orElse(0)
            + grids * doses.stream().mapToLong(FileSize::gridBytes).max().orElse(0)
            + plans.stream().mapToLong(FileSize::parsedBytes).max().orElse(0));
  }
}
