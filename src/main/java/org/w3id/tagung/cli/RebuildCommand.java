package org.w3id.tagung.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "Derive a store anew from its source records, which mends damaged triples.",
    footer = "  tagung rebuild --store gnd")
final class RebuildCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      required = true,
      description = "The store. It must not be being served.")
  private Path store;

  @Override
  public Integer call() {
    long records;
    try (ProgressLine progress = ProgressLine.counting(main.terminal(), "indexing")) {
      records = Store.rebuild(store, main.terminal()::say, progress).added();
    }
    main.terminal().say("rebuilt " + store + " from " + Tally.count(records, "record"));
    return Main.FINE;
  }
}
