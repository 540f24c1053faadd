package org.w3id.tagung.web.page;

import java.util.List;
import java.util.Map;

/** A search with its filters, and a page of hits. */
public record SearchPage(
    Map<String, String> form, String total, List<Hit> hits, Pager pager, String json) {
  /** An event or series that was found. */
  public record Hit(Link link, String kind, String details) {}

  public String field(String name) {
    return form.getOrDefault(name, "");
  }
}
