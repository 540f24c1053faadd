package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.w3id.tagung.control.Inbox;
import org.w3id.tagung.query.StoredQuery;
import org.w3id.tagung.query.SuggestionList;
import org.w3id.tagung.rdf.RdfSyntax;
import org.w3id.tagung.search.Lookup;
import org.w3id.tagung.series.Evaluation;
import org.w3id.tagung.series.SeriesGraph;
import org.w3id.tagung.sparql.Governor;
import org.w3id.tagung.sparql.QueryLimits;
import org.w3id.tagung.sparql.QueryRunner;
import org.w3id.tagung.sparql.ResultFormat;
import org.w3id.tagung.store.Dump;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.StoreFolder;
import org.w3id.tagung.store.source.BatchWriter;
import org.w3id.tagung.support.Progress;
import org.w3id.tagung.support.TagungException;

/**
 * What commands ask of a store. It runs in their own process, or in the server that has the store.
 */
final class StoreRequests {
  private StoreRequests() {}

  /** Runs an errand that needs no batch. */
  static void run(Path store, OutputStream out, String... request) throws IOException {
    try (Inbox.RequestFiles files = new Inbox(StoreFolder.existing(store).path()).newRequest()) {
      files.submit(List.of(request), StoreRequests::handle, out);
    }
  }

  /** Has a batch filled, and loads it unless that fails. Returns what the load did, in words. */
  static String load(StoreFolder store, Filling filling, Terminal terminal) throws IOException {
    try (Inbox.RequestFiles files = new Inbox(store.path()).newRequest();
        ProgressLine progress = ProgressLine.indexing(terminal)) {
      try (OutputStream batch = Files.newOutputStream(files.batch())) {
        filling.fill(new BatchWriter(batch, store.iris()));
      } catch (UncheckedIOException e) {
        throw TagungException.of(
            "cannot write to the store " + store.path() + ", which stays as it was",
            requireNonNull(e.getCause()));
      }
      ByteArrayOutputStream result = new ByteArrayOutputStream();
      files.submit(
          List.of("load"),
          (open, request, batch, out) ->
              out.write(open.load(batch, progress).toString().getBytes(UTF_8)),
          result);
      return result.toString(UTF_8);
    }
  }

  /** Writes and finishes a batch. */
  interface Filling {
    void fill(BatchWriter batch) throws IOException;
  }

  static void handle(Store store, List<String> request, Path batch, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    switch (request.get(0)) {
      case "load" -> text.write(store.load(batch, Progress.UNWATCHED).toString());
      case "checkpoint" -> text.write(store.checkpoints().getOrDefault(request.get(1), ""));
      case "export" -> Dump.write(store, RdfSyntax.valueOf(request.get(1)), out);
      case "backup" -> store.backup(out);
      case "suggestions" -> SuggestionList.write(store, text);
      case "evaluate" ->
          text.write(
              store.<String>read(data -> Evaluation.of(data.graph(), store.iris()).report()));
      case "graphml" -> {
        Node series = new Lookup(store).series(request.get(1)).get(0);
        text.write(
            store.<String>read(
                data ->
                    SeriesGraph.of(series, SeriesGraph.editions(series, data), data).graphMl()));
      }
      case "query" -> query(store, request, out);
      default ->
          throw new TagungException(
              "the server that has the store is too old for this command; restart it");
    }
    text.flush();
  }

  /** The request has the query's name, its text, the format, and then keys and values in turn. */
  private static void query(Store store, List<String> request, OutputStream out)
      throws IOException {
    Map<String, String> arguments = new LinkedHashMap<>();
    for (int i = 4; i + 1 < request.size(); i += 2) {
      arguments.put(request.get(i), request.get(i + 1));
    }
    try (Governor governor = new Governor(QueryLimits.NONE)) {
      Query query = StoredQuery.parse(request.get(1), request.get(2)).bind(arguments, store);
      ResultFormat.valueOf(request.get(3)).write(new QueryRunner(store, governor).run(query), out);
    }
  }
}
