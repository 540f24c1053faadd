package org.w3id.tagung.record;

import java.util.List;

/** A record as it was written, free of its container (ISO 2709, XML, JSON or lines). */
public record SourceRecord(Notation notation, List<SourceField> fields, Origin origin) {
  public SourceRecord {
    fields = List.copyOf(fields);
  }
}
