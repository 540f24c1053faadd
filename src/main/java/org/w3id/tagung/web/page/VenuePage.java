package org.w3id.tagung.web.page;

import java.util.List;

/** A place where events took place. */
public record VenuePage(RecordCard card, Link all, Chart years, List<Panel> panels) {}
