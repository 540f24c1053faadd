package org.w3id.tagung.control;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** What a server does beside answering visitors, for {@code /health} and {@code /metrics}. */
public final class Activity {
  /** A harvest that failed, when and why. */
  public record Failure(Instant time, String reason) {}

  private final Map<Object, Instant> waitingLoads = new ConcurrentHashMap<>();
  private final AtomicInteger requests = new AtomicInteger();
  private volatile Optional<Failure> lastFailedHarvest = Optional.empty();
  private volatile boolean harvestFailing;

  public void requestTaken(Object request, boolean isLoad, Instant time) {
    requests.incrementAndGet();
    if (isLoad) {
      waitingLoads.put(request, time);
    }
  }

  public void requestEnded(Object request) {
    requests.decrementAndGet();
    waitingLoads.remove(request);
  }

  /** The requests of commands and harvests that wait or run. */
  public int requests() {
    return requests.get();
  }

  /** The loads among them. They run one at a time. */
  public int loads() {
    return waitingLoads.size();
  }

  /** How long the oldest of those loads has been in the queue; zero if there is none. */
  public Duration oldestLoad() {
    return waitingLoads.values().stream()
        .min(Comparator.naturalOrder())
        .map(time -> Duration.between(time, Instant.now()))
        .orElse(Duration.ZERO);
  }

  public void harvestSucceeded() {
    harvestFailing = false;
  }

  public void harvestFailed(String reason) {
    lastFailedHarvest = Optional.of(new Failure(Instant.now(), reason));
    harvestFailing = true;
  }

  /** It stays after later harvests have succeeded. */
  public Optional<Failure> lastFailedHarvest() {
    return lastFailedHarvest;
  }

  /** Whether the latest harvest failed. */
  public boolean isHarvestFailing() {
    return harvestFailing;
  }
}
