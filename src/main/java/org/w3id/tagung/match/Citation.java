package org.w3id.tagung.match;

import java.util.List;

/** A conference as someone cites it, with the evidence that came apart from its text. */
public record Citation(
    String text, List<String> dates, List<String> numberings, List<String> places) {}
