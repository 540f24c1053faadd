package org.w3id.tagung.web.page;

import java.util.List;

/**
 * What any record's page shows.
 *
 * @param href its address, to which a suffix for each RDF syntax can be added
 */
public record RecordCard(
    String label, String kind, String href, List<Fact> facts, Listing listing) {}
