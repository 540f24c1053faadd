package org.w3id.tagung.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.w3id.tagung.control.Activity;
import org.w3id.tagung.control.InboxServer;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.support.Tasks;
import org.w3id.tagung.testing.Given;

/** Commands on a store that a server has open. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InboxTest {
  @TempDir Path folder;
  private final Activity activity = new Activity();
  private final List<String> log = new CopyOnWriteArrayList<>();

  private void awaitRequests(int count) {
    while (activity.requests() != count) {
      Tasks.sleep(Duration.ofMillis(20));
    }
  }

  @Test
  void endlessQueriesHoldUpNoLoadAndEndWithTheirCommands() throws Exception {
    Path endless =
        Files.writeString(
            folder.resolve("endless.rq"),
            "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }");
    List<Process> commands = new ArrayList<>();
    try (Store store = Given.store(folder.resolve("store"), Given.samplesAnd(""));
        InboxServer server = new InboxServer(store, activity, log::add)) {
      for (int i = 0; i < 3; i++) {
        commands.add(Run.process("query", endless, "--store", store.path()).start());
      }
      awaitRequests(3);
      assertThat(Run.piped("111 Neu", "load", "-", "--store", store.path()).err())
          .contains("1 added");
      assertThat(Run.of("check", "--store", store.path()).out())
          .contains("is sound: 25 source records");
      commands.forEach(Process::destroyForcibly);
      awaitRequests(0);
      assertThat(log).hasSize(3).allMatch(line -> line.startsWith("stopped a query"));
      assertThat(store.path().resolve("inbox")).isEmptyDirectory();
    } finally {
      commands.forEach(Process::destroyForcibly);
    }
  }
}
