package org.w3id.tagung.web.page;

import java.util.List;
import java.util.stream.IntStream;

/** Columns over the years. */
public record Chart(String title, List<Bar> bars, long most, String note, Provenance provenance) {
  /** One year, which leads to its events. */
  public record Bar(int year, long count, String href) {}

  public int firstYear() {
    return bars.get(0).year();
  }

  public int lastYear() {
    return bars.get(bars.size() - 1).year();
  }

  /** A short span is padded, so that one year is a column and no wall. */
  public int width() {
    return Math.max(12, lastYear() - firstYear() + 1);
  }

  /** The years to label, spread evenly over the width. */
  public List<Integer> ticks() {
    return IntStream.of(0, 1, 2).mapToObj(i -> firstYear() + i * (width() - 1) / 2).toList();
  }
}
