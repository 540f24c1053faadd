package org.w3id.tagung.web.page;

import org.w3id.tagung.validate.Rule;

/** A rule with the records that break it. */
public record RulePage(Rule rule, Panel records, Pager pager) {}
