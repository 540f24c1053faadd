package org.w3id.tagung.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.w3id.tagung.control.StoreRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "List the suggested series as CSV, with evidence and the 511 to add.",
    footer = {
      "  tagung suggestions --store gnd -o suggestions.csv",
      "  tagung suggestions --evaluate --data samples"
    })
final class SuggestionsCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = "--evaluate",
      description = "Hide the stated series links, and report precision and recall against them.")
  private boolean evaluate;

  @Mixin private DataOptions data;

  @Override
  public Integer call() throws IOException {
    return data.ask(
        main.terminal(), evaluate ? new StoreRequest.Evaluate() : new StoreRequest.Suggestions());
  }
}
