package org.w3id.tagung.record;

/** One thing that an input holds: a record, a description in RDF, or a part that was left out. */
public interface Entry {
  Origin origin();
}
