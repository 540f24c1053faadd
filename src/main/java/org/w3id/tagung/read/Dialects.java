package org.w3id.tagung.read;

import java.util.Optional;
import org.w3id.tagung.read.aleph.AlephDialect;
import org.w3id.tagung.read.marc.MarcDialect;
import org.w3id.tagung.read.pica.PicaDialect;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.SourceRecord;

/** Gives a source record its meaning, by the dialect that it is written in. */
public final class Dialects {
  private Dialects() {}

  /** The record; or what was skipped, if it is a title record or has nothing of a GND record. */
  public static Entry interpret(SourceRecord source) {
    Optional<AuthorityRecord> record =
        switch (source.notation()) {
          case PICA3, PICA_PLUS -> PicaDialect.interpret(source);
          case MARC -> MarcDialect.interpret(source);
          case ALEPH -> AlephDialect.interpret(source);
        };
    return record.isPresent() && !record.get().fields().isEmpty()
        ? record.get()
        : new Skipped(source.origin());
  }
}
