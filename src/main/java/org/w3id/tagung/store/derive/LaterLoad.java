package org.w3id.tagung.store.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Redirects;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.store.index.StoreIndex;
import org.w3id.tagung.store.source.LoadResult;
import org.w3id.tagung.store.source.SourceEntry;

/**
 * One change to a store, inside its transaction. It replaces records whole, publishes again those
 * whose links now lead elsewhere, and then has {@link DerivedTriples} follow up.
 */
public final class LaterLoad {
  private final Graph graph;
  private final GraphReader data;
  private final StoreIndex index;
  private final Iris iris;
  private final LinkTargets linkTargets;
  private final DerivedTriples derived;

  /** Where PPNs and series led at some time during this change. */
  private final Map<Node, Set<Node>> ppnTargets = new HashMap<>();

  private final Map<Node, Set<Node>> seriesTargets = new HashMap<>();
  private final Set<Node> relabelled = new HashSet<>();

  /** The entries written so far that a later one of this change may meet under another name. */
  private final Set<Node> written = new HashSet<>();

  private LoadResult result = LoadResult.NONE;
  private boolean changed;

  public LaterLoad(Graph graph, StoreIndex index, Iris iris) {
    this.graph = graph;
    this.data = new GraphReader(graph);
    this.index = index;
    this.iris = iris;
    this.linkTargets = new LinkTargets(index);
    this.derived = new DerivedTriples(graph, index, iris);
  }

  public void offer(SourceEntry given) {
    SourceEntry entry = underItsNumber(given);
    Optional<SourceEntry> stored = stored(entry.node());
    // A record may be known by its PPN alone: from before it had a GND number, or as a deletion.
    Optional<SourceEntry> byPpn =
        ppnNode(entry)
            .filter(node -> !node.equals(entry.node()))
            .flatMap(this::stored)
            .filter(other -> other.kind() != SourceEntry.Kind.LOOSE);
    boolean counted = entry.kind() != SourceEntry.Kind.LOOSE;
    if (Stream.of(stored, byPpn)
        .flatMap(Optional::stream)
        .anyMatch(other -> !entry.supersedes(other))) {
      result = result.plus(new LoadResult(0, 0, 0, 0, counted ? 1 : 0));
    } else if (stored.isPresent() && Arrays.equals(stored.get().toBytes(), entry.toBytes())) {
      result = result.plus(new LoadResult(0, 0, 0, counted ? 1 : 0, 0));
    } else {
      byPpn.ifPresent(other -> replace(other.node(), other, null));
      replace(entry.node(), stored.orElse(null), entry);
      result =
          result.plus(
              LoadResult.written(
                  entry, stored.filter(old -> old.kind() != SourceEntry.Kind.LOOSE).isPresent()));
    }
  }

  private Optional<SourceEntry> stored(Node subject) {
    if (written.contains(subject)) {
      index.flush();
      written.clear();
    }
    return index.pendingSource(subject);
  }

  /** A GND number without a hyphen is the record's PPN too. */
  private Optional<Node> ppnNode(SourceEntry entry) {
    return Identifier.ppn(
            entry.ppn().isEmpty() ? Iris.gndNumber(entry.node()).orElse("") : entry.ppn())
        .map(iris::ppn);
  }

  /**
   * An entry with only a PPN, as OAI-PMH sends for a deletion, is about the record with that PPN.
   */
  private SourceEntry underItsNumber(SourceEntry entry) {
    Optional<Identifier> ppn = iris.ppnOf(entry.node());
    if (ppn.isEmpty() || entry.kind().isRdf()) {
      return entry;
    }
    Node sameNumber = Iris.gnd(ppn.get());
    Node subject =
        owner(ppn.get())
            .or(() -> linkTargets.number(entry.node()).filter(known -> stored(known).isPresent()))
            .orElseGet(() -> stored(sameNumber).isPresent() ? sameNumber : entry.node());
    return new SourceEntry(
        subject.getURI(), entry.kind(), entry.modified(), entry.ppn(), entry.payload());
  }

  private Optional<Node> owner(Identifier ppn) {
    return data.subjects(Tg.PPN, NodeFactory.createLiteralString(ppn.text())).stream()
        .min(FirstLoad.PREFERRED_OWNER);
  }

  private Optional<Node> resolve(Identifier ppn) {
    return owner(ppn).or(() -> linkTargets.number(iris.ppn(ppn)));
  }

  private Node target(Node ppn) {
    return iris.ppnOf(ppn).flatMap(this::resolve).orElse(ppn);
  }

  private PublishedEntry contribution(SourceEntry entry) {
    return PublishedEntry.of(entry, iris, this::resolve, series -> Redirects.living(series, data));
  }

  private void replace(Node subject, @Nullable SourceEntry old, @Nullable SourceEntry entry) {
    PublishedEntry before = old == null ? null : contribution(old);
    PublishedEntry after = entry == null ? null : contribution(entry);
    List<PublishedEntry> both = Stream.of(before, after).filter(Objects::nonNull).toList();
    both.forEach(this::watchLinks);
    derived.note(subject);
    Set<Triple> obsolete = new HashSet<>();
    Set<Node> parts = new HashSet<>(Set.of(subject));
    both.forEach(
        contribution -> contribution.own().forEach(triple -> parts.add(triple.getSubject())));
    parts.forEach(
        part ->
            graph
                .find(part, null, null)
                .filterDrop(DerivedTriples::isDerived)
                .forEach(obsolete::add));
    List<Triple> wanted = after == null ? List.of() : after.own();
    List<Triple> fresh = wanted.stream().filter(triple -> !obsolete.contains(triple)).toList();
    wanted.forEach(obsolete::remove);
    // Deleting comes first: TDB2 gives a value back in its own spelling, and takes both for the
    // same.
    obsolete.forEach(graph::delete);
    fresh.forEach(graph::add);
    derived.note(subject);
    if (before != null) {
      before.claims().forEach(claim -> linkTargets.count(claim, -1));
    }
    if (after == null) {
      index.removeSource(subject);
    } else {
      after.claims().forEach(claim -> linkTargets.count(claim, 1));
      index.putSource(after.entry(), after.searchable());
    }
    relabelled.add(subject);
    written.add(subject);
    changed = true;
  }

  /** Notes where each PPN and series leads that this contribution has a say in. */
  private void watchLinks(PublishedEntry contribution) {
    Node subject = contribution.entry().node();
    Stream.concat(
            ppnNode(contribution.entry()).stream(),
            contribution.claims().stream().map(LinkTargets.Claim::target))
        .filter(node -> iris.ppnOf(node).isPresent())
        .forEach(ppn -> watchPpn(ppn, target(ppn)));
    List<Node> names = new ArrayList<>(List.of(subject));
    Enricher.texts(contribution.own(), subject, Gndo.DEPRECATED_URI)
        .forEach(former -> names.add(NodeFactory.createURI(former)));
    names.forEach(
        name ->
            Redirects.leadingTo(name, data)
                .forEach(alias -> watchSeries(alias, Redirects.living(alias, data))));
  }

  /** Has the links to a PPN looked at again, if it no longer leads to this node. */
  void watchPpn(Node ppn, Node leadsTo) {
    ppnTargets.computeIfAbsent(ppn, key -> new HashSet<>()).add(leadsTo);
    relabelled.add(ppn);
    relabelled.add(leadsTo);
  }

  /** Has the events of a series looked at again, if it no longer leads to this node. */
  void watchSeries(Node series, Node leadsTo) {
    seriesTargets.computeIfAbsent(series, key -> new HashSet<>()).add(leadsTo);
  }

  /** Settles all that follows from the entries. Returns what became of those. */
  public LoadResult finish() {
    for (Set<Node> stale = staleRecords(); !stale.isEmpty(); stale = staleRecords()) {
      stale.forEach(subject -> stored(subject).ifPresent(entry -> replace(subject, entry, entry)));
    }
    relabelled.addAll(linkTargets.changed());
    relabelled.addAll(relabelled.stream().map(this::target).toList());
    relabelled.forEach(this::relabel);
    linkTargets.save();
    derived.apply();
    return result;
  }

  public boolean hasChanged() {
    return changed;
  }

  private Set<Node> staleRecords() {
    Set<Node> stale = new HashSet<>();
    ppnTargets.forEach(
        (ppn, targets) -> {
          targets.remove(target(ppn));
          // Only a link that gives nothing but the PPN makes a claim to a label for it.
          if (linkTargets.label(ppn).isPresent()) {
            targets.forEach(
                target ->
                    graph
                        .find(null, null, target)
                        .forEach(link -> stale.add(Iris.owner(link.getSubject()))));
          }
        });
    seriesTargets.forEach(
        (series, targets) -> {
          targets.remove(Redirects.living(series, data));
          targets.forEach(target -> stale.addAll(data.subjects(Tg.IN_SERIES, target)));
        });
    ppnTargets.clear();
    seriesTargets.clear();
    return stale;
  }

  /** A node has its record's label, or else the one that links to it give. */
  private void relabel(Node node) {
    boolean named =
        data.has(node, Gndo.LABEL)
            && stored(node)
                .filter(
                    entry ->
                        !Enricher.objects(contribution(entry).own(), node, Gndo.LABEL).isEmpty())
                .isPresent();
    if (!named) {
      Optional<Triple> label =
          linkTargets
              .label(node)
              .or(() -> linkTargets.labelByPpn(node, this::target))
              .filter(any -> target(node).equals(node))
              .map(text -> Triple.create(node, Gndo.LABEL, NodeFactory.createLiteralString(text)));
      DerivedTriples.set(graph, node, Gndo.LABEL, label.stream().toList());
    }
  }
}
