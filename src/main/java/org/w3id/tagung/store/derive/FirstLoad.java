package org.w3id.tagung.store.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.series.Edition;
import org.w3id.tagung.series.Suggester;
import org.w3id.tagung.series.Suggestion;
import org.w3id.tagung.store.index.StoreIndex;
import org.w3id.tagung.store.source.Batch;
import org.w3id.tagung.store.source.LoadResult;
import org.w3id.tagung.store.source.SourceEntry;
import org.w3id.tagung.support.OrderedWork;
import org.w3id.tagung.support.Tasks;
import org.w3id.tagung.validate.GraphValidator;
import org.w3id.tagung.validate.LinkGraph;

/**
 * Gives all triples of a first load. What depends on several records is derived in memory. The few
 * cases that need more than that go through an {@link LaterLoad} after.
 */
public final class FirstLoad {
  /** Where two records have one PPN, it leads to the one with a GND number. */
  static final Comparator<Node> PREFERRED_OWNER =
      Comparator.comparing((Node node) -> Iris.gndNumber(node).isEmpty())
          .thenComparing(GraphReader.BY_TEXT);

  private final Batch batch;
  private final Iris iris;
  private final StoreIndex index;
  private final LinkTargets linkTargets;

  private final Map<String, String> ppnOwners = new HashMap<>();
  private final Set<String> labelled = new HashSet<>();
  private final List<SourceEntry> late = new ArrayList<>();
  private final Set<Node> statedSeries = new HashSet<>();
  private final Set<Node> ppnLinks = new HashSet<>();
  private LoadResult result = LoadResult.NONE;

  public FirstLoad(Batch batch, StoreIndex index) {
    this.batch = batch;
    this.iris = batch.iris();
    this.index = index;
    this.linkTargets = new LinkTargets(index);
  }

  /** Gives the triples, and fills the index. It keeps none of them afterwards. */
  public void load(Consumer<Triple> sink) {
    LinkGraph links = new LinkGraph(StoreRules.BOOK, Suggester.PROPERTIES);
    try (OrderedWork<Published> work =
        new OrderedWork<>(published -> add(published, links, sink))) {
      for (Deque<SourceEntry> headers = sortOut(batch.headers()); !headers.isEmpty(); ) {
        Supplier<SourceEntry> entry = batch.take(headers.pop());
        work.add(() -> publish(entry.get(), links), 0);
      }
      work.finish();
    }
    labels(sink);
    derive(links, sink);
  }

  /** Sets aside the entries under a bare PPN that another entry has too. */
  private Deque<SourceEntry> sortOut(List<SourceEntry> headers) {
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
    Deque<SourceEntry> plain = new ArrayDeque<>();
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

  private record Published(PublishedEntry contribution, LinkGraph.Part links) {}

  private Published publish(SourceEntry entry, LinkGraph links) {
    PublishedEntry contribution = PublishedEntry.of(entry, iris, this::resolve, series -> series);
    index.putSource(contribution.entry(), contribution.searchable());
    return new Published(contribution, links.prepare(Suggester.relevant(contribution.own())));
  }

  private Optional<Node> resolve(Identifier ppn) {
    return Optional.ofNullable(ppnOwners.get(ppn.text())).map(NodeFactory::createURI);
  }

  private void add(Published published, LinkGraph links, Consumer<Triple> sink) {
    SourceEntry entry = published.contribution().entry();
    for (Triple triple : published.contribution().own()) {
      sink.accept(triple);
      if (triple.getPredicate().equals(Tg.IN_SERIES)) {
        statedSeries.add(triple.getObject());
      } else if (triple.getPredicate().equals(Gndo.LABEL)
          && triple.getSubject().hasURI(entry.subject())) {
        labelled.add(triple.getSubject().getURI());
      }
    }
    links.add(published.links());
    published.contribution().claims().forEach(claim -> linkTargets.count(claim, 1));
    result = result.plus(LoadResult.written(entry, false));
  }

  private void labels(Consumer<Triple> sink) {
    for (Node target : linkTargets.changed()) {
      Optional<String> label = linkTargets.label(target);
      boolean leadsElsewhere =
          iris.ppnOf(target)
              .flatMap(this::resolve)
              .filter(owner -> !owner.equals(target))
              .isPresent();
      if (label.isPresent() && !leadsElsewhere && !labelled.contains(target.getURI())) {
        sink.accept(
            Triple.create(target, Gndo.LABEL, NodeFactory.createLiteralString(label.get())));
      }
      if (label.isPresent() && !leadsElsewhere && linkTargets.number(target).isPresent()) {
        ppnLinks.add(target);
      }
    }
    linkTargets.save();
    labelled.clear();
    ppnOwners.clear();
  }

  private void derive(LinkGraph links, Consumer<Triple> sink) {
    GraphReader data = new GraphReader(links.graph());
    Future<Map<Node, List<GraphValidator.Hit>>> hits = Tasks.startWithDeepStack(links::validate);
    Map<Node, List<Node>> members = new HashMap<>();
    statedSeries.forEach(
        series -> members.put(series, new ArrayList<>(data.subjects(Tg.IN_SERIES, series))));
    new Suggester(data.graph(), iris)
        .suggestAll(
            group -> {
              for (Suggestion suggestion : group) {
                suggestion.eventTriples().forEach(sink);
                if (suggestion.isInferred() && !members.containsKey(suggestion.series())) {
                  suggestion.seriesTriples().forEach(sink);
                  DerivedTriples.index(suggestion, index);
                }
                members
                    .computeIfAbsent(suggestion.series(), series -> new ArrayList<>())
                    .add(suggestion.event());
              }
            });
    members.values().forEach(events -> Edition.successions(events, data).forEach(sink));
    Tasks.await(hits).forEach((record, own) -> StoreRules.marks(record, own, data).forEach(sink));
  }

  /** Finishes the job in an ordinary change. */
  public LoadResult complete(LaterLoad update) {
    ppnLinks.forEach(ppn -> update.watchPpn(ppn, ppn));
    statedSeries.forEach(series -> update.watchSeries(series, series));
    late.forEach(header -> update.offer(batch.take(header).get()));
    return result.plus(update.finish());
  }
}
