package org.w3id.tagung.store.source;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.Identifier;

/**
 * A record as the store keeps it, from which all else can be derived again.
 *
 * @param modified the time of its last change, in German local time; empty if it has none
 * @param ppn empty if it has none
 * @param payload the source, as {@link SourceCodec} writes it
 * @param datestamp when OAI-PMH last reported a change to it, in German local time; or empty
 * @param beforeSplit for a stub, the payload of the version that announced its split; or empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record SourceEntry(
    String subject,
    Kind kind,
    String modified,
    String ppn,
    byte[] payload,
    String datestamp,
    byte[] beforeSplit) {
  private static final String SPLIT_TARGET = "689";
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

    /** Whether it is what remains of a record that is gone. */
    public boolean isStub() {
      return this == REDIRECT || this == DELETION;
    }
  }

  private SourceEntry(String subject, Kind kind, String modified, String ppn, byte[] payload) {
    this(subject, kind, modified, ppn, payload, "", NO_PAYLOAD);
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
          of(subject, enricher.withoutBlankNodes(given.triples(), given.origin().file())));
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
    return kind.isRdf() ? Optional.empty() : Optional.of(SourceCodec.record(payload));
  }

  /** The record as it is published: a stub with the split targets that the record had named. */
  public Optional<AuthorityRecord> recordWithSplitTargets() {
    if (beforeSplit.length == 0) {
      return record();
    }
    AuthorityRecord before = SourceCodec.record(beforeSplit);
    return record()
        .map(
            stub -> {
              List<Field> fields = new ArrayList<>(stub.fields());
              fields.addAll(before.fields(SPLIT_TARGET));
              return new AuthorityRecord(fields, stub.source(), stub.namesakes());
            });
  }

  /** Whether the source itself names the records that it is split into. */
  public boolean namesSplitTargets() {
    return record().filter(record -> !record.fields(SPLIT_TARGET).isEmpty()).isPresent();
  }

  /** The PPN that it states. If it states none, a GND number without a hyphen is its PPN too. */
  public Optional<Identifier> knownPpn() {
    if (!ppn.isEmpty() || kind == Kind.LOOSE) {
      return Identifier.ppn(ppn);
    }
    return Iris.gndNumber(node()).flatMap(Identifier::ppn);
  }

  /** The same entry without its source, to be held in memory. */
  SourceEntry header() {
    return new SourceEntry(subject, kind, modified, ppn, NO_PAYLOAD, datestamp, NO_PAYLOAD);
  }

  public SourceEntry about(Node other) {
    return new SourceEntry(other.getURI(), kind, modified, ppn, payload, datestamp, beforeSplit);
  }

  SourceEntry stamped(Instant time) {
    String local = LocalDateTime.ofInstant(time, GND_TIME).toString();
    return new SourceEntry(subject, kind, modified, ppn, payload, local, beforeSplit);
  }

  /**
   * Whether this entry, coming later, takes the place of another. It does unless it is certainly
   * older, which local times within the repeated hour in autumn never are.
   */
  public boolean supersedes(SourceEntry earlier) {
    if (kind == Kind.LOOSE || earlier.kind == Kind.LOOSE) {
      return earlier.kind == Kind.LOOSE;
    }
    if (modified.isEmpty() || earlier.modified.isEmpty()) {
      return true;
    }
    // A record that is brought back keeps its old time of change; only its datestamp is new.
    boolean byDatestamp = kind.isStub() || earlier.kind.isStub();
    ZonedDateTime latest = time(byDatestamp).withLaterOffsetAtOverlap();
    return !latest.isBefore(earlier.time(byDatestamp).withEarlierOffsetAtOverlap());
  }

  private ZonedDateTime time(boolean byDatestamp) {
    LocalDateTime time = LocalDateTime.parse(modified);
    if (byDatestamp && !datestamp.isEmpty() && LocalDateTime.parse(datestamp).isAfter(time)) {
      time = LocalDateTime.parse(datestamp);
    }
    return time.atZone(GND_TIME);
  }

  /** The version that stands when another has come after this one, in one load or in two. */
  public SourceEntry followedBy(SourceEntry later) {
    return later.supersedes(this) ? later.inheriting(this) : inheriting(later);
  }

  /** Takes over what only the version that lost can tell. */
  private SourceEntry inheriting(SourceEntry lost) {
    String stamp = datestamp.isEmpty() && hasSameSource(lost) ? lost.datestamp : datestamp;
    byte[] split = beforeSplit;
    // The GND names the targets when it announces a split, and the stub need not repeat them.
    if (kind.isStub() && split.length == 0 && !namesSplitTargets()) {
      split = lost.namesSplitTargets() ? lost.payload : lost.beforeSplit;
    }
    return new SourceEntry(subject, kind, modified, ppn, payload, stamp, split);
  }

  public boolean hasSameSource(SourceEntry other) {
    return kind == other.kind && Arrays.equals(payload, other.payload);
  }

  /** Format 1 ends after the payload, and so does an entry that has nothing to add. */
  public byte[] toBytes() {
    Packer out =
        new Packer().text(subject).text(kind.name()).text(modified).text(ppn).bytes(payload);
    if (!datestamp.isEmpty() || beforeSplit.length > 0) {
      out.text(datestamp).bytes(beforeSplit);
    }
    return out.toBytes();
  }

  public static SourceEntry fromBytes(ByteBuffer in) {
    String subject = Packer.text(in);
    Kind kind = Kind.valueOf(Packer.text(in));
    String modified = Packer.text(in);
    String ppn = Packer.text(in);
    byte[] payload = Packer.bytes(in);
    return in.hasRemaining()
        ? new SourceEntry(subject, kind, modified, ppn, payload, Packer.text(in), Packer.bytes(in))
        : new SourceEntry(subject, kind, modified, ppn, payload);
  }
}
