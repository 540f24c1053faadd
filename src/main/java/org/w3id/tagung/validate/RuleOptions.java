package org.w3id.tagung.validate;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Which rules to run.
 *
 * @param profile the name of a built-in profile, or the path of a Turtle file
 * @param complete whether the input is the whole GND, and no extract
 * @param shapes files or folders with further shapes
 * @param select the only rules to run; all if it is empty
 */
public record RuleOptions(
    String profile,
    boolean complete,
    boolean acrossRecords,
    List<Path> shapes,
    Set<String> select,
    Set<String> ignore) {
  public static final RuleOptions DEFAULT =
      new RuleOptions("rda", false, true, List.of(), Set.of(), Set.of());

  public RuleOptions {
    shapes = List.copyOf(shapes);
    select = Set.copyOf(select);
    ignore = Set.copyOf(ignore);
  }
}
