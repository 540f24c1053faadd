package org.w3id.tagung.record;

import java.util.Locale;

/** How exact a date is, from coarse to fine. */
public enum Precision {
  YEAR,
  MONTH,
  DAY;

  public Precision coarser(Precision other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
