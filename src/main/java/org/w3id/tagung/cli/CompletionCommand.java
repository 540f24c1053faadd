package org.w3id.tagung.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "Print the completion script for bash and zsh.",
    footer = "  source <(tagung completion)")
final class CompletionCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    main.terminal().print(AutoComplete.bash("tagung", spec.root().commandLine()));
    return Main.FINE;
  }
}
