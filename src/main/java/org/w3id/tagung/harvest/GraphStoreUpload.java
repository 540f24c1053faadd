package org.w3id.tagung.harvest;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.apache.jena.http.auth.AuthEnv;
import org.w3id.tagung.support.TagungException;

/**
 * Sends N-Triples to a SPARQL Graph Store in batches. With no blank nodes, a repeat does no harm.
 */
public final class GraphStoreUpload {
  private final URI graph;
  private final Retrying http;
  private final String token;

  /**
   * Prepares an upload.
   *
   * @param url the store; its default graph, unless the query string names another
   * @param environment where {@code TAGUNG_USER} and {@code TAGUNG_PASSWORD}, or {@code
   *     TAGUNG_TOKEN}, are
   */
  public GraphStoreUpload(String url, Map<String, String> environment, Retrying http) {
    URI given = Retrying.address(url);
    this.graph = given.getRawQuery() == null ? URI.create(url + "?default") : given;
    this.http = http;
    this.token = environment.getOrDefault("TAGUNG_TOKEN", "");
    if (environment.containsKey("TAGUNG_USER")) {
      AuthEnv.get()
          .registerUsernamePassword(
              URI.create(url.replaceFirst("\\?.*", "")),
              environment.get("TAGUNG_USER"),
              environment.getOrDefault("TAGUNG_PASSWORD", ""));
    }
  }

  /** Returns the number of triples. To replace is to empty the graph with the first batch. */
  public long send(BufferedReader triples, int batchSize, boolean replace) throws IOException {
    StringBuilder batch = new StringBuilder();
    long count = 0;
    for (String line = triples.readLine(); line != null; line = triples.readLine()) {
      batch.append(line).append('\n');
      if (++count % batchSize == 0) {
        post(batch, replace && count == batchSize);
      }
    }
    if (!batch.isEmpty() || (replace && count == 0)) {
      post(batch, replace && count < batchSize);
    }
    return count;
  }

  private void post(StringBuilder batch, boolean replace) {
    // Turtle includes N-Triples, and more stores accept it.
    HttpRequest.Builder request =
        HttpRequest.newBuilder(graph)
            .header("Content-Type", "text/turtle")
            .method(
                replace ? "PUT" : "POST", HttpRequest.BodyPublishers.ofString(batch.toString()));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    int status = http.send(request, HttpResponse::statusCode);
    if (status / 100 != 2) {
      throw new TagungException(
          graph
              + " answers HTTP "
              + status
              + "; check the address, and TAGUNG_USER and TAGUNG_PASSWORD or TAGUNG_TOKEN");
    }
    batch.setLength(0);
  }
}
