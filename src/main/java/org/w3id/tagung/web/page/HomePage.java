package org.w3id.tagung.web.page;

import java.util.List;

/** The start page. */
public record HomePage(List<Link> counts, Chart years, Panel venues, Panel series) {}
