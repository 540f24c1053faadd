package org.w3id.tagung.read.syntax;

/** Bounds on one record, far above real ones, so that no input can exhaust the memory. */
public final class Limits {
  public static final int RECORD_BYTES = 2 << 20;
  public static final int SUBFIELDS = 20_000;
  public static final int NESTING = 64;

  public static final String TOO_LARGE = "the record is larger than the limit of 2 MB";
  public static final String TOO_DEEP =
      "the nesting is deeper than the limit of " + NESTING + " levels";

  private Limits() {}
}
