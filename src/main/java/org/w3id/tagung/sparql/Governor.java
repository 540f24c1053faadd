package org.w3id.tagung.sparql;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.w3id.tagung.support.Tasks;

/**
 * Holds running queries to their limits. Quick ones never wait. One that takes over a second needs
 * one of a few places for heavy queries; the oldest is stopped when the memory runs low.
 */
public final class Governor implements AutoCloseable {
  private static final long HEAVY_AFTER = TimeUnit.SECONDS.toNanos(1);
  private static final int RUNNING_PER_HEAVY = 16;

  private final QueryLimits limits;
  private final Set<Ticket> running = new LinkedHashSet<>();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(Tasks::daemon);
  private final ScheduledFuture<?> ticking;

  /** The shortages of memory that came before the queries now running. Only the clock uses it. */
  private long knownShortages = HeapWatch.OF_PROCESS.shortages();

  public Governor(QueryLimits limits) {
    this.limits = limits;
    ticking = clock.scheduleWithFixedDelay(this::tick, 25, 25, TimeUnit.MILLISECONDS);
  }

  /** Leave to run, until it is closed. */
  public final class Ticket implements AutoCloseable {
    private final long started = System.nanoTime();
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private volatile String reason = "";
    private final BooleanSupplier abandoned;
    private boolean heavy;

    private Ticket(BooleanSupplier abandoned) {
      this.abandoned = abandoned;
    }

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
    return admit(() -> false);
  }

  /** The work is also stopped as soon as nobody waits for it. Asking that must be quick. */
  public Ticket admit(BooleanSupplier abandoned) {
    synchronized (running) {
      if (running.size() >= RUNNING_PER_HEAVY * Math.max(2, limits.heavy())) {
        throw new Refusal(
            "the server is busy with " + running.size() + " queries; try again shortly", true);
      }
      Ticket ticket = new Ticket(abandoned);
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
    try {
      enforceLimits();
      relieveMemory();
    } catch (OutOfMemoryError e) {
      // A tick that throws would be the last one, and no query would have a limit after it.
    }
  }

  private void enforceLimits() {
    synchronized (running) {
      long heavy = running.stream().filter(ticket -> ticket.heavy).count();
      for (Ticket ticket : running) {
        long age = System.nanoTime() - ticket.started;
        if (ticket.abandoned.getAsBoolean()) {
          ticket.cancel("the query was stopped, because its client has gone");
        } else if (age > limits.time().toNanos()) {
          String seconds =
              BigDecimal.valueOf(limits.time().toMillis(), 3).stripTrailingZeros().toPlainString();
          ticket.cancel(
              "the query timed out: it ran longer than the limit of "
                  + seconds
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
    }
  }

  /** Looking at the heap can take a full collection, so it happens outside the lock. */
  private void relieveMemory() {
    Optional<Ticket> oldest;
    synchronized (running) {
      oldest =
          running.stream()
              .filter(
                  ticket ->
                      !ticket.cancelled.get()
                          && System.nanoTime() - ticket.started > HEAVY_AFTER / 4)
              .findFirst();
    }
    if (oldest.isEmpty()) {
      knownShortages = HeapWatch.OF_PROCESS.shortages();
      return;
    }
    long shortages = HeapWatch.OF_PROCESS.look();
    if (shortages > knownShortages) {
      oldest
          .get()
          .cancel("the query needs more memory than the server has to spare; narrow it down");
    }
    knownShortages = shortages;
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
