package org.w3id.tagung;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.job.Publisher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.read.rdf.Description;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.validate.RecordLabel;

/** A record that was read. */
public final class GndRecord {
  private final RecordLabel label;
  private final Publisher.Published published;

  private GndRecord(RecordLabel label, Publisher.Published published) {
    this.label = label;
    this.published = published;
  }

  static Optional<GndRecord> of(Entry entry, Publisher.Published published) {
    if (entry instanceof AuthorityRecord record) {
      return Optional.of(new GndRecord(RecordLabel.of(record, published.subject()), published));
    }
    return entry instanceof Description description && description.isRecord()
        ? Optional.of(
            new GndRecord(
                RecordLabel.of(published.subject(), published.triples(), entry.origin()),
                published))
        : Optional.empty();
  }

  /** The GND number, else the PPN or another number, else the IRI. */
  public String id() {
    return label.id();
  }

  public String iri() {
    return published.subject().getURI();
  }

  /** The access point in its display form; empty for a redirect or deletion. */
  public String heading() {
    return label.heading();
  }

  /** Whether it is a single event or a series. */
  public boolean isConference() {
    return isSeries()
        || published.triples().contains(Triple.create(published.subject(), Gndo.TYPE, Gndo.EVENT));
  }

  public boolean isSeries() {
    return published.triples().contains(Triple.create(published.subject(), Gndo.TYPE, Gndo.SERIES));
  }

  /** The published view, as Jena's triples. */
  public List<Triple> triples() {
    return published.triples();
  }

  @Override
  public String toString() {
    return id() + " " + heading();
  }
}
