package org.w3id.tagung.web.page;

/** Where a table or chart comes from: its query in the editor, and its CSV. */
public record Provenance(String query, String csv) {}
