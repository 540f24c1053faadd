package org.w3id.tagung.web.page;

/** Where a list stands among its pages. An address is empty at either end. */
public record Pager(String position, String previous, String next) {}
