package org.w3id.tagung.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.w3id.tagung.job.Conversion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "Convert records to RDF.",
    footer = {
      "  tagung convert samples",
      "  tagung convert kongress.mrc.gz -o kongress.nt.gz",
      "  tagung convert --view fields - < record.pica3"
    })
final class ConvertCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Files, folders, or - for standard input.")
  private List<String> files;

  @Mixin private RdfOutputOptions output;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      defaultValue = "published",
      description = "published (default), or fields: what the record shapes see.")
  private Conversion.View view;

  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    try (InputRun run = input.open(files, main.terminal(), output.file());
        Output out = output.open(main.terminal())) {
      Conversion.run(run.source(), view, output.syntax(), input.iris(), out.stream());
      run.finish();
      out.commit();
      main.terminal().say("converted " + run);
      return run.exitCode();
    }
  }
}
