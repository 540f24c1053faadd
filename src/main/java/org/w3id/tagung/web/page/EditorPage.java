package org.w3id.tagung.web.page;

import java.util.List;

/** The SPARQL editor with a query in it. */
public record EditorPage(String name, String query, List<Link> examples) {}
