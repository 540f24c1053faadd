package org.w3id.tagung.sparql;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * Tells when the heap is short. What a stopped query leaves behind looks like use, so only a full
 * collection can confirm a shortage. A heap that is simply well filled is not collected again and
 * again: the next collection waits until the heap has grown, or a rest has passed.
 */
final class HeapWatch {
  static final HeapWatch OF_PROCESS =
      new HeapWatch(HeapWatch::oldGenerationInUse, System::gc, System::nanoTime);

  private static final double FULL = 0.8;
  private static final double GROWTH = 0.05;
  private static final long SHORTEST_REST = TimeUnit.SECONDS.toNanos(1);
  private static final int REST_PER_COLLECTION_TIME = 10;

  private final DoubleSupplier inUse;
  private final Runnable collect;
  private final LongSupplier clock;
  private double inUseAfterCollection;
  private long restUntil;
  private final AtomicLong shortages = new AtomicLong();

  HeapWatch(DoubleSupplier inUse, Runnable collect, LongSupplier clock) {
    this.inUse = inUse;
    this.collect = collect;
    this.clock = clock;
    this.restUntil = clock.getAsLong();
  }

  /**
   * Looks at the heap, and returns how many shortages there have been. Each governor acts on each.
   */
  synchronized long look() {
    double now = inUse.getAsDouble();
    long started = clock.getAsLong();
    boolean due = started - restUntil >= 0 || now > inUseAfterCollection + GROWTH;
    if (now > FULL && due) {
      collect.run();
      long ended = clock.getAsLong();
      restUntil = ended + Math.max(SHORTEST_REST, REST_PER_COLLECTION_TIME * (ended - started));
      inUseAfterCollection = inUse.getAsDouble();
      if (inUseAfterCollection > FULL) {
        shortages.incrementAndGet();
      }
    }
    return shortages.get();
  }

  long shortages() {
    return shortages.get();
  }

  /** From 0 to 1. Of the heap's pools, only the old generation supports a usage threshold. */
  private static double oldGenerationInUse() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .map(MemoryPoolMXBean::getUsage)
        .filter(usage -> usage.getMax() > 0)
        .mapToDouble(usage -> (double) usage.getUsed() / usage.getMax())
        .max()
        .orElse(0);
  }
}
