package org.w3id.tagung.sparql;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.w3id.tagung.support.Tasks;

/**
 * Holds running queries to their limits. Quick ones never wait. One that takes over a second needs
 * one of a few places for heavy queries; the oldest is stopped when the memory runs low.
 */
public final class Governor implements AutoCloseable {
  private static final long HEAVY_AFTER = TimeUnit.SECONDS.toNanos(1);
  private static final int RUNNING_PER_HEAVY = 16;
  private static final double FULL_HEAP = 0.8;

  private final QueryLimits limits;
  private final Set<Ticket> running = new LinkedHashSet<>();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(Tasks::daemon);
  private final ScheduledFuture<?> ticking;

  public Governor(QueryLimits limits) {
    this.limits = limits;
    ticking = clock.scheduleWithFixedDelay(this::tick, 25, 25, TimeUnit.MILLISECONDS);
  }

  /** Leave to run, until it is closed. */
  public final class Ticket implements AutoCloseable {
    private final long started = System.nanoTime();
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private volatile String reason = "";
    private boolean heavy;

    AtomicBoolean signal() {
      return cancelled;
    }

    private void cancel(String why) {
      reason = reason.isEmpty() ? why : reason;
      cancelled.set(true);
    }

    /** Throws if the work was stopped, so that what it has found so far is not taken for all. */
    public void check() {
      if (!reason.isEmpty()) {
        throw new Refusal(reason, true);
      }
    }

    @Override
    public void close() {
      synchronized (running) {
        running.remove(this);
      }
    }
  }

  public QueryLimits limits() {
    return limits;
  }

  public Ticket admit() {
    synchronized (running) {
      if (running.size() >= RUNNING_PER_HEAVY * Math.max(2, limits.heavy())) {
        throw new Refusal(
            "the server is busy with " + running.size() + " queries; try again shortly", true);
      }
      Ticket ticket = new Ticket();
      running.add(ticket);
      return ticket;
    }
  }

  public int running() {
    synchronized (running) {
      return running.size();
    }
  }

  private void tick() {
    synchronized (running) {
      long heavy = running.stream().filter(ticket -> ticket.heavy).count();
      for (Ticket ticket : running) {
        long age = System.nanoTime() - ticket.started;
        if (age > limits.time().toNanos()) {
          ticket.cancel(
              "the query timed out: it ran longer than the limit of "
                  + BigDecimal.valueOf(limits.time().toMillis(), 3)
                      .stripTrailingZeros()
                      .toPlainString()
                  + " s; narrow it down, or use `tagung query`");
        } else if (age > HEAVY_AFTER && !ticket.heavy && heavy++ >= limits.heavy()) {
          ticket.cancel(
              "the server is at its limit of "
                  + limits.heavy()
                  + " heavy queries; try again shortly");
        } else if (age > HEAVY_AFTER) {
          ticket.heavy = true;
        }
      }
      running.stream()
          .filter(ticket -> System.nanoTime() - ticket.started > HEAVY_AFTER / 4)
          .findFirst()
          .filter(oldest -> isShortOfMemory())
          .ifPresent(
              oldest ->
                  oldest.cancel(
                      "the query needs more memory than the server has to spare; narrow it down"));
    }
  }

  /** What a stopped query leaves behind looks like use, so a collection has to confirm it. */
  private static boolean isShortOfMemory() {
    if (!isOldGenerationFull()) {
      return false;
    }
    ManagementFactory.getMemoryMXBean().gc();
    return isOldGenerationFull();
  }

  private static boolean isOldGenerationFull() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .anyMatch(
            pool ->
                pool.getUsage().getMax() > 0
                    && pool.getUsage().getUsed() > FULL_HEAP * pool.getUsage().getMax());
  }

  @Override
  public void close() {
    ticking.cancel(false);
    clock.shutdown();
    synchronized (running) {
      running.forEach(ticket -> ticket.cancel("the server is shutting down"));
    }
  }
}
