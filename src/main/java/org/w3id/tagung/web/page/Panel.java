package org.w3id.tagung.web.page;

import java.util.List;

/**
 * A table with a title.
 *
 * @param note what to say below it, such as that it is only the start
 */
public record Panel(
    String title,
    List<String> columns,
    List<List<Link>> rows,
    String note,
    Provenance provenance) {}
