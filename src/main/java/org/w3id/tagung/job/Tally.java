package org.w3id.tagung.job;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.read.rdf.Description;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.RecordType;
import org.w3id.tagung.record.Status;

/** Counts what a job reads. */
public class Tally implements ReadListener {
  private long records;
  private long conferences;
  private long statements;
  private long skipped;
  private long damaged;
  private @Nullable Damage cutOff;

  @Override
  public void entry(Entry entry) {
    if (entry instanceof AuthorityRecord record) {
      records++;
      conferences += record.is(RecordType.CONFERENCE) && record.status() == Status.LIVE ? 1 : 0;
    } else if (entry instanceof Description description) {
      List<Node> types = Enricher.objects(description.triples(), description.subject(), Gndo.TYPE);
      records += description.isRecord() ? 1 : 0;
      conferences += types.contains(Gndo.EVENT) || types.contains(Gndo.SERIES) ? 1 : 0;
      statements += description.triples().size();
    } else if (entry instanceof Damage damage) {
      damaged++;
      cutOff = cutOff == null && damage.cutOff() ? damage : cutOff;
    } else {
      skipped++;
    }
  }

  public long records() {
    return records;
  }

  public long conferences() {
    return conferences;
  }

  public long skipped() {
    return skipped;
  }

  public long damaged() {
    return damaged;
  }

  /** Whether any of the input was RDF. */
  public boolean sawRdf() {
    return statements > 0;
  }

  /** The first place where an input breaks off. */
  public Optional<Damage> cutOff() {
    return Optional.ofNullable(cutOff);
  }

  @Override
  public String toString() {
    String text = count(records, "record") + " (" + count(conferences, "conference") + ")";
    if (skipped > 0) {
      text += String.format(Locale.ROOT, ", %,d skipped as no authority record", skipped);
    }
    if (damaged > 0) {
      text += String.format(Locale.ROOT, ", %,d damaged", damaged);
    }
    return text;
  }

  /** A number with its noun: "1 record", "1,200 records". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
