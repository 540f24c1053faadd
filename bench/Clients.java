import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Asks a server on loopback about the generated corpus, and prints the latencies. Arguments: port,
 * number of records, clients, seconds, and the mix: "visitors", "sparql" or "all".
 */
final class Clients {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final SplittableRandom random = new SplittableRandom(System.nanoTime());
  private final Map<String, Supplier<String>> mix = new LinkedHashMap<>();
  private final Map<String, List<Double>> times = new LinkedHashMap<>();
  private final AtomicLong errors = new AtomicLong();
  private final String root;
  private final int records;
  private final List<String> series = new ArrayList<>();

  private Clients(int port, int records) {
    this.root = "http://127.0.0.1:" + port;
    this.records = records;
  }

  public static void main(String[] arguments) throws InterruptedException {
    Clients clients = new Clients(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
    clients.choose(arguments[4]);
    clients.run(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
  }

  private void choose(String name) {
    mix.put(
        "/sparql, one record",
        () ->
            sparql(
                "SELECT * { <https://d-nb.info/gnd/"
                    + record()
                    + "> ?p ?o OPTIONAL { ?o <http://www.w3.org/2000/01/rdf-schema#label> ?l } }"));
    if (name.equals("sparql")) {
      return;
    }
    get(
            sparql(
                "SELECT ?s { ?s a <https://d-nb.info/standards/elementset/gnd#SeriesOfConferenceOrEvent> }"),
            "text/csv")
        .body()
        .lines()
        .skip(1)
        .forEach(iri -> series.add(iri.replaceAll(".*/", "")));
    mix.put("record page", () -> "/gnd/" + record() + ".html");
    mix.put("record as JSON-LD", () -> "/gnd/" + record() + ".jsonld");
    mix.put("series page", () -> "/gnd/" + series() + ".html");
    mix.put("search page", () -> "/search?q=" + encode(Corpus.word(600 + below(records / 4))));
    mix.put("home page", () -> "/");
    mix.put("series-editions", () -> "/queries/series-editions.json?series=" + series());
    if (name.equals("all")) {
      everythingElse();
    }
  }

  private void everythingElse() {
    mix.put("venue page", () -> "/gnd/" + venue() + ".html");
    mix.put("quality page", () -> "/quality");
    mix.put("rule page", () -> "/rules/numbering-form?page=" + (1 + below(20)));
    for (String query :
        List.of("series-gaps", "series-lineage", "series-rhythm", "series-venues")) {
      mix.put(query, () -> "/queries/" + query + ".json?series=" + series());
    }
    for (String query : List.of("venue-events", "venue-series", "venue-years")) {
      mix.put(query, () -> "/queries/" + query + ".json?place=" + venue());
    }
    for (String query :
        List.of(
            "longest-series",
            "venue-ranking",
            "events-by-country",
            "events-by-year",
            "online-by-year",
            "findings-by-rule")) {
      mix.put(query, () -> "/queries/" + query + ".json");
    }
    mix.put(
        "events-between",
        () -> "/queries/events-between.json?from=%1$d-06&to=%1$d-06".formatted(1950 + below(70)));
    mix.put("concurrent-events", () -> "/queries/concurrent-events.json?event=" + record());
    mix.put(
        "date-relation",
        () -> "/queries/date-relation.json?event=" + record() + "&other=" + record());
    mix.put("touring-stops", () -> "/queries/touring-stops.json?event=" + record());
    mix.put(
        "organiser-events",
        () ->
            "/queries/organiser-events.json?organiser="
                + Corpus.number(60_000_000 + below(30_000)));
    mix.put("linking-records", () -> "/queries/linking-records.json?target=" + series());
    mix.put("rule-records", () -> "/queries/rule-records.json?rule=series-link-missing");
  }

  private synchronized int below(int bound) {
    return random.nextInt(bound);
  }

  private String record() {
    return Corpus.number(below(records));
  }

  private String series() {
    return series.get(below(series.size()));
  }

  /** Among the 200 busiest venues. */
  private String venue() {
    return Corpus.number(50_000_000 + below(200));
  }

  private static String sparql(String query) {
    return "/sparql?query=" + encode(query);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  private HttpResponse<String> get(String path, String accept) {
    return http.sendAsync(
            HttpRequest.newBuilder(URI.create(root + path)).header("Accept", accept).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  private void run(int clients, int seconds) throws InterruptedException {
    mix.keySet().forEach(name -> times.put(name, Collections.synchronizedList(new ArrayList<>())));
    long end = System.nanoTime() + seconds * 1_000_000_000L;
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < clients; i++) {
      threads.add(new Thread(() -> client(end)));
      threads.get(i).start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    times.forEach(
        (name, all) -> {
          Collections.sort(all);
          System.out.printf(
              "| %s | %d | %.1f ms | %.1f ms |%n",
              name, all.size(), all.get(all.size() / 2), all.get(all.size() * 95 / 100));
        });
    System.out.printf(
        "%d requests a second, %d errors%n",
        times.values().stream().mapToInt(List::size).sum() / seconds, errors.get());
  }

  private void client(long end) {
    while (System.nanoTime() < end) {
      mix.forEach(
          (name, path) -> {
            String address = path.get();
            long start = System.nanoTime();
            HttpResponse<String> reply =
                get(
                    address,
                    address.startsWith("/sparql")
                        ? "application/sparql-results+json"
                        : "text/html,*/*;q=0.8");
            times.get(name).add((System.nanoTime() - start) / 1e6);
            if (reply.statusCode() != 200 && errors.incrementAndGet() < 5) {
              System.err.println(reply.statusCode() + " " + address);
            }
          });
    }
  }
}
