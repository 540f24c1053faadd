package org.w3id.tagung.read;

import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;

/**
 * Something that is sound, and certainly no authority record.
 *
 * @param what its kind, such as "title record"
 */
public record Skipped(Origin origin, String what) implements Entry {}
