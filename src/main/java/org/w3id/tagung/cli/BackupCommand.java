package org.w3id.tagung.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.w3id.tagung.control.StoreRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "Save a store's source records and checkpoints in one file.",
    footer = "  tagung backup --store gnd -o gnd.backup")
final class BackupCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Mixin private StoreOption store;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write.")
  private Path output;

  @Override
  public Integer call() throws IOException {
    try (Output out = Output.toFile(output, true)) {
      StoreRequests.run(store.path(), new StoreRequest.Backup(), main.terminal(), out.stream());
      out.commit();
    }
    main.terminal().say("saved " + store.path() + " in " + output);
    return Main.FINE;
  }
}
