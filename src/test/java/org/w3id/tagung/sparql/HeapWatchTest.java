package org.w3id.tagung.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HeapWatchTest {
  private double inUse = 0.85;
  private long now;
  private int collections;
  private final HeapWatch watch = new HeapWatch(() -> inUse, () -> collections++, () -> now);

  @Test
  void aHeapThatStaysFullIsNotCollectedOnEveryLook() {
    for (int tick = 0; tick < 80; tick++) {
      watch.look();
      now += TimeUnit.MILLISECONDS.toNanos(25);
    }
    assertThat(collections).isEqualTo(2);
  }

  @Test
  void aHeapThatGrowsIsLookedAtAtOnce() {
    watch.look();
    inUse = 0.95;
    assertThat(watch.look()).isEqualTo(2);
  }

  @Test
  void garbageIsNoShortage() {
    assertThat(new HeapWatch(() -> inUse, () -> inUse = 0.3, () -> now).look()).isZero();
  }
}
