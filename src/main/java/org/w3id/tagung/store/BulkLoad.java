package org.w3id.tagung.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.loader.DataLoader;
import org.apache.jena.tdb2.loader.LoaderFactory;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Reading;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.read.OrderedWork;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.series.Edition;
import org.w3id.tagung.series.Suggester;
import org.w3id.tagung.series.Suggestion;
import org.w3id.tagung.validate.LinkGraph;

/**
 * Fills empty data from a batch, with TDB2's bulk loader. What depends on several records is
 * derived in memory. The few cases that need more than that go through an {@link Update} after.
 */
final class BulkLoad {
  /** Where two records have one PPN, it leads to the one with a GND number. */
  static final Comparator<Node> PREFERRED_OWNER =
      Comparator.comparing((Node node) -> Iris.gndNumber(node).isEmpty())
          .thenComparing(Reading.BY_TEXT);

  private final Batch batch;
  private final Iris iris;
  private final Catalogue catalogue;
  private final Claims claims;
  private final LinkGraph links = new LinkGraph(StoreRules.BOOK, Suggester.PROPERTIES);
  private final Map<String, String> ppnOwners = new HashMap<>();
  private final Set<String> labelled = new HashSet<>();
  private final List<SourceEntry> late = new ArrayList<>();
  private final Set<Node> statedSeries = new HashSet<>();
  private final Set<Node> ppnLinks = new HashSet<>();
  private LoadResult result = LoadResult.NONE;

  BulkLoad(Batch batch, Catalogue catalogue) {
    this.batch = batch;
    this.iris = batch.iris();
    this.catalogue = catalogue;
    this.claims = new Claims(catalogue);
  }

  /** Loads in transactions of its own. The data must not count yet. */
  void load(DatasetGraph triples) {
    List<SourceEntry> plain = sortOut(batch.headers());
    DataLoader loader = LoaderFactory.phasedLoader(triples, (format, arguments) -> {});
    loader.startBulk();
    try {
      StreamRDF sink = loader.stream();
      try (OrderedWork<Published> work = new OrderedWork<>(published -> add(published, sink))) {
        plain.forEach(header -> work.add(() -> publish(header), 0));
        work.finish();
      }
      labels(sink);
      derive(sink);
    } catch (RuntimeException e) {
      loader.finishException(e);
      throw e;
    }
    loader.finishBulk();
  }

  /** Sets aside the entries under a bare PPN that another entry has too. */
  private List<SourceEntry> sortOut(List<SourceEntry> headers) {
    Set<String> shared = new HashSet<>();
    for (SourceEntry header : headers) {
      if (!header.ppn().isEmpty()
          && header.kind() != SourceEntry.Kind.LOOSE
          && iris.ppnOf(header.node()).isPresent()) {
        shared.add(header.ppn());
      }
    }
    Set<String> numbered =
        headers.stream()
            .filter(header -> shared.contains(header.ppn()) && iris.ppnOf(header.node()).isEmpty())
            .map(SourceEntry::ppn)
            .collect(Collectors.toSet());
    List<SourceEntry> plain = new ArrayList<>();
    for (SourceEntry header : headers) {
      boolean stub =
          header.kind() == SourceEntry.Kind.DELETION || header.kind() == SourceEntry.Kind.REDIRECT;
      if (numbered.contains(header.ppn()) || (stub && iris.ppnOf(header.node()).isPresent())) {
        late.add(header);
        continue;
      }
      plain.add(header);
      if (header.kind() != SourceEntry.Kind.DELETION && !header.ppn().isEmpty()) {
        ppnOwners.merge(
            header.ppn(),
            header.subject(),
            (a, b) ->
                PREFERRED_OWNER.compare(NodeFactory.createURI(a), NodeFactory.createURI(b)) <= 0
                    ? a
                    : b);
      }
    }
    return plain;
  }

  private record Published(SourceEntry header, Contribution contribution, LinkGraph.Part links) {}

  private Published publish(SourceEntry header) {
    Contribution contribution =
        Contribution.of(batch.read(header), iris, this::resolve, series -> series);
    catalogue.putSource(contribution.entry(), contribution.searchable());
    return new Published(
        header, contribution, links.prepare(Suggester.relevant(contribution.own())));
  }

  private Optional<Node> resolve(Identifier ppn) {
    return Optional.ofNullable(ppnOwners.get(ppn.text())).map(NodeFactory::createURI);
  }

  private void add(Published published, StreamRDF sink) {
    for (Triple triple : published.contribution().own()) {
      sink.triple(triple);
      if (triple.getPredicate().equals(Tg.IN_SERIES)) {
        statedSeries.add(triple.getObject());
      } else if (triple.getPredicate().equals(Gndo.LABEL)
          && triple.getSubject().hasURI(published.header().subject())) {
        labelled.add(published.header().subject());
      }
    }
    links.add(published.links());
    published.contribution().claims().forEach(claim -> claims.count(claim, 1));
    result = result.plus(LoadResult.written(published.header(), false));
  }

  private void labels(StreamRDF sink) {
    for (Node target : claims.changed()) {
      Optional<String> label = claims.label(target);
      boolean leadsElsewhere =
          iris.ppnOf(target)
              .flatMap(this::resolve)
              .filter(owner -> !owner.equals(target))
              .isPresent();
      if (label.isPresent() && !leadsElsewhere && !labelled.contains(target.getURI())) {
        sink.triple(
            Triple.create(target, Gndo.LABEL, NodeFactory.createLiteralString(label.get())));
      }
      if (label.isPresent() && !leadsElsewhere && claims.number(target).isPresent()) {
        ppnLinks.add(target);
      }
    }
    claims.save();
    labelled.clear();
    ppnOwners.clear();
  }

  private void derive(StreamRDF sink) {
    Reading data = new Reading(links.graph());
    Map<Node, List<Node>> members = new HashMap<>();
    statedSeries.forEach(
        series -> members.put(series, new ArrayList<>(data.subjects(Tg.IN_SERIES, series))));
    new Suggester(data.graph(), iris)
        .suggestAll(
            group -> {
              for (Suggestion suggestion : group) {
                suggestion.eventTriples().forEach(sink::triple);
                if (suggestion.isInferred() && !members.containsKey(suggestion.series())) {
                  suggestion.seriesTriples().forEach(sink::triple);
                  Consequences.index(suggestion, catalogue);
                }
                members
                    .computeIfAbsent(suggestion.series(), series -> new ArrayList<>())
                    .add(suggestion.event());
              }
            });
    members.values().forEach(events -> Edition.successions(events, data).forEach(sink::triple));
    links
        .validate()
        .forEach((record, hits) -> StoreRules.marks(record, hits, data).forEach(sink::triple));
  }

  /** Finishes the job in an ordinary change. */
  LoadResult complete(Update update) {
    ppnLinks.forEach(ppn -> update.watchPpn(ppn, ppn));
    statedSeries.forEach(series -> update.watchSeries(series, series));
    late.forEach(header -> update.offer(batch.read(header)));
    return result.plus(update.finish());
  }
}
