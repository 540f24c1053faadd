package org.w3id.tagung.web.page;

import java.util.List;

/** A line in a record's list of facts. */
public record Fact(String name, List<Link> values) {}
