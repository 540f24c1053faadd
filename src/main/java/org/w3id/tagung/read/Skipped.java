package org.w3id.tagung.read;

import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;

/** Something that is sound, but no authority record: a title record, say. */
public record Skipped(Origin origin) implements Entry {}
