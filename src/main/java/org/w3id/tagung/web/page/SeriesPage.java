package org.w3id.tagung.web.page;

import java.util.List;

/**
 * A series with its editions.
 *
 * @param graph the nodes and edges for the script, in JSON
 */
public record SeriesPage(
    RecordCard card,
    boolean inferred,
    String summary,
    List<Step> timeline,
    Pager pager,
    Provenance editions,
    Provenance gaps,
    String graph,
    List<Panel> panels) {
  /**
   * An edition, or a run of missing numbers.
   *
   * @param kind stated, suggested or gap
   */
  public record Step(
      String kind, String number, String year, String places, Link link, String evidence) {}

  public List<Step> editionSteps() {
    return timeline.stream().filter(step -> !step.kind().equals("gap")).toList();
  }
}
