package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.control.StoreRequest;
import org.w3id.tagung.harvest.GraphStoreUpload;
import org.w3id.tagung.harvest.Retrying;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.rdf.RdfSyntax;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    header = "Write a store's triples to a file or a graph store.",
    description =
        "Credentials for --into come from TAGUNG_USER and TAGUNG_PASSWORD (Basic or Digest), or from TAGUNG_TOKEN (Bearer).",
    footer = {
      "  tagung export --store gnd -o gnd.nt.gz",
      "  tagung export --store gnd --into http://localhost:3031/gnd/data --replace"
    })
final class ExportCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Mixin private StoreOption store;

  @Mixin private RdfOutputOptions output;

  @Option(
      names = "--into",
      paramLabel = "URL",
      description = "A SPARQL Graph Store. Add ?graph=IRI for a named graph.")
  private @Nullable String into;

  @Option(
      names = "--replace",
      description = "With --into: empty the graph first, in place of adding to it.")
  private boolean replace;

  @Option(
      names = "--batch-size",
      paramLabel = "N",
      defaultValue = "20000",
      description = "With --into: the triples in a request (default: ${DEFAULT-VALUE}).")
  private int batchSize;

  @Override
  public Integer call() throws IOException {
    if (into == null || output.file() != null) {
      try (Output out = output.open(main.terminal())) {
        StoreRequests.run(
            store.path(), new StoreRequest.Export(output.syntax()), main.terminal(), out.stream());
        out.commit();
      }
    }
    if (into != null) {
      upload(into, main.terminal());
    }
    return Main.FINE;
  }

  private void upload(String url, Terminal terminal) throws IOException {
    if (batchSize < 1) {
      throw new TagungException("--batch-size is " + batchSize + "; give a positive number");
    }
    GraphStoreUpload upload =
        new GraphStoreUpload(
            url, terminal.environment(), new Retrying(Tasks::sleep, terminal::say));
    Path dump = Files.createTempFile("tagung-", ".nt.gz");
    dump.toFile().deleteOnExit();
    try (OutputStream out =
        new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(dump)))) {
      StoreRequests.run(store.path(), new StoreRequest.Export(RdfSyntax.NT), terminal, out);
    }
    try (BufferedReader triples =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(dump)), UTF_8))) {
      terminal.say("sent " + Tally.count(upload.send(triples, batchSize, replace), "triple"));
    }
  }
}
