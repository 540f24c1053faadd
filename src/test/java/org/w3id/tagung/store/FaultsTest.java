package org.w3id.tagung.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.io.FileUtils;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.w3id.tagung.support.DiskSpace;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;
import org.w3id.tagung.testing.Given;

/** Whatever fails, a store has the loads that succeeded, and nothing else. */
class FaultsTest {
  @TempDir Path folder;

  /** A disk that fails at one of the steps at which a store asks for room. */
  private static final class FaultyDisk implements DiskSpace {
    private int stepsLeft = -1;
    private int kind;
    private Runnable visitor = () -> {};

    void failAt(int step, int faultKind) {
      stepsLeft = step;
      kind = faultKind;
    }

    void mend() {
      stepsLeft = -1;
    }

    @Override
    public void require() {
      if (stepsLeft-- != 0) {
        return;
      }
      Tasks.withDeepStack(Executors.callable(visitor));
      switch (kind % 3) {
        case 0 -> throw new UncheckedIOException(new IOException("No space left on device"));
        case 1 -> throw new InternalError("a fault occurred in an unsafe memory access operation");
        default -> throw new OutOfMemoryError("Java heap space");
      }
    }
  }

  private static Store open(Path path, DiskSpace disk) {
    return Store.tryOpen(StoreFolder.orCreate(path, null).path(), StoreObserver.NONE, disk)
        .orElseThrow();
  }

  private static boolean succeeds(Callable<?> write) throws Exception {
    try {
      write.call();
      return true;
    } catch (TagungException | UncheckedIOException | VirtualMachineError e) {
      assertThat(TagungException.rootCause(e))
          .hasMessageFindingMatch("No space left|unsafe memory|heap space");
      return false;
    }
  }

  @Property(tries = 6, seed = "12", shrinking = ShrinkingMode.OFF)
  void anyRunOfFaultsEndsInTheStoreOfTheLoadsThatSucceeded(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Path stores = Files.createTempDirectory("tagung-test-");
    FaultyDisk disk = new FaultyDisk();
    Map<Integer, String> loaded = new TreeMap<>(Map.of(0, RandomRecords.version(0, random)));
    Store store = open(stores.resolve("faulty"), disk);
    try {
      Given.load(store, Given.source(loaded.get(0)));
      for (int step = 0; step < 16; step++) {
        Store current = store;
        Map<Integer, String> batch = new TreeMap<>();
        random
            .ints(3, 0, RandomRecords.RECORDS)
            .forEach(id -> batch.put(id, RandomRecords.version(id, random)));
        if (random.nextBoolean()) {
          disk.failAt(random.nextInt(1 + random.nextInt(30)), random.nextInt(3));
        }
        switch (random.nextInt(7)) {
          case 0 ->
              succeeds(
                  () -> {
                    current.compact();
                    return current;
                  });
          case 1 -> {
            disk.mend();
            store.close();
            store = open(stores.resolve("faulty"), disk);
          }
          case 2 ->
              assertThatThrownBy(
                      () ->
                          current.read(
                              data -> {
                                throw new OutOfMemoryError("in a query");
                              }))
                  .hasMessage("in a query");
          case 3 -> Given.dump(store);
          default -> {
            if (succeeds(
                () -> Given.load(current, Given.source(String.join("\n", batch.values()))))) {
              loaded.putAll(batch);
            }
          }
        }
        disk.mend();
      }
      store.close();
      store = open(stores.resolve("faulty"), disk);
      try (Store fresh =
          Given.store(stores.resolve("fresh"), Given.source(String.join("\n", loaded.values())))) {
        assertThat(Given.dump(store)).containsExactlyElementsOf(Given.dump(fresh));
      }
      Given.assertSound(store);
    } finally {
      store.close();
      FileUtils.deleteQuietly(stores.toFile());
    }
  }

  @Test
  void aLoadThatFailsAtAnyStepWhileAVisitorReadsLeavesNoTrace() throws Exception {
    FaultyDisk disk = new FaultyDisk();
    String change = "035 gnd/2-4\n111 Neu$d2001\n548 $c2001$4datv\n";
    int step = 0;
    try (Store store = open(folder, disk)) {
      Given.load(store, Given.source("035 gnd/2-4\n111 Alt\n"));
      SortedSet<String> before = Given.dump(store);
      disk.visitor = () -> assertThat(Given.dump(store)).isEqualTo(before);
      for (disk.failAt(0, 0);
          !succeeds(() -> Given.load(store, Given.source(change)));
          disk.failAt(step, step)) {
        assertThat(Given.dump(store)).isEqualTo(before);
        step++;
      }
    }
    assertThat(step).as("the steps that failed").isGreaterThan(3);
    try (Store reopened = Store.open(folder, StoreObserver.NONE)) {
      assertThat(Given.dump(reopened).toString()).contains("Neu (2001)").doesNotContain("Alt");
      Given.assertSound(reopened);
    }
  }

  @Test
  void aFirstLoadThatFailsCanBeRepeated() throws Exception {
    FaultyDisk disk = new FaultyDisk();
    try (Store store = open(folder, disk)) {
      int step = 0;
      for (disk.failAt(0, 0);
          !succeeds(() -> Given.load(store, Given.source("111 A")));
          disk.failAt(step, step)) {
        step += 1 + step / 2;
      }
      assertThat(step).isPositive();
      assertThat(Given.dump(store).toString()).contains("\"A\"");
      Given.assertSound(store);
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSlowReaderHoldsUpNeitherACompactionNorOtherReaders() throws Exception {
    try (Store store = Given.store(folder, Given.samplesAnd(""))) {
      int triples = Given.dump(store).size();
      CompletableFuture<Boolean> reading = new CompletableFuture<>();
      CompletableFuture<Boolean> goOn = new CompletableFuture<>();
      Future<Integer> slow =
          Tasks.startWithDeepStack(
              () ->
                  store.read(
                      data -> {
                        reading.complete(true);
                        goOn.join();
                        return data.graph().find().mapWith(Triple::toString).toSet().size();
                      }));
      reading.join();
      store.compact();
      Given.load(store, Given.source("111 Danach"));
      store.compact();
      assertThat(Given.dump(store).toString()).contains("Danach");
      goOn.complete(true);
      assertThat(slow.get()).isEqualTo(triples);
    }
  }

  @Test
  void aCommitThatWasCutOffInTheJournalIsDropped() throws IOException {
    Given.store(folder, Given.source("111 A")).close();
    Files.write(
        folder.resolve("data-1/tdb2/Data-0001/journal.jrnl"), new byte[] {0, 0, 0, 24, 1, 2});
    try (Store store = Store.open(folder, StoreObserver.NONE)) {
      Given.load(store, Given.source("111 B"));
      assertThat(Given.dump(store).toString()).contains("\"A\"", "\"B\"");
    }
  }
}
