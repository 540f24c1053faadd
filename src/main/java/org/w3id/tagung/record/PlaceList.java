package org.w3id.tagung.record;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The places of a heading. Only a semicolon separates them: a comma starts a place's addition. */
public record PlaceList(List<String> names) {
  private static final Pattern AND_OTHERS = Pattern.compile("(?:^|[\\s,]+)\\[?u\\. ?a\\.\\]?$");

  public PlaceList {
    names = List.copyOf(names);
  }

  public static PlaceList parse(String text) {
    List<String> names = new ArrayList<>(2);
    for (String item : text.split(";", -1)) {
      String name = item.strip();
      if (name.endsWith("a.") || name.endsWith("a.]")) {
        name = AND_OTHERS.matcher(name).replaceFirst("");
      }
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return new PlaceList(names);
  }
}
