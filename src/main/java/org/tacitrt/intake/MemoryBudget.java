package org.tacitrt.intake;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.tacitrt.Refusal;

/**
 * Makes large pieces of work wait until the heap has room for them, whether they receive, calculate
 * or draw slices. Work that is larger than the whole budget runs alone. Thread-safe and fair, but
 * not reentrant.
 */
@Singleton
public class MemoryBudget {
  /** The serial collector keeps two thirds of the heap for what lives long. */
  private static final double SHARE_OF_HEAP = 0.6;

  /** What the service needs for itself. */
  private static final long RESIDENT_BYTES = 64L << 20;

  private final long heapBytes;
  private final int budgetKilobytes;
  private final Semaphore free;

  @Inject
  MemoryBudget() {
    this(Runtime.getRuntime().maxMemory());
  }

  MemoryBudget(long heapBytes) {
    this.heapBytes = heapBytes;
    this.budgetKilobytes = (int) Math.min(SHARE_OF_HEAP * heapBytes / 1024, Integer.MAX_VALUE);
    this.free = new Semaphore(budgetKilobytes, true);
  }

  /**
   * Does the work once there is room for the most that it may need.
   *
   * @param name what a refusal calls the work's subject
   * @throws Refusal of the kind TOO_LARGE if the heap cannot hold the least that it needs
   */
  public <T> T spend(String name, MemoryNeed need, Supplier<T> work) {
    if (need.leastBytes() + RESIDENT_BYTES > heapBytes) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "%s needs at least %,d MB of memory, and Tacit has a heap of %,d MB; give it more, or export a coarser dose grid.",
              name,
              (need.leastBytes() + RESIDENT_BYTES) >> 20,
              heapBytes >> 20));
    }
    int share = (int) Math.min(need.mostBytes() / 1024, budgetKilobytes);
    free.acquireUninterruptibly(share);
    try {
      return work.get();
    } finally {
      free.release(share);
    }
  }

  /** Whether such work could have exhausted the heap, were the estimate wrong by half. */
  boolean isLarge(MemoryNeed need) {
    return 2 * need.mostBytes() + RESIDENT_BYTES > heapBytes;
  }
}
