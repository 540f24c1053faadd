package org.w3id.tagung.harvest;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.store.source.BatchWriter;
import org.w3id.tagung.support.TagungException;

/**
 * Follows an OAI-PMH set. Each list is loaded as one batch together with its checkpoint, so the
 * checkpoint moves only with committed data, and never past a record that has not arrived whole.
 */
public final class Harvester {
  public static final String DNB = "https://services.dnb.de/oai/repository";
  public static final String CONFERENCES = "authorities:kongress";

  /** The DNB is said to cut a list off at this size, so a longer one is asked for in parts. */
  private static final long LONGEST_LIST = 100_000;

  private static final int PASSES = 4;

  /**
   * {@code completeListSize} may be an estimate, and records leave a list when they change again.
   */
  private static final double TOLERATED_SHORTFALL = 0.1;

  /** Covers a change that is stamped before a reply, but shows only after it. */
  private static final Duration OVERLAP = Duration.ofMinutes(1);

  /** The store, which another process may have open. */
  public interface Destination {
    Optional<String> checkpoint(String key) throws IOException;

    /** Has the batch filled, and loads it unless that fails. */
    void load(Consumer<BatchWriter> batch) throws IOException;
  }

  private final OaiService service;
  private final Destination store;
  private final ReadListener listener;
  private final boolean skipDamaged;

  /** Set once something is missing before the period at hand. */
  private boolean checkpointStays;

  public Harvester(
      OaiService service, Destination store, ReadListener listener, boolean skipDamaged) {
    this.service = service;
    this.store = store;
    this.listener = listener;
    this.skipDamaged = skipDamaged;
  }

  /** Harvests what changed since a time; without one, since the checkpoint, or else everything. */
  public void run(@Nullable Instant since) throws IOException {
    Optional<Instant> checkpoint = store.checkpoint(service.checkpointKey()).map(Instant::parse);
    checkpointStays = since != null && checkpoint.filter(since::isAfter).isPresent();
    if (checkpointStays) {
      listener.notice(
          "--since is after the checkpoint, "
              + checkpoint.orElseThrow()
              + ", which stays so that the next harvest fills the gap");
    }
    harvest(since != null ? since : checkpoint.map(time -> time.minus(OVERLAP)).orElse(null), null);
  }

  private void harvest(@Nullable Instant from, @Nullable Instant until) throws IOException {
    Instant start = Objects.requireNonNullElse(from, Instant.EPOCH);
    // A refusal does not tell the server's time. Ours only chooses the middle, never a checkpoint.
    Instant end = Objects.requireNonNullElseGet(until, Instant::now);
    try {
      OaiPage first = service.firstPage(from, until);
      if (until == null || until.isAfter(first.responseDate())) {
        end = first.responseDate();
      }
      if (first.listSize() < LONGEST_LIST || !service.canHalve(Duration.between(start, end))) {
        load(first, () -> service.firstPage(from, until), end);
        return;
      }
    } catch (OaiService.ListTooLong e) {
      if (!service.canHalve(Duration.between(start, end))) {
        throw e;
      }
    }
    Instant middle =
        start.plus(Duration.between(start, end).dividedBy(2)).truncatedTo(ChronoUnit.SECONDS);
    harvest(from, middle);
    harvest(middle, until);
  }

  private void load(OaiPage first, Supplier<OaiPage> again, Instant end) throws IOException {
    if (first.listSize() == LONGEST_LIST) {
      throw new TagungException(
          service.url()
              + " seems to cut its list off even for the shortest period; load a newer dump, and harvest from its date");
    }
    store.load(batch -> batch.finish(checkpoint(wholeList(first, again, batch), end)));
  }

  private ListPass wholeList(OaiPage first, Supplier<OaiPage> again, BatchWriter batch) {
    OaiPage page = first;
    long expected = 0;
    long arrivedBefore = -1;
    for (int passes = 1; ; passes++) {
      ListPass pass = ListPass.from(page, service, batch, listener);
      // A failing server may answer a second request with less, or nothing, and no error.
      expected = pass.announced() > 0 ? pass.announced() : Math.max(expected, pass.arrived());
      long missing = expected - pass.arrived();
      String fault = pass.breakOff();
      if (fault.isEmpty() && missing <= 0) {
        return pass;
      }
      if (fault.isEmpty()) {
        fault =
            String.format(
                Locale.ROOT,
                "the list lacks %,d of the %,d records that it announces",
                missing,
                expected);
        if (pass.arrived() == arrivedBefore && missing <= TOLERATED_SHORTFALL * expected) {
          listener.notice(fault + ", also when asked again; taking that number for an estimate");
          return pass;
        }
        arrivedBefore = pass.arrived();
      }
      if (passes == PASSES) {
        throw new TagungException(
            service.url()
                + " gave no whole list in "
                + PASSES
                + " attempts: "
                + fault
                + "; the checkpoint stays, try again later");
      }
      listener.notice(fault + "; asking for the list again");
      page = again.get();
    }
  }

  private Map<String, String> checkpoint(ListPass pass, Instant end) {
    if (checkpointStays) {
      return Map.of();
    }
    if (pass.damaged().isEmpty() || skipDamaged) {
      return Map.of(service.checkpointKey(), end.toString());
    }
    checkpointStays = true;
    listener.notice(
        "the checkpoint stays before the first damaged record, so that the next harvest asks for it again; --skip-damaged moves on");
    if (pass.damaged().contains(Optional.<Instant>empty())) {
      return Map.of();
    }
    Instant earliest =
        pass.damaged().stream().flatMap(Optional::stream).reduce(end, ObjectUtils::min);
    return Map.of(service.checkpointKey(), earliest.toString());
  }
}
