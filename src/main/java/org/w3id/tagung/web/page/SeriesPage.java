package org.w3id.tagung.web.page;

import java.util.List;
import java.util.Locale;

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
  /** An edition, or a run of missing numbers. */
  public record Step(
      Kind kind, String number, String year, String places, Link link, String evidence) {
    public enum Kind {
      STATED,
      SUGGESTED,
      GAP;

      public String label() {
        return name().toLowerCase(Locale.ROOT);
      }
    }
  }

  public List<Step> editionSteps() {
    return timeline.stream().filter(step -> step.kind() != Step.Kind.GAP).toList();
  }
}
