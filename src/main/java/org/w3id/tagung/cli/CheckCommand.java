package org.w3id.tagung.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.w3id.tagung.control.StoreRequest;
import org.w3id.tagung.store.CheckResult;
import org.w3id.tagung.store.DamagedStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    header = "Check that a store is sound.",
    description =
        "Reads every triple, source record and index entry, and compares them. Exits 0 if the store is sound, and 1 with what is wrong and the remedy.",
    footer = "  tagung check --store gnd")
final class CheckCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Mixin private StoreOption store;

  @Override
  public Integer call() throws IOException {
    CheckResult result;
    try {
      result =
          StoreRequest.Check.result(
              StoreRequests.ask(store.path(), new StoreRequest.Check(), main.terminal()));
    } catch (DamagedStore e) {
      result = new CheckResult(false, List.of(requireNonNull(e.getMessage())));
    }
    for (String line : result.lines()) {
      main.terminal().print(line.replaceAll("\\p{Cc}", " ") + "\n");
    }
    return result.sound() ? Main.FINE : Main.DATA_PROBLEMS;
  }
}
