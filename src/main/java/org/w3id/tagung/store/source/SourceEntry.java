package org.w3id.tagung.store.source;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.read.rdf.Description;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;

/**
 * A record as the store keeps it, from which all else can be derived again.
 *
 * @param modified the time of its last change, in German local time; empty if it has none
 * @param ppn empty if it has none
 * @param payload the source, as {@link SourceCodec} writes it
 */
@SuppressWarnings("ArrayRecordComponent")
public record SourceEntry(String subject, Kind kind, String modified, String ppn, byte[] payload) {
  private static final ZoneId GND_TIME = ZoneId.of("Europe/Berlin");
  private static final byte[] NO_PAYLOAD = {};

  /** What the entry holds. The names are part of the store's format. */
  public enum Kind {
    RECORD,
    REDIRECT,
    DELETION,
    /** A record that came as RDF: it has a preferred name, or is a stub. */
    RDF,
    /** Statements in RDF that make no record, such as the label of a link. */
    LOOSE;

    public boolean isRdf() {
      return this == RDF || this == LOOSE;
    }
  }

  /** Empty for an entry that was skipped or is damaged. */
  static Optional<SourceEntry> of(Entry entry, Iris iris) {
    if (entry instanceof AuthorityRecord record) {
      Kind kind =
          switch (record.status()) {
            case LIVE -> Kind.RECORD;
            case REDIRECTED -> record.fields("682").isEmpty() ? Kind.DELETION : Kind.REDIRECT;
            case DELETED -> Kind.DELETION;
          };
      return Optional.of(
          new SourceEntry(
              iris.of(record).getURI(),
              kind,
              record.modified().orElse(""),
              record.ppn().orElse(""),
              SourceCodec.encode(record)));
    }
    if (entry instanceof Description given) {
      Enricher enricher = new Enricher(iris);
      Node subject = enricher.subject(given.subject(), given.origin().file());
      return Optional.of(
          of(
              subject,
              enricher.withoutBlankNodes(given.subject(), given.triples(), given.origin().file())));
    }
    return Optional.empty();
  }

  static SourceEntry of(Node subject, List<Triple> triples) {
    boolean named =
        triples.stream()
            .map(Triple::getPredicate)
            .anyMatch(
                property ->
                    property.getURI().startsWith(Gndo.NS + "preferredName")
                        || property.equals(Gndo.CANONICAL_URI)
                        || property.equals(Gndo.DEPRECATED));
    Kind kind = named ? Kind.RDF : Kind.LOOSE;
    String modified =
        triples.stream()
            .filter(triple -> triple.getPredicate().equals(Gndo.MODIFIED))
            .map(triple -> localTime(GraphReader.text(triple.getObject())))
            .findFirst()
            .orElse("");
    return new SourceEntry(
        subject.getURI(),
        kind,
        modified,
        Enricher.texts(triples, subject, Tg.PPN).stream().findFirst().orElse(""),
        SourceCodec.encode(triples));
  }

  private static String localTime(String text) {
    try {
      return LocalDateTime.parse(text).toString();
    } catch (DateTimeParseException e) {
      return "";
    }
  }

  public Node node() {
    return NodeFactory.createURI(subject);
  }

  /** The record; empty if it came as RDF. */
  public Optional<AuthorityRecord> record() {
    return kind.isRdf() || !(SourceCodec.record(payload) instanceof AuthorityRecord record)
        ? Optional.empty()
        : Optional.of(record);
  }

  /** The same entry without its source, to be held in memory. */
  SourceEntry header() {
    return new SourceEntry(subject, kind, modified, ppn, NO_PAYLOAD);
  }

  /**
   * Whether this entry, coming later, takes the place of another. It does unless it is certainly
   * older, which local times within the repeated hour in autumn never are.
   */
  public boolean supersedes(SourceEntry earlier) {
    if (kind == Kind.LOOSE || earlier.kind == Kind.LOOSE) {
      return earlier.kind == Kind.LOOSE;
    }
    return modified.isEmpty()
        || earlier.modified.isEmpty()
        || !LocalDateTime.parse(modified)
            .atZone(GND_TIME)
            .withLaterOffsetAtOverlap()
            .isBefore(
                LocalDateTime.parse(earlier.modified)
                    .atZone(GND_TIME)
                    .withEarlierOffsetAtOverlap());
  }

  public byte[] toBytes() {
    return new Packer()
        .text(subject)
        .text(kind.name())
        .text(modified)
        .text(ppn)
        .bytes(payload)
        .toBytes();
  }

  public static SourceEntry fromBytes(ByteBuffer in) {
    return new SourceEntry(
        Packer.text(in),
        Kind.valueOf(Packer.text(in)),
        Packer.text(in),
        Packer.text(in),
        Packer.bytes(in));
  }
}
