package org.w3id.tagung.store.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.lucene.document.Document;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.match.NameKeys;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.PpnResolver;
import org.w3id.tagung.rdf.PpnTable;
import org.w3id.tagung.rdf.PublishedView;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.store.index.IndexEntry;
import org.w3id.tagung.store.source.SourceCodec;
import org.w3id.tagung.store.source.SourceEntry;

/**
 * All that one source puts into a store by itself.
 *
 * @param own the triples about the record and its parts, with the rules that it breaks on its own
 */
record PublishedEntry(
    SourceEntry entry, List<Triple> own, List<LinkTargets.Claim> claims, Document searchable) {
  /** What only a store derives. It is not taken over from an export that is loaded again. */
  private static final Set<Node> DERIVED =
      Set.of(
          Tg.SUGGESTED_SERIES,
          Tg.EVIDENCE,
          Tg.NEXT_EDITION,
          Tg.BREAKS,
          Tg.NAME_KEY,
          Tg.VARIANT_KEY);

  /**
   * Publishes an entry.
   *
   * @param living leads from a series that was redirected to the one that took its place
   */
  static PublishedEntry of(
      SourceEntry entry, Iris iris, PpnResolver ppns, UnaryOperator<Node> living) {
    Node subject = entry.node();
    AuthorityRecord record =
        entry.kind() == SourceEntry.Kind.DELETION ? null : entry.record().orElse(null);
    List<Triple> written =
        record != null
            ? new PublishedView(iris, PpnResolver.NONE).of(record, subject)
            : fromRdf(entry, iris);
    List<LinkTargets.Claim> claims = claims(subject, written, record, iris);
    boolean hasPpnLinks =
        written.stream().anyMatch(triple -> iris.ppnOf(triple.getObject()).isPresent());
    List<Triple> resolved =
        record != null && hasPpnLinks ? new PublishedView(iris, ppns).of(record, subject) : written;
    List<Triple> own = new ArrayList<>(resolved.size() + 8);
    for (Triple triple : resolved) {
      if (triple.getPredicate().equals(Tg.IN_SERIES)) {
        own.add(Triple.create(subject, Tg.IN_SERIES, living.apply(triple.getObject())));
      } else if (record == null
          || !triple.getPredicate().equals(Gndo.LABEL)
          || triple.getSubject().equals(subject)) {
        own.add(triple);
      }
    }
    own.addAll(NameKeys.of(subject, own));
    if (record != null) {
      StoreRules.brokenBy(record, subject)
          .forEach(rule -> own.add(Triple.create(subject, Tg.BREAKS, rule)));
    }
    return new PublishedEntry(entry, own, claims, IndexEntry.ofSource(subject, resolved));
  }

  private static List<Triple> fromRdf(SourceEntry entry, Iris iris) {
    Node subject = entry.node();
    List<Triple> given =
        entry.kind().isRdf() ? SourceCodec.triples(entry.payload()) : new ArrayList<>();
    if (Enricher.objects(given, subject, Gndo.TYPE).contains(Tg.INFERRED_SERIES)
        || !Enricher.objects(given, subject, Gndo.DEPRECATED).isEmpty()) {
      return List.of();
    }
    given.removeIf(triple -> DERIVED.contains(triple.getPredicate()));
    // A dump of ours has a label from each link as well, and a query would give a row for each.
    List<Node> labels = Enricher.objects(given, subject, Gndo.LABEL);
    Optional<Node> best =
        Stream.concat(
                Enricher.objects(given, subject, Gndo.PREFERRED_NAME).stream()
                    .filter(labels::contains),
                labels.stream())
            .findFirst();
    given.removeIf(
        triple ->
            triple.getPredicate().equals(Gndo.LABEL)
                && triple.getSubject().equals(subject)
                && !best.equals(Optional.of(triple.getObject())));
    return new Enricher(iris).of(subject, given, "");
  }

  private static List<LinkTargets.Claim> claims(
      Node subject, List<Triple> written, @Nullable AuthorityRecord record, Iris iris) {
    List<LinkTargets.Claim> claims = new ArrayList<>();
    if (record == null) {
      return claims;
    }
    for (Triple triple : written) {
      if (triple.getPredicate().equals(Gndo.LABEL) && !triple.getSubject().equals(subject)) {
        claims.add(
            LinkTargets.Claim.label(triple.getSubject(), GraphReader.text(triple.getObject())));
      }
    }
    PpnTable.pairs(
        record,
        (ppn, number) -> {
          Node target = Iris.gnd(number);
          if (claims.stream().noneMatch(claim -> claim.target().equals(target))) {
            claims.add(LinkTargets.Claim.ppn(target, iris.ppn(ppn)));
          }
          claims.add(LinkTargets.Claim.number(iris.ppn(ppn), target));
        });
    return claims;
  }
}
